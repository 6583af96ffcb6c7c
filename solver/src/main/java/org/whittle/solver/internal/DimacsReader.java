package org.whittle.solver.internal;

import java.io.IOException;
import java.io.InputStream;
import org.whittle.solver.internal.Dimacs.FormatException;
import org.whittle.terms.Budget;

/**
 * Reads DIMACS CNF. The header's counts are checked, because a file that was cut short would otherwise
 * look satisfiable. A {@code %} ends the clauses, as in the SATLIB files. The last clause needs no {@code 0}.
 */
final class DimacsReader {
    private static final int END = -1;
    private static final int MAX_VARIABLES = 1 << 28;
    private static final String HEADER = "the header 'p cnf VARIABLES CLAUSES'";

    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private int position;
    private int limit;
    private int current;
    private long line = 1;
    private long column;
    private long tokenColumn;
    private int declaredVariables;

    DimacsReader(InputStream in) {
        this.in = in;
    }

    DimacsFormula read(Budget budget) throws IOException {
        advance();
        int declaredClauses = readHeader();
        DimacsFormula formula = new DimacsFormula(declaredVariables);
        for (int count = 0; count < declaredClauses; count++) {
            if (isAtEnd()) {
                throw error("the header declares " + declaredClauses + " clauses, but the input ends after " + count);
            }
            int literal;
            do {
                budget.spend(1);
                literal = count == declaredClauses - 1 && isAtEnd() ? 0 : readLiteral();
                formula.add(literal);
            } while (literal != 0);
        }
        if (!isAtEnd()) {
            throw error("more clauses than the " + declaredClauses + " that the header declares");
        }
        return formula;
    }

    private int readHeader() throws IOException {
        skipBlanks();
        expect("p");
        while (current == ' ' || current == '\t') {
            advance();
        }
        tokenColumn = column;
        expect("cnf");
        declaredVariables = readCount("the number of variables");
        if (declaredVariables > MAX_VARIABLES) {
            throw error("at most " + MAX_VARIABLES + " variables are supported");
        }
        return readCount("the number of clauses");
    }

    private void expect(String word) throws IOException {
        for (int i = 0; i < word.length(); i++) {
            if (current != word.charAt(i)) {
                throw error("expected " + HEADER);
            }
            advance();
        }
    }

    private int readCount(String what) throws IOException {
        skipBlanks();
        return readDigits(what);
    }

    private int readLiteral() throws IOException {
        if (isAtEnd()) {
            throw error("the input ends inside a clause, and more are declared");
        }
        boolean negated = current == '-';
        if (negated) {
            advance();
        }
        int variable = readDigits("a literal");
        if (variable > declaredVariables) {
            throw error("variable " + variable + " exceeds the " + declaredVariables + " that the header declares");
        }
        return negated ? -variable : variable;
    }

    private int readDigits(String what) throws IOException {
        long value = 0;
        do {
            if (current < '0' || current > '9') {
                throw error("expected " + what);
            }
            value = 10 * value + current - '0';
            if (value > Integer.MAX_VALUE) {
                throw error("the number is too large");
            }
            advance();
        } while (current != END && !isBlank());
        return (int) value;
    }

    private boolean isAtEnd() throws IOException {
        skipBlanks();
        return current == END || current == '%';
    }

    private boolean isBlank() {
        return current == ' ' || current == '\n' || current == '\t' || current == '\r';
    }

    /** Skips comments too. */
    private void skipBlanks() throws IOException {
        boolean inComment = current == 'c';
        while (current != END && (inComment || isBlank())) {
            advance();
            inComment = current == 'c' || (inComment && current != '\n' && current != '\r');
        }
        tokenColumn = column;
    }

    private void advance() throws IOException {
        if (current == '\n') {
            line++;
            column = 0;
        }
        column++;
        if (position == limit) {
            position = 0;
            limit = Math.max(0, in.read(buffer));
        }
        current = position < limit ? buffer[position++] & 0xff : END;
    }

    private FormatException error(String cause) {
        return new FormatException(line, tokenColumn, cause);
    }
}

package org.whittle.solver.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.sat.contract.DerivedClause;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.sat.contract.UnitOrder;

/** Writes a recorded refutation of a DIMACS file in LRAT: each clause that it needs, with its antecedents in order. */
final class Lrat {
    private final UnitOrder order = new UnitOrder();
    private final Map<DerivedClause, Long> numbers = new HashMap<>();
    private final int[] writtenVariables;
    private long lastNumber;

    private record Pending(DerivedClause clause, List<DerivedClause> antecedents) {}

    /** The source of each given clause is its number in the file, counting from 1. */
    Lrat(DimacsFormula formula) {
        this.writtenVariables = formula.writtenVariables();
        this.lastNumber = formula.clauseCount();
    }

    void write(DerivedClause empty, Writer out) throws IOException {
        Deque<Pending> pending = new ArrayDeque<>(List.of(new Pending(empty, order.of(empty))));
        while (!pending.isEmpty()) {
            DerivedClause missing = pending.element().antecedents.stream()
                    .filter(clause -> numberOf(clause) == null)
                    .findFirst()
                    .orElse(null);
            if (missing != null) {
                pending.push(new Pending(missing, order.of(missing)));
            } else {
                writeLine(pending.pop(), out);
            }
        }
    }

    private @Nullable Long numberOf(DerivedClause clause) {
        return clause.source instanceof Long given ? given : numbers.get(clause);
    }

    private void writeLine(Pending derived, Writer out) throws IOException {
        numbers.put(derived.clause, ++lastNumber);
        StringBuilder line = new StringBuilder().append(lastNumber);
        for (int literal : derived.clause.literals()) {
            line.append(SatLiterals.isNegative(literal) ? " -" : " ")
                    .append(writtenVariables[SatLiterals.variable(literal) - 1]);
        }
        line.append(" 0");
        derived.antecedents.forEach(antecedent -> line.append(' ').append(numberOf(antecedent)));
        out.append(line).append(" 0\n");
    }
}

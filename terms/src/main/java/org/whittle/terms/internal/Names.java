package org.whittle.terms.internal;

import java.util.Set;

/** How names are written in SMT-LIB. */
public final class Names {
    private static final String PUNCTUATION = "~!@$%^&*_-+=<>.?/";
    private static final Set<String> RESERVED =
            Set.of("_", "!", "as", "let", "exists", "forall", "lambda", "match", "par");

    private Names() {}

    /** The name, between bars if it is not a simple symbol. */
    public static String quoted(String name) {
        return isSimple(name) ? name : "|" + name + "|";
    }

    /**
     * As {@link #quoted}, for a script: the standard also reserves the names of commands, and cvc5 holds to that. A reply
     * leaves them bare, as the client that it goes to may have.
     */
    public static String quotedInScript(String name) {
        return Commands.RESERVED.contains(name) ? "|" + name + "|" : quoted(name);
    }

    private static final class Commands {
        static final Set<String> RESERVED =
                Set.of(("BINARY DECIMAL HEXADECIMAL NUMERAL STRING assert check-sat check-sat-assuming declare-const"
                                + " declare-datatype declare-datatypes declare-fun declare-sort declare-sort-parameter define-const"
                                + " define-fun define-fun-rec define-funs-rec define-sort echo exit get-assertions get-assignment"
                                + " get-info get-model get-option get-proof get-unsat-assumptions get-unsat-core get-value pop push"
                                + " reset reset-assertions set-info set-logic set-option block-model block-model-values declare-heap"
                                + " declare-pool declare-codatatype declare-codatatypes get-abduct get-difficulty get-interpolant"
                                + " get-learned-literals get-qe get-qe-disjunct include simplify is update char")
                        .split(" "));
    }

    /** As in {@code (_ extract 7 0)}. */
    public static String indexed(String name, int[] indices) {
        StringBuilder text = new StringBuilder("(_ ").append(name);
        for (int index : indices) {
            text.append(' ').append(index);
        }
        return text.append(')').toString();
    }

    private static boolean isSimple(String name) {
        // Z3 reads a minus sign and a digit as the start of a number.
        boolean isNegative = name.length() > 1 && name.charAt(0) == '-' && isDigit(name.charAt(1));
        if (name.isEmpty() || isDigit(name.charAt(0)) || isNegative || RESERVED.contains(name)) {
            return false;
        }
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (!(c >= 'a' && c <= 'z') && !(c >= 'A' && c <= 'Z') && !isDigit(c) && PUNCTUATION.indexOf(c) < 0) {
                return false;
            }
        }
        return true;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}

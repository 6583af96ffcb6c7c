package org.whittle.rewriter.internal.rules;

import java.util.ArrayList;
import java.util.List;
import org.whittle.terms.Term;

/**
 * What the arguments of a term must be for a built-in pattern to have a chance, read from its text without parsing.
 * Most rules never meet such a term in a run, and so are never parsed.
 */
final class Outline {
    private final String[] argumentHeads;

    Outline(String pattern) {
        String own = nameAt(pattern, 1);
        List<String> heads = new ArrayList<>();
        int depth = 0;
        for (int i = 0; i < pattern.length(); i++) {
            depth += pattern.charAt(i) == '(' ? 1 : pattern.charAt(i) == ')' ? -1 : 0;
            if (pattern.charAt(i) == '(' && depth == 2 && i > 1) {
                heads.add(nameAt(pattern, i + 1));
            }
        }
        // An argument with the term's own head may be flattened away.
        heads.removeAll(List.of(own, "", "_", "as"));
        this.argumentHeads = heads.toArray(new String[0]);
    }

    private static String nameAt(String pattern, int start) {
        int end = start;
        while (pattern.charAt(end) > ' ' && pattern.charAt(end) != '(' && pattern.charAt(end) != ')') {
            end++;
        }
        return pattern.substring(start, end);
    }

    boolean fits(Term term) {
        for (String head : argumentHeads) {
            if (!hasArgument(term, head)) {
                return false;
            }
        }
        return true;
    }

    /** Any part of a pattern that has no variable is folded to a literal. */
    private static boolean hasArgument(Term term, String head) {
        for (int i = 0; i < term.arity(); i++) {
            Term argument = term.argument(i);
            if (argument.isValue() || head.equals(argument.family().symbolName())) {
                return true;
            }
        }
        return false;
    }
}

package org.whittle.rewriter.internal.patterns;

import java.util.HashSet;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import org.whittle.terms.Sort;
import org.whittle.terms.smtlib.SmtLibException;

/**
 * Finds values of a schema's parameters at which it is well-sorted. They differ from each other and from the numerals
 * in the text, so that a sort or index in the sample tells which parameter it came from.
 */
final class Samples {
    private static final int KINDS_OF_SORT = 5;
    private static final int ATTEMPTS = 2000;
    private static final int FIRST_NUMBER = 67;

    private Samples() {}

    static Instance find(TextSchema schema) {
        int sortAttempts = schema.sortParameters().isEmpty() ? 1 : KINDS_OF_SORT;
        int attempts = schema.numberParameters().isEmpty() ? sortAttempts : ATTEMPTS;
        SmtLibException first = null;
        for (int attempt = 0; attempt < attempts; attempt++) {
            ParameterValues values = values(schema, attempt % sortAttempts, attempt / sortAttempts);
            try {
                return schema.at(values);
            } catch (SmtLibException misfit) {
                // A result that fits its pattern at one lucky width only is a mistake.
                if (schema.numberParameters().size() < 2 && hasPatternAt(schema, values)) {
                    throw misfit;
                }
                first = first == null ? misfit : first;
            }
        }
        throw Objects.requireNonNull(first);
    }

    private static boolean hasPatternAt(TextSchema schema, ParameterValues values) {
        try {
            schema.patternAt(values);
            return true;
        } catch (SmtLibException misfit) {
            return false;
        }
    }

    private static ParameterValues values(TextSchema schema, int kindOfSort, int round) {
        ParameterValues values = new ParameterValues();
        for (String name : schema.sortParameters()) {
            values.offer(name, sort(name, kindOfSort));
        }
        Random random = round == 0 ? null : new Random(round);
        Set<Integer> taken = new HashSet<>();
        for (String name : schema.numberParameters()) {
            int number = random == null ? FIRST_NUMBER / (1 + taken.size()) : random.nextInt(round % 4 == 0 ? 600 : 16);
            while (schema.mentions(Integer.toString(number)) || !taken.add(number)) {
                number++;
            }
            values.offer(name, number);
        }
        return values;
    }

    private static Sort sort(String parameter, int kind) {
        return switch (kind) {
            case 0 -> Sort.uninterpreted(parameter);
            case 1 -> Sort.INT;
            case 2 -> Sort.bitVec(Byte.SIZE);
            case 3 -> Sort.BOOL;
            default -> Sort.REAL;
        };
    }
}

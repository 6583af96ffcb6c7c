package org.whittle.rewriter.internal.patterns;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Hashing;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.smtlib.SmtLibException;

/**
 * Finds values of a schema's parameters at which it is well-sorted. They differ from each other and from the numerals
 * in the text, so that a sort or index in the sample tells which parameter it came from.
 */
final class Samples {
    private static final int KINDS_OF_SORT = 6;
    private static final int ATTEMPTS = 2000;
    private static final int FIRST_NUMBER = 67;

    /** Widths for rules that need whole bytes, or more bits than the first number. */
    private static final List<Integer> ROUND_NUMBERS = List.of(96, 192);

    private Samples() {}

    static SchemaInstance find(TextSchema schema) {
        List<Wording> wordings = schema.wordings();
        int sortAttempts = schema.sortParameters().isEmpty() ? 1 : KINDS_OF_SORT;
        int attempts = schema.numberParameters().isEmpty() ? sortAttempts : ATTEMPTS;
        SmtLibException first = null;
        for (int attempt = 0; attempt < attempts; attempt++) {
            ParameterValues values =
                    values(wordings.subList(0, 1), wordings, attempt % sortAttempts, attempt / sortAttempts);
            try {
                return schema.at(values);
            } catch (SmtLibException misfit) {
                // A result that fits its pattern at one lucky width only is a mistake.
                if (schema.numberParameters().size() < 2 && hasPatternAt(schema, values)) {
                    return atRoundNumbers(schema, values, misfit);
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

    private static SchemaInstance atRoundNumbers(TextSchema schema, ParameterValues sorts, SmtLibException misfit) {
        if (schema.isFormatOne() || schema.numberParameters().isEmpty()) {
            throw misfit;
        }
        try {
            return ROUND_NUMBERS.stream()
                    .map(number -> {
                        ParameterValues values = new ParameterValues();
                        values.offer(schema.numberParameters().get(0), number);
                        values.offerAll(sorts);
                        return schema.at(values);
                    })
                    .toList()
                    .get(0);
        } catch (SmtLibException again) {
            throw misfit;
        }
    }

    /** A case of a rule with computed indices. */
    static SchemaInstance findCase(TextSchema schema) {
        return search(
                schema.wordings().subList(0, 1), (values, literals) -> schema.at(values, schema.indicesAt(literals)));
    }

    /** The first reading that succeeds, over values of these texts' parameters and literals for their variables. */
    static <T> T search(List<Wording> wordings, BiFunction<ParameterValues, ComputedIndices.Valuation, T> reading) {
        boolean hasNumbers =
                wordings.stream().anyMatch(text -> !text.numberParameters().isEmpty());
        SmtLibException first = null;
        boolean needsLiterals = false;
        for (int attempt = 0; attempt < (hasNumbers || needsLiterals ? ATTEMPTS : KINDS_OF_SORT); attempt++) {
            Random random = new Random(Hashing.combine(0, attempt));
            Map<Symbol, Term> literals = new HashMap<>();
            try {
                return reading.apply(
                        values(wordings, wordings, attempt % KINDS_OF_SORT, attempt / KINDS_OF_SORT),
                        variable -> literals.computeIfAbsent(variable, unused -> literal(variable, random)));
            } catch (SmtLibException misfit) {
                first = first == null ? misfit : first;
                needsLiterals |= !literals.isEmpty();
            }
        }
        throw Objects.requireNonNull(first);
    }

    /** A small number, a power of two or a mask, as the sort counts its values. */
    private static Term literal(Symbol variable, Random random) {
        if (variable.arity() > 0) {
            throw new SortException("an index cannot use the function '" + variable + "'");
        }
        long ordinal = random.nextBoolean()
                ? random.nextInt(1 << (1 + random.nextInt(Byte.SIZE)))
                : (1L << random.nextInt(Long.SIZE - 2)) - random.nextInt(2);
        Domains domains = Domains.smallest();
        return domains.valueAt(variable.range(), ordinal % domains.size(variable.range()))
                .term();
    }

    /** For the parameters of some texts, avoiding the numerals of others. */
    private static ParameterValues values(List<Wording> owners, List<Wording> avoided, int kindOfSort, int round) {
        ParameterValues values = new ParameterValues();
        Random random = round == 0 ? null : new Random(round);
        Set<Integer> taken = new HashSet<>();
        for (Wording owner : owners) {
            for (String name : owner.sortParameters()) {
                values.offer(name, sort(name, kindOfSort));
            }
            for (String name : owner.numberParameters()) {
                if (values.has(name)) {
                    continue;
                }
                int number =
                        random == null ? FIRST_NUMBER / (1 + taken.size()) : random.nextInt(round % 4 == 0 ? 600 : 16);
                while (isMentioned(number, avoided) || !taken.add(number)) {
                    number++;
                }
                values.offer(name, number);
            }
        }
        return values;
    }

    private static boolean isMentioned(int number, List<Wording> wordings) {
        for (Wording wording : wordings) {
            if (wording.words().contains(Integer.toString(number))) {
                return true;
            }
        }
        return false;
    }

    private static Sort sort(String parameter, int kind) {
        return switch (kind) {
            case 0 -> Sort.uninterpreted(parameter);
            case 1 -> Sort.INT;
            case 2 -> Sort.bitVec(Byte.SIZE);
            case 3 -> Sort.BOOL;
            case 4 -> Sort.REAL;
            default -> Sort.string();
        };
    }
}

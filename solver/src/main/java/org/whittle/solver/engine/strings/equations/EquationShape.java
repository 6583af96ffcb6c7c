package org.whittle.solver.engine.strings.equations;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.strings.words.Expressions;
import org.whittle.solver.engine.strings.words.Premises;
import org.whittle.solver.engine.strings.words.StringInferences;
import org.whittle.solver.engine.strings.words.WordClass;
import org.whittle.solver.engine.strings.words.WordClasses;
import org.whittle.solver.engine.strings.words.WordLemmas;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.regex.LanguageImages;
import org.whittle.terms.internal.regex.Languages;
import org.whittle.terms.internal.regex.Regex;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.model.StringValue;

/**
 * What an equation says whatever its lengths are, which no number of splits would show. It is cut wherever both sides
 * have passed the same unknowns and as many characters, since the parts are then equations too.
 *
 * <ul>
 *   <li>Both sides have each letter equally often: {@code x·"a" = "b"·x} has no solution.
 *   <li>In {@code x·… = "ab"·x·…}, the word {@code x} begins {@code ababab…}.
 * </ul>
 */
final class EquationShape {
    private static final int MOST_SYMBOLS = 5_000;

    private final WordClasses classes;
    private final WordLemmas lemmas;
    private final Expressions expressions;
    private final Premises premises;

    EquationShape(WordClasses classes, WordLemmas lemmas, Expressions expressions, Premises premises) {
        this.classes = classes;
        this.lemmas = lemmas;
        this.expressions = expressions;
        this.premises = premises;
    }

    void examine(List<WordClass> left, List<WordClass> right) {
        for (boolean backwards : new boolean[] {false, true}) {
            int[] one = symbols(left, backwards);
            int[] another = symbols(right, backwards);
            if (one == null || another == null) {
                return;
            }
            classes.charge(one.length + another.length);
            if (!examine(one, another, backwards)) {
                lemmas.clause(StringInferences.LETTER_COUNT, premises);
                return;
            }
        }
    }

    /** A character is its code, and an unknown is the complement of its number. Null if there are too many. */
    private int @Nullable [] symbols(List<WordClass> pieces, boolean backwards) {
        IntList symbols = new IntList();
        for (int i = 0; i < pieces.size(); i++) {
            WordClass piece = pieces.get(backwards ? pieces.size() - 1 - i : i);
            StringValue literal = piece.literal();
            if (literal == null) {
                symbols.add(symbolOf(piece));
            } else if (symbols.size() + literal.length() > MOST_SYMBOLS) {
                return null;
            }
            for (int j = 0; literal != null && j < literal.length(); j++) {
                symbols.add(literal.codeAt(backwards ? literal.length() - 1 - j : j));
            }
        }
        return symbols.toArray();
    }

    /** The unit of a value is a letter too, which goes by that value's node. */
    private int symbolOf(WordClass piece) {
        for (int i = 0; i < piece.members.size(); i++) {
            int member = piece.members.get(i);
            if (classes.term(member).is(StringOp.UNIT)
                    && classes.term(member).argument(0).isValue()) {
                premises.equal(piece.node, member);
                return classes.argument(member, 0);
            }
        }
        return ~piece.number;
    }

    /** False if the letters cannot be balanced. */
    private boolean examine(int[] left, int[] right, boolean backwards) {
        Map<Integer, Integer> unknowns = new HashMap<>();
        Map<Integer, Integer> letters = new HashMap<>();
        for (int i = 0; i < Math.max(left.length, right.length); i++) {
            if (unknowns.isEmpty() && i <= Math.min(left.length, right.length)) {
                if (!letters.isEmpty()) {
                    return false;
                }
                findPeriod(left, right, i, backwards);
                findPeriod(right, left, i, backwards);
            }
            if (i < left.length) {
                count(left[i] < 0 ? unknowns : letters, left[i], 1);
            }
            if (i < right.length) {
                count(right[i] < 0 ? unknowns : letters, right[i], -1);
            }
        }
        return canBalance(unknowns.values(), letters.values());
    }

    private static void count(Map<Integer, Integer> surplus, int symbol, int change) {
        int sum = surplus.getOrDefault(symbol, 0) + change;
        if (sum == 0) {
            surplus.remove(symbol);
        } else {
            surplus.put(symbol, sum);
        }
    }

    /** Whether some of each letter in each unknown can make up for that letter's surplus. */
    private static boolean canBalance(Collection<Integer> unknowns, Collection<Integer> letters) {
        BigInteger divisor = BigInteger.ZERO;
        Set<Integer> signs = new HashSet<>();
        for (int surplus : unknowns) {
            divisor = divisor.gcd(BigInteger.valueOf(surplus));
            signs.add(Integer.signum(surplus));
        }
        for (int surplus : letters) {
            if (!signs.contains(-Integer.signum(surplus)) || surplus % divisor.intValue() != 0) {
                return false;
            }
        }
        return true;
    }

    private void findPeriod(int[] side, int[] other, int start, boolean backwards) {
        if (start >= side.length
                || side[start] >= 0
                || !classes.all.get(~side[start]).isString()) {
            return;
        }
        int end = start;
        while (end < other.length && other[end] >= 0) {
            end++;
        }
        if (end == start || end == other.length || other[end] != side[start]) {
            return;
        }
        Languages languages = expressions.languages();
        Regex prefixes = languages.epsilon();
        for (int i = end - 2; i >= start; i--) {
            prefixes = languages.optional(languages.concat(languages.range(other[i], other[i]), prefixes));
        }
        Regex powers = languages.star(languages.word(Arrays.copyOfRange(other, start, end)));
        Regex periodic = languages.concat(powers, prefixes);
        Term word = classes.all.get(~side[start]).term;
        lemmas.implies(
                StringInferences.PERIOD,
                premises,
                expressions.membership(word, backwards ? LanguageImages.reversed(languages, periodic) : periodic));
    }
}

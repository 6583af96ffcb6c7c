package org.whittle.terms.internal.regex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.whittle.terms.internal.regex.Regex.Kind;

/**
 * Expressions as the states of a nondeterministic automaton, built as far as it is walked. A derivative is split into its
 * alternatives, and an intersection into the products of theirs, so that only what stands under a complement is ever
 * made deterministic.
 */
final class Moves {
    /** Beyond this many products, the further parts of an intersection stay whole. */
    private static final int MOST_PRODUCTS = 64;

    record Move(CharSet chars, Regex target) {}

    private final Languages languages;
    private final Map<Regex, List<Move>> known = new HashMap<>();

    Moves(Languages languages) {
        this.languages = languages;
    }

    /** No two have the same target. */
    List<Move> from(Regex state) {
        List<Move> moves = known.get(state);
        if (moves == null) {
            Map<Regex, CharSet> byTarget = new LinkedHashMap<>();
            for (int block = 0; block < state.firstChars.size(); block++) {
                CharSet chars = state.firstChars.block(block);
                for (Regex target : alternatives(languages.derivative(state, chars.first(0)))) {
                    CharSet earlier = byTarget.get(target);
                    byTarget.put(target, earlier == null ? chars : earlier.union(chars));
                }
            }
            byTarget.remove(languages.none());
            moves = new ArrayList<>(byTarget.size());
            for (Map.Entry<Regex, CharSet> entry : byTarget.entrySet()) {
                moves.add(new Move(entry.getValue(), entry.getKey()));
            }
            known.put(state, moves);
        }
        return moves;
    }

    private List<Regex> alternatives(Regex regex) {
        List<Regex> alternatives = new ArrayList<>();
        for (Regex alternative : regex.operands(Kind.UNION)) {
            if (alternative.head().is(Kind.INTERSECTION)) {
                for (Regex product : products(alternative.head())) {
                    alternatives.add(languages.concat(product, languages.tail(alternative)));
                }
            } else {
                alternatives.add(alternative);
            }
        }
        return alternatives;
    }

    private List<Regex> products(Regex intersection) {
        List<Regex> whole = new ArrayList<>();
        List<Regex> split = new ArrayList<>();
        long count = 1;
        for (Regex part : intersection.shape.parts) {
            if (part.is(Kind.UNION) && count < MOST_PRODUCTS) {
                count *= part.shape.parts.length;
                split.add(part);
            } else {
                whole.add(part);
            }
        }
        if (split.isEmpty()) {
            return List.of(intersection);
        }
        List<Regex> products = new ArrayList<>();
        for (long choice = 0; choice < count; choice++) {
            List<Regex> conditions = new ArrayList<>(whole);
            long rest = choice;
            for (Regex union : split) {
                conditions.add(union.part((int) (rest % union.shape.parts.length)));
                rest /= union.shape.parts.length;
            }
            products.add(languages.intersection(conditions));
        }
        return products;
    }
}

package org.whittle.terms.internal.regex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.regex.Moves.Move;

/**
 * The lengths and the characters that occur in a language, exactly. The sets of states that accept a word of length 0, 1,
 * 2 and so on must repeat, so from some {@link #threshold} on the lengths have a {@link #period}.
 */
public final class LanguageProfile {
    private static final int MOST_STATES = 4_000;
    private static final long MOST_STEPS = 4_000_000;

    private final BitSet lengths;
    private final int threshold;
    private final int period;
    private final CharSet alphabet;

    private LanguageProfile(BitSet lengths, int threshold, int period, CharSet alphabet) {
        this.lengths = lengths;
        this.threshold = threshold;
        this.period = period;
        this.alphabet = alphabet;
    }

    static @Nullable LanguageProfile of(Regex start, Languages languages, Moves moves) {
        List<Regex> states = new ArrayList<>(List.of(start));
        Map<Regex, Integer> numbers = new HashMap<>(Map.of(start, 0));
        List<IntList> sources = new ArrayList<>(List.of(new IntList()));
        List<CharSet> entering = new ArrayList<>(List.of(CharSet.EMPTY));
        BitSet accepting = new BitSet();
        for (int state = 0; state < states.size(); state++) {
            accepting.set(state, states.get(state).isNullable());
            for (Move move : moves.from(states.get(state))) {
                languages.poll();
                Integer known = numbers.putIfAbsent(move.target(), states.size());
                int target = known == null ? states.size() : known;
                if (known == null) {
                    states.add(move.target());
                    sources.add(new IntList(2));
                    entering.add(CharSet.EMPTY);
                }
                sources.get(target).add(state);
                entering.set(target, entering.get(target).union(move.chars()));
            }
            if (states.size() > MOST_STATES) {
                return null;
            }
        }
        return walkBack(accepting, sources, entering, languages);
    }

    private static @Nullable LanguageProfile walkBack(
            BitSet accepting, List<IntList> sources, List<CharSet> entering, Languages languages) {
        Map<BitSet, Integer> seen = new HashMap<>();
        BitSet lengths = new BitSet();
        BitSet live = new BitSet();
        BitSet layer = accepting;
        long steps = 0;
        while (seen.putIfAbsent(layer, seen.size()) == null) {
            lengths.set(seen.size() - 1, layer.get(0));
            live.or(layer);
            BitSet before = new BitSet();
            for (int state = layer.nextSetBit(0); state >= 0; state = layer.nextSetBit(state + 1)) {
                languages.poll();
                for (int i = 0; i < sources.get(state).size(); i++) {
                    before.set(sources.get(state).get(i));
                }
                steps += sources.get(state).size();
            }
            steps += sources.size() / Long.SIZE;
            if (steps > MOST_STEPS) {
                return null;
            }
            layer = before;
        }
        CharSet alphabet = CharSet.EMPTY;
        for (int state = live.nextSetBit(0); state >= 0; state = live.nextSetBit(state + 1)) {
            alphabet = alphabet.union(entering.get(state));
        }
        int threshold = seen.getOrDefault(layer, 0);
        return tightest(lengths, threshold, seen.size() - threshold, alphabet);
    }

    /** The states may repeat later, and more slowly, than the lengths do. */
    private static LanguageProfile tightest(BitSet lengths, int threshold, int period, CharSet alphabet) {
        int shortest = 1;
        while (period % shortest != 0
                || !lengths.get(threshold, threshold + period - shortest)
                        .equals(lengths.get(threshold + shortest, threshold + period))) {
            shortest++;
        }
        int earliest = threshold;
        while (earliest > 0 && lengths.get(earliest - 1) == lengths.get(earliest - 1 + shortest)) {
            earliest--;
        }
        return new LanguageProfile(lengths.get(0, earliest + shortest), earliest, shortest, alphabet);
    }

    public CharSet alphabet() {
        return alphabet;
    }

    public int threshold() {
        return threshold;
    }

    public int period() {
        return period;
    }

    public boolean hasLength(long length) {
        return lengths.get((int) (length < threshold ? length : threshold + (length - threshold) % period));
    }

    /** The greatest length of a word that is shorter than this, or -1. */
    public long lengthBelow(long length) {
        for (long shorter = length - 1; shorter >= threshold && shorter >= length - period; shorter--) {
            if (hasLength(shorter)) {
                return shorter;
            }
        }
        return lengths.previousSetBit((int) Math.min(length, threshold) - 1);
    }

    /** The least length of a word that is longer than this, or -1. */
    public long lengthAbove(long length) {
        for (long longer = length + 1; longer <= Math.max(length, threshold) + period; longer++) {
            if (hasLength(longer)) {
                return longer;
            }
        }
        return -1;
    }
}

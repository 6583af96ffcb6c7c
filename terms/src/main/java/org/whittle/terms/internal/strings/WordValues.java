package org.whittle.terms.internal.strings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.model.SequenceValue;
import org.whittle.terms.model.StringValue;
import org.whittle.terms.model.Value;

/** What the values of strings and of sequences have in common. */
public final class WordValues {
    private WordValues() {}

    public static int length(Value word) {
        return word instanceof StringValue string ? string.length() : ((SequenceValue) word).length();
    }

    public static Value slice(Value word, int from, int to) {
        return word instanceof StringValue string ? string.slice(from, to) : ((SequenceValue) word).slice(from, to);
    }

    /** One or more words of one sort, one after another; null if that is too long for a value. */
    public static @Nullable Value join(List<Value> words) {
        long total = 0;
        for (Value word : words) {
            total += length(word);
        }
        if (total > StringValue.MAX_LENGTH) {
            return null;
        }
        if (words.get(0) instanceof SequenceValue first) {
            SequenceValue joined = first;
            for (Value word : words.subList(1, words.size())) {
                joined = joined.concat((SequenceValue) word);
            }
            return joined;
        }
        List<StringValue> strings = new ArrayList<>();
        for (Value word : words) {
            strings.add((StringValue) word);
        }
        return StringValue.join(strings);
    }

    public static Value reverse(Value word) {
        return word instanceof StringValue string
                ? StringValue.of(reversed(string.codePoints()))
                : SequenceValue.of(
                        word.sort(), ((SequenceValue) word).elements().reverse());
    }

    /** Reverses in place. */
    static int[] reversed(int[] letters) {
        for (int i = 0; i < letters.length / 2; i++) {
            int kept = letters[i];
            letters[i] = letters[letters.length - 1 - i];
            letters[letters.length - 1 - i] = kept;
        }
        return letters;
    }

    /** Each word as a new array of numbers, which are equal where the characters or elements are. */
    public static int[][] letters(Value... words) {
        int[][] letters = new int[words.length][];
        Map<Value, Integer> numbers = new HashMap<>();
        for (int i = 0; i < words.length; i++) {
            if (words[i] instanceof StringValue string) {
                letters[i] = string.codePoints();
                continue;
            }
            IntList numbered = new IntList();
            for (Value element : ((SequenceValue) words[i]).elements()) {
                Integer known = numbers.putIfAbsent(element, numbers.size());
                numbered.add(known != null ? known : numbers.size() - 1);
            }
            letters[i] = numbered.toArray();
        }
        return letters;
    }
}

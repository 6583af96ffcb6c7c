package org.whittle.terms.internal.strings;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.Numerals;
import org.whittle.terms.internal.theory.Semantics;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.model.SequenceValue;
import org.whittle.terms.model.StringValue;
import org.whittle.terms.model.Value;

/** The values of the operators on words. Null stands for a value that is too long, or that the model does not give. */
final class WordMeanings {
    /** How many characters are copied or compared for one unit of work. */
    private static final int LETTERS_PER_UNIT = 32;

    private WordMeanings() {}

    static @Nullable Value of(StringOp op, Term term, Value[] arguments, Semantics model) {
        if (op == StringOp.EMPTY || op == StringOp.UNIT) {
            return SequenceValue.of(term.sort(), List.of(arguments));
        }
        Value result = apply(op, term, arguments, model);
        model.budget().spend(work(op, arguments, result));
        return result;
    }

    private static long work(StringOp op, Value[] arguments, @Nullable Value result) {
        long letters = result instanceof StringValue string && op != StringOp.CONCAT ? string.length() : 0;
        boolean readsArguments =
                switch (op) {
                    case LENGTH, NTH, AT, SUBSTRING, CONCAT -> false;
                    default -> true;
                };
        for (int i = 0; readsArguments && i < arguments.length; i++) {
            letters += WordTerms.isWord(arguments[i].sort()) ? length(arguments[i]) : 0;
        }
        return letters / LETTERS_PER_UNIT;
    }

    private static @Nullable Value apply(StringOp op, Term term, Value[] arguments, Semantics model) {
        Value word = arguments[0];
        return switch (op) {
            case EMPTY, UNIT -> throw new IllegalArgumentException(op + " takes no word");
            case NTH -> nth(term, arguments, model);
            case CONCAT -> WordValues.join(List.of(arguments));
            case LENGTH -> integer(length(word));
            case AT -> substring(word, clamped(arguments[1]), 1);
            case SUBSTRING -> substring(word, clamped(arguments[1]), clamped(arguments[2]));
            case PREFIX -> BoolValue.of(word.equals(substring(arguments[1], 0, length(word))));
            case SUFFIX ->
                BoolValue.of(word.equals(substring(arguments[1], length(arguments[1]) - length(word), length(word))));
            case CONTAINS -> BoolValue.of(indexOf(word, arguments[1], 0) >= 0);
            case INDEX_OF -> integer(indexOf(word, arguments[1], clamped(arguments[2])));
            case LAST_INDEX_OF -> integer(lastIndexOf(word, arguments[1]));
            case REPLACE -> replace(word, arguments[1], arguments[2]);
            case REPLACE_ALL -> replaceAll(word, arguments[1], arguments[2]);
            case UPDATE -> update(word, clamped(arguments[1]), arguments[2]);
            case REVERSE -> WordValues.reverse(word);
            case LESS -> BoolValue.of(((StringValue) word).compareTo((StringValue) arguments[1]) < 0);
            case LESS_EQUAL -> BoolValue.of(((StringValue) word).compareTo((StringValue) arguments[1]) <= 0);
            case IS_DIGIT -> BoolValue.of(isDigit(code((StringValue) word)));
            case TO_CODE -> integer(code((StringValue) word));
            case FROM_CODE -> character(clamped(arguments[0]));
            case TO_INT -> number((StringValue) word);
            case FROM_INT -> digits(((NumberValue) arguments[0]).integer());
            case TO_LOWER -> shifted((StringValue) word, 'A', 'a');
            case TO_UPPER -> shifted((StringValue) word, 'a', 'A');
            case IN_REGEX, REPLACE_REGEX, REPLACE_REGEX_ALL, INDEX_OF_REGEX ->
                RegexMeanings.in(model).apply(op, arguments);
        };
    }

    private static int length(Value word) {
        return WordValues.length(word);
    }

    static Value integer(long number) {
        return NumberValue.of(Rational.of(number), Sort.INT);
    }

    /** As a position, a length or a code, all negative numbers are alike, and so are all vast ones. */
    static int clamped(Value number) {
        BigInteger integer = ((NumberValue) number).integer();
        return integer.signum() < 0 ? -1 : integer.bitLength() < Integer.SIZE ? integer.intValue() : Integer.MAX_VALUE;
    }

    private static @Nullable Value nth(Term term, Value[] arguments, Semantics model) {
        int position = clamped(arguments[1]);
        if (position < 0 || position >= length(arguments[0])) {
            return model.apply(Objects.requireNonNull(StringOp.NTH.implicitFunction(term)), arguments);
        }
        return arguments[0] instanceof StringValue string
                ? integer(string.codeAt(position))
                : ((SequenceValue) arguments[0]).get(position);
    }

    private static Value substring(Value word, int offset, int count) {
        return offset < 0 || offset >= length(word) || count <= 0
                ? WordValues.slice(word, 0, 0)
                : WordValues.slice(word, offset, offset + Math.min(count, length(word) - offset));
    }

    private static int indexOf(Value word, Value pattern, int from) {
        if (from < 0 || from > length(word)) {
            return -1;
        }
        int[][] letters = WordValues.letters(word, pattern);
        return new WordSearch(letters[1]).firstIn(letters[0], from);
    }

    private static int lastIndexOf(Value word, Value pattern) {
        int fromEnd = indexOf(WordValues.reverse(word), WordValues.reverse(pattern), 0);
        return fromEnd < 0 ? -1 : length(word) - fromEnd - length(pattern);
    }

    private static @Nullable Value replace(Value word, Value pattern, Value replacement) {
        int start = indexOf(word, pattern, 0);
        IntList cuts = new IntList();
        if (start >= 0) {
            cuts.add(start);
            cuts.add(start + length(pattern));
        }
        return spliced(word, cuts, replacement);
    }

    private static @Nullable Value replaceAll(Value word, Value pattern, Value replacement) {
        if (length(pattern) == 0) {
            return word;
        }
        int[][] letters = WordValues.letters(word, pattern);
        WordSearch search = new WordSearch(letters[1]);
        IntList cuts = new IntList();
        int start = search.firstIn(letters[0], 0);
        while (start >= 0) {
            cuts.add(start);
            cuts.add(start + length(pattern));
            start = search.firstIn(letters[0], start + length(pattern));
        }
        return spliced(word, cuts, replacement);
    }

    /** The word with the replacement between the two positions of each pair. */
    static @Nullable Value spliced(Value word, IntList cuts, Value replacement) {
        List<Value> parts = new ArrayList<>();
        int kept = 0;
        for (int i = 0; i < cuts.size(); i += 2) {
            parts.add(WordValues.slice(word, kept, cuts.get(i)));
            parts.add(replacement);
            kept = cuts.get(i + 1);
        }
        parts.add(WordValues.slice(word, kept, length(word)));
        return WordValues.join(parts);
    }

    private static @Nullable Value update(Value word, int position, Value written) {
        if (position < 0 || position >= length(word)) {
            return word;
        }
        Value fitting = substring(written, 0, length(word) - position);
        return WordValues.join(List.of(
                WordValues.slice(word, 0, position),
                fitting,
                WordValues.slice(word, position + length(fitting), length(word))));
    }

    private static int code(StringValue string) {
        return string.length() == 1 ? string.codeAt(0) : -1;
    }

    private static Value character(int code) {
        return code < 0 || code > StringValue.MAX_CODE_POINT ? StringValue.EMPTY : StringValue.of(code);
    }

    private static boolean isDigit(int code) {
        return code >= '0' && code <= '9';
    }

    private static @Nullable Value number(StringValue string) {
        int zeros = 0;
        for (int i = 0; i < string.length(); i++) {
            if (!isDigit(string.codeAt(i))) {
                return integer(-1);
            }
            zeros += zeros == i && string.codeAt(i) == '0' ? 1 : 0;
        }
        if (zeros == string.length()) {
            return integer(zeros == 0 ? -1 : 0);
        }
        return string.length() - zeros > Numerals.MAX_DIGITS
                ? null
                : NumberValue.of(Rational.of(Numerals.natural(string.string().substring(zeros), 10)), Sort.INT);
    }

    private static Value digits(BigInteger number) {
        return number.signum() < 0 ? StringValue.EMPTY : StringValue.of(number.toString());
    }

    /** Only the letters of ASCII have a case. */
    private static Value shifted(StringValue string, char from, char to) {
        int[] codes = string.codePoints();
        for (int i = 0; i < codes.length; i++) {
            codes[i] += codes[i] >= from && codes[i] <= from + ('z' - 'a') ? to - from : 0;
        }
        return StringValue.of(codes);
    }
}

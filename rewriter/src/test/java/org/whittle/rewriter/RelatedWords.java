package org.whittle.rewriter;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.whittle.terms.Regexes;
import org.whittle.terms.Sequences;
import org.whittle.terms.Sort;
import org.whittle.terms.Strings;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.model.Model;

/** Draws terms on words that reuse their own parts, as the rules need, and models over two or three letters. */
final class RelatedWords {
    private static final String LETTERS = "aaabb0";
    private static final String RARE_LETTERS = "A19";

    private final Random random;
    private final Sort sort;
    private final List<Term> constants = new ArrayList<>();
    private final List<Term> words = new ArrayList<>();
    private final List<Term> numbers = new ArrayList<>();

    RelatedWords(Random random) {
        this.random = random;
        this.sort = random.nextInt(5) == 0 ? Sort.sequence(Sort.INT) : Sort.string();
        for (int i = 1 + random.nextInt(3); i > 0; i--) {
            words.add(Terms.constant("w" + i, sort));
        }
        numbers.addAll(List.of(Terms.constant("i", Sort.INT), Terms.constant("j", Sort.INT)));
        constants.addAll(words);
        constants.addAll(numbers);
    }

    Model model() {
        Model.Builder model = Model.builder();
        for (Term constant : constants) {
            Term value = constant.sort() == sort ? literal(random.nextInt(6)) : Terms.integer(random.nextInt(7) - 2);
            model.put(
                    (Symbol) constant.operator(), Model.empty().evaluate(value).get());
        }
        return model.build();
    }

    private Term literal(int longest) {
        List<Term> letters = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(longest + 1); i > 0; i--) {
            String alphabet = random.nextInt(12) == 0 ? RARE_LETTERS : LETTERS;
            text.append(alphabet.charAt(random.nextInt(alphabet.length())));
            letters.add(Terms.integer(random.nextInt(2)));
        }
        return sort.isString() ? Strings.string(text.toString()) : Sequences.sequence(Sort.INT, letters);
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    Term word(int depth) {
        if (depth <= 0 || random.nextInt(4) == 0) {
            return random.nextInt(3) == 0 ? literal(3) : oneOf(words);
        }
        int below = depth - 1;
        Term word =
                switch (random.nextInt(sort.isString() ? 24 : 19)) {
                    case 0, 1, 2 -> Strings.strConcat(word(below), word(below));
                    case 3, 4, 5 -> Strings.strConcat(word(below), word(0), word(0), word(below));
                    case 6, 7, 8 -> Strings.substring(word(below), number(below), number(below));
                    case 9 -> Strings.substring(word(below), Terms.integer(0), number(below));
                    case 10 -> Strings.charAt(word(below), number(below));
                    case 11, 12, 13 -> Strings.replaceFirst(word(below), word(below), word(below));
                    case 14 -> Strings.replaceAll(word(below), word(below), word(0));
                    case 15 -> Strings.update(word(below), number(below), word(below));
                    case 16 -> Strings.reverse(word(below));
                    case 17 -> Terms.ite(formula(below), word(below), word(below));
                    case 18, 19 -> sort.isString() ? Strings.intToStr(number(below)) : Sequences.unit(number(below));
                    case 20 -> Strings.fromCode(Terms.add(number(below), Terms.integer(97L * random.nextInt(2))));
                    case 21 ->
                        random.nextBoolean() ? Strings.toLowerCase(word(below)) : Strings.toUpperCase(word(below));
                    case 22 -> Strings.replaceFirstMatch(word(below), regex(below), word(0));
                    default -> Strings.replaceAllMatches(word(below), regex(below), word(0));
                };
        words.add(word);
        return word;
    }

    Term number(int depth) {
        if (random.nextInt(3) == 0) {
            return random.nextInt(3) == 0 ? oneOf(numbers) : Terms.integer(random.nextInt(5) - 1);
        }
        if (depth <= 0) {
            return random.nextBoolean() ? Strings.length(word(0)) : oneOf(numbers);
        }
        int below = depth - 1;
        Term number =
                switch (random.nextInt(sort.isString() ? 18 : 15)) {
                    case 0, 1, 2 -> Strings.length(word(depth));
                    case 3, 4 -> Terms.add(number(below), number(below));
                    case 5, 6 -> Terms.sub(number(below), number(below));
                    case 7, 8 -> Strings.indexOf(word(below), word(below), number(below));
                    case 9 -> Strings.indexOf(word(depth), word(0), Terms.integer(0));
                    case 10 -> Strings.lastIndexOf(word(below), word(0));
                    case 11 -> Terms.ite(Terms.le(number(0), number(0)), number(below), number(below));
                    case 12 ->
                        (random.nextBoolean() ? ArithOp.MOD : ArithOp.DIV).apply(number(below), Terms.integer(2));
                    case 13 -> Terms.mul(number(0), number(below));
                    case 14 -> Sequences.nth(word(depth), number(below));
                    case 15 -> Strings.strToInt(word(below));
                    case 16 -> Strings.toCode(word(below));
                    default -> Strings.indexOfMatch(word(below), regex(below), number(0));
                };
        numbers.add(number);
        return number;
    }

    private Term regex(int depth) {
        return switch (random.nextInt(depth <= 0 ? 6 : 17)) {
            case 0, 1 -> Regexes.literal(literal(2));
            case 2 -> Regexes.literal(word(0));
            case 3 -> Regexes.charRange(LETTERS.charAt(random.nextInt(6)), LETTERS.charAt(random.nextInt(6)));
            case 4 -> Regexes.anyChar();
            case 5 -> random.nextInt(6) == 0 ? Regexes.noString() : Regexes.anyString();
            case 6, 7 -> Regexes.reConcat(regex(depth - 1), regex(depth - 1));
            case 8 -> Regexes.reConcat(regex(0), regex(depth - 1), regex(0));
            case 9 -> Regexes.reUnion(regex(depth - 1), regex(depth - 1));
            case 10 -> Regexes.reIntersection(regex(depth - 1), regex(depth - 1));
            case 11 -> Regexes.reDifference(regex(depth - 1), regex(depth - 1));
            case 12 -> Regexes.reComplement(regex(depth - 1));
            case 13 -> Regexes.star(regex(depth - 1));
            case 14 -> Regexes.plus(regex(depth - 1));
            case 15 -> Regexes.optional(regex(depth - 1));
            default -> Regexes.loop(random.nextInt(3), random.nextInt(4), regex(depth - 1));
        };
    }

    Term formula(int depth) {
        return switch (random.nextInt(sort.isString() ? 15 : 10)) {
            case 0, 1, 2 -> Terms.eq(word(depth), word(depth));
            case 3, 4 -> Strings.contains(word(depth), word(depth - 1));
            case 5 -> Strings.isPrefix(word(depth - 1), word(depth));
            case 6 -> Strings.isSuffix(word(depth - 1), word(depth));
            case 7, 8 -> Terms.le(number(depth), number(depth));
            case 9 -> Terms.eq(number(depth), number(depth));
            case 10 -> random.nextInt(4) == 0 ? Strings.isDigit(word(depth)) : Strings.strLt(word(depth), word(depth));
            default -> Strings.matches(word(depth - 1), regex(depth));
        };
    }
}

package org.whittle.rewriter.internal.rules.strings.facts;

import org.whittle.terms.Term;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.regex.CharSet;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.model.StringValue;

/** The characters that a string may hold: {@code (str.substr (str.from_int n) i 2)} has only digits. */
public final class Alphabets {
    public static final CharSet DIGITS = CharSet.range('0', '9');
    public static final CharSet SMALL_LETTERS = CharSet.range('a', 'z');
    public static final CharSet CAPITALS = CharSet.range('A', 'Z');

    /** Past this many subterms and characters, any character may occur. */
    private static final int MOST_STEPS = 256;

    private int steps;

    private Alphabets() {}

    /** All characters, for a sequence. */
    public static CharSet of(Term word) {
        return word.sort().isString() ? new Alphabets().visit(word) : CharSet.ALL;
    }

    /** False only if the piece never holds this letter. */
    public static boolean mayHold(Term piece, Term letter) {
        int code = Pieces.codeOf(letter);
        return code < 0 || of(piece).contains(code);
    }

    private CharSet visit(Term word) {
        if (++steps > MOST_STEPS) {
            return CharSet.ALL;
        }
        if (word.operator() instanceof StringValue literal) {
            return ofLiteral(literal);
        }
        if (word.is(CoreOp.ITE)) {
            return ofArguments(word, 1, 1);
        }
        if (!(word.family() instanceof StringOp op)) {
            return CharSet.ALL;
        }
        return switch (op) {
            case FROM_INT -> DIGITS;
            case AT, SUBSTRING, REVERSE -> visit(word.argument(0));
            case CONCAT -> ofArguments(word, 0, 1);
            case REPLACE, REPLACE_ALL, REPLACE_REGEX, REPLACE_REGEX_ALL, UPDATE -> ofArguments(word, 0, 2);
            case TO_LOWER -> changed(visit(word.argument(0)), CAPITALS, SMALL_LETTERS);
            case TO_UPPER -> changed(visit(word.argument(0)), SMALL_LETTERS, CAPITALS);
            default -> CharSet.ALL;
        };
    }

    private CharSet ofLiteral(StringValue literal) {
        steps += literal.length();
        CharSet all = steps > MOST_STEPS ? CharSet.ALL : CharSet.EMPTY;
        for (int i = 0; steps <= MOST_STEPS && i < literal.length(); i++) {
            all = all.contains(literal.codeAt(i)) ? all : all.union(CharSet.of(literal.codeAt(i)));
        }
        return all;
    }

    private CharSet ofArguments(Term word, int first, int stride) {
        CharSet all = CharSet.EMPTY;
        for (int i = first; i < word.arity() && !all.equals(CharSet.ALL); i += stride) {
            all = all.union(visit(word.argument(i)));
        }
        return all;
    }

    private static CharSet changed(CharSet before, CharSet from, CharSet to) {
        return before.intersection(from).isEmpty() ? before : before.minus(from).union(to);
    }
}

package org.whittle.rewriter.internal.rules.strings.facts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.rules.core.CoreRules;
import org.whittle.terms.Budget;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.internal.strings.WordTerms;
import org.whittle.terms.model.StringValue;

/**
 * A word as a list of pieces, in which strings and sequences look alike. A <em>letter</em> is a piece of one character or
 * one {@code seq.unit}; any other piece may have any length. So {@code (str.++ x "ab")} is {@code x "a" "b"}.
 *
 * <p>A {@link #mirror} reads the same word from its end, so that code for one end serves the other.
 */
public final class Pieces {
    /** A longer literal stays one piece, since some questions take time quadratic in the letters. */
    private static final int LONGEST_SPELT = 4096;

    /** Threads may race to fill an entry, which is then the same term. */
    private static final @Nullable Term[] COMMON_LETTERS = new Term[256];

    private final Sort sort;
    private final Term[] items;
    private final int start;
    private final int end;
    private final boolean isMirrored;

    private Pieces(Sort sort, Term[] items, int start, int end, boolean isMirrored) {
        this.sort = sort;
        this.items = items;
        this.start = start;
        this.end = end;
        this.isMirrored = isMirrored;
    }

    /** A concatenation inside another is shared and wide, and stays one piece. */
    public static Pieces of(Term word, Budget budget) {
        List<Term> items = new ArrayList<>();
        for (Term part : word.is(StringOp.CONCAT) ? word.argumentArray() : new Term[] {word}) {
            if (part.operator() instanceof StringValue literal && literal.length() <= LONGEST_SPELT) {
                for (int i = 0; i < literal.length(); i++) {
                    items.add(letter(literal.codeAt(i)));
                }
            } else if (!WordTerms.isEmpty(part)) {
                items.add(part);
            }
        }
        budget.spend(1 + items.size() / 4);
        return new Pieces(word.sort(), items.toArray(new Term[0]), 0, items.size(), false);
    }

    private static Term letter(int code) {
        Term letter = code < COMMON_LETTERS.length ? COMMON_LETTERS[code] : null;
        if (letter == null) {
            letter = StringValue.of(code).term();
            if (code < COMMON_LETTERS.length) {
                COMMON_LETTERS[code] = letter;
            }
        }
        return letter;
    }

    public static boolean isLetter(Term piece) {
        return codeOf(piece) >= 0 || piece.is(StringOp.UNIT);
    }

    /** Whether the piece is a letter that differs from every other such one. */
    public static boolean isLiteralLetter(Term piece) {
        return piece.is(StringOp.UNIT) ? CoreRules.isLiteral(piece.argument(0)) : codeOf(piece) >= 0;
    }

    /** The code of a literal of one character; -1 for any other term. */
    public static int codeOf(Term piece) {
        return piece.operator() instanceof StringValue literal && literal.length() == 1 ? literal.codeAt(0) : -1;
    }

    /** Whether the pieces are letters that differ in every model. */
    public static boolean clash(Term one, Term another) {
        return one != another && isLiteralLetter(one) && isLiteralLetter(another);
    }

    /** The concatenation, without empty parts, and with neighbouring literals joined. */
    public static Term join(Sort sort, List<Term> parts) {
        List<Term> joined = new ArrayList<>();
        int next = 0;
        while (next < parts.size()) {
            List<StringValue> run = new ArrayList<>();
            long length = 0;
            while (next < parts.size()
                    && parts.get(next).operator() instanceof StringValue literal
                    && length + literal.length() <= StringValue.MAX_LENGTH) {
                run.add(literal);
                length += literal.length();
                next++;
            }
            Term part =
                    run.isEmpty() ? parts.get(next++) : StringValue.join(run).term();
            if (!WordTerms.isEmpty(part)) {
                joined.add(part);
            }
        }
        return WordTerms.concat(sort, joined);
    }

    public int size() {
        return end - start;
    }

    public boolean isEmpty() {
        return start == end;
    }

    public boolean isMirrored() {
        return isMirrored;
    }

    public Term get(int position) {
        return items[isMirrored ? end - 1 - position : start + position];
    }

    public Pieces mirror() {
        return new Pieces(sort, items, start, end, !isMirrored);
    }

    public Pieces slice(int from, int to) {
        return isMirrored
                ? new Pieces(sort, items, end - to, end - from, true)
                : new Pieces(sort, items, start + from, start + to, false);
    }

    public Pieces before(int position) {
        return slice(0, position);
    }

    public Pieces from(int position) {
        return slice(position, size());
    }

    /** The first position from this one on that holds no letter, or the size. */
    public int endOfLetters(int from) {
        int position = from;
        while (position < size() && isLetter(get(position))) {
            position++;
        }
        return position;
    }

    public boolean isAllLetters() {
        return endOfLetters(0) == size();
    }

    /** How many pieces the two have in common at the front. */
    public int commonWith(Pieces other) {
        int count = 0;
        while (count < size() && count < other.size() && get(count) == other.get(count)) {
            count++;
        }
        return count;
    }

    public boolean startsWith(Pieces other) {
        return commonWith(other) == other.size();
    }

    /** In the word's own order, whichever way it is read. */
    public List<Term> toList() {
        return Arrays.asList(items).subList(start, end);
    }

    public Term toTerm() {
        return join(sort, toList());
    }
}

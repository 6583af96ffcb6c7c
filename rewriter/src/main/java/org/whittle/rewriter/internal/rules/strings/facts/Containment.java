package org.whittle.rewriter.internal.rules.strings.facts;

import java.util.LinkedHashMap;
import java.util.Map;
import org.whittle.rewriter.internal.rules.arith.LinearForm;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.regex.CharSet;
import org.whittle.terms.internal.strings.StringOp;

/**
 * Tells where one word surely occurs in another, and where it cannot. Two lists of pieces that meet in a question are read
 * from the same end.
 */
public final class Containment {
    /** A slice of a slice is followed this far. */
    private static final int DEEPEST_SLICE = 8;

    private final Budget budget;
    private final LengthProver lengths;

    public Containment(LengthProver lengths, Budget budget) {
        this.lengths = lengths;
        this.budget = budget;
    }

    /** Whether the part is in the whole in every model. */
    public boolean holds(Pieces whole, Pieces part) {
        return part.isEmpty() || endOfOccurrence(whole, part, 0) >= 0;
    }

    /**
     * The least position, as far as is known, such that the part occurs in the pieces between the given one and it; -1
     * if none is known. Neither list is mirrored, and the part has pieces.
     */
    public int endOfOccurrence(Pieces whole, Pieces part, int from) {
        Pieces sought = part;
        for (int depth = 0; depth < DEEPEST_SLICE && !sought.isEmpty(); depth++) {
            for (int start = from; start + sought.size() <= whole.size(); start++) {
                if (occursAt(whole.from(start), sought)) {
                    return start + sought.size();
                }
            }
            if (sought.size() > 1 || !sought.get(0).is(StringOp.SUBSTRING)) {
                break;
            }
            sought = Pieces.of(sought.get(0).argument(0), budget);
        }
        return -1;
    }

    private boolean occursAt(Pieces whole, Pieces part) {
        int last = part.size() - 1;
        if (last == 0) {
            return isInside(part.get(0), whole.get(0));
        }
        if (!isAtEnd(part.get(0), whole.get(0), false)) {
            return false;
        }
        int common = whole.from(1).commonWith(part.slice(1, last));
        budget.spend(common / 8);
        return common == last - 1 && isAtEnd(part.get(last), whole.get(last), true);
    }

    private boolean isInside(Term part, Term piece) {
        if (!part.is(StringOp.SUBSTRING) || !piece.is(StringOp.SUBSTRING) || part.argument(0) != piece.argument(0)) {
            return part == piece;
        }
        LinearForm start = LinearForm.of(piece.argument(1));
        return part == piece
                || (lengths.isNatural(start)
                        && lengths.atMost(start, LinearForm.of(part.argument(1)))
                        && (reachesEnd(piece) || lengths.atMost(endOf(part), endOf(piece))));
    }

    private static LinearForm endOf(Term slice) {
        return LinearForm.of(slice.argument(1)).plus(LinearForm.of(slice.argument(2)));
    }

    /** Whether a substring, unless it is empty, goes to the end of its word. */
    public boolean reachesEnd(Term slice) {
        return lengths.atMost(lengths.lengthOf(slice.argument(0)), endOf(slice));
    }

    /** Whether the part is a prefix of the piece in every model, or else a suffix. */
    public boolean isAtEnd(Term part, Term piece, boolean front) {
        Term slice = part;
        for (int depth = 0; depth < DEEPEST_SLICE && slice != piece && slice.is(StringOp.SUBSTRING); depth++) {
            if (!(front ? lengths.atMost(LinearForm.of(slice.argument(1)), LengthProver.ZERO) : reachesEnd(slice))) {
                return false;
            }
            slice = slice.argument(0);
        }
        return slice == piece;
    }

    /** Whether the part is in the whole in no model. */
    public boolean lacks(Pieces whole, Pieces part) {
        return !hasRoomForLetters(whole, part)
                || hasTooFewLetters(whole, part)
                || lengths.below(lengths.lengthOf(whole), lengths.lengthOf(part));
    }

    /** Places each run of the part's letters as early as it might be. */
    private boolean hasRoomForLetters(Pieces whole, Pieces part) {
        int position = 0;
        int next = 0;
        while (next < part.size()) {
            Pieces run = part.slice(next, part.endOfLetters(next));
            position += piecesBeforeMatch(whole.from(position), run);
            if (position == whole.size() && !run.isEmpty()) {
                return false;
            }
            position += whole.slice(position, Math.min(whole.size(), position + run.size()))
                    .endOfLetters(0);
            next += run.size() + 1;
        }
        return true;
    }

    /** Counts each letter, once the unknown pieces of the whole are paired with the same ones of the part. */
    private boolean hasTooFewLetters(Pieces whole, Pieces part) {
        Map<Term, Integer> surplus = new LinkedHashMap<>();
        for (Term piece : whole.toList()) {
            surplus.put(piece, surplus.getOrDefault(piece, 0) + 1);
        }
        for (Term piece : part.toList()) {
            surplus.put(piece, surplus.getOrDefault(piece, 0) - 1);
        }
        CharSet supplied = CharSet.EMPTY;
        for (Map.Entry<Term, Integer> entry : surplus.entrySet()) {
            if (entry.getValue() > 0 && !Pieces.isLiteralLetter(entry.getKey())) {
                supplied = supplied.union(Alphabets.of(entry.getKey()));
                if (supplied.equals(CharSet.ALL)) {
                    return false;
                }
            }
        }
        for (Map.Entry<Term, Integer> entry : surplus.entrySet()) {
            Term letter = entry.getKey();
            if (entry.getValue() < 0
                    && Pieces.isLiteralLetter(letter)
                    && (supplied.isEmpty() || !supplied.contains(Pieces.codeOf(letter)))) {
                return true;
            }
        }
        return false;
    }

    /** How many leading pieces of the whole no occurrence of the part starts in. It is 0 unless that starts with a letter. */
    public int piecesBeforeMatch(Pieces whole, Pieces part) {
        int position = 0;
        while (position < whole.size() && !part.isEmpty() && !mayCover(whole, position, part, 0)) {
            position++;
        }
        return position;
    }

    /** Whether no occurrence of a part that is all letters has one of them in this piece. */
    public boolean isOutsideMatches(Pieces whole, int position, Pieces part) {
        for (int i = 0; i < part.size(); i++) {
            if (mayCover(whole, position, part, i)) {
                return false;
            }
        }
        return true;
    }

    /** False only if no occurrence of the part has that letter of it in that piece of the whole. */
    private boolean mayCover(Pieces whole, int position, Pieces part, int inPart) {
        if (!Pieces.isLetter(part.get(inPart))) {
            return true;
        }
        if (!Pieces.isLetter(whole.get(position))) {
            return Alphabets.mayHold(whole.get(position), part.get(inPart));
        }
        return mayStartWith(whole.from(position), part.from(inPart))
                && mayStartWith(
                        whole.before(position).mirror(), part.before(inPart).mirror());
    }

    /** False only if the part is never a prefix of the whole. */
    public boolean mayStartWith(Pieces whole, Pieces part) {
        for (int i = 0; i < part.size() && Pieces.isLetter(part.get(i)); i++) {
            if (i % 8 == 0) {
                budget.spend(1);
            }
            if (i == whole.size() || Pieces.clash(whole.get(i), part.get(i))) {
                return false;
            }
            if (!Pieces.isLetter(whole.get(i))) {
                Term piece = whole.get(i);
                return Alphabets.mayHold(piece, part.get(i)) || (i + 1 < whole.size() && !lengths.isNonEmpty(piece));
            }
        }
        return true;
    }
}

package org.whittle.solver.engine.strings.cells;

import org.whittle.solver.engine.strings.words.Offset;
import org.whittle.solver.engine.strings.words.Premises;
import org.whittle.solver.engine.strings.words.WordClasses;
import org.whittle.solver.engine.strings.words.WordFormulas;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.strings.StringOp;

/**
 * A run of cells that an operator makes the same in two words: a part in its concatenation, a substring in its word, or a
 * reversed or updated word in what it is made of. Positions are those of the <em>inner</em> word unless said otherwise.
 *
 * @param application the node of the operator
 * @param region which part of a concatenation, or which region of an update
 * @param outerStart where the cell at {@code start} lies in the outer word
 * @param step 1, or -1 if the outer word runs backwards
 */
record CellLink(int application, int region, int inner, int outer, int start, int count, int outerStart, int step) {
    static final int KEPT = 0;
    static final int WRITTEN = 1;

    /** The position on the other side, or -1 if the link does not cover this one. */
    int across(int position, boolean outwards) {
        int along = outwards ? position - start : (position - outerStart) * step;
        return along < 0 || along >= count ? -1 : outwards ? outerStart + along * step : start + along;
    }

    /** The same for a position inside its word that is given by terms. Adds what that rests on. */
    Offset across(Offset position, boolean outwards, WordClasses classes, Premises premises) {
        Term term = classes.term(application);
        Offset shift = shift(term);
        Offset other = step < 0 ? shift.minus(position) : outwards ? position.plus(shift) : position.minus(shift);
        if (!outwards && step > 0 && !(term.is(StringOp.UPDATE) && region != WRITTEN)) {
            boolean isLast = term.is(StringOp.CONCAT) && region == term.arity() - 1;
            if (!term.is(StringOp.CONCAT) || region > 0) {
                premises.atMost(Offset.ZERO, other);
            }
            if (!isLast) {
                premises.below(other, Offset.lengthOf(classes.term(inner)));
            }
        }
        if (term.is(StringOp.UPDATE)) {
            requireRegion(term, outwards ? position : other, premises);
        }
        return other;
    }

    private Offset shift(Term term) {
        return switch ((StringOp) term.family()) {
            case CONCAT -> Offset.startOf(term, region);
            case REVERSE -> Offset.lengthOf(term.argument(0)).plus(-1);
            case UPDATE -> region == WRITTEN ? Offset.ZERO.minus(Offset.of(term.argument(1))) : Offset.ZERO;
            default -> Offset.of(term.argument(1));
        };
    }

    /** One premise covers both sides of what is written, or a chain of updates would need exponentially many lemmas. */
    private void requireRegion(Term update, Offset position, Premises premises) {
        Offset first = Offset.of(update.argument(1));
        Offset end = first.plus(Offset.lengthOf(update.argument(2)));
        Offset past = position.minus(first);
        if (region == WRITTEN) {
            premises.atMost(Offset.ZERO, first).atMost(first, position).below(position, end);
        } else if (!end.minus(first).isConstant() || end.minus(first).constant() != 1) {
            premises.formula(Terms.or(
                    Terms.lt(first.term(), WordFormulas.ZERO),
                    Terms.lt(past.term(), WordFormulas.ZERO),
                    Terms.le(end.term(), position.term())));
        } else if (!past.isConstant() || past.constant() == 0) {
            premises.formula(Terms.not(Terms.eq(position.term(), first.term())));
        }
    }
}

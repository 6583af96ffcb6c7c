package org.whittle.rewriter.internal.rules.strings.facts;

import static org.whittle.rewriter.internal.rules.strings.facts.LengthProver.ONE;
import static org.whittle.rewriter.internal.rules.strings.facts.LengthProver.ZERO;
import static org.whittle.rewriter.internal.rules.strings.facts.LengthProver.amount;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.whittle.rewriter.internal.rules.arith.LinearForm;
import org.whittle.terms.Term;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.model.StringValue;

/** The lower and upper bounds of an integer atom, as sums over its parts. Many hold only if the prover shows a premise. */
final class LengthEstimates {
    private static final LinearForm MINUS_ONE = amount(-1);
    private static final LinearForm LAST_CODE = amount(StringValue.MAX_CODE_POINT);

    /** Numbers of more digits are not bounded by their length. */
    private static final int MOST_DIGITS = 18;

    private final LengthProver prover;
    private final Map<Term, List<LinearForm>> uppers = new HashMap<>();
    private final Map<Term, List<LinearForm>> lowers = new HashMap<>();

    LengthEstimates(LengthProver prover) {
        this.prover = prover;
    }

    List<LinearForm> of(Term atom, boolean upper) {
        List<LinearForm> bounds = (upper ? uppers : lowers).get(atom);
        if (bounds == null) {
            bounds = new ArrayList<>();
            if (atom.family() instanceof StringOp op) {
                ofOperator(op, atom, upper, bounds);
            } else if (atom.family() instanceof ArithOp op) {
                ofArithmetic(op, atom, upper, bounds);
            }
            (upper ? uppers : lowers).put(atom, bounds);
        }
        return bounds;
    }

    private void addIf(List<LinearForm> bounds, LinearForm natural, LinearForm bound) {
        if (prover.isNatural(natural)) {
            bounds.add(bound);
        }
    }

    private void ofOperator(StringOp op, Term atom, boolean upper, List<LinearForm> bounds) {
        Term word = atom.argument(0);
        switch (op) {
            case LENGTH -> {
                ofLength(word, upper, bounds);
                if (!upper) {
                    bounds.add(ZERO);
                }
            }
            case INDEX_OF, LAST_INDEX_OF, INDEX_OF_REGEX -> {
                bounds.add(upper ? prover.lengthOf(word) : MINUS_ONE);
                if (upper && op != StringOp.INDEX_OF_REGEX) {
                    ofMatch(prover.lengthOf(word), prover.lengthOf(atom.argument(1)), bounds);
                }
            }
            case TO_CODE -> bounds.add(upper ? LAST_CODE : prover.equal(prover.lengthOf(word), ONE) ? ZERO : MINUS_ONE);
            case TO_INT -> {
                if (upper) {
                    ofNumber(word, bounds);
                } else {
                    bounds.add(MINUS_ONE);
                }
            }
            default -> {}
        }
    }

    /** A match leaves room for the pattern, and -1 is within that bound unless the pattern is much too long. */
    private void ofMatch(LinearForm word, LinearForm pattern, List<LinearForm> bounds) {
        addIf(bounds, word.minus(pattern).plus(ONE), word.minus(pattern));
        addIf(bounds, pattern.minus(ONE), word.minus(ONE));
    }

    private void ofNumber(Term digits, List<LinearForm> bounds) {
        LinearForm length = prover.lengthOf(digits);
        if (prover.atMost(length, amount(MOST_DIGITS))) {
            long limit = 10;
            for (int count = 1; count < MOST_DIGITS && !prover.atMost(length, amount(count)); count++) {
                limit *= 10;
            }
            bounds.add(amount(limit - 1));
        }
    }

    private void ofLength(Term word, boolean upper, List<LinearForm> bounds) {
        if (!(word.family() instanceof StringOp op)) {
            return;
        }
        switch (op) {
            case SUBSTRING -> ofSubstring(word, upper, bounds);
            case REPLACE, REPLACE_ALL -> ofReplacement(word, upper, bounds);
            case FROM_INT -> {
                LinearForm number = LinearForm.of(word.argument(0));
                if (upper) {
                    addIf(bounds, number.minus(ONE), number);
                    addIf(bounds, number.plus(ONE), number.plus(ONE));
                    addIf(bounds, amount(9).minus(number), ONE);
                } else {
                    addIf(bounds, number, ONE);
                }
            }
            case FROM_CODE -> {
                LinearForm code = LinearForm.of(word.argument(0));
                if (upper || (prover.isNatural(code) && prover.atMost(code, LAST_CODE))) {
                    bounds.add(ONE);
                }
            }
            default -> {}
        }
    }

    private void ofSubstring(Term part, boolean upper, List<LinearForm> bounds) {
        LinearForm whole = prover.lengthOf(part.argument(0));
        LinearForm offset = LinearForm.of(part.argument(1));
        LinearForm count = LinearForm.of(part.argument(2));
        LinearForm room = whole.minus(offset);
        if (upper) {
            // A search gives -1 when it fails, so counts and offsets are often one out.
            for (LinearForm limit : List.of(count, room)) {
                if (prover.isNatural(limit.plus(ONE))) {
                    bounds.add(prover.isNatural(limit) ? limit : limit.plus(ONE));
                }
            }
            bounds.add(whole);
        } else if (prover.isNatural(offset)) {
            addIf(bounds, room.minus(count), count);
            addIf(bounds, count.minus(room), room);
        }
    }

    private void ofReplacement(Term result, boolean upper, List<LinearForm> bounds) {
        LinearForm whole = prover.lengthOf(result.argument(0));
        LinearForm removed = prover.lengthOf(result.argument(1));
        LinearForm added = prover.lengthOf(result.argument(2));
        LinearForm growth = added.minus(removed);
        addIf(bounds, upper ? ZERO.minus(growth) : growth, whole);
        if (result.is(StringOp.REPLACE)) {
            addIf(bounds, upper ? growth : ZERO.minus(growth), whole.plus(growth));
            bounds.add(upper ? whole.plus(added) : whole.minus(removed));
        }
        if (!upper) {
            // The result is the whole, or holds what was added.
            addIf(bounds, whole.minus(added), added);
            addIf(bounds, added.minus(whole), whole);
            if (prover.atMost(ONE, whole)) {
                addIf(bounds, added.minus(ONE), ONE);
            }
        }
    }

    private void ofArithmetic(ArithOp op, Term atom, boolean upper, List<LinearForm> bounds) {
        if (op == ArithOp.MUL && !upper) {
            for (int i = 0; i < atom.arity(); i++) {
                if (!prover.isNatural(LinearForm.of(atom.argument(i)))) {
                    return;
                }
            }
            bounds.add(ZERO);
        } else if ((op == ArithOp.MOD || op == ArithOp.DIV) && prover.atMost(ONE, LinearForm.of(atom.argument(1)))) {
            LinearForm dividend = LinearForm.of(atom.argument(0));
            if (op == ArithOp.MOD) {
                bounds.add(upper ? LinearForm.of(atom.argument(1)).minus(ONE) : ZERO);
            }
            addIf(bounds, dividend, upper ? dividend : ZERO);
        }
    }
}

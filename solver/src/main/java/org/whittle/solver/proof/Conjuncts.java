package org.whittle.solver.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.proofs.internal.core.CoreRule;
import org.whittle.proofs.internal.core.TruthValues;
import org.whittle.solver.proof.drafts.Clauses;
import org.whittle.solver.proof.drafts.Draft;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.core.CoreOp;

/** The parts that a formula is a conjunction of, through any negations, with a step for each that is asked for. */
final class Conjuncts {
    /** Up to this width, a junction is taken apart by propagation. */
    private static final int NARROW = 8;

    /** The member of a signed junction that gives a part. */
    private record Place(Term junction, Term member) {}

    private final Term escape;
    private final TermMap<Place> places = new TermMap<>();
    private final TermMap<Draft> steps = new TermMap<>();
    private final List<Term> leaves = new ArrayList<>();

    Conjuncts(Draft whole) {
        this(whole.formula, Terms.FALSE, whole);
    }

    /** The step says that the escape or the formula holds, and so does each step for a part. */
    Conjuncts(Term formula, Term escape, Draft whole) {
        this.escape = escape;
        Deque<Term> pending = new ArrayDeque<>(List.of(Clauses.signed(formula, true)));
        steps.put(pending.element(), whole);
        while (!pending.isEmpty()) {
            Term next = pending.remove();
            Term atom = TruthValues.atomOf(next);
            if (!isConjunction(next)) {
                leaves.add(next);
                continue;
            }
            for (int i = 0; i < atom.arity(); i++) {
                Term part = partOf(next, i);
                if (!places.containsKey(part)) {
                    places.put(part, new Place(next, atom.argument(i)));
                    pending.add(part);
                }
            }
        }
    }

    private static boolean isConjunction(Term signed) {
        return signed.is(CoreOp.NOT)
                ? signed.argument(0).is(CoreOp.OR) || signed.argument(0).is(CoreOp.IMPLIES)
                : signed.is(CoreOp.AND);
    }

    private static Term partOf(Term conjunction, int position) {
        Term atom = TruthValues.atomOf(conjunction);
        return Clauses.signed(
                atom.argument(position), atom == conjunction || (position == 0 && atom.is(CoreOp.IMPLIES)));
    }

    /** The parts that are no conjunctions. */
    List<Term> leaves() {
        return leaves;
    }

    /** Null if the formula is no part. */
    @Nullable
    Draft stepFor(Term formula) {
        Term part = Clauses.signed(formula, true);
        Place place = places.get(part);
        if (place != null && !steps.containsKey(part)) {
            Term claim = escape == Terms.FALSE ? part : Terms.or(escape, part);
            steps.put(part, Draft.deferred(claim, () -> takeOut(claim, place)));
        }
        return steps.get(part);
    }

    private Draft takeOut(Term claim, Place place) {
        Draft whole = Objects.requireNonNull(stepFor(place.junction));
        Term atom = TruthValues.atomOf(place.junction);
        if (atom.arity() <= NARROW) {
            return Draft.by(CoreRule.RESOLUTION, claim, List.of(whole), atom);
        }
        Draft membership = Draft.by(
                CoreRule.MEMBER_OF_JUNCTION, CoreRule.aboutMember(atom, place.member), List.of(), atom, place.member);
        return Draft.resolved(claim, membership, whole);
    }
}

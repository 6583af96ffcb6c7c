package org.whittle.solver.engine.relations;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Reason;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.theory.Domains;

/**
 * Hands out the witnesses of joins and closures, and keeps them from breeding for ever. With {@code R ⊆ R.R}, each row
 * needs a witness, whose two rows need others, though a model needs only a loop.
 *
 * <p>So the search takes turns. In a free turn every row gets its witness, which is what a refutation needs. In a confined
 * turn a guard literal is decided, under which a term that is newer than the turn must equal an older one before it gets
 * a witness. That ends, and finds any model over the older terms. Only the guard's own clauses mention it, so it never
 * causes a refutation. Each turn is twice as long as the last of its kind.
 */
final class RelationWitnesses {
    private static final InferenceKind CONFINEMENT = InferenceKind.named("witness-reuse", "relation");
    private static final Reason ENDLESS =
            Reason.incomplete("joins or closures keep asking for new elements, and no finite model was found");

    /** A proof about a closure may need a lemma for each subset of the values. */
    private static final int MOST_LISTED = 4;

    private static final int FIRST_FREE_WITNESSES = 8;
    private static final int FIRST_CONFINED_BACKTRACKS = 200;
    /** A check may breed this many witnesses, and one more for each node that it began with. */
    private static final int MOST_BRED = 250;

    private final TheoryContext context;
    private final CandidateModel candidate;
    private final RowLemmas lemmas;
    private Collection<RowCell> cells = List.of();
    private int guard = SatLiterals.NONE;
    /** The number of nodes at the first final check, and when the guard was made. */
    private int given;

    private int frontier;
    /** How often a row with a term that was not given has got witnesses. */
    private int bred;

    private int endOfFreeTurn;
    private long backtracksAllowed;
    private long backtracksLeft;
    private long made;

    RelationWitnesses(TheoryContext context, CandidateModel candidate, RowLemmas lemmas) {
        this.context = context;
        this.candidate = candidate;
        this.lemmas = lemmas;
        reset();
    }

    void reset() {
        guard = SatLiterals.NONE;
        given = 0;
        bred = 0;
        endOfFreeTurn = FIRST_FREE_WITNESSES;
        backtracksAllowed = FIRST_CONFINED_BACKTRACKS;
    }

    void beginRound(CandidateRows rows) {
        cells = rows.cells();
        given = given == 0 ? candidate.size() : given;
        if (guard != SatLiterals.NONE && !context.isTrue(guard)) {
            release();
        } else if (guard == SatLiterals.NONE && bred >= endOfFreeTurn) {
            guard = context.newAtom();
            frontier = candidate.size();
            backtracksLeft = backtracksAllowed;
        }
    }

    private void release() {
        guard = SatLiterals.NONE;
        endOfFreeTurn = Math.max(2 * endOfFreeTurn, bred + endOfFreeTurn);
        backtracksAllowed *= 2;
    }

    int nextDecision() {
        return guard == SatLiterals.NONE || context.isTrue(guard) || context.isFalse(guard) ? SatLiterals.NONE : guard;
    }

    void backtracked() {
        if (guard != SatLiterals.NONE && --backtracksLeft < 0) {
            release();
        }
    }

    /** Whether a lemma over these cells may have witnesses. If not, another has been added, or the theory has given up. */
    boolean areAllowedFor(List<RowCell> parents) {
        int newest = 0;
        for (RowCell parent : parents) {
            newest = Math.max(newest, parent.node());
            if (guard != SatLiterals.NONE && parent.node() >= frontier) {
                confine(parent, parents);
            }
        }
        if (guard != SatLiterals.NONE && newest >= frontier) {
            return false;
        }
        if (newest >= given && ++bred > MOST_BRED + given) {
            context.giveUp(ENDLESS);
            return false;
        }
        return true;
    }

    private void confine(RowCell recent, List<RowCell> neighbours) {
        IntList equalities = new IntList();
        for (RowCell older : cells) {
            if (older.node() < frontier && older.term().sort() == recent.term().sort()) {
                equalities.add(lemmas.equal(recent.term(), older.term()));
                if (neighbours.contains(older)) {
                    // A loop is the cheapest way to close a chain.
                    context.prefer(equalities.last());
                }
            }
        }
        lemmas.imply(CONFINEMENT, guard, equalities.toArray());
    }

    /**
     * All values of a sort that has so few that a lemma can list them as cases; otherwise none. Such a lemma brings no
     * new element, where witnesses would keep coming with no value to take but an old one.
     */
    static List<Term> fewValuesOf(Sort sort) {
        Domains domains = Domains.largest();
        long size = domains.size(sort);
        List<Term> values = new ArrayList<>();
        for (int i = 0; size <= MOST_LISTED && i < size; i++) {
            values.add(domains.valueAt(sort, i).term());
        }
        return values;
    }

    long made() {
        return made;
    }

    Term next(Sort sort) {
        made++;
        return context.witness("via", sort);
    }
}

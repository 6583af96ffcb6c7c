package org.whittle.solver.engine.relations;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.whittle.solver.engine.backtrack.UndoableMap;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.sets.SetTheory;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Reason;
import org.whittle.terms.Sets;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.Tuples;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.relations.RelationOp;
import org.whittle.terms.model.NumberValue;

/**
 * Sizes next to relational operators. Sets only count the elements that no term names, and take an application for a
 * set like any other. That refutes soundly, but an anonymous row has no fields to join on. So where one is in an
 * application or an operand, the operator's law of sizes is stated, and the counted set gets a witness for each element.
 */
final class RelationSizes {
    private static final InferenceKind LAW = InferenceKind.named("relation-size", "relation");
    private static final InferenceKind NAMING = InferenceKind.named("relation-naming", "relation");

    /** Keeping the witnesses apart takes an atom for each pair. */
    private static final int MOST_NAMED = 40;

    private static final int MOST_NAMED_IN_CHECK = 10 * MOST_NAMED;
    private static final int MOST_NAMED_FROM_NOTHING = 8;
    private static final Reason TOO_MANY =
            Reason.incomplete("the size of a relation under a relational operator is decided only up to " + MOST_NAMED
                    + " rows that no term names");

    private final TheoryContext context;
    private final CandidateModel candidate;
    private final RowLemmas lemmas;
    private final UndoableMap<List<Object>, Term> witnesses;
    private final TermSet triedSmall;
    private int named;

    RelationSizes(TheoryContext context, CandidateModel candidate, RowLemmas lemmas) {
        this.context = context;
        this.candidate = candidate;
        this.lemmas = lemmas;
        this.witnesses = context.scopes().track(new UndoableMap<>());
        this.triedSmall = context.scopes().terms(new TermSet());
    }

    /** Whether no anonymous element meets one of the applications, or nothing more can be done about it. */
    boolean check(List<Term> applications, CandidateRows rows) {
        long before = lemmas.added();
        Map<Term, Integer> sizes = new LinkedHashMap<>();
        boolean stated = false;
        for (Term application : applications) {
            for (Term relation : application.arguments().prepend(application)) {
                SetTheory sets =
                        (SetTheory) Objects.requireNonNull(context.solvers().ofSort(relation.sort()));
                int size = sets.sizeSharingAnonymous(candidate.nodes().of(relation));
                if (size != Nodes.NONE) {
                    Term counted = candidate.nodes().term(size);
                    BigInteger lacking = valueOf(counted)
                            .subtract(BigInteger.valueOf(
                                    rows.of(counted.argument(0)).present.size()));
                    int count = lacking.min(BigInteger.valueOf(MOST_NAMED + 1)).intValue();
                    sizes.put(counted, count);
                    stated |= stateBound(application)
                            || stateLaw(application, relation == application, count > MOST_NAMED);
                }
            }
        }
        if (!stated) {
            sizes.forEach((size, lacking) -> name(size, List.copyOf(rows.of(size.argument(0)).present), lacking));
        }
        return !stated && lemmas.added() == before;
    }

    void beginCheck() {
        named = 0;
    }

    private BigInteger valueOf(Term size) {
        return ((NumberValue) candidate.theoryValue(candidate.nodes().of(size))).integer();
    }

    /** Where all three have sizes: each row of a join or a closure begins as a row of one operand and ends as one of the other. */
    private boolean stateBound(Term application) {
        Term whole = Sets.cardinality(application);
        Term first = Sets.cardinality(application.argument(0));
        Term last = Sets.cardinality(application.argument(application.arity() - 1));
        for (Term size : List.of(whole, first, last)) {
            int node = candidate.nodes().of(size);
            if (node == Nodes.NONE || !candidate.hasTheoryValue(node)) {
                return false;
            }
        }
        BigInteger most = valueOf(first).multiply(valueOf(last));
        return valueOf(whole).compareTo(most) > 0
                && valueOf(first).max(valueOf(last)).compareTo(BigInteger.valueOf(MOST_NAMED)) <= 0
                && context.state(
                        LAW,
                        Terms.or(
                                Terms.gt(first, Terms.integer(valueOf(first))),
                                Terms.gt(last, Terms.integer(valueOf(last))),
                                Terms.le(whole, Terms.integer(most))));
    }

    /** The bounds on joins and closures are nonlinear and seldom tight, so they wait until witnesses will not do. */
    private boolean stateLaw(Term application, boolean isInResult, boolean isLarge) {
        if (!isInResult && (application.is(RelationOp.REL_JOIN) || application.is(RelationOp.REL_PRODUCT))) {
            return false;
        }
        return switch ((RelationOp) application.family()) {
            case REL_TRANSPOSE, REL_IDEN ->
                context.state(LAW, Terms.eq(sizeOf(application), sizeOf(application.argument(0))));
            case REL_PRODUCT -> context.state(LAW, Terms.eq(sizeOf(application), pairsOfOperands(application)));
            case REL_JOIN -> isLarge && context.state(LAW, Terms.le(sizeOf(application), pairsOfOperands(application)));
            case REL_TCLOSURE ->
                context.state(LAW, Sets.subset(application.argument(0), application))
                        || (isLarge
                                && isInResult
                                && context.state(LAW, Terms.le(sizeOf(application), pairsOfOperands(application))));
        };
    }

    private Term pairsOfOperands(Term application) {
        return Terms.mul(sizeOf(application.argument(0)), sizeOf(application.argument(application.arity() - 1)));
    }

    private Term sizeOf(Term relation) {
        Term size = Sets.cardinality(relation);
        context.internalize(size);
        return size;
    }

    /**
     * A set with {@code n} elements more than some known rows holds {@code n} witnesses that differ from those and from each
     * other. A small set is named from nothing, since those witnesses serve whichever rows it comes to hold.
     */
    private void name(Term size, List<List<RowCell>> present, int lacking) {
        Term set = size.argument(0);
        Term few = Terms.le(size, Terms.integer(present.size() + (lacking > MOST_NAMED ? MOST_NAMED : 0)));
        if (triedSmall.add(few)) {
            lemmas.suggest(lemmas.holds(few));
            return;
        }
        if (lacking > MOST_NAMED || named > MOST_NAMED_IN_CHECK) {
            context.giveUp(TOO_MANY);
            return;
        }
        int count = present.size() + lacking;
        List<Term> earlier = new ArrayList<>();
        if (count > MOST_NAMED_FROM_NOTHING) {
            present.forEach(row -> earlier.add(Tuples.tuple(RowCell.terms(row).toArray(new Term[0]))));
        }
        while (earlier.size() < count) {
            earlier.add(witnessBeside(List.copyOf(earlier), size, set));
        }
    }

    private Term witnessBeside(List<Term> others, Term size, Term set) {
        context.budget().spend(others.size());
        Term witness = witnesses.get(List.of(size, others));
        if (witness == null) {
            named++;
            witness = context.witness("row", set.sort().element());
            witnesses.add(List.of(size, others), witness);
            int isThere = lemmas.holds(Terms.gt(size, Terms.integer(others.size())));
            lemmas.imply(NAMING, isThere, lemmas.holds(Sets.member(witness, set)));
            for (Term other : others) {
                lemmas.imply(NAMING, isThere, SatLiterals.negate(lemmas.equal(witness, other)));
            }
        }
        return witness;
    }
}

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

    private static final Reason TOO_MANY = Reason.incomplete(
            "the size of a relation under a relational operator is decided only up to " + MOST_NAMED + " rows");

    private final TheoryContext context;
    private final CandidateModel candidate;
    private final RowLemmas lemmas;
    private final UndoableMap<List<Object>, Term> witnesses;
    private final TermSet triedSmall;

    RelationSizes(TheoryContext context, CandidateModel candidate, RowLemmas lemmas) {
        this.context = context;
        this.candidate = candidate;
        this.lemmas = lemmas;
        this.witnesses = context.scopes().track(new UndoableMap<>());
        this.triedSmall = context.scopes().terms(new TermSet());
    }

    /** Whether no anonymous element meets one of the applications, or nothing more can be done about it. */
    boolean check(List<Term> applications) {
        long before = lemmas.added();
        Map<Term, Integer> sizes = new LinkedHashMap<>();
        boolean stated = false;
        for (Term application : applications) {
            for (Term relation : application.arguments().prepend(application)) {
                SetTheory sets = (SetTheory) Objects.requireNonNull(context.solvers().ofSort(relation.sort()));
                int size = sets.sizeSharingAnonymous(candidate.nodes().of(relation));
                if (size != Nodes.NONE) {
                    BigInteger value = ((NumberValue) candidate.theoryValue(size)).integer();
                    int count = value.min(BigInteger.valueOf(MOST_NAMED + 1)).intValue();
                    sizes.put(candidate.nodes().term(size), count);
                    stated |= stateLaw(application, relation == application, count > MOST_NAMED);
                }
            }
        }
        if (!stated) {
            sizes.forEach(this::name);
        }
        return !stated && lemmas.added() == before;
    }

    /** The bounds on joins and closures are nonlinear and seldom tight, so they wait until witnesses will not do. */
    private boolean stateLaw(Term application, boolean isInResult, boolean isLarge) {
        if (!isInResult && (application.is(RelationOp.REL_JOIN) || application.is(RelationOp.REL_PRODUCT))) {
            return false;
        }
        return switch ((RelationOp) application.family()) {
            case REL_TRANSPOSE, REL_IDEN -> context.state(LAW, Terms.eq(sizeOf(application), sizeOf(application.argument(0))));
            case REL_PRODUCT -> context.state(LAW, Terms.eq(sizeOf(application), pairsOfOperands(application)));
            case REL_JOIN -> isLarge && context.state(LAW, Terms.le(sizeOf(application), pairsOfOperands(application)));
            case REL_TCLOSURE ->
                context.state(LAW, Sets.subset(application.argument(0), application))
                        || (isLarge && isInResult && context.state(LAW, Terms.le(sizeOf(application), pairsOfOperands(application))));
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

    /** A set with at least {@code n} elements holds its first {@code n} witnesses, which differ. */
    private void name(Term size, int count) {
        if (count > MOST_NAMED) {
            if (triedSmall.add(size)) {
                lemmas.suggest(lemmas.holds(Terms.le(size, Terms.integer(MOST_NAMED))));
            } else {
                context.giveUp(TOO_MANY);
            }
            return;
        }
        Term set = size.argument(0);
        List<Term> earlier = new ArrayList<>();
        for (int number = 1; number <= count; number++) {
            Term witness = witnesses.get(List.of(size, number));
            if (witness == null) {
                witness = context.witness("row", set.sort().element());
                witnesses.add(List.of(size, number), witness);
                int isThere = lemmas.holds(Terms.ge(size, Terms.integer(number)));
                lemmas.imply(NAMING, isThere, lemmas.holds(Sets.member(witness, set)));
                for (Term other : earlier) {
                    lemmas.imply(NAMING, isThere, SatLiterals.negate(lemmas.equal(witness, other)));
                }
            }
            earlier.add(witness);
        }
    }
}

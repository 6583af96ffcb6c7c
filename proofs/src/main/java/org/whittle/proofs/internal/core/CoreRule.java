package org.whittle.proofs.internal.core;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.whittle.proofs.internal.ProofRule;
import org.whittle.proofs.internal.StepClaim;
import org.whittle.terms.Feature;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.Model;

/** The rules that need no theory. Most show that the premises contradict the denial of the conclusion. */
public enum CoreRule implements ProofRule {
    /** Unit propagation through the premises, in their order, and then through the connectives that are arguments. */
    RESOLUTION {
        @Override
        public boolean holds(StepClaim claim) {
            TruthValues values = TruthValues.denying(claim);
            for (Term premise : claim.premises) {
                values.assume(premise);
            }
            for (Term connective : claim.arguments) {
                ProofRule.require(connective.sort().isBool());
                values.relate(connective);
            }
            return values.contradictory;
        }
    },

    /**
     * As {@link #RESOLUTION}, in a few rounds, in which a term equals one value at most, an {@code ite} the branch that is
     * taken, and an operator on values its result.
     */
    VALUES {
        @Override
        public boolean holds(StepClaim claim) {
            TruthValues truths = TruthValues.denying(claim);
            KnownValues values = new KnownValues(truths);
            for (int round = 0; round < ROUNDS_OF_VALUES && !truths.contradictory; round++) {
                for (Term connective : claim.arguments) {
                    ProofRule.require(connective.sort().isBool());
                    truths.relate(TruthValues.atomOf(connective));
                    values.relateAtomsOf(connective);
                }
                values.relateAtomsOf(claim.conclusion);
                for (Term premise : claim.premises) {
                    truths.assume(premise);
                    values.relateAtomsOf(premise);
                }
            }
            return truths.contradictory;
        }
    },

    /** {@code (or (not (and ... a ...)) a)} or {@code (or (or ... a ...) (not a))}, at a cost that ignores the width. */
    MEMBER_OF_JUNCTION {
        @Override
        public boolean holds(StepClaim claim) {
            Term junction = claim.arguments[0];
            Term member = claim.arguments[1];
            TermSet members = claim.memory.read(TermSet.class, junction, wide -> {
                TermSet all = new TermSet();
                wide.arguments().forEach(all::add);
                return all;
            });
            return members.contains(member) && claim.conclusion == aboutMember(junction, member);
        }
    },

    /** Propagation through all connectives down to the arguments. An equivalence is tried in both directions. */
    PROPAGATION {
        @Override
        public boolean holds(StepClaim claim) {
            Skeleton skeleton = skeletonOf(claim);
            boolean isEquivalence =
                    claim.conclusion.is(CoreOp.EQ) && claim.side(0).sort().isBool();
            boolean holds = true;
            for (int side = 0; side < (isEquivalence ? 2 : 1); side++) {
                TruthValues values = TruthValues.denying(claim);
                Arrays.stream(claim.premises).forEach(values::assume);
                if (isEquivalence) {
                    values.assign(claim.side(side), true);
                    values.assign(claim.side(1 - side), false);
                }
                holds &= values.contradictory || skeleton.refutes(values);
            }
            return holds;
        }
    },

    /** All rows of the truth table, with the arguments as atoms. */
    TRUTH_TABLE {
        @Override
        public boolean holds(StepClaim claim) {
            return skeletonOf(claim).entails(claim.premises, claim.conclusion);
        }
    },

    /** Symmetry and transitivity, and congruence for each pair of arguments in turn. */
    EQUALITY {
        @Override
        public boolean holds(StepClaim claim) {
            TermClasses classes = new TermClasses();
            for (Term premise : claim.premises) {
                classes.assume(premise, true);
            }
            for (Term denied : claim.denied()) {
                classes.assume(denied, false);
            }
            for (int i = 0; i < claim.arguments.length; i += 2) {
                classes.conclude(claim.arguments[i], claim.arguments[i + 1]);
            }
            return classes.isContradictory();
        }
    },

    /** The conclusion is true whatever its symbols are, by the evaluator. */
    EVALUATION {
        @Override
        public boolean holds(StepClaim claim) {
            Term formula = claim.conclusion;
            // The evaluator would take an uninterpreted sort for one of a certain size.
            return !formula.uses(Feature.BINDERS)
                    && !formula.uses(Feature.RECURSION)
                    && !formula.uses(Feature.UNINTERPRETED_SORTS)
                    && Evaluator.of(Model.empty()).evaluate(formula).contains(BoolValue.TRUE);
        }
    },

    /** Two nests of one associative operator have the same leaves, in any order if it is commutative. */
    FLATTENING {
        @Override
        public boolean holds(StepClaim claim) {
            Op head = Op.of(claim.side(0));
            ProofRule.require(head.isAssociative());
            TermSet opaque = claim.opaque();
            return leaves(claim.side(0), head, opaque).equals(leaves(claim.side(1), head, opaque));
        }
    };

    private static final int ROUNDS_OF_VALUES = 5;

    /** Shared links could make the leaves exponentially many. */
    private static final int MOST_LEAVES = 1 << 22;

    /** The formula that {@link #MEMBER_OF_JUNCTION} confirms. */
    public static Term aboutMember(Term junction, Term member) {
        ProofRule.require(junction.is(CoreOp.AND) || junction.is(CoreOp.OR));
        return junction.is(CoreOp.AND) ? Terms.or(Terms.not(junction), member) : Terms.or(junction, Terms.not(member));
    }

    private static Skeleton skeletonOf(StepClaim claim) {
        Skeleton skeleton = new Skeleton(claim.opaque(), claim.premises);
        skeleton.walk(claim.conclusion);
        return skeleton;
    }

    private static List<Term> leaves(Term top, Op head, TermSet opaque) {
        List<Term> leaves = new ArrayList<>();
        Deque<Term> pending = new ArrayDeque<>(List.of(top));
        while (!pending.isEmpty()) {
            ProofRule.require(leaves.size() < MOST_LEAVES);
            Term next = pending.pop();
            if (next.is(head) && !opaque.contains(next)) {
                next.arguments().forEach(pending::push);
            } else {
                leaves.add(next);
            }
        }
        if (head.isCommutative()) {
            Collections.sort(leaves);
        }
        return leaves;
    }
}

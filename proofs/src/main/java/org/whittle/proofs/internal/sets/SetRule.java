package org.whittle.proofs.internal.sets;

import java.util.Set;
import org.whittle.proofs.internal.ProofRule;
import org.whittle.proofs.internal.StepClaim;
import org.whittle.terms.Sets;
import org.whittle.terms.Term;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.sets.SetOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Theory;

/** The meaning of the universe, which depends on the inputs. */
public enum SetRule implements ProofRule {
    /** A set that the inputs name, select or read lies in the universe, if they mention that. */
    UNIVERSE {
        @Override
        public boolean holds(StepClaim claim) {
            if (!claim.conclusion.is(SetOp.SET_SUBSET)) {
                return false;
            }
            Term set = claim.conclusion.argument(0);
            Term universe = claim.conclusion.argument(1);
            boolean isGiven = set.is(CoreOp.SYMBOL)
                    || set.is(SetOp.SET_CHOOSE)
                    || !COMPUTING.contains(Op.of(set).theory());
            return universe == Sets.universe(set.sort().element())
                    && isGiven
                    && claim.memory.occursInInputs(set)
                    && claim.memory.occursInInputs(universe);
        }
    };

    private static final Set<Theory> COMPUTING = Set.of(Theory.CORE, Theory.SETS, Theory.RELATIONS);
}

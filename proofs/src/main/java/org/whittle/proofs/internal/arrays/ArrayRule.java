package org.whittle.proofs.internal.arrays;

import java.util.HashMap;
import java.util.Map;
import org.whittle.proofs.internal.ProofRule;
import org.whittle.proofs.internal.StepClaim;
import org.whittle.terms.Term;
import org.whittle.terms.internal.arrays.ArrayOp;

/** The normal form of chains of stores. */
public enum ArrayRule implements ProofRule {
    /** Two chains differ only in the order of neighbouring stores at literals, and in those that are overwritten. */
    STORE_ORDER {
        @Override
        public boolean holds(StepClaim claim) {
            Term left = claim.side(0);
            Term right = claim.side(1);
            while (left != right) {
                Map<Term, Term> leftRows = new HashMap<>();
                Map<Term, Term> rightRows = new HashMap<>();
                left = takeRows(left, leftRows);
                right = takeRows(right, rightRows);
                if (!leftRows.equals(rightRows) || left == right) {
                    return leftRows.equals(rightRows);
                }
                if (!left.is(ArrayOp.STORE)
                        || !right.is(ArrayOp.STORE)
                        || left.argument(1) != right.argument(1)
                        || left.argument(2) != right.argument(2)) {
                    return false;
                }
                left = left.argument(0);
                right = right.argument(0);
            }
            return true;
        }
    };

    /** Notes the latest element for each literal index, and returns what lies under those stores. */
    private static Term takeRows(Term chain, Map<Term, Term> rows) {
        Term rest = chain;
        for (; rest.is(ArrayOp.STORE) && rest.argument(1).isValue(); rest = rest.argument(0)) {
            rows.putIfAbsent(rest.argument(1), rest.argument(2));
        }
        return rest;
    }
}

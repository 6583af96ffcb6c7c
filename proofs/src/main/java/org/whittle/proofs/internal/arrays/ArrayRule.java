package org.whittle.proofs.internal.arrays;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.whittle.proofs.internal.ProofRule;
import org.whittle.proofs.internal.StepClaim;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.arrays.ArrayOp;
import org.whittle.terms.internal.core.CoreOp;

/** The normal form of chains of stores. */
public enum ArrayRule implements ProofRule {
    /** Two chains differ only in the order of neighbouring stores, and in those that are overwritten. Stores may change places if their indices are literals, or are in one premise, which is a {@code distinct}. */
    STORE_ORDER {
        @Override
        public boolean holds(StepClaim claim) {
            Map<Term, Term> groups = new HashMap<>();
            for (Term premise : claim.premises) {
                ProofRule.require(premise.is(CoreOp.DISTINCT));
                premise.arguments().forEach(index -> groups.put(index, premise));
            }
            Function<Term, @Nullable Term> groupOf = index -> index.isValue() ? Terms.TRUE : groups.get(index);
            Term left = claim.side(0);
            Term right = claim.side(1);
            while (left != right) {
                Map<Term, Term> leftRows = new HashMap<>();
                Map<Term, Term> rightRows = new HashMap<>();
                if (!left.is(ArrayOp.STORE) || !right.is(ArrayOp.STORE)) {
                    return false;
                }
                left = takeRows(left, groupOf, leftRows);
                right = takeRows(right, groupOf, rightRows);
                if (!leftRows.equals(rightRows)) {
                    return false;
                }
            }
            return true;
        }
    };

    /** Notes the latest element for each index of the top run of stores in one group, and returns what lies under it. */
    private static Term takeRows(Term chain, Function<Term, @Nullable Term> groupOf, Map<Term, Term> rows) {
        Term group = groupOf.apply(chain.argument(1));
        Term rest = chain;
        do {
            rows.putIfAbsent(rest.argument(1), rest.argument(2));
            rest = rest.argument(0);
        } while (rest.is(ArrayOp.STORE)
                && (rest.argument(1) == chain.argument(1)
                        || (group != null && group == groupOf.apply(rest.argument(1)))));
        return rest;
    }
}

package org.whittle.proofs.internal.arrays;

import java.util.List;
import org.whittle.proofs.internal.Axiom;
import org.whittle.proofs.internal.ProofRule;
import org.whittle.terms.Binder;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.arrays.ArrayOp;

/** What reading an array gives. */
public enum ArrayAxiom implements Axiom {
    /** For a store and an index: the store changes nothing elsewhere. */
    READ_OVER_WRITE {
        @Override
        public List<Term> formulas(Term... arguments) {
            Term store = arguments[0];
            Term index = arguments[1];
            ProofRule.require(store.is(ArrayOp.STORE));
            return List.of(Terms.or(
                    Terms.eq(store.argument(1), index),
                    Terms.eq(Terms.select(store, index), Terms.select(store.argument(0), index))));
        }
    },

    /** For a store and its own index, or a constant array or a lambda and any index. */
    OWN_ELEMENT {
        @Override
        public List<Term> formulas(Term... arguments) {
            Term array = arguments[0];
            Term index = arguments[1];
            Term read = Terms.select(array, index);
            if (array.is(ArrayOp.STORE)) {
                ProofRule.require(array.argument(1) == index);
                return List.of(Terms.eq(read, array.argument(2)));
            }
            return List.of(Terms.eq(
                    read, array.is(ArrayOp.CONST_ARRAY) ? array.argument(0) : ((Binder) array).instantiate(index)));
        }
    }
}

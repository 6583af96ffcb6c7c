package org.whittle.proofs.internal.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.whittle.proofs.internal.Axiom;
import org.whittle.proofs.internal.PlainTerms;
import org.whittle.proofs.internal.ProofRule;
import org.whittle.terms.Binder;
import org.whittle.terms.RecursiveFunction;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Binders;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.quant.Block;

/** What {@code ite}, {@code distinct}, quantifiers and recursive functions mean. */
public enum CoreAxiom implements Axiom {
    /** An {@code ite} equals the branch that its condition picks. */
    CHOICE {
        @Override
        public List<Term> formulas(Term... arguments) {
            Term choice = arguments[0];
            ProofRule.require(choice.is(CoreOp.ITE));
            return List.of(
                    Terms.or(Terms.not(choice.argument(0)), Terms.eq(choice, choice.argument(1))),
                    Terms.or(choice.argument(0), Terms.eq(choice, choice.argument(2))));
        }
    },

    DISTINCT {
        @Override
        public List<Term> formulas(Term... arguments) {
            Term distinct = arguments[0];
            ProofRule.require(distinct.is(CoreOp.DISTINCT));
            List<Term> pairs = new ArrayList<>();
            for (int i = 0; i < distinct.arity(); i++) {
                for (int j = i + 1; j < distinct.arity(); j++) {
                    pairs.add(Terms.not(Terms.eq(distinct.argument(i), distinct.argument(j))));
                }
            }
            return List.of(Terms.eq(distinct, Terms.and(pairs)));
        }
    },

    /** The arguments are a quantifier, and values for its outermost variables, the innermost of those first. */
    INSTANCE {
        @Override
        public List<Term> formulas(Term... arguments) {
            Term quantifier = arguments[0];
            ProofRule.require(Block.isQuantifier(quantifier));
            Term instance = opened(quantifier, Arrays.copyOfRange(arguments, 1, arguments.length));
            return List.of(
                    quantifier.is(CoreOp.FORALL)
                            ? Terms.or(Terms.not(quantifier), instance)
                            : Terms.or(quantifier, Terms.not(instance)));
        }
    },

    UNFOLDING {
        @Override
        public List<Term> formulas(Term... arguments) {
            Term body = ((RecursiveFunction) arguments[0].operator()).unfold(arguments[0].arguments());
            return List.of(Terms.eq(arguments[0], new PlainTerms().transform(body)));
        }
    };

    /** What lies under as many binders of one kind as there are values, with value {@code i} for variable {@code i}. */
    public static Term opened(Term binder, Term[] values) {
        Term body = binder;
        for (int index = values.length - 1; index >= 0; index--) {
            ProofRule.require(body.is(binder.family()) && ((Binder) body).variableSort() == values[index].sort());
            body = body.argument(0);
        }
        return Binders.instantiate(body, values);
    }
}

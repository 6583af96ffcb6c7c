package org.whittle.proofs.internal.core;

import java.util.Arrays;
import org.whittle.proofs.internal.ProofRule;
import org.whittle.proofs.internal.WitnessRule;
import org.whittle.terms.Binder;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.Variable;
import org.whittle.terms.internal.Binders;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.quant.Annotation;
import org.whittle.terms.internal.quant.Block;

/** The ways to introduce symbols that need no theory. */
public enum CoreWitness implements WitnessRule {
    /** Symbols of which nothing is said. No sort is empty. */
    ARBITRARY {
        @Override
        public Term formula(Term[] arguments, Symbol... symbols) {
            return Terms.TRUE;
        }
    },

    /** A name for the left side of an equation, which is under one {@code forall} for each parameter, the last outermost. */
    DEFINITION {
        @Override
        public Term formula(Term[] arguments, Symbol... symbols) {
            Term equation = under(arguments[0], symbols[0]);
            ProofRule.require(equation.is(CoreOp.EQ));
            return forAllParameters(symbols[0], Terms.eq(atParameters(symbols[0]), equation.argument(0)));
        }
    },

    /**
     * Values at which a universal fails, or an existential holds, if there are any. They are given as for an instance. If
     * they are functions, the quantifier is under one {@code forall} for each parameter, the last outermost.
     */
    SKOLEM {
        @Override
        public Term formula(Term[] arguments, Symbol... symbols) {
            Term quantifier = under(arguments[0], symbols[0]);
            ProofRule.require(Block.isQuantifier(quantifier));
            Term body = quantifier;
            Term[] images = new Term[symbols.length];
            for (int index = symbols.length - 1; index >= 0; index--) {
                ProofRule.require(body.is(quantifier.family())
                        && ((Binder) body).variableSort() == symbols[index].range()
                        && symbols[index].domain().equals(symbols[0].domain()));
                body = body.argument(0);
                images[index] = atParameters(symbols[index]);
            }
            Term instance = Binders.instantiate(body, images);
            return forAllParameters(
                    symbols[0],
                    quantifier.is(CoreOp.FORALL)
                            ? Terms.or(quantifier, Terms.not(instance))
                            : Terms.or(Terms.not(quantifier), instance));
        }
    },

    /** Values at which the bodies of two binders differ, if the binders do. */
    BINDER {
        @Override
        public Term formula(Term[] arguments, Symbol... symbols) {
            ProofRule.require(arguments[0].is(arguments[1].family()));
            Term[] values = Arrays.stream(symbols).map(symbol -> symbol.apply()).toArray(Term[]::new);
            Term bodies = Terms.eq(CoreAxiom.opened(arguments[0], values), CoreAxiom.opened(arguments[1], values));
            return Terms.or(Terms.not(bodies), Terms.eq(arguments[0], arguments[1]));
        }
    };

    /** The term under one binder for each of the function's parameters. Variable {@code i} is then parameter {@code i}. */
    private static Term under(Term binders, Symbol function) {
        Term body = binders;
        for (int index = function.arity() - 1; index >= 0; index--) {
            ProofRule.require(((Binder) body).variableSort() == function.domain(index));
            body = body.argument(0);
        }
        return body;
    }

    private static Term atParameters(Symbol function) {
        Term[] parameters = new Term[function.arity()];
        Arrays.setAll(parameters, i -> Variable.of(i, function.domain(i)));
        return function.apply(parameters);
    }

    public static Term forAllParameters(Symbol function, Term formula) {
        return new Block(true, function.domain().toJavaArray(Sort[]::new), formula, Annotation.NONE).toTerm();
    }
}

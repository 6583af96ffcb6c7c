package org.whittle.testkit.internal.tactics;

import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.List;
import org.whittle.terms.Quantifier;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.Ambient;
import org.whittle.testkit.internal.generation.RandomTerms;
import org.whittle.testkit.internal.generation.Subterms;

/** The quantified formulas that tactics look for, which plain random terms seldom are. */
final class QuantifiedShapes {
    private final RandomTerms terms;

    QuantifiedShapes(RandomTerms terms) {
        this.terms = terms;
    }

    /** The formula under one or two blocks over its own constants, of small sorts but now and then. */
    Term quantify(Term formula) {
        Term quantified = formula;
        for (int blocks = 1 + terms.below(2); blocks > 0; blocks--) {
            boolean anySort = terms.below(4) == 0;
            List<Term> candidates = Subterms.of(quantified).stream()
                    .filter(term -> term.isConstant()
                            && !Ambient.is(term)
                            && (anySort || RandomTerms.isQuantifiable(term.sort())))
                    .toList();
            Seq<Term> bound = Array.fill(1 + terms.below(2), () -> Option.of(terms.any(candidates, any -> true)))
                    .flatMap(one -> one)
                    .distinct();
            Quantifier block =
                    terms.below(2) == 0 ? Quantifier.forall(bound, quantified) : Quantifier.exists(bound, quantified);
            Term call = terms.any(Subterms.of(quantified), term -> term.arity() > 0 && term.looseVariables() == 0);
            quantified = (call == null || terms.below(3) > 0 ? block : block.withPattern(call)).toTerm();
            quantified = terms.below(4) == 0 ? Terms.not(quantified) : quantified;
        }
        return quantified;
    }

    /** An axiom that defines a function, for all arguments or for some; {@code true} if there is no function. */
    Term definition() {
        Symbol function = terms.any(terms.signature().declaredSymbols(), symbol -> symbol.arity() > 0);
        if (function == null) {
            return Terms.TRUE;
        }
        Seq<Term> arguments =
                function.domain().map(sort -> terms.below(4) == 0 ? terms.term(sort, 1) : terms.constant(sort));
        arguments.forEach(terms::favour);
        Term equation = Terms.eq(
                function.apply(arguments.toJavaArray(Term[]::new)), terms.term(function.range(), terms.below(3)));
        Term body = terms.below(4) == 0 ? Terms.or(terms.term(Sort.BOOL, 1), equation) : equation;
        return Quantifier.forall(
                        arguments
                                .filter(term -> term.isConstant() && !Ambient.is(term))
                                .distinct(),
                        body)
                .toTerm();
    }
}

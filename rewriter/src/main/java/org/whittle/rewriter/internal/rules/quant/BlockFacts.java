package org.whittle.rewriter.internal.rules.quant;

import java.util.ArrayList;
import java.util.List;
import org.whittle.rewriter.internal.rules.core.BooleanRules;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.quant.Block;

/**
 * Reads both kinds of quantifier as a search for values that satisfy some facts: an example for {@code exists}, and a
 * counterexample for {@code forall}. So each rule is written once.
 */
final class BlockFacts {
    private BlockFacts() {}

    static List<Term> of(Block block, Budget budget) {
        return conjuncts(block.isUniversal() ? BooleanRules.negate(block.body()) : block.body(), budget);
    }

    /** The body of a block like this one that has these facts. */
    static Term body(Block block, List<Term> facts) {
        return block.isUniversal()
                ? Terms.or(facts.stream().map(BooleanRules::negate).toList())
                : Terms.and(facts);
    }

    /** The parts of a conjunction, also through negated disjunctions. */
    static List<Term> conjuncts(Term formula, Budget budget) {
        List<Term> parts = new ArrayList<>();
        TermSet met = new TermSet();
        met.add(formula);
        for (int i = 0; i < met.size(); i++) {
            Term next = met.termAt(i);
            boolean isNegated = next.is(CoreOp.NOT);
            Term junction = isNegated ? next.argument(0) : next;
            if (!junction.is(isNegated ? CoreOp.OR : CoreOp.AND)) {
                parts.add(next);
                continue;
            }
            budget.spend(junction.arity());
            for (Term part : junction.argumentArray()) {
                met.add(isNegated ? BooleanRules.negate(part) : part);
            }
        }
        return parts;
    }

    /** The number of distinct subterms that an instance copies, or some number past the limit. */
    static int openSize(Term body, int limit) {
        TermSet met = new TermSet();
        met.add(body);
        for (int i = 0; i < met.size() && met.size() <= limit; i++) {
            for (Term argument : met.termAt(i).argumentArray()) {
                if (argument.looseVariables() > 0) {
                    met.add(argument);
                }
            }
        }
        return met.size();
    }
}

package org.whittle.rewriter.internal.rules.quant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.rules.RuleRegistry;
import org.whittle.rewriter.internal.rules.TheoryRules;
import org.whittle.terms.Budget;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Variable;
import org.whittle.terms.internal.Binders;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.quant.Block;

/**
 * Replaces a variable that can have only one constructor by variables for its fields: {@code ∀l. is-cons(l) ⇒ head(l) >
 * 0} becomes {@code ∀h t. h > 0}. That is done only if the body takes the variable apart, so it ends. A variable that
 * is an argument of a function stays, since a pattern with a constructor in its place would match less.
 */
final class FieldVariables {
    /** Each variable takes a pass over the body. */
    private static final int LARGEST_BLOCK = 64;

    private FieldVariables() {}

    static @Nullable Term split(Term quantifier, Budget budget) {
        Block block = Block.of(quantifier);
        if (block.hasPatterns() || block.size() > LARGEST_BLOCK) {
            return null;
        }
        List<Term> facts = BlockFacts.of(block, budget);
        for (int index = 0; index < block.size(); index++) {
            TheoryRules theory = RuleRegistry.of(block.sort(index));
            Term shape = theory.onlyShape(Variable.of(index, block.sort(index)), facts);
            if (shape != null && isOnlyTakenApart(block, index, theory, budget)) {
                return withFields(block, index, shape, budget);
            }
        }
        return null;
    }

    private static boolean isOnlyTakenApart(Block block, int index, TheoryRules theory, Budget budget) {
        // A constant is the same term under every inner binder.
        Term marker = Symbol.witness("variable", 0, block.sort(index)).apply();
        Term[] images = new Term[block.size()];
        Arrays.setAll(images, other -> other == index ? marker : Variable.of(other, block.sort(other)));
        TermSet met = new TermSet();
        met.add(Binders.rebind(block.body(), images, images.length, budget));
        boolean isTakenApart = false;
        for (int i = 0; i < met.size(); i++) {
            Term term = met.termAt(i);
            for (Term argument : term.argumentArray()) {
                if (argument == marker && (term.is(CoreOp.SYMBOL) || term.is(CoreOp.RECURSIVE))) {
                    return false;
                }
                isTakenApart |= argument == marker && theory.takesApart(term);
                met.add(argument);
            }
        }
        budget.spend(met.size());
        return isTakenApart;
    }

    private static Term withFields(Block block, int split, Term shape, Budget budget) {
        List<Sort> sorts = new ArrayList<>(shape.arguments().map(Term::sort).asJava());
        Term[] images = new Term[block.size()];
        for (int index = 0; index < images.length; index++) {
            images[index] = index == split ? shape : Variable.of(sorts.size(), block.sort(index));
            if (index != split) {
                sorts.add(block.sort(index));
            }
        }
        return block.rebind(sorts.toArray(new Sort[0]), images, budget).toTerm();
    }
}

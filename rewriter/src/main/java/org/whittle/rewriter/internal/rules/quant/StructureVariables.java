package org.whittle.rewriter.internal.rules.quant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.rules.RuleRegistry;
import org.whittle.rewriter.internal.rules.TheoryRules;
import org.whittle.terms.Budget;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Binders;
import org.whittle.terms.internal.quant.Block;
import org.whittle.terms.internal.quant.LooseVariables;
import org.whittle.terms.internal.theory.Theory;

/** Lets a theory replace one variable by simpler ones, or by none. It sees constants for all the variables. */
final class StructureVariables {
    /** Each variable takes a pass over the body. */
    private static final int MOST_VARIABLES = 64;

    private StructureVariables() {}

    static @Nullable Term replace(Term quantifier, Budget budget) {
        Block block = Block.of(quantifier);
        if (block.hasPatterns() || block.size() + quantifier.looseVariables() > MOST_VARIABLES) {
            return null;
        }
        Term result = null;
        for (Theory theory : Theory.values()) {
            if (result == null
                    && theory.features().stream().anyMatch(quantifier::uses)
                    && RuleRegistry.of(theory).replacesVariables()) {
                result = replace(block, RuleRegistry.of(theory), budget);
            }
        }
        return result;
    }

    private static @Nullable Term replace(Block block, TheoryRules theory, Budget budget) {
        Term[] constants = new Term[Math.max(block.size(), block.body().looseVariables())];
        Arrays.setAll(constants, index -> constant(index, index < block.size() ? block.sort(index) : Sort.BOOL));
        for (Term variable : LooseVariables.termsIn(block.body())) {
            constants[variable.index(0)] = constant(variable.index(0), variable.sort());
        }
        List<Term> facts = BlockFacts.of(block.withBody(block.instantiate(constants, budget)), budget);
        for (int index = 0; index < block.size(); index++) {
            List<Term> bound = new ArrayList<>();
            Function<Sort, Term> newVariable = sort -> {
                bound.add(constant(constants.length + bound.size(), sort));
                return bound.get(bound.size() - 1);
            };
            Term fact = theory.withoutVariable(constants[index], facts, newVariable, budget);
            if (fact != null) {
                int size = bound.size() + block.size() - 1;
                Collections.addAll(bound, constants);
                bound.remove(constants[index]);
                Sort[] sorts = bound.stream().limit(size).map(Term::sort).toArray(Sort[]::new);
                Term body = Binders.abstractOver(BlockFacts.body(block, List.of(fact)), bound.toArray(new Term[0]));
                return new Block(
                                block.isUniversal(),
                                sorts,
                                body,
                                block.annotation().withoutTerms())
                        .toTerm();
            }
        }
        return null;
    }

    private static Term constant(int number, Sort sort) {
        return Symbol.witness("variable", number, sort).apply();
    }
}

package org.whittle.rewriter.internal.rules.quant;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.rules.Isolation;
import org.whittle.terms.Budget;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Variable;
import org.whittle.terms.internal.Binders;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.quant.Block;
import org.whittle.terms.internal.quant.LooseVariables;

/**
 * Removes the variables that {@link BlockFacts} define: {@code ∀x y. x ≠ f(y) ∨ p(x)} becomes {@code ∀y. p(f(y))}. All that
 * form no cycle go in one pass, since a transition relation may define thousands.
 */
final class EqualityResolution {
    private final Block block;
    private final Budget budget;
    private final LooseVariables variables;

    /** By variable: its value, and the fact that gives it. */
    private final @Nullable Term[] values;

    private final @Nullable Term[] sources;

    private EqualityResolution(Block block, Budget budget) {
        this.block = block;
        this.budget = budget;
        this.variables = new LooseVariables(budget);
        this.values = new Term[block.size()];
        this.sources = new Term[block.size()];
    }

    static @Nullable Term resolve(Term quantifier, Budget budget) {
        return new EqualityResolution(Block.of(quantifier), budget).run();
    }

    private @Nullable Term run() {
        List<Term> facts = BlockFacts.of(block, budget);
        facts.forEach(this::propose);
        IntList order = definedInOrder();
        // With a term in place of a variable, a pattern would match only once an equation is known.
        if (order.isEmpty() || (block.hasPatterns() && order.size() < block.size())) {
            return null;
        }
        Term[] images = new Term[block.size()];
        List<Sort> sorts = new ArrayList<>();
        for (int index = 0; index < images.length; index++) {
            if (values[index] == null) {
                images[index] = Variable.of(sorts.size(), block.sort(index));
                sorts.add(block.sort(index));
            }
        }
        TermSet used = new TermSet();
        for (int i = 0; i < order.size(); i++) {
            int index = order.get(i);
            images[index] = Binders.rebind(Objects.requireNonNull(values[index]), images, sorts.size(), budget);
            used.add(Objects.requireNonNull(sources[index]));
        }
        facts.removeIf(used::contains);
        return block.withBody(BlockFacts.body(block, facts))
                .rebind(sorts.toArray(new Sort[0]), images, budget)
                .toTerm();
    }

    private void propose(Term fact) {
        Isolation solved = fact.looseVariables() == 0 ? null : Isolation.of(fact, this::isOpen, this::isOutside);
        if (solved != null) {
            values[solved.part().index(0)] = solved.value();
            sources[solved.part().index(0)] = fact;
        }
    }

    private boolean isOpen(Term term) {
        return term instanceof Variable variable
                && variable.index() < values.length
                && values[variable.index()] == null;
    }

    private boolean isOutside(Term variable, Term value) {
        return !variables.fold(value).get(variable.index(0));
    }

    /** The variables with values, each after those that its value holds. One that closes a cycle loses its value. */
    private IntList definedInOrder() {
        IntList order = new IntList();
        IntList path = new IntList();
        BitSet onPath = new BitSet();
        BitSet done = new BitSet();
        int[] next = new int[values.length];
        for (int root = 0; root < values.length; root++) {
            path.add(root);
            while (!path.isEmpty()) {
                int index = path.last();
                Term value = done.get(index) ? null : values[index];
                int used = value == null ? -1 : variables.fold(value).nextSetBit(next[index]);
                onPath.set(index);
                if (used >= 0 && used < values.length && onPath.get(used)) {
                    values[index] = null;
                } else if (used >= 0 && used < values.length) {
                    next[index] = used + 1;
                    path.add(used);
                } else {
                    onPath.clear(path.pop());
                    done.set(index);
                    if (value != null) {
                        order.add(index);
                    }
                }
            }
        }
        return order;
    }
}

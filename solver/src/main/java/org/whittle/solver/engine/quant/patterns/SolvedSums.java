package org.whittle.solver.engine.quant.patterns;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.Rewriter;
import org.whittle.solver.engine.theory.SolverDirectory;
import org.whittle.solver.quant.OrderedSorts;
import org.whittle.solver.quant.TermParts;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.Variable;
import org.whittle.terms.internal.quant.Block;
import org.whittle.terms.internal.quant.LooseVariables;

/**
 * Changes the variables of a pattern so that its sums match any term. {@code f(x + c)} becomes {@code f(y)} with {@code y
 * - c} for {@code x}, which also matches {@code f(7)}. Each new variable takes the index of the one that it replaces.
 */
final class SolvedSums {
    private final SolverDirectory solvers;
    private final Budget budget;
    private final LooseVariables variables;
    private final Term[] images;
    private List<Term> terms;

    private SolvedSums(Trigger trigger, SolverDirectory solvers, Budget budget) {
        Block block = trigger.atom().block();
        this.solvers = solvers;
        this.budget = budget;
        this.variables = new LooseVariables(budget);
        this.terms = trigger.terms();
        this.images = new Term[block.size()];
        Arrays.setAll(images, index -> Variable.of(index, block.sort(index)));
    }

    /** Null if no sum of the trigger can be solved for a variable that only it holds. */
    static @Nullable Trigger of(
            Trigger trigger, int weight, Trigger.Kind kind, SolverDirectory solvers, Budget budget) {
        SolvedSums solved = new SolvedSums(trigger, solvers, budget);
        for (Term sum : solved.sums()) {
            solved.solve(sum);
        }
        return solved.terms.equals(trigger.terms())
                ? null
                : new Trigger(trigger.atom(), solved.terms, weight, kind, solved.images);
    }

    /** The arguments of functions that have variables, and that congruence closure does not look into. */
    private Set<Term> sums() {
        Set<Term> sums = new LinkedHashSet<>();
        for (Term term : terms) {
            for (Term part : TermParts.of(term, budget)) {
                for (int i = 0; i < part.arity() && solvers.isCongruent(part); i++) {
                    Term argument = part.argument(i);
                    if (argument.looseVariables() > 0 && argument.arity() > 0 && !solvers.isCongruent(argument)) {
                        sums.add(argument);
                    }
                }
            }
        }
        return sums;
    }

    private void solve(Term sum) {
        Term result = Variable.of(images.length, sum.sort());
        BitSet missing = new BitSet();
        missing.set(0, images.length);
        for (Term term : replaced(terms, sum, result)) {
            missing.andNot(variables.fold(term));
        }
        if (missing.cardinality() != 1 || images[missing.nextSetBit(0)].sort() != sum.sort()) {
            return;
        }
        Term unknown = Variable.of(missing.nextSetBit(0), sum.sort());
        Term value = OrderedSorts.crossing(
                Terms.eq(sum, result), unknown, Rewriter.standard().run(budget));
        if (value != null) {
            Term image = OrderedSorts.replaced(value, result, unknown);
            Arrays.setAll(images, index -> OrderedSorts.replaced(images[index], unknown, image));
            terms = replaced(terms, sum, unknown);
        }
    }

    private static List<Term> replaced(List<Term> terms, Term part, Term replacement) {
        return terms.stream()
                .map(term -> OrderedSorts.replaced(term, part, replacement))
                .distinct()
                .toList();
    }
}

package org.whittle.testkit.internal.tactics;

import io.vavr.collection.Array;
import io.vavr.collection.IndexedSeq;
import io.vavr.collection.Seq;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ShrinkingDistance;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.Rewriter;
import org.whittle.tactics.Goal;
import org.whittle.tactics.TacticContext;
import org.whittle.tactics.TacticListener;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.printing.ScriptWriter;
import org.whittle.testkit.internal.shrinking.Shrinker;
import org.whittle.testkit.internal.shrinking.TermShrinker;

/**
 * One input for a tactic.
 *
 * @param inputs each tracked by a name, or untracked
 * @param seed picks the models and the later assertions that are tried
 */
record GoalTrial(IndexedSeq<Input> inputs, Seq<Symbol> frozen, boolean whole, long seed) {
    /** No tactic needs this much for a goal of a few lines, unless it loops. */
    private static final long WORK_LIMIT = 20_000_000;

    /** Drops a formula, thaws a symbol, or makes a formula simpler. */
    static final Shrinker<GoalTrial> SHRINKER = new Shrinker<>() {
        @Override
        public Stream<GoalTrial> simpler(GoalTrial trial) {
            return trial.simpler();
        }

        @Override
        public ShrinkingDistance distance(GoalTrial trial) {
            return ShrinkingDistance.of(trial.inputs.size(), trial.frozen.size());
        }
    };

    /** A formula, and its name if it is tracked. */
    record Input(Term formula, @Nullable String name) {}

    /** The formulas with random names and frozen symbols. */
    static GoalTrial of(Seq<Term> formulas, Random random) {
        Array<Input> inputs = Array.tabulate(
                formulas.size(), i -> new Input(formulas.get(i), random.nextInt(4) == 0 ? null : "a" + i));
        boolean whole = random.nextInt(3) > 0;
        Seq<Symbol> symbols = Terms.and(formulas).freeSymbols().toList();
        return new GoalTrial(
                inputs, symbols.filter(symbol -> !whole && random.nextInt(3) == 0), whole, random.nextLong());
    }

    Goal goal(TacticListener listener) {
        Seq<Assertion> assertions = inputs.map(input ->
                input.name == null ? Assertion.input(input.formula) : Assertion.tracked(input.formula, input.name));
        Budget budget = Budget.unlimited().limitedTo(WORK_LIMIT);
        return Goal.of(assertions, TacticContext.of(Rewriter.standard(), listener), budget, frozen::contains, whole, 0);
    }

    Term all() {
        return Terms.and(inputs.map(Input::formula));
    }

    /** The untracked inputs and the named ones; null if something else is among the dependencies: a hypothesis. */
    @Nullable
    Term premises(Dependencies dependencies) {
        Seq<Object> labels = dependencies.labels();
        Seq<Input> named = inputs.filter(input -> input.name != null && labels.contains(input.name));
        return named.size() < labels.size()
                ? null
                : Terms.and(named.appendAll(inputs.filter(input -> input.name == null))
                        .map(Input::formula));
    }

    private Stream<GoalTrial> simpler() {
        Stream<GoalTrial> fewer = inputs.toJavaStream().map(input -> with(inputs.remove(input)));
        Stream<GoalTrial> thawed =
                frozen.toJavaStream().map(symbol -> new GoalTrial(inputs, frozen.remove(symbol), whole, seed));
        Stream<GoalTrial> smaller = inputs.toJavaStream().flatMap(input -> TermShrinker.TERMS
                .simpler(input.formula)
                .map(formula -> with(inputs.replace(input, new Input(formula, input.name)))));
        return Stream.concat(fewer, Stream.concat(thawed, smaller));
    }

    private GoalTrial with(IndexedSeq<Input> others) {
        return new GoalTrial(others, frozen, whole, seed);
    }

    /** A script, with a comment for what a script cannot say. */
    @Override
    public String toString() {
        ScriptWriter script = new ScriptWriter();
        for (Input input : inputs) {
            if (input.name == null) {
                script.add(input.formula);
            } else {
                script.add(input.name, input.formula);
            }
        }
        String part = whole ? "" : "; a part of a larger problem\n";
        return part + (frozen.isEmpty() ? "" : frozen.mkString("; frozen: ", " ", "\n")) + script.text();
    }
}

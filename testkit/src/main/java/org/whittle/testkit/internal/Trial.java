package org.whittle.testkit.internal;

import io.vavr.collection.IndexedSeq;
import io.vavr.collection.Seq;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.Goal;
import org.whittle.tactics.TacticContext;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.smtlib.ScriptWriter;

/**
 * One input for a tactic.
 *
 * @param inputs each tracked by a name, or untracked
 * @param seed picks the models and the later assertions that are tried
 */
public record Trial(IndexedSeq<Input> inputs, Seq<Symbol> frozen, boolean whole, long seed) {
    /** No tactic needs this much for a goal of a few lines, unless it loops. */
    private static final long WORK_LIMIT = 20_000_000;

    /** A formula, and its name if it is tracked. */
    public record Input(Term formula, @Nullable String name) {}

    Goal goal() {
        Seq<Assertion> assertions = inputs.map(input ->
                input.name == null ? Assertion.input(input.formula) : Assertion.tracked(input.formula, input.name));
        Budget budget = Budget.unlimited().limitedTo(WORK_LIMIT);
        return Goal.of(assertions, TacticContext.standard(), budget, frozen::contains, whole, 0);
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

    /** A trial that still fails, and from which nothing more can be taken. */
    public Trial shrink(Predicate<Trial> fails) {
        Trial smallest = this;
        for (Trial next = this;
                next != null;
                next = next.simpler().filter(fails).findFirst().orElse(null)) {
            smallest = next;
        }
        return smallest;
    }

    private Stream<Trial> simpler() {
        Stream<Trial> fewer = inputs.toJavaStream().map(input -> with(inputs.remove(input)));
        Stream<Trial> thawed =
                frozen.toJavaStream().map(symbol -> new Trial(inputs, frozen.remove(symbol), whole, seed));
        Stream<Trial> smaller = inputs.toJavaStream().flatMap(input -> new ShrinkableTerm(input.formula)
                .shrink()
                .map(formula -> with(inputs.replace(input, new Input(formula.value(), input.name)))));
        return Stream.concat(fewer, Stream.concat(thawed, smaller));
    }

    private Trial with(IndexedSeq<Input> others) {
        return new Trial(others, frozen, whole, seed);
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

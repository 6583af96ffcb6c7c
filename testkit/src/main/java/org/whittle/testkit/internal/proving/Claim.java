package org.whittle.testkit.internal.proving;

import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.List;
import java.util.Objects;
import org.whittle.rewriter.internal.patterns.SchemaInstance;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;
import org.whittle.testkit.internal.shrinking.ModelShrinker;

/** Two terms that should have one value in every model of a condition. */
public record Claim(Term left, Term right, Term condition) {
    private static final long WORK_UNDER_BINDERS = 4_000;

    /** What a model shows about a claim. */
    public enum Evidence {
        TOO_DEAR,
        AGREES,
        REFUTES,
        /** The condition is false, or the evaluator cannot tell. */
        NONE
    }

    public Claim(Term left, Term right) {
        this(left, right, Terms.TRUE);
    }

    /** A declarative rule's claim. It covers every match, since a variable can take the value of any term. */
    public static Claim of(SchemaInstance instance) {
        return new Claim(instance.pattern(), Objects.requireNonNull(instance.result()), instance.condition());
    }

    /** The claim for these values of some of its constants. */
    public Claim with(Map<Term, Term> values) {
        return new Claim(left.substitute(values), right.substitute(values), condition.substitute(values));
    }

    public List<Term> terms() {
        return List.of(left, right, condition);
    }

    Term negation() {
        return Terms.and(condition, Terms.not(Terms.eq(left, right)));
    }

    /** Nested quantifiers over bytes have millions of instances. Past a limit they are left to the solver. */
    public Evidence evidenceIn(Model model) {
        boolean hasBinders = terms().stream().anyMatch(term -> term.uses(Feature.BINDERS));
        try {
            return evidenceOf(Evaluator.withDefaults(
                    model, hasBinders ? Budget.unlimited().limitedTo(WORK_UNDER_BINDERS) : Budget.unlimited()));
        } catch (Budget.Exhausted tooManyInstances) {
            return Evidence.TOO_DEAR;
        }
    }

    private Evidence evidenceOf(Evaluator evaluator) {
        if (!evaluator.holds(condition)) {
            return Evidence.NONE;
        }
        Option<Value> one = evaluator.evaluate(left);
        Option<Value> other = evaluator.evaluate(right);
        return one.isEmpty() || other.isEmpty()
                ? Evidence.NONE
                : one.equals(other) ? Evidence.AGREES : Evidence.REFUTES;
    }

    public boolean isRefutedBy(Model model) {
        return evidenceIn(model) == Evidence.REFUTES;
    }

    /** The counterexample at values that no single step can make simpler. */
    public Model simplest(Model counterexample) {
        return ModelShrinker.MODELS.smallest(counterexample, this::isRefutedBy);
    }
}

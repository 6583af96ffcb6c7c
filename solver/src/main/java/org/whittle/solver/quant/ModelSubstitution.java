package org.whittle.solver.quant;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Binders;
import org.whittle.terms.internal.Transformer;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;

/** Puts a model's values and bodies, or the defaults, in place of all symbols, the implicit ones too. */
final class ModelSubstitution extends Transformer {
    private final Model model;
    private final Evaluator evaluator;
    private final Map<Symbol, Term> bodies = new HashMap<>();
    private final Transformer openCases;
    private final LambdaElimination lambdas;

    ModelSubstitution(Model model, Evaluator evaluator, Budget budget) {
        super(budget);
        this.model = model;
        this.evaluator = evaluator;
        this.lambdas = new LambdaElimination(budget);
        this.openCases = new Transformer(budget) {
            @Override
            protected Term after(Term original, Term rebuilt) {
                Op op = Op.of(rebuilt);
                Symbol function = op.implicitFunction(rebuilt);
                if (function == null) {
                    return rebuilt;
                }
                Term chosen = applied(function, op.implicitArguments(rebuilt));
                return Terms.ite(op.openCondition(rebuilt), op.openResult(rebuilt, chosen), rebuilt);
            }
        };
    }

    /** A term with the same value, and no symbol. Its loose variables stay. */
    Term close(Term term) {
        return lambdas.transform(openCases.transform(transform(term)));
    }

    @Override
    protected @Nullable Term before(Term term) {
        if (term.looseVariables() > 0 || term.uses(Feature.BINDERS)) {
            return null;
        }
        return evaluator.evaluate(term).map(Value::term).getOrNull();
    }

    @Override
    protected Term after(Term original, Term rebuilt) {
        return rebuilt.operator() instanceof Symbol function ? applied(function, rebuilt.argumentArray()) : rebuilt;
    }

    private Term applied(Symbol function, Term[] arguments) {
        Term body = bodies.computeIfAbsent(function, key -> model.body(key)
                .getOrElse(() -> model.defaultValue(key.range()).term()));
        return Binders.rebind(body, arguments, 0, budget());
    }
}

package org.whittle.solver.quant;

import io.vavr.control.Option;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.Goal;
import org.whittle.tactics.internal.projection.Projection;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.Variable;
import org.whittle.terms.internal.Substitution;
import org.whittle.terms.internal.TermIntMap;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.Transformer;
import org.whittle.terms.internal.quant.Annotation;
import org.whittle.terms.internal.quant.Block;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Sorted;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;

/**
 * A closed formula whose bound variables occur only where projection sees them. Each ground term that projection does
 * not look into, such as {@code f(a)} or {@code y·z}, has become a constant: a parameter.
 */
final class PureFormula extends Transformer {
    /** The search takes a few Java frames for each alternation. */
    private static final int MOST_ALTERNATIONS = 100;

    private final TermMap<Term> standIns = new TermMap<>();
    private final TermIntMap nesting = new TermIntMap();

    private Term formula = Terms.TRUE;
    private boolean isPure = true;

    private PureFormula(Goal tools) {
        super(tools.budget());
    }

    /** Null if the formula, once simplified, is not of that kind. */
    static @Nullable PureFormula of(Term closed, Goal tools) {
        PureFormula pure = new PureFormula(tools);
        pure.formula = pure.transform(tools.simplify(closed));
        return pure.isPure ? pure : null;
    }

    Term formula() {
        return formula;
    }

    /** The terms of the original that the parameters stand for. */
    List<Term> parameters() {
        return IntStream.range(0, standIns.size()).mapToObj(standIns::termAt).toList();
    }

    /** The values that a model of the original gives the parameters; null if it cannot tell one. */
    @Nullable
    Evaluator parametersIn(Evaluator original) {
        Model.Builder values = Model.builder();
        for (int i = 0; i < standIns.size(); i++) {
            Option<Value> value = original.evaluate(standIns.termAt(i));
            if (value.isEmpty()) {
                return null;
            }
            values.put((Symbol) standIns.valueAt(i).operator(), value.get());
        }
        return Evaluator.withDefaults(values.build());
    }

    /** A formula over the parameters, with the original terms in their place. */
    Term restored(Term overParameters, Budget budget) {
        Substitution back = new Substitution(budget);
        for (int i = 0; i < standIns.size(); i++) {
            back.put(standIns.valueAt(i), standIns.termAt(i));
        }
        return back.transform(overParameters);
    }

    @Override
    protected @Nullable Term before(Term term) {

        if (!isPure || term.isValue() || term instanceof Variable) {
            return term;
        }
        if (Block.isQuantifier(term)) {
            isPure = Projection.isProjectable(((Binder) term).variableSort());
            return isPure ? null : term;
        }
        if (Projection.seesThrough(term)) {
            return null;
        }
        if (term.looseVariables() > 0) {
            isPure = false;
            return term;
        }
        Term standIn = term.isConstant()
                ? term
                : Symbol.fresh("parameter", standIns.size(), term).apply();
        standIns.put(term, standIn);
        return standIn;
    }

    @Override
    protected Term after(Term original, Term rebuilt) {
        if (original.uses(Feature.BINDERS)) {
            int below = original.arguments()
                    .map(part -> nesting.getOrDefault(part, 0))
                    .max()
                    .getOrElse(0);
            boolean startsBlock =
                    Block.isQuantifier(original) && !original.argument(0).is(original.family());
            nesting.put(original, startsBlock ? below + 1 : below);
            isPure &= below < MOST_ALTERNATIONS;
        }
        // Patterns would mention the terms that are gone, and keep the rules from the body.
        return Annotation.of(rebuilt) == Annotation.NONE
                ? rebuilt
                : new Sorted(Op.of(rebuilt), ((Binder) rebuilt).variableSort()).apply(rebuilt.argument(0));
    }
}

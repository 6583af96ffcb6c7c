package org.whittle.ksmt;

import io.ksmt.KContext;
import io.ksmt.expr.KExpr;
import io.ksmt.expr.KInterpretedValue;
import io.ksmt.solver.KSolverException;
import io.ksmt.solver.model.KModelImpl;
import io.ksmt.sort.KSort;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Term;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;

/**
 * A model that needs no solver, so it is detached from the start. Whittle's evaluator comes first, since only it knows
 * what the model has chosen for a division by zero and its like. KSMT's deals with symbols that the model lacks.
 */
final class KWhittleModel extends KModelImpl {
    private final Model model;
    private final Evaluator evaluator;
    private final ExpressionReader reader;
    private final ExpressionWriter writer;

    private KWhittleModel(
            KContext context,
            Model model,
            ElementNumbers elements,
            KsmtVocabulary vocabulary,
            ExpressionWriter writer) {
        super(context, new KsmtInterpretations(model, vocabulary, writer), elements.universes());
        this.model = model;
        this.evaluator = Evaluator.of(model);
        this.reader = new ExpressionReader(vocabulary);
        this.writer = writer;
    }

    static KWhittleModel of(KContext context, Model model, KsmtVocabulary vocabulary) {
        ElementNumbers elements = new ElementNumbers(context, model, vocabulary);
        return new KWhittleModel(
                context, model, elements, elements.vocabulary(), new ExpressionWriter(context, elements::valueOf));
    }

    @Override
    public synchronized <T extends KSort> KExpr<T> eval(KExpr<T> expression, boolean isComplete) {
        getCtx().ensureContextMatch(expression);
        Term term = termFor(expression);
        Value value = term == null ? null : evaluator.evaluate(term).getOrNull();
        if (value == null) {
            KExpr<T> rest = super.eval(expression, isComplete);
            Term open = rest instanceof KInterpretedValue ? null : termFor(rest);
            if (open != null && open.freeSymbols().isEmpty()) {
                value = model.evaluateWithDefaults(open).getOrNull();
            }
            if (value == null) {
                return rest;
            }
        }
        return KsmtInterpretations.typed(writer.write(value, expression.getSort()));
    }

    private @Nullable Term termFor(KExpr<?> expression) {
        try {
            return reader.read(expression);
        } catch (Exception refusal) {
            if (refusal instanceof KSolverException) {
                return null;
            }
            throw refusal;
        }
    }
}

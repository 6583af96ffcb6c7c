package org.whittle.terms.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Binders;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.PartialEvaluation;

/**
 * The evaluator's walk. Each operator's declaration says which terms it needs and what it makes of their results.
 * Instances of a binder or a recursive body are walked as further children of the term, so they need no Java stack
 * either.
 */
final class Evaluation extends Traversal implements PartialEvaluation {
    private static final Object UNKNOWN = new Object();
    private static final int LARGEST_ENUMERATED_SORT = 1 << 10;
    private static final int MOST_INSTANCES = 1_000_000;

    interface Symbols {
        @Nullable
        Value apply(Symbol symbol, Value[] arguments);
    }

    private final TermMap<Object> results = new TermMap<>();

    private final Domains domains;
    private final Symbols symbols;
    private final Map<Symbol, Term> bodies;
    private int instances;

    Evaluation(Budget budget, Domains domains, Symbols symbols, Map<Symbol, Term> bodies) {
        super(budget);

        this.domains = domains;
        this.symbols = symbols;
        this.bodies = bodies;
    }

    @Override
    public @Nullable Value evaluate(Term term) {
        walk(term);
        return valueOf(term);
    }

    /** The value of a function's body. It calls no other function with a body, so this does not nest far. */
    @Nullable
    Value evaluateAt(Term body, Value[] arguments) {
        Term[] literals = new Term[arguments.length];
        for (int i = 0; i < literals.length; i++) {
            literals[i] = literal(arguments[i]);
        }
        return evaluate(Binders.rebind(body, literals, 0, budget()));
    }

    @Override
    protected boolean enter(Term term) {
        if (term.isValue() || results.containsKey(term)) {
            return false;
        }
        if (term.is(CoreOp.RECURSIVE)) {
            // A call that needs its own result has none.
            results.put(term, UNKNOWN);
        }
        return true;
    }

    @Override
    protected @Nullable Term child(Term term, int position) {
        Term body = bodyOf(term);
        return body == null ? Op.of(term).operand(term, position, this) : position == 0 ? body : null;
    }

    /** A constant's body is walked in its place, since the result may be no value. */
    private @Nullable Term bodyOf(Term term) {
        return term.isConstant() && !bodies.isEmpty() ? bodies.get((Symbol) term.operator()) : null;
    }

    @Override
    protected void leave(Term term) {
        Term body = bodyOf(term);
        Object result = body != null ? resultOf(body) : Op.of(term).result(term, this);
        results.put(term, result == null ? UNKNOWN : result);
    }

    @Override
    public @Nullable Object resultOf(@Nullable Term term) {
        Object result = term == null ? null : term.isValue() ? term.operator() : results.get(term);
        return result == UNKNOWN ? null : result;
    }

    @Override
    public Term literal(Value value) {
        results.put(value.term(), value);
        return value.term();
    }

    @Override
    public @Nullable Term instance(Binder binder, int ordinal) {
        long size = domains.size(binder.variableSort());
        return size > LARGEST_ENUMERATED_SORT || ordinal >= size
                ? null
                : binder.instantiate(
                        domains.valueAt(binder.variableSort(), ordinal).term());
    }

    @Override
    public @Nullable Term extra(@Nullable Term term) {
        return term != null && instances++ < MOST_INSTANCES ? term : null;
    }

    @Override
    public @Nullable Value apply(Symbol symbol, Value... arguments) {
        return symbols.apply(symbol, arguments);
    }

    @Override
    public Domains domains() {
        return domains;
    }
}

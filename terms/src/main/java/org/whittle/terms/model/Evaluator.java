package org.whittle.terms.model;

import io.vavr.control.Option;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.internal.theory.Folding;
import org.whittle.terms.internal.theory.SortKind;

/**
 * Gives terms their SMT-LIB meaning in one model, and shares the work between terms. For one thread.
 *
 * <p>It cannot tell the value of a quantifier over a large sort, of a lambda over one that is no finite table and
 * is used other than by reading it, of a recursive call that does not end within a million unfoldings, or of arithmetic on numbers of
 * millions of bits or on irrational numbers of a high degree.
 */
public final class Evaluator {
    enum Missing {
        UNKNOWN,
        DEFAULT,
        COMPLETE
    }

    private final Interpretation interpretation;
    private final Missing missing;
    private final Domains domains;
    private final Evaluation evaluation;
    private final Map<Symbol, FunctionTable> canonicalTables = new HashMap<>();

    Evaluator(Interpretation interpretation, Missing missing, Budget budget) {
        this.interpretation = interpretation;
        this.missing = missing;
        this.domains = interpretation.universes.domains();
        this.evaluation = new Evaluation(budget, domains, this::apply, interpretation.bodies);
    }

    /** An evaluator for which a symbol that the model lacks has no value. */
    public static Evaluator of(Model model) {
        return new Evaluator(model.interpretation, Missing.UNKNOWN, Budget.unlimited());
    }

    /** An evaluator that gives a symbol that the model lacks its default. */
    public static Evaluator withDefaults(Model model) {
        return withDefaults(model, Budget.unlimited());
    }

    /** As {@link #withDefaults(Model)}; evaluating throws {@link Budget.Exhausted} when the budget runs out. */
    public static Evaluator withDefaults(Model model, Budget budget) {
        return new Evaluator(model.interpretation, Missing.DEFAULT, budget);
    }

    /**
     * The value of a built-in operator over literals, if it is a scalar that is the same in every model. Null for any
     * other term, such as a division by zero.
     */
    public static @Nullable Value applyToValues(Term term) {
        return Folding.valueOf(term, Budget.unlimited());
    }

    /** The term's value, or none. */
    public Option<Value> evaluate(Term term) {
        return Option.of(evaluation.evaluate(term));
    }

    /** Whether the formula is known to be true. */
    public boolean holds(Term formula) {
        return evaluation.evaluate(formula) == BoolValue.TRUE;
    }

    private @Nullable Value apply(Symbol symbol, Value[] arguments) {
        if (arguments.length > 0) {
            FunctionTable table = tableOf(symbol);
            if (table != null) {
                return table.apply(arguments);
            }
            Term body = interpretation.bodies.get(symbol);
            if (body != null) {
                return evaluation.evaluateAt(body, arguments);
            }
        } else {
            Value value = interpretation.constants.get(symbol);
            if (value != null) {
                return canonical(value);
            }
        }
        return missing == Missing.UNKNOWN ? null : defaultFor(symbol);
    }

    private Value defaultFor(Symbol symbol) {
        Value value = domains.valueAt(symbol.range(), 0);
        if (missing == Missing.COMPLETE && symbol.arity() == 0) {
            interpretation.constants.put(symbol, value);
        } else if (missing == Missing.COMPLETE) {
            interpretation.functions.put(symbol, FunctionTable.of(Map.of(), value));
        }
        return value;
    }

    @Nullable
    FunctionTable tableOf(Symbol function) {
        FunctionTable table = canonicalTables.get(function);
        if (table == null) {
            table = interpretation.functions.get(function);
            if (table == null) {
                return null;
            }
            if (function.domain().prepend(function.range()).exists(Domains::hasManyForms)) {
                table = table.map(this::canonical);
            }
            canonicalTables.put(function, table);
        }
        return table;
    }

    private Value canonical(Value value) {
        if (value instanceof ScalarValue || !Domains.hasManyForms(value.sort())) {
            return value;
        }
        if (SortKind.of(value.sort()).hasManyForms()
                && !value.sort().arguments().exists(Domains::hasManyForms)) {
            return domains.canonical(value);
        }
        return Objects.requireNonNull(evaluation.evaluate(value.term()));
    }
}

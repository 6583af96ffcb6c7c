package org.whittle.terms.model;

import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Constructor;
import org.whittle.terms.RecursiveFunction;
import org.whittle.terms.Selector;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Tester;
import org.whittle.terms.internal.Binders;
import org.whittle.terms.internal.Domains;
import org.whittle.terms.internal.Op;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.Traversal;

/**
 * The evaluator's walk. A term's result is a value, a {@link Closure} or {@link #UNKNOWN}. Connectives and {@code ite}
 * look only at the arguments that decide them, which is what ends a recursion. Instances of a binder or a recursive
 * body are walked as further children of the term, so they need no Java stack either.
 */
final class Evaluation extends Traversal {
    private static final Object UNKNOWN = new Object();
    private static final int LARGEST_ENUMERATED_SORT = 1 << 10;
    private static final int MOST_INSTANCES = 1_000_000;

    interface Symbols {
        @Nullable
        Value apply(Symbol symbol, Value[] arguments);
    }

    /** A lambda over a large sort, with the stores made on it. */
    private record Closure(Binder lambda, Map<Value, Value> stores) {}

    private final TermMap<Object> results = new TermMap<>();
    private final Domains domains;
    private final Symbols symbols;
    private int instances;

    Evaluation(Budget budget, Domains domains, Symbols symbols) {
        super(budget);
        this.domains = domains;
        this.symbols = symbols;
    }

    @Nullable
    Value valueOf(Term term) {
        walk(term);
        return known(term);
    }

    private @Nullable Value known(Term term) {
        return resultOf(term) instanceof Value value ? value : null;
    }

    private Object resultOf(Term term) {
        Object result = term.isValue() ? term.operator() : results.get(term);
        return result == null ? UNKNOWN : result;
    }

    @Override
    protected boolean enter(Term term) {
        if (term.isValue() || results.containsKey(term)) {
            return false;
        }
        if (term.is(Op.RECURSIVE)) {
            // A call that needs its own result has none.
            results.put(term, UNKNOWN);
        }
        return true;
    }

    @Override
    protected @Nullable Term child(Term term, int position) {
        return switch (Op.of(term)) {
            case AND, OR, IMPLIES -> position > 0 && decides(term, position - 1) ? null : super.child(term, position);
            case ITE -> position == 0 ? term.argument(0) : position == 1 ? takenBranch(term) : null;
            case FORALL, EXISTS, LAMBDA -> counted(instance((Binder) term, position));
            case RECURSIVE, SELECT -> position == term.arity() ? counted(expansion(term)) : super.child(term, position);
            default -> super.child(term, position);
        };
    }

    private @Nullable Term counted(@Nullable Term instance) {
        return instance != null && instances++ < MOST_INSTANCES ? instance : null;
    }

    private boolean decides(Term connective, int position) {
        boolean decisive = connective.is(Op.OR) || (connective.is(Op.IMPLIES) && position == 1);
        return resultOf(connective.argument(position)) == BoolValue.of(decisive);
    }

    private @Nullable Term takenBranch(Term ite) {
        return resultOf(ite.argument(0)) instanceof BoolValue condition
                ? ite.argument(condition.isTrue() ? 1 : 2)
                : null;
    }

    private @Nullable Term instance(Binder binder, int ordinal) {
        long size = domains.size(binder.variableSort());
        return size > LARGEST_ENUMERATED_SORT || ordinal >= size
                ? null
                : binder.instantiate(
                        domains.valueAt(binder.variableSort(), ordinal).term());
    }

    /** The body of a recursive call, or of a lambda that is read, over the values of the arguments. */
    private @Nullable Term expansion(Term term) {
        if (term.operator() instanceof RecursiveFunction function) {
            Value[] values = argumentValues(term);
            if (values == null) {
                return null;
            }
            Term[] arguments = new Term[values.length];
            for (int i = 0; i < values.length; i++) {
                arguments[i] = literal(values[i]);
            }
            return Binders.instantiate(function.body(), arguments);
        }
        Value index = known(term.argument(1));
        return resultOf(term.argument(0)) instanceof Closure closure
                        && index != null
                        && !closure.stores.containsKey(index)
                ? closure.lambda.instantiate(literal(index))
                : null;
    }

    private Term literal(Value value) {
        results.put(value.term(), value);
        return value.term();
    }

    @Override
    protected void leave(Term term) {
        Object result =
                switch (Op.of(term)) {
                    case AND, OR, IMPLIES -> connective(term);
                    case ITE -> resultOrUnknown(takenBranch(term));
                    case FORALL, EXISTS -> quantifier((Binder) term);
                    case LAMBDA -> lambda((Binder) term);
                    case RECURSIVE -> resultOrUnknown(expansion(term));
                    case SELECT, STORE ->
                        resultOf(term.argument(0)) instanceof Closure closure ? onClosure(term, closure) : strict(term);
                    default -> strict(term);
                };
        results.put(term, result == null ? UNKNOWN : result);
    }

    private Object resultOrUnknown(@Nullable Term term) {
        return term == null ? UNKNOWN : resultOf(term);
    }

    private Object connective(Term term) {
        boolean allKnown = true;
        for (int i = 0; i < term.arity(); i++) {
            if (decides(term, i)) {
                return BoolValue.of(!term.is(Op.AND));
            }
            allKnown &= resultOf(term.argument(i)) != UNKNOWN;
        }
        return allKnown ? BoolValue.of(term.is(Op.AND)) : UNKNOWN;
    }

    private Object quantifier(Binder binder) {
        BoolValue decisive = BoolValue.of(binder.is(Op.EXISTS));
        boolean allKnown = instance(binder, 0) != null;
        int ordinal = 0;
        for (Term instance = instance(binder, 0); instance != null; instance = instance(binder, ++ordinal)) {
            if (resultOf(instance) == decisive) {
                return decisive;
            }
            allKnown &= resultOf(instance) != UNKNOWN;
        }
        return allKnown ? BoolValue.of(!decisive.isTrue()) : UNKNOWN;
    }

    private Object lambda(Binder binder) {
        ArrayValue array = null;
        int ordinal = 0;
        for (Term instance = instance(binder, 0); instance != null; instance = instance(binder, ++ordinal)) {
            Value element = known(instance);
            if (element == null) {
                return new Closure(binder, HashMap.empty());
            }
            array = array == null
                    ? ArrayValue.constant(binder.sort(), element)
                    : array.with(domains.valueAt(binder.variableSort(), ordinal), element);
        }
        return array == null ? new Closure(binder, HashMap.empty()) : domains.canonicalArray(array);
    }

    private Object onClosure(Term term, Closure closure) {
        Value index = known(term.argument(1));
        if (index == null) {
            return UNKNOWN;
        }
        if (term.is(Op.SELECT)) {
            return closure.stores.containsKey(index)
                    ? closure.stores.get(index).get()
                    : resultOrUnknown(expansion(term));
        }
        Value element = known(term.argument(2));
        return element == null ? UNKNOWN : new Closure(closure.lambda, closure.stores.put(index, element));
    }

    private Value @Nullable [] argumentValues(Term term) {
        Value[] values = new Value[term.arity()];
        for (int i = 0; i < values.length; i++) {
            Value value = known(term.argument(i));
            if (value == null) {
                return null;
            }
            values[i] = value;
        }
        return values;
    }

    private @Nullable Value strict(Term term) {
        Value[] arguments = argumentValues(term);
        if (arguments == null) {
            return null;
        }
        return switch (Op.of(term)) {
            case SYMBOL -> symbols.apply((Symbol) term.operator(), arguments);
            case SELECT -> ((ArrayValue) arguments[0]).get(arguments[1]);
            case STORE -> domains.canonicalArray(((ArrayValue) arguments[0]).with(arguments[1], arguments[2]));
            case CONST_ARRAY -> ArrayValue.constant(term.sort(), arguments[0]);
            case CONSTRUCTOR -> DatatypeValue.of((Constructor) term.operator(), arguments);
            case TESTER ->
                BoolValue.of(((DatatypeValue) arguments[0]).constructor() == ((Tester) term.operator()).constructor());
            case SELECTOR -> field((Selector) term.operator(), (DatatypeValue) arguments[0]);
            case DIV, MOD, REAL_DIV ->
                ((NumberValue) arguments[1]).rational().isZero()
                        ? symbols.apply(Symbol.divisionByZero(term.operator()), new Value[] {arguments[0]})
                        : Objects.requireNonNull(ScalarMeaning.of(term, arguments));
            default -> Op.of(term).isSet() ? SetMeaning.of(term, arguments) : ScalarMeaning.of(term, arguments);
        };
    }

    private @Nullable Value field(Selector selector, DatatypeValue record) {
        return record.constructor() == selector.constructor()
                ? record.field(selector.position())
                : symbols.apply(selector.fallback(), new Value[] {record});
    }
}

package org.whittle.solver.backend.process;

import io.vavr.collection.HashMap;
import io.vavr.collection.IndexedSeq;
import io.vavr.collection.Map;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Constructor;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.smtlib.SessionWriter;
import org.whittle.terms.model.ArrayValue;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.DatatypeValue;
import org.whittle.terms.model.ElementValue;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.model.SetValue;
import org.whittle.terms.model.Value;
import org.whittle.terms.smtlib.SExpression;

/**
 * Reads a value of a known sort as other solvers print it: with {@code let}, with any spelling for an abstract element,
 * and with an array as stores, as a {@code lambda} that compares its index with values, or as {@code as-array}.
 */
final class ValueReader {
    /** Reading recurses on a value's nesting, though not on a chain of stores, lets or ites. */
    private static final int DEEPEST = 500;

    private final SessionWriter writer;
    private final Supplier<SExpression> wholeModel;
    private final java.util.Map<Sort, java.util.Map<String, Value>> elements = new LinkedHashMap<>();
    private int depth;

    /** An expression with the names in force at it. The index of a lambda has a value instead, or none that it names. */
    private record Bound(
            @Nullable SExpression text,
            Map<String, Bound> scope,
            @Nullable Index index) {
        SExpression expression() {
            if (text == null) {
                throw new IllegalArgumentException("an array depends on its index other than by comparing it");
            }
            return text;
        }

        String head() {
            return text == null || text.items().isEmpty()
                    ? ""
                    : text.items().head().text();
        }

        int arity() {
            return Math.max(0, expression().items().size() - 1);
        }

        Bound argument(int position) {
            return new Bound(expression().items().get(position + 1), scope, null);
        }
    }

    /** One value of a lambda's index, and the values that the body was seen to compare it with. */
    private record Index(Sort sort, @Nullable Value value, List<Value> compared) {}

    ValueReader(SessionWriter writer, Supplier<SExpression> wholeModel) {
        this.writer = writer;
        this.wholeModel = wholeModel;
    }

    Value read(SExpression text, Sort sort) {
        try {
            return read(new Bound(text, HashMap.empty(), null), sort);
        } catch (IllegalArgumentException | IndexOutOfBoundsException | ArithmeticException unreadable) {
            throw ChildFailure.unexpected(text + " for a value of sort " + sort);
        }
    }

    /** Gives each sort one element more than was named, at which arrays with different defaults differ. */
    void addUniverses(Model.Builder model) {
        elements.forEach((sort, named) -> model.universe(sort, named.size() + 1L));
    }

    private Value read(Bound written, Sort sort) {
        if (++depth > DEEPEST) {
            throw new IllegalArgumentException("nested too deep");
        }
        Bound bound = resolve(written);
        Value value = bound.index != null && bound.index.value != null ? bound.index.value : ofSort(bound, sort);
        depth--;
        return value;
    }

    private Value ofSort(Bound bound, Sort sort) {
        if (sort.isBool()) {
            return BoolValue.of(truth(bound));
        }
        if (sort.isNumeric()) {
            return NumberValue.of(number(bound), sort);
        }
        if (sort.isUninterpreted()) {
            var named = elements.computeIfAbsent(sort, key -> new java.util.HashMap<>());
            return named.computeIfAbsent(bound.expression().toString(), key -> ElementValue.of(sort, named.size()));
        }
        if (sort.isBitVec()) {
            return BitVecValue.of(bits(bound), sort.width());
        }
        return sort.isArray() ? array(bound, sort) : sort.isSet() ? set(bound, sort) : datatype(bound, sort);
    }

    /** Looks through names, lets, sort annotations and decided ites. */
    private Bound resolve(Bound written) {
        Bound at = written;
        while (at.text != null) {
            if (at.text.isSymbol() && at.scope.containsKey(at.text.text())) {
                at = at.scope.get(at.text.text()).get();
            } else if (at.head().equals("let")) {
                Map<String, Bound> inner = at.scope;
                for (SExpression binding : at.text.items().get(1).items()) {
                    IndexedSeq<SExpression> parts = binding.items();
                    inner = inner.put(parts.get(0).text(), new Bound(parts.get(1), at.scope, null));
                }
                at = new Bound(at.text.items().get(2), inner, null);
            } else if (at.head().equals("ite")) {
                at = at.argument(holds(at.argument(0)) ? 1 : 2);
            } else if (at.head().equals("as")) {
                at = at.argument(0);
            } else {
                break;
            }
        }
        return at;
    }

    private boolean holds(Bound formula) {
        return read(formula, Sort.BOOL) == BoolValue.TRUE;
    }

    private boolean truth(Bound bound) {
        String head = bound.head();
        if (head.equals("and") || head.equals("or")) {
            // Every part is read, so that the index meets all the values that it is compared with.
            int holding = 0;
            for (int i = 0; i < bound.arity(); i++) {
                holding += holds(bound.argument(i)) ? 1 : 0;
            }
            return head.equals("and") ? holding == bound.arity() : holding > 0;
        }
        return switch (head.isEmpty() ? bound.expression().text() : head) {
            case "true" -> true;
            case "false" -> false;
            case "not" -> !holds(bound.argument(0));
            case "=" -> equalsIndex(resolve(bound.argument(0)), resolve(bound.argument(1)));
            default -> throw new IllegalArgumentException("not a truth value");
        };
    }

    private boolean equalsIndex(Bound left, Bound right) {
        Index index = left.index != null ? left.index : right.index;
        if (index == null) {
            throw new IllegalArgumentException("not a comparison of an index");
        }
        Value other = read(left.index != null ? right : left, index.sort);
        index.compared.add(other);
        return other.equals(index.value);
    }

    private Rational number(Bound bound) {
        if (bound.arity() == 0) {
            return Rational.of(new BigDecimal(bound.expression().text()));
        }
        Rational first = ((NumberValue) read(bound.argument(0), Sort.REAL)).rational();
        if (bound.head().equals("/")) {
            return first.divide(((NumberValue) read(bound.argument(1), Sort.REAL)).rational());
        }
        if (bound.arity() > 1 || !(bound.head().equals("-") || bound.head().equals("to_real"))) {
            throw new IllegalArgumentException("not a rational");
        }
        return bound.head().equals("-") ? first.negate() : first;
    }

    private static BigInteger bits(Bound bound) {
        String text = (bound.head().equals("_") ? bound.argument(0) : bound)
                .expression()
                .text();
        int radix = text.startsWith("#b") ? 2 : text.startsWith("#x") ? 16 : text.startsWith("bv") ? 10 : 0;
        return new BigInteger(text.substring(2), radix);
    }

    private ArrayValue array(Bound written, Sort sort) {
        ArrayDeque<Bound> stores = new ArrayDeque<>();
        Bound base = written;
        for (; base.head().equals("store"); base = resolve(base.argument(0))) {
            stores.push(base);
        }
        ArrayValue array = baseArray(base, sort);
        for (Bound store : stores) {
            array = array.with(read(store.argument(1), sort.index()), read(store.argument(2), sort.element()));
        }
        return array;
    }

    private ArrayValue baseArray(Bound base, Sort sort) {
        if (base.head().equals("lambda")) {
            return tabulate(base.argument(0).expression(), base.argument(1), sort);
        }
        if (base.head().equals("_")) {
            String name = base.argument(1).expression().text();
            Bound function = wholeModel
                    .get()
                    .items()
                    .map(definition -> new Bound(definition, HashMap.<String, Bound>empty(), null))
                    .find(it -> it.head().equals("define-fun")
                            && it.argument(0).expression().text().equals(name))
                    .getOrElseThrow(() -> new IllegalArgumentException("no such function"));
            return tabulate(function.argument(1).expression(), function.argument(3), sort);
        }
        if (!base.expression().items().get(0).items().get(1).text().equals("const")) {
            throw new IllegalArgumentException("not an array");
        }
        return ArrayValue.constant(sort, read(base.argument(0), sort.element()));
    }

    /** Reads the body at an index that equals nothing, and then at each value that it was compared with. */
    private ArrayValue tabulate(SExpression parameters, Bound body, Sort sort) {
        String name = parameters.items().get(0).items().get(0).text();
        boolean overTruths = sort.index().isBool();
        List<Value> compared = new ArrayList<>(overTruths ? List.of(BoolValue.TRUE) : List.of());
        Index elsewhere = new Index(sort.index(), overTruths ? BoolValue.FALSE : null, compared);
        ArrayValue array = ArrayValue.constant(sort, read(at(body, name, elsewhere), sort.element()));
        for (Value index : List.copyOf(compared)) {
            Index here = new Index(sort.index(), index, new ArrayList<>());
            array = array.with(index, read(at(body, name, here), sort.element()));
        }
        return array;
    }

    private static Bound at(Bound body, String parameter, Index index) {
        return new Bound(body.text, body.scope.put(parameter, new Bound(null, HashMap.empty(), index)), null);
    }

    private SetValue set(Bound written, Sort sort) {
        SetValue ranges = SetValue.of(sort, List.of());
        List<Value> members = new ArrayList<>();
        ArrayDeque<Bound> parts = new ArrayDeque<>(List.of(written));
        while (!parts.isEmpty()) {
            Bound part = resolve(parts.pop());
            switch (part.arity() == 0 ? part.expression().text() : part.head()) {
                case "set.empty" -> {}
                case "set.singleton" -> members.add(read(part.argument(0), sort.element()));
                case "set.range" ->
                    ranges = ranges.union(
                            SetValue.range(read(part.argument(0), Sort.INT), read(part.argument(1), Sort.INT)));
                case "set.union" -> {
                    for (int i = 0; i < part.arity(); i++) {
                        parts.push(part.argument(i));
                    }
                }
                default -> throw new IllegalArgumentException("not a set");
            }
        }
        return ranges.union(SetValue.of(sort, members));
    }

    private DatatypeValue datatype(Bound bound, Sort sort) {
        Bound head = bound.arity() == 0 ? bound : resolve(bound.argument(-1));
        String name = head.expression().text();
        Constructor constructor = sort.datatype()
                .constructors()
                .find(each -> writer.nameOf(each).replace("|", "").equals(name))
                .getOrElseThrow(() -> new IllegalArgumentException("no such constructor"));
        Value[] fields = new Value[constructor.arity()];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = read(bound.argument(i), constructor.selectors().get(i).range());
        }
        return DatatypeValue.of(constructor, fields);
    }
}

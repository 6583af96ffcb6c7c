package org.whittle.testkit.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.whittle.terms.Budget;
import org.whittle.terms.Constructor;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.SymbolCollector;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.model.ArrayValue;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.DatatypeValue;
import org.whittle.terms.model.ElementValue;
import org.whittle.terms.model.FunctionTable;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.model.SetValue;
import org.whittle.terms.model.Value;

/**
 * Draws values and models. Faults hide where values are extreme, equal or adjacent, so many draws are an edge value, an
 * earlier draw or its neighbour.
 */
public final class RandomValues {
    private static final int DEEPEST_DATATYPE = 3;
    private static final int[] WORD_SIZES = {31, 32, 63, 64};

    private final Random random;
    private final int universeSize;
    private final Map<Sort, List<Value>> earlier = new LinkedHashMap<>();

    public RandomValues(Random random) {
        this.random = random;
        this.universeSize = 1 + random.nextInt(4);
    }

    public Value value(Sort sort) {
        return value(sort, DEEPEST_DATATYPE);
    }

    private Value value(Sort sort, int depth) {
        List<Value> known = earlier.computeIfAbsent(sort, unused -> new ArrayList<>());
        if (!known.isEmpty() && !sort.isBool() && random.nextInt(3) == 0) {
            return near(known.get(random.nextInt(known.size())));
        }
        Value value = fresh(sort, depth);
        known.add(value);
        return value;
    }

    private Value near(Value value) {
        int step = random.nextBoolean() ? 0 : random.nextBoolean() ? 1 : -1;
        if (value instanceof NumberValue number) {
            return NumberValue.of(number.rational().add(Rational.of(step)), value.sort());
        }
        return value instanceof BitVecValue bits
                ? BitVecValue.of(bits.unsigned().add(BigInteger.valueOf(step)), bits.width())
                : value;
    }

    private Value fresh(Sort sort, int depth) {
        if (sort.isBool()) {
            return BoolValue.of(random.nextBoolean());
        }
        if (sort.isNumeric()) {
            int denominator = sort == Sort.INT || random.nextBoolean() ? 1 : 2 + random.nextInt(3);
            return NumberValue.of(Rational.of(integer(), BigInteger.valueOf(denominator)), sort);
        }
        if (sort.isBitVec()) {
            return BitVecValue.of(bits(sort.width()), sort.width());
        }
        if (sort.isArray()) {
            ArrayValue array = ArrayValue.constant(sort, value(sort.element(), depth));
            for (int i = random.nextInt(4); i > 0; i--) {
                array = array.with(value(sort.index(), depth), value(sort.element(), depth));
            }
            return array;
        }
        if (sort.isSet()) {
            List<Value> elements = new ArrayList<>();
            for (int i = random.nextInt(6); i > 0; i--) {
                elements.add(value(sort.element(), depth));
            }
            return SetValue.of(sort, elements);
        }
        return sort.isDatatype() ? constructed(sort, depth) : ElementValue.of(sort, random.nextInt(universeSize));
    }

    private BigInteger integer() {
        int kind = random.nextInt(40);
        if (kind > 0) {
            int reach = kind < 24 ? 2 : kind < 37 ? 8 : 100;
            return BigInteger.valueOf(random.nextInt(2 * reach + 1) - reach);
        }
        BigInteger edge = BigInteger.ONE
                .shiftLeft(WORD_SIZES[random.nextInt(WORD_SIZES.length)])
                .add(BigInteger.valueOf(random.nextInt(3) - 1L));
        return random.nextBoolean() ? edge : edge.negate();
    }

    private BigInteger bits(int width) {
        BigInteger power = BigInteger.ONE.shiftLeft(random.nextInt(width));
        BigInteger sign = BigInteger.ONE.shiftLeft(width - 1);
        return switch (random.nextInt(12)) {
            case 0 -> BigInteger.ZERO;
            case 1 -> BigInteger.ONE;
            case 2 -> BigInteger.ONE.negate();
            case 3 -> sign;
            case 4 -> sign.subtract(BigInteger.ONE);
            case 5 -> power;
            case 6 -> random.nextBoolean() ? power.subtract(BigInteger.ONE) : power.negate();
            case 7 -> BigInteger.valueOf(random.nextInt(width + 2));
            default -> new BigInteger(width, random);
        };
    }

    private Value constructed(Sort sort, int depth) {
        if (depth == 0) {
            return Domains.smallest().valueAt(sort, 0);
        }
        var constructors = sort.datatype().constructors();
        Constructor constructor = constructors.get(random.nextInt(constructors.size()));
        Value[] fields = new Value[constructor.arity()];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = value(constructor.selectors().get(i).range(), depth - 1);
        }
        return DatatypeValue.of(constructor, fields);
    }

    /** A model of the terms' symbols, the implicit ones included. */
    public Model modelOf(Iterable<Term> terms) {
        Set<Symbol> symbols = new LinkedHashSet<>();
        SymbolCollector collector = new SymbolCollector(Budget.unlimited(), symbols::add);
        for (Term term : terms) {
            collector.walk(term);
            Subterms.of(term).forEach(this::favour);
        }
        return interpret(symbols);
    }

    private void favour(Term term) {
        if (term.operator() instanceof Value literal) {
            earlier.computeIfAbsent(term.sort(), unused -> new ArrayList<>()).add(literal);
        }
    }

    /** A model of these symbols, and of the implicit ones of their sorts. */
    public Model model(Collection<Symbol> declared) {
        Set<Symbol> symbols = new LinkedHashSet<>(declared);
        for (Symbol symbol : declared) {
            Sort sort = symbol.range();
            if (sort == Sort.REAL) {
                symbols.add(Symbol.divisionByZero(ArithOp.REAL_DIV));
            } else if (sort == Sort.INT) {
                symbols.addAll(List.of(Symbol.divisionByZero(ArithOp.DIV), Symbol.divisionByZero(ArithOp.MOD)));
            } else if (sort.isDatatype() && sort.datatype().constructors().size() > 1) {
                sort.datatype()
                        .constructors()
                        .flatMap(Constructor::selectors)
                        .forEach(selector -> symbols.add(selector.fallback()));
            }
        }
        return interpret(symbols);
    }

    private Model interpret(Collection<Symbol> symbols) {
        Model.Builder model = Model.builder();
        // An element that a term names must be in the universe.
        earlier.values().stream().flatMap(List::stream).forEach(value -> {
            if (value instanceof ElementValue element) {
                model.universe(element.sort(), element.number() + 1);
            }
        });
        for (Symbol symbol : symbols) {
            if (symbol.arity() == 0) {
                model.put(symbol, value(symbol.range()));
            }
        }
        for (Symbol symbol : symbols) {
            if (symbol.arity() > 0) {
                model.put(symbol, table(symbol));
            }
        }
        return model.build();
    }

    private FunctionTable table(Symbol function) {
        Map<List<Value>, Value> entries = new LinkedHashMap<>();
        for (int i = random.nextInt(6); i > 0; i--) {
            entries.put(function.domain().map(this::value).toJavaList(), value(function.range()));
        }
        return FunctionTable.of(entries, value(function.range()));
    }
}

package org.whittle.testkit.internal.generation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.model.ElementValue;
import org.whittle.terms.model.FunctionTable;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;

/**
 * Draws values and models. Faults hide where values are extreme, equal or adjacent, so many draws are an edge value, an
 * earlier draw or its neighbour.
 */
public final class RandomValues {
    private static final int DEEPEST_NESTING = 3;

    private final Random random;
    private final int universeSize;
    private final Map<Sort, List<Value>> earlier = new LinkedHashMap<>();

    public RandomValues(Random random) {
        this.random = random;
        this.universeSize = 1 + random.nextInt(4);
    }

    public Random random() {
        return random;
    }

    /** The number of elements that values of an uninterpreted sort are drawn from. */
    public int universeSize() {
        return universeSize;
    }

    public Value value(Sort sort) {
        return value(sort, DEEPEST_NESTING);
    }

    public Value value(Sort sort, int depth) {
        TheoryGenerator theory = TheoryGenerators.of(sort);
        List<Value> known = earlier.computeIfAbsent(sort, unused -> new ArrayList<>());
        if (!known.isEmpty() && !sort.isBool() && random.nextInt(3) == 0) {
            Value repeated = known.get(random.nextInt(known.size()));
            return random.nextBoolean() ? repeated : theory.neighbour(repeated, random.nextBoolean() ? 1 : -1);
        }
        Value value = theory.value(sort, this, depth);
        known.add(value);
        return value;
    }

    /** One of the first few values of the sort, so that the fields of different tuples often meet. */
    public Value common(Sort sort) {
        Domains domains = Domains.largest();
        int few = sort.isUninterpreted() ? universeSize : (int) Math.min(domains.size(sort), 4);
        return domains.valueAt(sort, random.nextInt(few));
    }

    public void favourLiteralsOf(Term term) {
        for (Term part : Subterms.of(term)) {
            if (part.operator() instanceof Value literal) {
                earlier.computeIfAbsent(part.sort(), unused -> new ArrayList<>())
                        .add(literal);
            }
        }
    }

    /** A model of the terms' symbols, the implicit ones included. */
    public Model modelOf(Iterable<Term> terms) {
        terms.forEach(this::favourLiteralsOf);
        return model(Subterms.symbolsOf(terms));
    }

    public Model model(Iterable<Symbol> symbols) {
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

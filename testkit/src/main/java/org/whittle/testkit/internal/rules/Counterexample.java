package org.whittle.testkit.internal.rules;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.whittle.rewriter.internal.patterns.Parameters;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.SymbolCollector;
import org.whittle.terms.model.ArrayValue;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.FunctionTable;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.model.SetValue;
import org.whittle.terms.model.Value;
import org.whittle.testkit.internal.Subterms;

/** A model in which a claim is false. */
record Counterexample(Claim claim, Model model, Parameters parameters) {
    private static final int MOST_SHRINKING_STEPS = 2000;

    int size() {
        return Subterms.of(claim.left()).size();
    }

    private Set<Symbol> symbols() {
        Set<Symbol> symbols = new LinkedHashSet<>();
        claim.terms().forEach(new SymbolCollector(Budget.unlimited(), symbols::add)::walk);
        return symbols;
    }

    /** The same failure at values that no single step can make simpler. */
    Counterexample shrunk() {
        Counterexample smallest = this;
        for (int step = 0; step < MOST_SHRINKING_STEPS; step++) {
            Counterexample smaller = smallest.smaller();
            if (smaller == smallest) {
                break;
            }
            smallest = smaller;
        }
        return smallest;
    }

    private Counterexample smaller() {
        for (Symbol symbol : symbols()) {
            for (Model changed : simplerAt(symbol)) {
                if (claim.evidenceIn(changed) == Claim.Evidence.REFUTES) {
                    return new Counterexample(claim, changed, parameters);
                }
            }
        }
        return this;
    }

    private Iterable<Model> simplerAt(Symbol symbol) {
        if (symbol.arity() == 0) {
            return model.value(symbol).iterator().flatMap(this::simpler).map(value -> model.toBuilder()
                    .put(symbol, value)
                    .build());
        }
        return model.table(symbol).iterator().flatMap(this::simplerTables).map(table -> model.toBuilder()
                .put(symbol, table)
                .build());
    }

    private Iterable<FunctionTable> simplerTables(FunctionTable table) {
        return table.entries()
                .keysIterator()
                .map(row -> FunctionTable.of(table.entries().remove(row), table.otherwise()))
                .concat(simpler(table.otherwise()).stream()
                        .map(value -> FunctionTable.of(table.entries(), value))
                        .iterator());
    }

    private List<Value> simpler(Value value) {
        Value plainest = model.defaultValue(value.sort());
        List<Value> simpler = new ArrayList<>();
        if (value.equals(plainest)) {
            return simpler;
        }
        simpler.add(plainest);
        if (value instanceof BitVecValue bits) {
            nearerZero(bits.unsigned()).forEach(number -> simpler.add(BitVecValue.of(number, bits.width())));
        } else if (value instanceof NumberValue number) {
            Rational whole = number.rational().floor();
            List<BigInteger> numbers =
                    whole.equals(number.rational()) ? nearerZero(whole.numerator()) : List.of(whole.numerator());
            numbers.forEach(integer -> simpler.add(NumberValue.of(Rational.of(integer), value.sort())));
        } else if (value instanceof SetValue set) {
            nearerZero(set.size()).forEach(size -> simpler.add(set.take(size)));
            simpler.add(set.difference(set.take(BigInteger.ONE)));
        } else if (value instanceof ArrayValue array) {
            array.entries().keySet().forEach(index -> simpler.add(array.with(index, array.otherwise())));
        }
        simpler.removeIf(value::equals);
        return simpler;
    }

    /** Half-way to zero, then a quarter of the way, and so on. */
    private static List<BigInteger> nearerZero(BigInteger number) {
        List<BigInteger> nearer = new ArrayList<>();
        for (BigInteger step = number; step.signum() != 0; step = step.divide(BigInteger.TWO)) {
            nearer.add(number.subtract(step));
        }
        return nearer;
    }

    String describe(long seed) {
        List<String> values = new ArrayList<>();
        if (!parameters.toString().isEmpty()) {
            values.add(parameters.toString());
        }
        for (Symbol symbol : symbols()) {
            if (symbol.arity() == 0) {
                values.add(symbol + " = "
                        + model.evaluateWithDefaults(symbol.apply()).get());
            } else {
                model.table(symbol).forEach(table -> values.add(symbol + " = " + table));
            }
        }
        return "counterexample " + String.join(", ", values) + " (seed " + seed + ")" + side("pattern", claim.left())
                + side("result ", claim.right());
    }

    private String side(String role, Term term) {
        Value value = model.evaluateWithDefaults(term).get();
        return "\n  " + role + " " + term + (term.isValue() ? "" : " is " + value);
    }
}

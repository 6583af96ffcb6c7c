package org.whittle.solver.pipeline.reuse;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.backend.Outcome;
import org.whittle.solver.engine.Engine;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Transformer;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;

/**
 * One attempt to satisfy new formulas without changing anything that the old ones depend on. The old values are put in,
 * and what is left goes to an engine of its own. With {@code x = 3} and {@code f(3) = 0} in use, {@code y = x + f(x + 1)}
 * and {@code y > f(x)} leave {@code y = 3 + f(4)} and {@code y > 0}.
 */
final class ModelExtension extends Transformer {
    /** A look-up at unknown arguments may land on a cell in use. The engine is told of that cell, and tries again. */
    private static final int MOST_ROUNDS = 4;

    private final Predicate<Symbol> isFixed;
    private final Predicate<Cell> isUsed;
    private final Set<Symbol> wholeArrays = new LinkedHashSet<>();
    private final List<Symbol> openConstants = new ArrayList<>();
    private final List<Term> openLookUps = new ArrayList<>();
    private final Set<Symbol> implicitFunctions = new LinkedHashSet<>();
    private Valuation valuation;
    private UsedCells used;
    private boolean hasMetBody;

    /** @param usedByFirst the cells that the old formulas use besides those given; asked only if there is a look-up */
    ModelExtension(
            Valuation valuation,
            UsedCells used,
            Predicate<Cell> usedByFirst,
            Predicate<Symbol> isFixed,
            Budget budget) {
        super(budget);
        this.valuation = valuation;
        this.used = used;
        this.isUsed = cell -> used.contains(cell) || usedByFirst.test(cell);
        this.isFixed = isFixed;
    }

    Valuation valuation() {
        return valuation;
    }

    UsedCells used() {
        return used;
    }

    /** Whether {@link #valuation} now satisfies the formulas too. False says nothing about them. */
    boolean satisfy(List<Term> formulas, long seed) {
        findWholeArrays(formulas);
        Engine engine = new Engine(seed);
        boolean settled = true;
        for (Term formula : formulas) {
            Term left = transform(formula);
            if (left == Terms.FALSE || hasMetBody) {
                return false;
            }
            settled &= left == Terms.TRUE;
            engine.add(Assertion.input(left));
        }
        for (int round = 0; round < MOST_ROUNDS && !settled; round++) {
            if (!(engine.check(List.of(), budget()) instanceof Outcome.Satisfied)) {
                return false;
            }
            Model found = engine.snapshot().get();
            List<Term> broken = implicitFunctions.stream()
                            .anyMatch(f -> found.has(f) || valuation.unchanged().has(f))
                    ? null
                    : adopt(Evaluator.withDefaults(found, budget()));
            if (broken == null) {
                return false;
            }
            broken.forEach(fact -> engine.add(Assertion.input(fact)));
            settled = broken.isEmpty();
        }
        used = used.withAllOf(wholeArrays);
        return settled;
    }

    private void findWholeArrays(List<Term> formulas) {
        TermSet seen = new TermSet();
        Traversal finder = new Traversal(budget()) {
            @Override
            protected boolean enter(Term term) {
                return term.uses(Feature.ARRAYS) && seen.add(term);
            }

            @Override
            protected void leave(Term term) {
                wholeArrays.addAll(Cell.wholeArraysIn(term));
            }
        };
        formulas.forEach(finder::walk);
    }

    @Override
    protected Term after(Term original, Term rebuilt) {
        hasMetBody |= original.operator() instanceof Symbol symbol && valuation.hasOnlyBody(symbol);
        if (hasMetBody) {
            return rebuilt;
        }
        if (original.arity() == 0) {
            return original.operator() instanceof Symbol symbol ? constant(symbol, original) : original;
        }
        Symbol table = Cell.tableOf(original);
        if (table != null && !wholeArrays.contains(table)) {
            Cell cell =
                    Cell.readBy(rebuilt, table, argument -> argument.isValue() ? (Value) argument.operator() : null);
            if (cell != null && isUsed.test(cell)) {
                return termOf(valuation.valueOf(cell));
            }
            openLookUps.add(rebuilt);
            return rebuilt;
        }
        Value folded = Evaluator.applyToValues(rebuilt);
        Symbol implicit = folded == null ? Op.of(rebuilt).implicitFunction(rebuilt) : null;
        if (implicit != null) {
            implicitFunctions.add(implicit);
        }
        return folded == null ? rebuilt : folded.term();
    }

    private Term constant(Symbol symbol, Term term) {
        if (term.sort().isArray() && !wholeArrays.contains(symbol)) {
            return term;
        }
        if (isFixed.test(symbol)) {
            return termOf(valuation.valueOf(symbol));
        }
        openConstants.add(symbol);
        return term;
    }

    private Term termOf(Value value) {
        budget().spend(value.term().height());
        return value.term();
    }

    /** Takes over the values, or else gives what the cells in use hold where they differ; null if that cannot be told. */
    private @Nullable List<Term> adopt(Evaluator found) {
        Valuation changed = valuation;
        UsedCells nowUsed = used;
        List<Term> broken = new ArrayList<>();
        for (Symbol constant : openConstants) {
            changed = changed.with(constant, found.evaluate(constant.apply()).get());
        }
        for (Term lookUp : openLookUps) {
            Cell cell = Cell.readBy(
                    lookUp, Objects.requireNonNull(Cell.tableOf(lookUp)), argument -> found.evaluate(argument)
                            .getOrNull());
            Value value = found.evaluate(lookUp).getOrNull();
            if (cell == null || value == null) {
                return null;
            }
            if (!isUsed.test(cell)) {
                changed = changed.with(cell, value);
                nowUsed = nowUsed.with(cell);
            } else if (!value.equals(valuation.valueOf(cell))) {
                broken.add(cell.holds(lookUp, valuation.valueOf(cell)));
            }
        }
        if (broken.isEmpty()) {
            valuation = changed;
            used = nowUsed;
        }
        return broken;
    }
}

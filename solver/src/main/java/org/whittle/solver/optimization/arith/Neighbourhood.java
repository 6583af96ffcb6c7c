package org.whittle.solver.optimization.arith;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.SymbolCollector;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.IrrationalValue;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.model.ScalarValue;

/**
 * A polyhedron around a model, every point of which gives a model too. So what a term comes to within it, the problem
 * allows, whatever theories that mixes.
 *
 * <ul>
 *   <li>Connectives and {@code ite} keep the side that the model takes, and comparisons their truth.
 *   <li>Functions, arrays and datatypes only ask which numbers are equal. The numbers that they see keep their order, so
 *       a renaming of numbers carries the model along. With {@code f(x) ≠ f(3)} and {@code x = 7}, that is {@code x > 3}.
 *   <li>Beneath anything else, such as a quantifier, a conversion or a comparison with an irrational number, numbers keep their values. So do divisors, and all
 *       factors of a product but one. The polyhedron is then {@link #isNarrowed narrowed}.
 * </ul>
 */
final class Neighbourhood {
    final Polyhedron polyhedron;

    private final Evaluator model;
    private final Set<Theory> blindTheories;
    private final Budget budget;
    private final LinearReading reading;
    private final TermSet seen = new TermSet();
    private final Deque<Term> toKeep = new ArrayDeque<>();
    private final TermSet shared = new TermSet();
    private final TermSet withIrrationals = new TermSet();
    private final TermMap<SimplexVariable> unknowns = new TermMap<>();
    private final Map<List<Object>, SimplexVariable> tableCells = new LinkedHashMap<>();
    private final SymbolCollector pinning;
    private boolean rigid;
    private boolean narrowed;
    private boolean hasChosen;

    /**
     * An empty one, to which terms are added.
     *
     * @param blindTheories those whose operators treat numbers as mere names
     * @param turn picks the factor of each product that may move
     */
    Neighbourhood(Model model, Set<Theory> blindTheories, int turn, Budget budget) {
        this.model = Evaluator.withDefaults(model, budget);
        this.blindTheories = blindTheories;
        this.budget = budget;
        this.polyhedron = new Polyhedron(budget);
        this.reading = new LinearReading(this, turn, budget);
        this.pinning = new SymbolCollector(budget, this::pin);
    }

    /** Requires that a formula of the problem stay true, even if the evaluator cannot tell that it is. */
    void require(Term formula) {
        Deque<Term> conjuncts = new ArrayDeque<>(List.of(formula));
        while (!conjuncts.isEmpty()) {
            Term next = conjuncts.pop();
            if (!next.is(CoreOp.AND)) {
                hasChosen |= Theory.ARITH.occursIn(next) && !isConvex(next);
                keep(next);
            } else if (seen.add(next)) {
                next.arguments().forEach(conjuncts::add);
            }
        }
    }

    private static boolean isConvex(Term formula) {
        return isTrivial(formula) || (isComparison(formula) && !formula.is(CoreOp.DISTINCT));
    }

    private static boolean isTrivial(Term formula) {
        return formula.is(CoreOp.EQ) && formula.argument(0) == formula.argument(1);
    }

    /** Requires that a symbol keep its meaning. */
    void pin(Symbol symbol) {
        rigid = true;
        if (symbol.arity() == 0 && symbol.range().isNumeric()) {
            pin(symbol.apply());
        }
    }

    /** Requires that a number keep its value. */
    void pin(Term number) {
        narrowed = true;
        // An irrational number is no unknown of the polyhedron, and so cannot move.
        if (model.evaluate(number).getOrNull() instanceof IrrationalValue) {
            holdIrrational(number);
        } else {
            keep(Terms.eq(number, valueOf(number).term()));
        }
    }

    private void holdIrrational(Term term) {
        if (withIrrationals.add(term)) {
            pinAllOf(term);
        }
    }

    /** Requires that a term that is no number keep its value, but for the renaming. */
    void keep(Term term) {
        if ((Theory.ARITH.occursIn(term) || term.uses(Feature.RECURSION)) && seen.add(term)) {
            toKeep.add(term);
        }
    }

    /** Completes the polyhedron, and gives the term as a sum within it. */
    Sum complete(Term number) {
        Sum sum = reading.sumOf(number);
        workOff();
        for (Sort sort : List.of(Sort.INT, Sort.REAL)) {
            keepOrder(sort);
        }
        for (int i = 0; rigid && i < unknowns.size(); i++) {
            // A quotient or a floor follows its argument, unless that could not be read.
            boolean follows = unknowns.termAt(i).family() instanceof ArithOp && withIrrationals.size() == 0;
            if (!unknowns.termAt(i).isConstant() && !follows) {
                pin(unknowns.termAt(i));
            }
        }
        workOff();
        return sum;
    }

    /** Whether a number was held at its value, so that a problem can have infinitely many neighbourhoods. */
    boolean isNarrowed() {
        return narrowed;
    }

    /** Whether it holds the numbers of every model, as that of a linear program does. */
    boolean isWholeProblem() {
        return !narrowed && !hasChosen && shared.size() == 0 && tableCells.isEmpty();
    }

    /** The model with its numeric constants at a point. It is the point's model if no other number has moved. */
    Model moved(Model original, List<Rational> point) {
        Model.Builder builder = original.toBuilder();
        for (int i = 0; i < unknowns.size(); i++) {
            Term term = unknowns.termAt(i);
            if (term.isConstant()) {
                builder.put((Symbol) term.operator(), NumberValue.of(point.get(unknowns.valueAt(i).id), term.sort()));
            }
        }
        return builder.build();
    }

    private void workOff() {
        while (!toKeep.isEmpty()) {
            Term term = toKeep.pop();
            budget.spend(1 + term.arity());
            if (isTrivial(term)) {
                continue;
            }
            if (isOpaque(term)) {
                pinAllOf(term);
            } else if (term.is(CoreOp.AND) || term.is(CoreOp.OR) || term.is(CoreOp.IMPLIES)) {
                keepJunction(term);
            } else if (term.is(CoreOp.ITE)) {
                keep(takenBranch(term));
            } else if (term.arity() > 0 && isComparison(term)) {
                keepComparison(term);
            } else {
                shareArguments(term);
            }
        }
    }

    private void keepComparison(Term atom) {
        try {
            reading.keepComparison(atom);
        } catch (NoRationalValue irrational) {
            holdIrrational(atom);
        }
    }

    private boolean isOpaque(Term term) {
        return term instanceof Binder
                || term.is(CoreOp.RECURSIVE)
                || !(term.family() instanceof ArithOp
                        || blindTheories.contains(Op.of(term).theory()))
                || model.evaluate(term).isEmpty();
    }

    private static boolean isComparison(Term term) {
        return term.family() instanceof ArithOp
                || ((term.is(CoreOp.EQ) || term.is(CoreOp.DISTINCT))
                        && term.argument(0).sort().isNumeric());
    }

    private void pinAllOf(Term term) {
        rigid = true;
        narrowed = true;
        pinning.walk(term);
    }

    /** One argument may settle it. The best is one that is kept anyway, or has no numbers. */
    private void keepJunction(Term junction) {
        Term reason = null;
        for (int i = 0; i < junction.arity(); i++) {
            Term part = junction.argument(i);
            boolean settling = junction.is(CoreOp.OR) || (junction.is(CoreOp.IMPLIES) && i == 1);
            boolean isBetter = reason == null || seen.contains(part) || !Theory.ARITH.occursIn(part);
            if (isBetter && model.evaluate(part).contains(BoolValue.of(settling))) {
                reason = part;
            }
        }
        (reason == null ? junction.arguments() : List.of(reason)).forEach(this::keep);
    }

    private void shareArguments(Term application) {
        for (Term argument : application.arguments()) {
            if (argument.sort().isNumeric()) {
                share(argument);
            } else {
                keep(argument);
            }
        }
    }

    /** Reading it is left to the worklist, since it may hold further shared numbers. */
    private void share(Term number) {
        if (shared.add(number)) {
            keep(Terms.le(number, number));
        }
    }

    private void keepOrder(Sort sort) {
        List<Term> numbers = new ArrayList<>();
        for (int i = 0; i < shared.size(); i++) {
            if (shared.termAt(i).sort() == sort) {
                numbers.add(shared.termAt(i));
            }
        }
        if (rigid) {
            numbers.forEach(this::pin);
        } else {
            reading.keepOrder(numbers);
        }
    }

    Term takenBranch(Term ite) {
        return ite.argument(choose(ite.argument(0)) ? 1 : 2);
    }

    /** Keeps the truth that a condition has in the model, and returns it. */
    boolean choose(Term condition) {
        hasChosen = true;
        keep(condition);
        return holds(condition);
    }

    boolean holds(Term formula) {
        return model.holds(formula);
    }

    /** Throws {@link NoRationalValue} if the model gives it none. */
    NumberValue valueOf(Term number) {
        if (model.evaluate(number).getOrNull() instanceof NumberValue value) {
            return value;
        }
        throw new NoRationalValue();
    }

    /** A number whose head is not arithmetic. */
    Sum foreign(Term number) {
        if (isOpaque(number)) {
            return fixed(number);
        }
        if (!unknowns.containsKey(number) && number.arity() > 0) {
            shareArguments(number);
            if (number.is(CoreOp.SYMBOL) && number.arguments().forAll(this::hasScalarValue)) {
                unknowns.put(number, tableCells.computeIfAbsent(cellOf(number), cell -> newUnknown(number)));
            } else {
                share(number);
            }
        }
        return unknownFor(number);
    }

    /** A number that is made constant by holding all that it depends on. */
    Sum fixed(Term number) {
        pinAllOf(number);
        return Sum.of(valueOf(number).rational());
    }

    Sum unknownFor(Term number) {
        SimplexVariable unknown = unknowns.get(number);
        if (unknown == null) {
            unknown = newUnknown(number);
            unknowns.put(number, unknown);
        }
        return Sum.of(unknown);
    }

    private SimplexVariable newUnknown(Term number) {
        return polyhedron.newUnknown(number.sort() == Sort.INT, valueOf(number).rational());
    }

    private boolean hasScalarValue(Term term) {
        return model.evaluate(term).getOrNull() instanceof ScalarValue;
    }

    /** Each cell of a function's table can have any value, so it need not keep its place among the shared numbers. */
    private List<Object> cellOf(Term application) {
        return List.of(application.operator(), application.arguments().map(model::evaluate));
    }

    /** There is no polyhedron around this model. */
    static final class NoRationalValue extends RuntimeException {
        private static final long serialVersionUID = 1;

        NoRationalValue() {
            super(null, null, false, false);
        }
    }
}

package org.whittle.solver.engine.arith;

import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.arith.exact.CoveringHook;
import org.whittle.solver.engine.arith.integers.IntegerSolver;
import org.whittle.solver.engine.arith.linear.ArithInferences;
import org.whittle.solver.engine.arith.linear.AssertedBounds;
import org.whittle.solver.engine.arith.linear.BoundAtom;
import org.whittle.solver.engine.arith.linear.Constraints;
import org.whittle.solver.engine.arith.linear.Implications;
import org.whittle.solver.engine.arith.linear.SeededRandom;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.solver.engine.arith.monomials.NonlinearTerms;
import org.whittle.solver.engine.arith.nonlinear.NonlinearSolver;
import org.whittle.solver.engine.arith.reals.ConcreteValues;
import org.whittle.solver.engine.arith.reals.Disequalities;
import org.whittle.solver.engine.arith.reals.Feasibility;
import org.whittle.solver.engine.arith.simplex.ModelRepair;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.Justification;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.solver.engine.theory.ValueTheory;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.model.Value;

/**
 * Linear arithmetic over integers and reals. During search it keeps the bounds feasible over the reals. The final check
 * then asks, in turn, for whole values, for false equalities to be false, and for nonlinear terms to be right.
 */
public final class ArithmeticTheory implements ValueTheory {
    private final TheoryContext context;
    private final Constraints constraints;
    private final Implications implications;
    private final AssertedBounds bounds;
    private final ArithTranslator translator;
    private final SeededRandom random;
    private final Feasibility feasibility;
    private final ModelRepair modelRepair;
    private final Disequalities disequalities;
    private final TermMap<Sum> shared;
    private final ConcreteValues valuation;
    private @Nullable NonlinearSolver nonlinear;
    private @Nullable IntegerSolver integers;

    public ArithmeticTheory(TheoryContext context) {
        this.context = context;
        this.shared = context.scopes().terms(new TermMap<>());
        this.constraints = new Constraints(context);
        this.implications = new Implications(context);
        this.bounds = new AssertedBounds(context, constraints, implications);
        this.translator = new ArithTranslator(context, constraints, bounds);
        this.random = new SeededRandom(context.seed());
        this.feasibility = new Feasibility(context, constraints, bounds, implications, random);
        this.modelRepair = new ModelRepair(feasibility.simplex, random);
        this.disequalities = new Disequalities(context, constraints, bounds, feasibility, modelRepair);
        this.valuation = new ConcreteValues(bounds, shared);
    }

    @Override
    public void internalize(Term term) {
        translator.internalize(term);
    }

    @Override
    public int atom(Term atom) {
        return translator.atom(atom);
    }

    @Override
    public void require(Term atom, int literal, boolean truth) {
        bounds.require(SatLiterals.negateIf(!truth, literal));
    }

    @Override
    public boolean suitsPatterns(Term application) {
        return application.is(ArithOp.MUL)
                ? !application.argument(0).isValue()
                : application.is(ArithOp.DIV) || application.is(ArithOp.MOD) || application.is(ArithOp.REAL_DIV);
    }

    @Override
    public boolean sharesEagerly() {
        return true;
    }

    @Override
    public void share(Term term) {
        if (!shared.containsKey(term)) {
            shared.put(term, translator.sumOf(term));
        }
    }

    @Override
    public void assign(int literal) {
        bounds.assign(literal);
    }

    @Override
    public void propagate() {
        if (feasibility.solve()) {
            feasibility.propagate();
            disequalities.splitEagerly(isPureDifferenceLogic());
        }
    }

    /**
     * As in scheduling, where a disequality puts two jobs on different machines. Its two sides are then cheap edges, and
     * until one is chosen, the values make every such pair look equal.
     */
    private boolean isPureDifferenceLogic() {
        return !feasibility.usesSimplex() && shared.isEmpty();
    }

    @Override
    public Justification explain(int literal, int handle, IntList antecedents) {
        implications.explain(handle, antecedents);
        BoundAtom atom = constraints.atomOf(literal);
        return atom.equality && literal == atom.literal ? ArithInferences.BOUNDS_MEET : ArithInferences.IMPLIED_BOUND;
    }

    @Override
    public int choosePhase(int literal) {
        BoundAtom atom = constraints.atomOf(literal);

        boolean lowEnough = feasibility.satisfies(atom.upper);
        boolean highEnough = feasibility.satisfies(atom.lower);
        if (atom.equality) {
            return isPureDifferenceLogic() ? literal : SatLiterals.negateIf(!lowEnough || !highEnough, atom.literal);
        }
        // A fractional value of an integer suits neither side.
        return lowEnough == highEnough ? literal : SatLiterals.negateIf(highEnough, atom.literal);
    }

    @Override
    public boolean findValues() {
        valuation.reset();
        if (!feasibility.solve()) {
            return false;
        }
        feasibility.publishValues();
        constraints.auxiliary = true;
        boolean found = hasWholeValues() && disequalities.areRespected() && respectsNonlinearTerms();
        constraints.auxiliary = false;
        return found;
    }

    @Override
    public boolean acceptsAtLast() {
        return nonlinear == null || nonlinear.acceptsAtLast();
    }

    private boolean hasWholeValues() {
        for (int i = 0; integers == null && i < constraints.originals.size(); i++) {
            SimplexVariable unknown = constraints.originals.get(i);
            if (unknown.integer && !unknown.value.isInteger()) {
                integers = new IntegerSolver(context, constraints, bounds, feasibility, modelRepair, random);
            }
        }
        return integers == null || integers.makeWhole();
    }

    @Override
    public void restarting() {
        translator.choices.restarting();
    }

    @Override
    public void beginCheck() {
        translator.choices.beginCheck();
    }

    private boolean respectsNonlinearTerms() {
        NonlinearTerms terms = translator.nonlinear;
        if (terms == null || terms.isEmpty()) {
            return true;
        }
        if (nonlinear == null) {
            nonlinear = new NonlinearSolver(
                    context,
                    constraints,
                    bounds,
                    terms,
                    valuation,
                    () -> new CoveringHook(context, terms.monomials, valuation));
        }
        return nonlinear.accepts();
    }

    @Override
    public Value value(Term term) {
        Sum sum = shared.get(term);
        return valuation.modelValue(sum != null ? sum : translator.sumOf(term), term.sort());
    }

    @Override
    public void spreadValues() {
        // A move would leave the values of nonlinear terms behind.
        if (translator.nonlinear == null || translator.nonlinear.isEmpty()) {
            modelRepair.spread(shared, context.budget());
            feasibility.adoptValues();
            valuation.reset();
        }
    }

    @Override
    public void backtracked() {
        feasibility.backtrack();
        disequalities.backtrack();
    }

    @Override
    public void scopePopped() {
        feasibility.scopePopped();
        disequalities.scopePopped();
        if (nonlinear != null) {
            nonlinear.scopePopped();
        }
    }

    @Override
    public void report(Counters counters) {
        feasibility.report(counters);
        counters.add("arith.propagations", implications.propagations);
        counters.add("arith.equality-splits", disequalities.splits);
        counters.add("arith.nudges", modelRepair.moves);
        if (nonlinear != null) {
            nonlinear.report(counters);
        }
        if (integers != null) {
            integers.report(counters);
        }
    }
}

package org.whittle.solver.engine.arith;

import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.LemmaKind;
import org.whittle.solver.engine.TheoryContext;
import org.whittle.solver.engine.ValueTheory;
import org.whittle.solver.engine.sat.Literals;
import org.whittle.terms.Rational;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.model.Value;

/**
 * Linear arithmetic over integers and reals. During search it keeps the bounds feasible over the reals. The final check
 * then asks, in turn, for whole values, for false equalities to be false, and for nonlinear terms to be right.
 */
public final class ArithmeticTheory implements ValueTheory {
    private static final int PHASE = Integer.getInteger("phase", 1);
    private final TheoryContext context;
    private final Constraints constraints;
    private final Implications implications;
    private final Bounds bounds;
    private final Translator translator;
    private final Simplex simplex;
    private final BoundPropagator propagator;
    private final TermMap<Sum> shared = new TermMap<>();
    private final Valuation valuation;
    private final IntList scopes = new IntList();
    private @Nullable NonlinearCheck nonlinear;
    private int boundsInSimplex;
    private long conflicts;
    private long splitCount;

    public ArithmeticTheory(TheoryContext context) {
        this.context = context;
        this.constraints = new Constraints(context);
        this.implications = new Implications(context);
        this.bounds = new Bounds(context, constraints, implications);
        this.translator = new Translator(context, constraints, bounds);
        this.simplex = new Simplex(constraints.unknowns, new Dice(context.seed()));
        this.propagator = new BoundPropagator(bounds, implications);
        this.valuation = new Valuation(bounds, shared);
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
        bounds.require(Literals.negateIf(!truth, literal));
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
        if (solve()) {
            propagator.propagate(context.budget());
        }
    }

    private boolean solve() {
        if (!bounds.update()) {
            return false;
        }
        while (boundsInSimplex < bounds.size()) {
            simplex.touch(bounds.get(boundsInSimplex++).unknown);
        }
        Simplex.Verdict verdict = simplex.check(context.budget());
        if (verdict == Simplex.Verdict.INFEASIBLE) {
            conflicts++;
            context.conflict(LemmaKind.FARKAS, simplex.conflict());
        }
        return verdict == Simplex.Verdict.FEASIBLE;
    }

    @Override
    public void explain(int literal, int handle, IntList antecedents) {
        implications.explain(handle, antecedents);
    }

    @Override
    public int choosePhase(int literal) {
        Atom atom = constraints.atomOf(literal);
        if (PHASE == 0) return literal;
        return Literals.negateIf(!atom.holdsAt(atom.unknown.currentValue()), atom.literal);
    }

    @Override
    public boolean finalCheck() {
        valuation.reset();
        return solve() && hasWholeValues() && respectsDisequalities() && respectsNonlinearTerms();
    }

    private boolean hasWholeValues() {
        for (Unknown unknown : constraints.integerOriginals) {
            if (!unknown.value.isInteger()) {
                bounds.branch(constraints.upperBound(unknown, unknown.value.floor(), false));
                return false;
            }
        }
        return true;
    }

    /** A false equality becomes a choice between two strict inequalities only once the model violates it. */
    private boolean respectsDisequalities() {
        boolean respected = true;
        context.budget().charge(bounds.disequalities.size());
        for (Atom atom : bounds.disequalities) {
            if (atom.holdsAt(atom.unknown.currentValue())) {
                respected = false;
                split(atom);
            }
        }
        return respected;
    }

    private void split(Atom equality) {
        Rational value = equality.threshold.real();
        int below = constraints.upperBound(equality.unknown, value, true);
        int above = Literals.negate(constraints.upperBound(equality.unknown, value, false));
        splitCount++;
        bounds.lemma(LemmaKind.DEFINITION, equality.literal, below, above);
    }

    private boolean respectsNonlinearTerms() {
        if (translator.nonlinear.isEmpty()) {
            return true;
        }
        if (nonlinear == null) {
            nonlinear = new NonlinearCheck(context, constraints, bounds, translator, valuation);
        }
        return nonlinear.accepts();
    }

    @Override
    public Value value(Term term) {
        Sum sum = shared.get(term);
        return NumberValue.of(valuation.valueOf(sum != null ? sum : translator.sumOf(term)), term.sort());
    }

    @Override
    public void pushLevel() {
        bounds.push();
    }

    @Override
    public void popLevels(int count) {
        bounds.pop(count);
        boundsInSimplex = Math.min(boundsInSimplex, bounds.size());
        simplex.restoreValues();
        propagator.backtrack();
    }

    @Override
    public void pushScope() {
        pushLevel();
        constraints.pushScope();
        translator.pushScope();
        scopes.add(shared.size());
    }

    @Override
    public void popScope() {
        popLevels(1);
        shared.truncate(scopes.pop());
        translator.popScope();
        simplex.removeFrom(constraints.outerUnknowns());
        constraints.popScope();
        bounds.forgetAtoms();
    }

    @Override
    public void report(Counters counters) {
        counters.add("arith.pivots", simplex.pivots);
        counters.add("arith.bland-pivots", simplex.blandPivots);
        counters.add("arith.conflicts", conflicts);
        counters.add("arith.propagations", implications.propagations);
        counters.add("arith.row-bounds", propagator.derived);
        counters.add("arith.equality-splits", splitCount);
        counters.add("arith.nonlinear-lemmas", nonlinear == null ? 0 : nonlinear.lemmas);
    }
}

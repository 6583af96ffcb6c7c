package org.whittle.tactics.internal.arith;

import static org.whittle.tactics.internal.unconstrained.Monotonicity.DOWN;
import static org.whittle.tactics.internal.unconstrained.Monotonicity.EITHER;
import static org.whittle.tactics.internal.unconstrained.Monotonicity.UP;
import static org.whittle.tactics.internal.unconstrained.Monotonicity.opposed;

import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.whittle.conversion.internal.arith.LinearTerms;
import org.whittle.rewriter.internal.rules.arith.LinearForm;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedProbe;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.internal.TheoryTactics;
import org.whittle.tactics.internal.arith.bounds.DifferenceBound;
import org.whittle.tactics.internal.arith.bounds.Hull;
import org.whittle.tactics.internal.arith.bounds.KnownBounds;
import org.whittle.tactics.internal.arith.projection.ArithProjection;
import org.whittle.tactics.internal.choices.ChoiceAnalysis;
import org.whittle.tactics.internal.choices.NumberReader;
import org.whittle.tactics.internal.equations.Solutions;
import org.whittle.tactics.internal.probes.OnlyFeature;
import org.whittle.tactics.internal.probes.SymbolCount;
import org.whittle.tactics.internal.probes.TheoryTrait;
import org.whittle.tactics.internal.unconstrained.Elimination;
import org.whittle.tactics.internal.unconstrained.OccurrenceGraph;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Feature;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Dependents;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.NumberValue;

/** Integers and reals, as the tactics see them. */
public final class ArithTactics extends TheoryTactics {
    public static final TheoryTactics INSTANCE = new ArithTactics();

    /** Sums are not counted past this, so that no count overflows. */
    private static final int MOST_SUMMANDS = 1 << 20;

    private ArithTactics() {}

    @Override
    public List<NamedTactic> tactics() {
        return List.of(new PropagateBounds(), new LiftWrapAround(), new TwoValuedNumbers());
    }

    @Override
    public NumberReader numberReader(ChoiceAnalysis analysis) {
        return new ArithReader(analysis);
    }

    @Override
    public List<NamedProbe> probes() {
        return List.of(constantCount(), onlyIntegers(), onlyReals());
    }

    public static NamedProbe constantCount() {
        return SymbolCount.constants(Theory.ARITH, "integer and real constants");
    }

    public static NamedProbe onlyIntegers() {
        return new OnlyFeature("is-qfia", Feature.INTEGERS);
    }

    public static NamedProbe onlyReals() {
        return new OnlyFeature("is-qfra", Feature.REALS);
    }

    @Override
    public boolean has(TheoryTrait trait) {
        return trait == TheoryTrait.INVERTIBLE;
    }

    @Override
    public boolean foldsOverCases() {
        return true;
    }

    @Override
    public Term base(Term term) {
        boolean offset = term.is(ArithOp.ADD)
                && term.arity() == 2
                && term.argument(1).operator() instanceof NumberValue number
                && !number.rational().isZero();
        return offset ? term.argument(0) : term;
    }

    @Override
    public void solveEquation(Term equation, int position, Solutions solutions) {
        LinearEquations.solve(equation, position, solutions);
    }

    @Override
    public @Nullable Term boundedBy(Term atom) {
        return atom.is(ArithOp.LE) || atom.is(ArithOp.GE) ? atom.argument(0) : null;
    }

    @Override
    public Term aliasEnd(Term equation, int side) {
        Term left = equation.argument(0);
        if (!left.is(ArithOp.ADD) || left.arity() != 2 || !equation.argument(1).isValue()) {
            return equation.argument(side);
        }
        Term negated = LinearTerms.negatedBy(left.argument(side));
        return negated == null ? left.argument(side) : negated;
    }

    @Override
    public Term aliasValue(Term literal, Term end, Term otherEnd) {
        Term left = literal.argument(0);
        return left.is(ArithOp.ADD)
                ? LinearForm.difference(left, literal.argument(1)).solvedFor(end)
                : otherEnd;
    }

    @Override
    public int summands(Term term, ToIntFunction<Term> below) {
        if (term.is(ArithOp.MUL) && term.arity() == 2 && term.argument(0).isValue()) {
            return below.applyAsInt(term.argument(1));
        }
        int sum = 0;
        for (int i = 0; term.is(ArithOp.ADD) && i < term.arity(); i++) {
            sum = Math.min(MOST_SUMMANDS, sum + (term.argument(i).isValue() ? 0 : below.applyAsInt(term.argument(i))));
        }
        return Math.max(1, sum);
    }

    @Override
    public @Nullable TermMap<Term> isolateEach(Term equation, int mostSummands) {
        return equation.argument(0).arity() > mostSummands ? null : LinearEquations.isolateEach(equation);
    }

    @Override
    public boolean ordersValues() {
        return true;
    }

    @Override
    public boolean addCommon(List<Term> facts, Term[][] branches, int maxTerms, Budget budget) {
        Hull hull = new Hull(budget);
        for (Term[] branch : branches) {
            KnownBounds known = new KnownBounds(budget);
            for (Term conjunct : branch) {
                known.assume(conjunct, Dependencies.NONE);
            }
            if (known.termCount() > maxTerms) {
                return false;
            }
            if (!hull.add(known)) {
                return true;
            }
        }
        for (DifferenceBound bound : hull.bounds()) {
            facts.add(bound.formula());
        }
        return true;
    }

    @Override
    public void addAcrossClauses(List<Assertion> learned, TermSet replaced, Goal goal, String inference) {
        GuardedClauses.addTo(learned, replaced, goal, inference);
    }

    @Override
    public int monotonicity(Term term, int position) {
        // An operator that is left out only keeps the constants below it.
        return switch ((ArithOp) term.family()) {
            case ADD, TO_REAL, TO_INT -> UP;
            case NEG -> DOWN;
            case LE, LT -> opposed(position, false);
            case SUB, GE, GT -> opposed(position, true);
            case MUL -> {
                Rational scale = LinearTerms.scale(term, position);
                yield scale == null ? EITHER : scale.signum() > 0 ? UP : DOWN;
            }
            default -> EITHER;
        };
    }

    /** A fresh symbol in place of a negation would occur as often, and would turn each difference into a sum. */
    @Override
    public boolean staysWhenShared(Term term) {
        return Objects.equals(LinearTerms.scale(term, 1), Rational.MINUS_ONE);
    }

    @Override
    public void removeOneSided(int constant, OccurrenceGraph graph, Elimination run) {
        GrowingNumber.remove(constant, graph, run);
    }

    @Override
    public Method projection() {
        return Method.RESOLUTION;
    }

    @Override
    public boolean projectsThrough(Term term) {
        return ArithProjection.seesThrough(term);
    }

    @Override
    public List<Term> resolve(Dependents variables, List<Term> literals, Evaluator model) {
        return ArithProjection.project(variables, literals, model);
    }

    @Override
    public Term atMost(Term low, Term high) {
        return Terms.le(low, high);
    }

    @Override
    public boolean areNeighbours(Term key, Term next) {
        return key.sort() == Sort.INT
                && ((NumberValue) next.operator())
                        .rational()
                        .subtract(((NumberValue) key.operator()).rational())
                        .isOne();
    }
}

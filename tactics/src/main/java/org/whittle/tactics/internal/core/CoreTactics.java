package org.whittle.tactics.internal.core;

import static org.whittle.tactics.internal.unconstrained.Monotonicity.DOWN;
import static org.whittle.tactics.internal.unconstrained.Monotonicity.EITHER;
import static org.whittle.tactics.internal.unconstrained.Monotonicity.UP;
import static org.whittle.tactics.internal.unconstrained.Monotonicity.opposed;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.whittle.tactics.NamedProbe;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.internal.BuiltInTactics;
import org.whittle.tactics.internal.TheoryTactics;
import org.whittle.tactics.internal.basic.Fail;
import org.whittle.tactics.internal.basic.FailIfUndecided;
import org.whittle.tactics.internal.basic.SimplifyGoal;
import org.whittle.tactics.internal.basic.Skip;
import org.whittle.tactics.internal.choices.BoundChoices;
import org.whittle.tactics.internal.clauses.Cube;
import org.whittle.tactics.internal.clauses.Nnf;
import org.whittle.tactics.internal.clauses.SplitClause;
import org.whittle.tactics.internal.clauses.TseitinCnf;
import org.whittle.tactics.internal.context.CtxSimplify;
import org.whittle.tactics.internal.context.LearnCommon;
import org.whittle.tactics.internal.context.PropagateValues;
import org.whittle.tactics.internal.equations.SolveEqs;
import org.whittle.tactics.internal.functions.AckermannLemmas;
import org.whittle.tactics.internal.functions.Ackermannize;
import org.whittle.tactics.internal.functions.ReduceArgs;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.tactics.internal.ite.ElimTermIte;
import org.whittle.tactics.internal.ite.ElimValueIte;
import org.whittle.tactics.internal.ite.LiftIte;
import org.whittle.tactics.internal.probes.AssertionCount;
import org.whittle.tactics.internal.probes.GoalDepth;
import org.whittle.tactics.internal.probes.HasFeature;
import org.whittle.tactics.internal.probes.HasTrait;
import org.whittle.tactics.internal.probes.IsWhole;
import org.whittle.tactics.internal.probes.OnlyFeature;
import org.whittle.tactics.internal.probes.SubtermCount;
import org.whittle.tactics.internal.probes.SymbolCount;
import org.whittle.tactics.internal.probes.TheoryTrait;
import org.whittle.tactics.internal.quant.FindMacros;
import org.whittle.tactics.internal.quant.SkolemNormalForm;
import org.whittle.tactics.internal.quant.Skolemize;
import org.whittle.tactics.internal.symmetry.BreakSymmetries;
import org.whittle.tactics.internal.tables.ExpandTables;
import org.whittle.tactics.internal.unconstrained.ElimUnconstrained;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Theory;

/** The tactics and probes that serve all theories, and the connectives as those see them. */
public final class CoreTactics extends TheoryTactics {
    public static final TheoryTactics INSTANCE = new CoreTactics();

    private CoreTactics() {}

    @Override
    public List<NamedTactic> tactics() {
        return List.of(
                new Skip(),
                new Fail(),
                new FailIfUndecided(),
                new SimplifyGoal(),
                new PropagateValues(),
                new CtxSimplify(),
                new LearnCommon(),
                new SolveEqs(),
                new ElimUnconstrained(),
                new Ackermannize(),
                new ReduceArgs(),
                new ExpandTables(),
                new ElimTermIte(),
                new ElimValueIte(),
                new BoundChoices(),
                new LiftIte(),
                new Nnf(),
                new Skolemize(),
                new SkolemNormalForm(),
                new FindMacros(),
                new TseitinCnf(),
                new SplitClause(),
                new Cube(),
                new BreakSymmetries());
    }

    @Override
    public List<NamedProbe> probes() {
        List<NamedProbe> probes = new ArrayList<>(List.of(
                new AssertionCount(),
                new SubtermCount(),
                new GoalDepth(),
                new IsWhole(),
                new AckermannLemmas(),
                SymbolCount.functions(),
                SymbolCount.constants(true),
                SymbolCount.constants(false),
                isPropositional()));
        for (Theory theory : Theory.values()) {
            for (Feature feature : theory.features()) {
                probes.add(new HasFeature(feature));
            }
        }
        for (TheoryTrait trait : TheoryTrait.values()) {
            probes.add(new HasTrait(trait));
        }
        return probes;
    }

    public static NamedProbe isPropositional() {
        return new OnlyFeature("is-propositional", null);
    }

    @Override
    public boolean hasTwoValues(Sort sort) {
        return sort.isBool();
    }

    @Override
    public Term otherValue(Term term) {
        return Connectives.negate(term);
    }

    @Override
    public int monotonicity(Term term, int position) {
        // An operator that is left out only keeps the constants below it.
        return switch ((CoreOp) term.family()) {
            case AND, OR -> UP;
            case NOT -> DOWN;
            case IMPLIES -> opposed(position, false);
            case ITE -> position == 0 ? EITHER : UP;
            case EQ -> {
                Term other = term.argument(1 - position);
                yield BuiltInTactics.ofOperator(other).isLeast(other) ? DOWN : EITHER;
            }
            default -> EITHER;
        };
    }

    /** That is for Booleans: an uninterpreted sort has no projection. */
    @Override
    public Method projection() {
        return Method.SUBSTITUTION;
    }

    @Override
    public boolean projectsThrough(Term term) {
        return Connectives.isConnective(term) || term.is(CoreOp.EQ) || term.is(CoreOp.DISTINCT) || term.is(CoreOp.ITE);
    }
}

package org.whittle.solver.engine.arith.exact;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.arith.coverings.CoveringSolver;
import org.whittle.solver.engine.arith.coverings.RealAnswer;
import org.whittle.solver.engine.arith.coverings.RealSystem;
import org.whittle.solver.engine.arith.monomials.ArithmeticPoint;
import org.whittle.solver.engine.arith.monomials.AssertedAtom;
import org.whittle.solver.engine.arith.monomials.Monomials;
import org.whittle.solver.engine.arith.nonlinear.StallHook;
import org.whittle.solver.engine.arith.reals.ConcreteValues;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.tactics.internal.arith.polynomials.FactorTable;
import org.whittle.tactics.internal.arith.polynomials.PolynomialRing;
import org.whittle.tactics.internal.arith.samples.SignCondition;
import org.whittle.terms.Budget;
import org.whittle.terms.internal.IntList;

/**
 * Decides the asserted atoms exactly. They fall into groups that share no unknown, and a group that the values of simplex
 * satisfy keeps those. Each other group goes to a {@link CoveringSolver}, and a large one first to a {@link NeighbourhoodSearch}.
 */
public final class CoveringHook implements StallHook {
    private static final InferenceKind COVERING = InferenceKind.named("covering");

    private static final int SOLVERS_KEPT = 64;

    private static final int[] WINDOWS = {4, 12, 48, 200};
    private static final long MOST_WINDOW_WORK = 50_000_000;

    /** What a solver's answer depends on. It names no unknown or literal, so it outlives scopes. */
    private record Question(List<SignCondition> conditions, BitSet whole) {}

    private final TheoryContext context;
    private final Monomials monomials;
    private final ConcreteValues valuation;
    private final FactorTable table = new FactorTable(new PolynomialRing(Budget.unlimited()));

    /** From the least recently asked. The core often comes back to a group, with more work to spend or a change elsewhere. */
    private final Map<Question, CoveringSolver> solvers = new LinkedHashMap<>(SOLVERS_KEPT, 0.75f, true);

    public CoveringHook(TheoryContext context, Monomials monomials, ConcreteValues valuation) {
        this.context = context;
        this.monomials = monomials;
        this.valuation = valuation;
    }

    @Override
    public Verdict decide(List<AssertedAtom> atoms, ArithmeticPoint current, Budget share) {
        table.ring.spendFrom(share);
        ArithmeticPoint multiplied = current.copy();
        multiplied.multiplyOut(monomials);
        AlgebraicPoint model = new AlgebraicPoint(context, monomials, multiplied);
        boolean solved = true;
        for (AtomGroup group : AtomGroup.failingAt(multiplied, atoms, monomials, share)) {
            RealAnswer answer = answerFor(group, current);
            if (answer instanceof RealAnswer.Refutation refutation) {
                refute(group, refutation.premises());
                return Verdict.REFINED;
            }
            if (answer instanceof RealAnswer.Solution solution) {
                for (int i = 0; i < group.unknowns.size(); i++) {
                    model.set(group.unknowns.get(i), solution.values().get(i + 1));
                }
            } else {
                solved = false;
            }
        }
        if (solved) {
            model.publish(valuation);
        }
        return solved ? Verdict.MODEL : Verdict.UNDECIDED;
    }

    /** Null if the group is too large, and no window on it gives an answer. */
    private @Nullable RealAnswer answerFor(AtomGroup group, ArithmeticPoint current) {
        for (int size : WINDOWS) {
            RealAnswer answer = 2 * size > group.unknowns.size()
                    ? null
                    : table.ring.within(
                            Math.min(table.ring.budget().remaining() / 4, MOST_WINDOW_WORK),
                            () -> new NeighbourhoodSearch(group, current, table).run(size));
            if (answer != null) {
                return answer;
            }
        }
        BitSet all = new BitSet();
        all.set(0, group.atoms.size());
        return group.unknowns.size() > CoveringSolver.MOST_VARIABLES
                ? null
                : solverFor(group.system(all, group.unknowns, current, table.ring))
                        .solve();
    }

    private CoveringSolver solverFor(RealSystem system) {
        Question question = new Question(system.conditions(), system.whole());
        CoveringSolver solver = solvers.get(question);
        if (solver == null) {
            solver = new CoveringSolver(table, system);
            solvers.put(question, solver);
            if (solvers.size() > SOLVERS_KEPT) {
                solvers.remove(solvers.keySet().iterator().next());
            }
        }
        return solver;
    }

    /** As a clause that stays, since it may have taken seconds to find. */
    private void refute(AtomGroup group, BitSet premises) {
        IntList literals = new IntList();
        premises.stream().forEach(premise -> group.atoms.get(premise).addLiteralsTo(literals));
        int[] clause = new int[literals.size()];
        for (int i = 0; i < clause.length; i++) {
            clause[i] = SatLiterals.negate(literals.get(i));
        }
        context.lemma(COVERING, clause);
    }
}

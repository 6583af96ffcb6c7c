package org.whittle.solver.engine.sat;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.sat.clauses.AssignmentTrail;
import org.whittle.solver.engine.sat.clauses.ClauseArena;
import org.whittle.solver.engine.sat.clauses.CnfFormula;
import org.whittle.solver.engine.sat.clauses.Variables;
import org.whittle.solver.engine.sat.contract.ClauseSharing;
import org.whittle.solver.engine.sat.contract.DerivedClause;
import org.whittle.solver.engine.sat.contract.LinearRow;
import org.whittle.solver.engine.sat.contract.NoTheory;
import org.whittle.solver.engine.sat.contract.Relaxation;
import org.whittle.solver.engine.sat.contract.RowSource;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.sat.contract.SatTheory;
import org.whittle.solver.engine.sat.learning.Learning;
import org.whittle.solver.engine.sat.sums.SumDefinitions;
import org.whittle.solver.engine.sat.sums.SumPropagation;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;

/**
 * An incremental CDCL solver over the literals of {@link SatLiterals}, with scopes, tracked clauses, assumptions and one
 * {@link SatTheory}. No method that a theory calls from a callback backtracks.
 */
public final class SatCore implements SumDefinitions.Host {
    /** How a search ended. */
    public enum Status {
        SAT,
        UNSAT,
        UNKNOWN
    }

    private static final int PACE = 1000;

    final CnfFormula formula = new CnfFormula();
    private final AssignmentTrail trail = formula.trail;
    private final Variables variables = formula.variables;
    final CdclLoop search;
    private final Learning learning;
    private final IntList scratch = new IntList();
    private boolean searching;
    private @Nullable SumDefinitions sums;

    public SatCore(long seed) {
        this(new NoTheory(), seed);
    }

    public SatCore(SatTheory theory, long seed) {
        this(theory, seed, SearchStyle.STANDARD);
    }

    public SatCore(SatTheory theory, long seed, SearchStyle style) {
        this(theory, seed, style, PACE);
    }

    /** The pace is the number of conflicts before the first maintenance, and the unit of all later intervals. */
    SatCore(SatTheory theory, long seed, SearchStyle style, int pace) {
        search = new CdclLoop(formula, theory, seed, style, pace);
        learning = search.learning;
        reserve(64);
        formula.facts.add(SatLiterals.positive(variables.add(0)), 0);
    }

    private void reserve(int capacity) {
        formula.reserve(capacity);
        search.decisions.reserve(capacity);
        search.analysis.reserve(capacity);
    }

    /** A variable of the current scope. Allowed at any time. */
    @Override
    public int newVariable() {
        if (variables.count() == variables.capacity()) {
            reserve(2 * variables.count());
        }
        int variable = variables.add(formula.scope());
        search.decisions.add(variable);
        search.counting.allVariables++;
        return variable;
    }

    /** Says that a variable stands for something in a theory, such as a gate of a circuit. */
    public void noteTheoryVariable() {
        search.counting.theoryVariables++;
    }

    /** Includes variable 0, so it is also the next variable's number. */
    public int variableCount() {
        return variables.count();
    }

    /** Makes a variable a theory's atom: it is frozen, and the theory chooses its phase. */
    public void observe(int variable) {
        variables.observe(variable);
        freeze(variable);
    }

    /** Keeps a variable from being eliminated, and restores it if it has been. */
    @Override
    public void freeze(int variable) {
        variables.freeze(variable);
        if (variables.isEliminated(variable)) {
            int literal = SatLiterals.positive(variable);
            submit(IntList.of(literal, literal ^ 1), 0, ClauseArena.IRREDUNDANT);
        }
    }

    /** Adds an input clause to the current scope. */
    public void addClause(IntList literals, Dependencies dependencies) {
        search.isNewProblem = true;
        int origin = formula.origins.ofInput(formula.scope(), dependencies);
        submit(literals, formula.origins.ofGiven(origin, literals), ClauseArena.IRREDUNDANT);
    }

    /**
     * Adds a valid clause, at any time. A lasting one belongs to the current scope. Any other may be forgotten like a
     * learned clause, and belongs to the deepest scope of its variables.
     */
    @Override
    public void addLemma(int[] literals, boolean lasting) {
        scratch.clear();
        for (int literal : literals) {
            scratch.add(literal);
        }
        if (lasting) {
            submit(scratch, formula.origins.ofGiven(formula.scope(), scratch), ClauseArena.IRREDUNDANT);
        } else {
            submitRedundant(scratch);
        }
    }

    /**
     * A literal that is equivalent to a row over literals, until the current scope is popped. Allowed at any time. The weights and the bound, without their signs, must add up to less than 2^61.
     */
    public int literalOf(LinearRow row) {
        if (sums == null) {
            search.reasons.sums = new SumPropagation(formula);
            sums = new SumDefinitions(this, formula, search.reasons.sums);
        }
        return sums.literalOf(row);
    }

    /** Lets a search that drags on try counting arguments. */
    public void countWith(Relaxation relaxation) {
        search.counting.relaxation = relaxation;
    }

    /** Adds a source of rows for counting arguments, if it is new. */
    public void countAlso(RowSource source) {
        if (!search.counting.sources.contains(source)) {
            search.counting.sources.add(source);
        }
    }

    private void submitRedundant(IntList literals) {
        submit(literals, formula.originOfValid(literals), Math.max(1, literals.size() - 1));
    }

    private void submit(IntList literals, int origin, int glue) {
        // What was wanted back once is likely to be wanted again.
        for (int i = 0; variables.eliminatedCount() > 0 && i < literals.size(); i++) {
            if (variables.isEliminated(literals.get(i) >> 1)) {
                variables.freeze(literals.get(i) >> 1);
            }
        }
        if (searching || trail.level > 0 || formula.eliminated.isModelExtended()) {
            learning.enqueue(literals, origin, glue);
        } else {
            learning.add(literals, origin, glue);
            learning.processPending();
        }
    }

    /**
     * Assigns a literal that the theory implies, or raises a conflict if it is false. {@link SatTheory#explain} gets
     * the handle, which may be any number: at once for a conflict or at level 0, else only if the reason is needed.
     */
    public void propagate(int literal, int handle) {
        if (trail.isTrue(literal) || inConflict()) {
            return;
        }
        if (trail.level > 0
                && !trail.isFalse(literal)
                && !formula.eliminated.isModelExtended()
                && !variables.isEliminated(literal >> 1)) {
            search.reasons.assignLazily(literal, handle);
        } else {
            propagateEagerly(literal, search.reasons.explain(literal, handle));
        }
    }

    private void propagateEagerly(int literal, IntList clause) {
        if (formula.mentionsEliminated(clause)) {
            submitRedundant(clause);
        } else if (trail.isFalse(literal)) {
            learning.raise(clause);
        } else {
            int reason = formula.clauses.temporary(clause, formula.originOfValid(clause));
            if (trail.level == 0) {
                formula.facts.addImplied(literal, reason);
            } else {
                trail.assign(literal, reason);
            }
        }
    }

    /** Reports true literals, of any levels, that the theory forbids together. Only the first conflict counts. */
    public void conflict(IntList trueLiterals) {
        if (inConflict()) {
            return;
        }
        scratch.clear();
        for (int i = 0; i < trueLiterals.size(); i++) {
            scratch.add(trueLiterals.get(i) ^ 1);
        }
        if (formula.mentionsEliminated(scratch)) {
            submitRedundant(scratch);
        } else {
            learning.raise(scratch);
        }
    }

    public boolean inConflict() {
        return learning.hasRaised() || formula.facts.isRefuted();
    }

    public boolean isTrue(int literal) {
        return trail.isTrue(literal);
    }

    public boolean isFalse(int literal) {
        return trail.isFalse(literal);
    }

    /** The level of an assigned literal. */
    public int level(int literal) {
        return trail.levelOf(literal);
    }

    public int level() {
        return trail.level;
    }

    /** The trail begins with {@link SatLiterals#TRUE}. Its part at level 0 only grows, until a {@link #pop}. */
    public int trailSize() {
        return trail.size;
    }

    public int trailLiteral(int index) {
        return trail.literals[index];
    }

    /** For a theory whose work is dear to do again: a new clause makes the search backtrack only if it is false. */
    public void implyInPlace() {
        learning.implyInPlace();
    }

    /** Has all decisions undone once the theory has returned. */
    public void requestRestart() {
        learning.requestRoot();
    }

    /** Has this literal decided soon. */
    public void prefer(int literal) {
        search.decisions.prefer(literal);
    }

    /** Exchanges clauses from now on, or no longer. Those that come in belong to the scope that is innermost then. */
    public void shareWith(@Nullable ClauseSharing sharing) {
        learning.sharing = sharing;
    }

    public long conflicts() {
        return learning.conflicts;
    }

    /**
     * Searches until there is an answer or the budget is exhausted; called again with the same assumptions, it goes on
     * from there. The assignment stays in place until {@link #backtrackToRoot}.
     */
    public Status solve(int[] assumptions, Budget budget) {
        formula.eliminated.retractModel();
        if (trail.level == 0 || !search.isUnder(assumptions)) {
            backtrackToRoot();
            for (int literal : assumptions) {
                freeze(SatLiterals.variable(literal));
            }
            search.assume(assumptions);
            search.collectGarbage();
        }
        searching = true;
        try {
            return search.run(budget);
        } finally {
            searching = false;
        }
    }

    public void backtrackToRoot() {
        formula.eliminated.retractModel();
        learning.backtrack(0);
        learning.processPending();
    }

    /** Lets the theory hear of all top-level facts, so that it need not do so again in each scope above them. */
    public void settle() {
        backtrackToRoot();
        searching = true;
        try {
            search.settle();
        } finally {
            searching = false;
        }
    }

    /** Right after {@link Status#UNSAT}: the tracked clauses that contradict the {@link #failedAssumptions}. */
    public Dependencies refutation() {
        return formula.origins.dependencies(search.refutation);
    }

    /**
     * Says what the clauses that are given from now on are, for their records. The first call turns recording on, and must
     * come before any clause. Rows, counting arguments and shared clauses have no records, so they must not be used then.
     */
    public void describeNextClauses(Object source) {
        formula.origins.source = source;
    }

    /** Right after {@link Status#UNSAT}, if it was recorded: the clause that denies the {@link #failedAssumptions}. */
    public DerivedClause refutingClause() {
        int[] denial = search.failed.toArray();
        Arrays.setAll(denial, i -> SatLiterals.negate(denial[i]));
        DerivedClause gathered = formula.origins.recordOf(search.refutation);
        if (gathered != null && gathered.source == null && Arrays.equals(gathered.literals, denial)) {
            return gathered;
        }
        return gathered == null ? DerivedClause.from(denial) : DerivedClause.from(denial, gathered);
    }

    public IntList failedAssumptions() {
        return IntList.of(search.failed.toArray());
    }

    /** Opens a scope. Facts may be propagated first, so the trail can grow. */
    public void push() {
        backtrackToRoot();
        formula.push();
    }

    /**
     * Deletes the innermost scope's variables and all that rests on its clauses. The trail keeps what it held when
     * {@link #push} returned, followed by the later facts that still hold.
     */
    public void pop() {
        backtrackToRoot();
        search.decisions.reopenFrom(formula.trailSizeAtPush());
        int oldCount = variables.count();
        formula.pop();
        if (sums != null) {
            sums.pop();
        }
        for (int variable = oldCount - 1; variable >= variables.count(); variable--) {
            search.decisions.remove(variable);
        }
        search.collectGarbage();
    }

    public void report(Counters counters) {
        counters.add("sat.variables", variables.count() - 1L);
        search.report(counters);
        if (sums != null) {
            sums.report(counters);
        }
    }
}

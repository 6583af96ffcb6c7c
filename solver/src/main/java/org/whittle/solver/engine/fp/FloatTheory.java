package org.whittle.solver.engine.fp;

import java.math.BigInteger;
import java.util.*;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.whittle.solver.engine.backtrack.UndoableIntArray;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.CheckEffort;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.solver.engine.theory.ValueTheory;
import org.whittle.tactics.internal.gates.CircuitTooLargeException;
import org.whittle.terms.Reason;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.fp.ExactArithmetic;
import org.whittle.terms.internal.fp.FloatOp;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.FloatValue;
import org.whittle.terms.model.RoundingModeValue;
import org.whittle.terms.model.Value;

/**
 * Decides floats. An atom starts as a bare literal, and an assignment is accepted only when the evaluator confirms values
 * that give each needed atom its truth value. Where the present values fail, the demands fall into {@link Subproblem}s, and
 * each meets these in turn:
 *
 * <ol>
 *   <li>a {@link ValueSearch}, which may refute it by intervals or find values, for a fraction of what circuits would cost;
 *   <li>circuits, in which the costly operations are free results with some laws;
 *   <li>the {@link Refinement} of those that an assignment gets wrong.
 * </ol>
 *
 * <p>While the SAT core works on circuits, the last searches go on at its restarts, with a share of the work. Reals are
 * left to the {@link RealBridge}.
 */
public final class FloatTheory implements ValueTheory {
    /** The steps that a search gets for each adder of the circuits that it may spare. */
    private static final int STEPS_PER_CELL = 40;

    private static final int ROWS_OF_ROUNDING = 10;

    /** After this many refutations by intervals in one check, what they refute gets circuits too. */
    private static final int INTERVAL_CONFLICTS = 300;

    /** How many assignments are searched before a subproblem that the SAT core could change gets circuits. */
    private static final int ATTEMPTS = 4;

    /** A search before circuits takes at most this many steps, some tenths of a second. */
    private static final long MOST_FIRST_STEPS = 2_000_000;

    /** A large subproblem gets more: enough to be evaluated about this often. */
    private static final long LEAST_PASSES = 1_000;

    /** Beside circuits, searches get one part of the work for this many of the SAT core's. */
    private static final int SHARE = 2;

    private static final Reason UNLINKED = Reason.incomplete("a float depends on a vector that has no circuit");

    private final TheoryContext context;

    private final FloatGraph graph;
    private final FloatCircuits circuits;
    private final Refinement refinement;
    private final RealBridge reals;
    private final Random random;
    /** For each variable of an atom, the number of its node. */
    private final UndoableIntArray atoms;

    private final List<ValueSearch> unfinished = new ArrayList<>();
    /** Literals to decide, which give the wires the values that a search has found. */
    private final IntList hints = new IntList();

    private boolean restarted;
    private long workWhenSearched;
    private int failedAttempts;
    private int conflictsInCheck;
    private long solved;
    private long steps;

    public FloatTheory(TheoryContext context) {
        this.context = context;

        this.graph = new FloatGraph(context);
        this.circuits = new FloatCircuits(context);
        this.refinement = new Refinement(context, circuits);
        this.reals = new RealBridge(context);
        this.random = new Random(context.seed());
        this.atoms = context.scopes().newIntArray(-1);
    }

    @Override
    public void internalize(Term term) {
        if (!term.is(FloatOp.FP_TO_REAL)) {
            graph.add(term, SatLiterals.NONE);
        }
        if (term.is(FloatOp.FP_TO_REAL) || term.is(FloatOp.FP_FROM_REAL)) {
            reals.add(term);
        }
    }

    @Override
    public int atom(Term atom) {
        FloatNode node = graph.add(atom, context.newAtom());
        atoms.set(SatLiterals.variable(node.literal), node.number);
        if (atom.argument(0).sort().isRoundingMode()) {
            // Intervals know nothing of modes, whose circuits are tiny.
            circuits.begin();
            circuits.tie(node);
        }
        return node.literal;
    }

    @Override
    public void require(Term atom, int literal, boolean truth) {
        graph.require(atom, truth);
    }

    /** Shared terms that are equal by chance cost lemmas, so a free one starts with a value of its own. */
    @Override
    public void share(Term term) {
        FloatNode node = graph.of(term);
        if (node.kind == FloatNode.Kind.FREE && node.value instanceof FloatValue value && value.isZero()) {
            node.value = ExactArithmetic.scaled(
                    term.sort(), RoundingModeValue.TOWARD_ZERO, BigInteger.valueOf(node.number), 0);
        }
    }

    @Override
    public void beginCheck() {
        forgetSearches();
        failedAttempts = 0;
        conflictsInCheck = 0;
        reals.beginCheck();
    }

    @Override
    public void scopePopped() {
        forgetSearches();
    }

    private void forgetSearches() {
        unfinished.clear();
        hints.clear();
        workWhenSearched = context.budget().spent();
    }

    /** An atom without a circuit follows the present values, so that they have to change as little as can be. */
    @Override
    public int choosePhase(int literal) {
        FloatNode node = graph.at(atoms.get(SatLiterals.variable(literal)));
        return circuits.isTied(node) ? literal : SatLiterals.negateIf(node.value != BoolValue.TRUE, node.literal);
    }

    @Override
    public boolean findValues() {
        circuits.begin();
        unfinished.clear();
        hints.clear();
        List<Subproblem> parts = Subproblem.unsolved(graph, graph.evaluate());
        for (Subproblem part : parts) {
            if (!solve(part)) {
                return false;
            }
        }
        if (unfinished.isEmpty()) {
            if (!parts.isEmpty()) {
                graph.evaluate();
            }
            return true;
        }
        return !context.budget().isExhausted() && !escalate();
    }

    /** False if it was refuted. If it was not solved either, its search is among the unfinished. */
    private boolean solve(Subproblem part) {
        if (takeAssignedValues(part) && part.evaluate()) {
            part.publish();
            return true;
        }
        ValueSearch search = new ValueSearch(part, context.budget(), random);
        boolean found = search.run(refinement.isTied(part) ? stepsEarned() : firstSteps(part));
        steps += search.steps();
        workWhenSearched = context.budget().spent();
        if (isRefuted(search)) {
            // Intervals explain coarsely, and would go through the cases of a large formula one by one.
            if (++conflictsInCheck > INTERVAL_CONFLICTS && !refinement.isTied(part)) {
                unfinished.add(search);
                addCircuits();
            }
            return false;
        }
        part.publish();
        if (found) {
            solved++;
        } else {
            unfinished.add(search);
        }
        return true;
    }

    private boolean takeAssignedValues(Subproblem part) {
        boolean any = false;
        for (int i = 0; i < part.free.size(); i++) {
            Value value = circuits.assigned(part.nodes[part.free.get(i)].term);
            if (value != null) {
                part.values[part.free.get(i)] = value;
                any = true;
            }
        }
        return any;
    }

    private boolean isRefuted(ValueSearch search) {
        IntList clause = search.refutation();
        if (clause != null) {
            context.lemma(FloatInferences.INTERVAL, clause.toArray());
        }
        return clause != null;
    }

    /** In proportion to the adders that the circuits would have, and less after each failure in this check. */
    private long firstSteps(Subproblem part) {
        long cells = 0;
        for (FloatNode node : part.nodes) {
            cells += node.isComputed() ? addersOf(node) : 0;
        }
        return Math.min(Math.max(MOST_FIRST_STEPS, LEAST_PASSES * part.size()), cells * STEPS_PER_CELL)
                / (1 + failedAttempts + conflictsInCheck / ATTEMPTS);
    }

    /** A rough count: a row for each bit of a multiplier or divider, and a few more for rounding. */
    private static long addersOf(FloatNode node) {
        Sort operand = node.operands[node.operands.length - 1].term.sort();
        if (!operand.isFloat()) {
            return 0;
        }
        long precision = operand.significandWidth();
        if (AbstractResult.isWorthIt(node.term) && !node.term.is(FloatOp.FP_ADD)) {
            return precision * (precision + ROWS_OF_ROUNDING);
        }
        boolean rounds = node.kind == FloatNode.Kind.OPERATION && (node.op().rounds() || node.op() == FloatOp.FP_REM);
        return rounds ? precision * ROWS_OF_ROUNDING : precision;
    }

    private long stepsEarned() {
        long work = context.budget().spent() - workWhenSearched;
        return work / SHARE / Effort.WORK_PER_STEP;
    }

    /** Rules out the assignment, or has it made again. False if that is not possible, and the theory has given up. */
    private boolean escalate() {
        if (++failedAttempts < ATTEMPTS && mayChange()) {
            graph.evaluate();
            unfinished.clear();
            context.restart();
            return true;
        }
        return addCircuits();
    }

    /** Whether the values that came nearest break an atom that the SAT core has only guessed. */
    private boolean mayChange() {
        for (ValueSearch search : unfinished) {
            Subproblem part = search.part;
            for (int i = 0; i < part.demands.size(); i++) {
                int place = part.demands.get(i);
                if (!part.isMet(place)
                        && part.premises[place] != SatLiterals.NONE
                        && context.level(part.premises[place]) > 0
                        && !circuits.isTied(part.nodes[place])) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean addCircuits() {
        try {
            for (ValueSearch search : unfinished) {
                if (!refinement.isTied(search.part)) {
                    refinement.tie(search.part, search.whole);
                } else if (!refinement.refine(search.part, search.whole)) {
                    context.giveUp(UNLINKED);
                    return false;
                }
            }
            return true;
        } catch (CircuitTooLargeException tooLarge) {
            context.giveUp(tooLarge.reason());
            return false;
        }
    }

    @Override
    public void restarting() {
        restarted = true;
    }

    @Override
    public void propagate() {
        if (!restarted || unfinished.isEmpty()) {
            return;
        }
        restarted = false;
        long earned = stepsEarned();
        ValueSearch search = unfinished.get(0);
        if (earned < LEAST_PASSES * search.part.size()) {
            return;
        }
        unfinished.remove(0);
        long before = search.steps();
        if (search.run(earned)) {
            steerTo(search.part);
        } else if (!isRefuted(search)) {
            unfinished.add(search);
        }
        steps += search.steps() - before;
        workWhenSearched = context.budget().spent();
    }

    private void steerTo(Subproblem solution) {
        solved++;
        solution.publish();
        for (int place = solution.size() - 1; place >= 0; place--) {
            FloatNode node = solution.nodes[place];
            if (node.kind == FloatNode.Kind.FREE || circuits.abstraction(node.term) != null) {
                circuits.spell(node.term, node.value, hints);
            } else if (solution.premises[place] != SatLiterals.NONE) {
                hints.add(solution.premises[place]);
            }
        }
    }

    @Override
    public int nextDecision() {
        while (!hints.isEmpty()) {
            int literal = hints.pop();
            if (!context.isTrue(literal) && !context.isFalse(literal)) {
                return literal;
            }
        }
        return SatLiterals.NONE;
    }

    /** Reals are looked at late, since arithmetic may still move its values when theories are combined. */
    @Override
    public boolean finalCheck(CheckEffort effort) {
        return effort == CheckEffort.STRUCTURES ? reals.check() : ValueTheory.super.finalCheck(effort);
    }

    @Override
    public Value value(Term term) {
        return graph.of(term).value;
    }

    @Override
    public void report(Counters counters) {
        counters.add("fp.search-steps", steps);
        counters.add("fp.search-solutions", solved);
        circuits.report(counters);
        refinement.report(counters);
    }
}

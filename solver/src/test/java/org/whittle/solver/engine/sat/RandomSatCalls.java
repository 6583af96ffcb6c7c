package org.whittle.solver.engine.sat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.whittle.solver.engine.sat.SatCore.Status;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;
import org.whittle.terms.internal.IntList;

/** A random sequence of calls on one core, with every answer, model and refutation checked by brute force. */
final class RandomSatCalls {
    private static final int MAX_VARIABLES = 24;

    private record Input(IntList literals, boolean tracked) {}

    private record Scope(int inputCount, int variableCount, List<Integer> trail) {}

    private final Random random;
    private final HiddenClauses theory;
    private final List<Input> inputs = new ArrayList<>();
    private final Deque<Scope> scopes = new ArrayDeque<>();
    private final int trackedPercent;
    private final int hiddenPercent;
    private final int shortPercent;
    private final int observedPercent;

    final SatCore core;

    RandomSatCalls(long seed) {
        random = new Random(seed);
        theory = new HiddenClauses(random);
        core = theory.core;
        trackedPercent = 50 * random.nextInt(3);
        hiddenPercent = 15 * random.nextInt(3);
        shortPercent = 20 * random.nextInt(3);
        observedPercent = 40 * random.nextInt(3);
    }

    void run() {
        addVariables(4 + random.nextInt(12));
        for (int step = 0; step < 50; step++) {
            switch (random.nextInt(15)) {
                case 0, 1 -> push();
                case 2, 3 -> pop();
                case 4 -> core.prefer(literal());
                case 5, 6, 7 -> addClauses(random.nextInt(core.variableCount()));
                case 8, 9 -> defineGate();
                case 10, 11 -> core.search.inprocess(Budget.unlimited());
                default -> check();
            }
        }
    }

    private void addVariables(int count) {
        for (int i = 0; i < count && core.variableCount() < MAX_VARIABLES; i++) {
            int variable = core.newVariable();
            if (random.nextInt(100) < observedPercent) {
                core.observe(variable);
            }
        }
    }

    private int literal() {
        return random.nextInt(60) == 0 ? random.nextInt(2) : 2 + random.nextInt(2 * core.variableCount() - 2);
    }

    private int[] literals(int count) {
        return IntStream.range(0, count).map(i -> literal()).toArray();
    }

    private void addClauses(int count) {
        for (int i = 0; i < count; i++) {
            boolean isShort = random.nextInt(100) < shortPercent;
            int[] clause = literals(isShort ? (random.nextInt(8) == 0 ? 1 : 2) : 3 + random.nextInt(2));
            if (random.nextInt(100) < hiddenPercent) {
                hide(clause);
            } else {
                add(clause);
            }
        }
    }

    /** A hidden clause is valid, so it must go when its youngest variable does and no sooner. */
    private void hide(int[] clause) {
        int youngest = SatLiterals.positive(core.variableCount() - 1);
        if (scopes.isEmpty() || scopes.peek().variableCount() < core.variableCount()) {
            clause[0] = scopes.isEmpty() ? clause[0] : SatLiterals.negateIf(random.nextBoolean(), youngest);
            theory.clauses.add(Arrays.stream(clause).distinct().toArray());
        }
    }

    private void defineGate() {
        int left = literal();
        int right = random.nextBoolean() ? left : literal();
        addVariables(1);
        int output = SatLiterals.positive(core.variableCount() - 1);
        add(new int[] {output ^ 1, left});
        add(new int[] {output ^ 1, right});
        add(new int[] {output, left ^ 1, right ^ 1});
    }

    private void add(int[] clause) {
        boolean tracked = random.nextInt(100) < trackedPercent;
        core.addClause(IntList.of(clause), tracked ? Dependencies.on(inputs.size()) : Dependencies.NONE);
        inputs.add(new Input(IntList.of(clause), tracked));
    }

    private List<Integer> trail() {
        return IntStream.range(0, core.trailSize()).mapToObj(core::trailLiteral).toList();
    }

    private void push() {
        core.push();
        scopes.push(new Scope(inputs.size(), core.variableCount(), trail()));
        addVariables(random.nextInt(5));
    }

    private void pop() {
        if (scopes.isEmpty()) {
            return;
        }
        Scope scope = scopes.pop();
        core.pop();
        inputs.subList(scope.inputCount(), inputs.size()).clear();
        theory.clauses.removeIf(clause -> Arrays.stream(clause).anyMatch(each -> each >= 2 * scope.variableCount()));
        assertEquals(scope.variableCount(), core.variableCount());
        assertEquals(scope.trail(), trail().subList(0, scope.trail().size()));
    }

    private void check() {
        int[] assumptions = literals(random.nextBoolean() ? 0 : random.nextInt(5));
        Status status = core.solve(assumptions, Budget.unlimited().limitedTo(random.nextInt(60)));
        if (status == Status.UNKNOWN) {
            if (random.nextInt(4) == 0) {
                core.backtrackToRoot();
                return;
            }
            status = core.solve(assumptions, Budget.unlimited().limitedTo(1_000_000));
        }
        if (status == Status.SAT) {
            checkModel(assumptions);
        } else {
            assertEquals(Status.UNSAT, status);
            checkRefutation(assumptions);
        }
        core.backtrackToRoot();
    }

    private void checkModel(int[] assumptions) {
        assertTrue(Arrays.stream(assumptions).allMatch(core::isTrue));
        for (Input input : inputs) {
            assertTrue(Arrays.stream(input.literals().toArray()).anyMatch(core::isTrue));
        }
        for (int[] clause : theory.clauses) {
            assertTrue(Arrays.stream(clause).anyMatch(core::isTrue));
        }
    }

    private void checkRefutation(int[] assumptions) {
        List<int[]> blamed = new ArrayList<>(theory.clauses);
        inputs.stream()
                .filter(input -> !input.tracked())
                .forEach(input -> blamed.add(input.literals().toArray()));
        for (Object label : core.refutation().labels()) {
            blamed.add(inputs.get((Integer) label).literals().toArray());
        }
        for (int failed : core.failedAssumptions().toArray()) {
            assertTrue(Arrays.stream(assumptions).anyMatch(each -> each == failed));
            blamed.add(new int[] {failed});
        }
        assertFalse(BruteForce.isSatisfiable(blamed));
    }
}

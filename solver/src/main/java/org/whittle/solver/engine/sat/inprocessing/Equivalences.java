package org.whittle.solver.engine.sat.inprocessing;

import org.whittle.solver.engine.sat.clauses.ClauseArena;
import org.whittle.solver.engine.sat.clauses.CnfFormula;
import org.whittle.solver.engine.sat.clauses.Origins;
import org.whittle.solver.engine.sat.clauses.Variables;
import org.whittle.solver.engine.sat.clauses.Watches;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;

/**
 * Replaces the literals on a cycle of binary implications by one of them. A replaced variable counts as eliminated,
 * with the two clauses that tie it to its representative. It is replaced only if the cycle lasts as long as it does.
 */
final class Equivalences implements Technique {
    private static final int DONE = Integer.MAX_VALUE;

    private final CnfFormula formula;
    private final ClauseArena arena;
    private final Variables variables;
    private final Origins origins;
    private final IntList literals = new IntList();
    private long substituted;

    Equivalences(CnfFormula formula) {
        this.formula = formula;
        this.arena = formula.arena;
        this.variables = formula.variables;
        this.origins = formula.origins;
    }

    @Override
    public void run(TickAllowance effort) {
        long before = substituted;
        Pass pass = new Pass();
        for (int literal = 2; literal < 2 * variables.count(); literal++) {
            if (pass.numbers[literal] == 0 && formula.isOpen(literal >> 1)) {
                pass.explore(literal);
            }
        }
        effort.spendOnPasses(1);
        effort.spend(2L * variables.count());
        if (substituted > before) {
            for (int clause = ClauseArena.FIRST, end = arena.end; clause < end; clause = arena.next(clause)) {
                if (!arena.isDeleted(clause) && formula.mentionsEliminated(clause)) {
                    pass.substituteIn(clause);
                }
            }
            formula.clauses.compact();
            effort.spendOnPasses(3);
        }
    }

    /** Tarjan's search for strongly connected components, with an explicit stack. */
    private final class Pass {
        /** By literal: 0 if not reached, else the lowest number that it is known to reach, then {@code DONE}. */
        final int[] numbers = new int[2 * variables.count()];

        /** By literal: what replaces it. */
        final int[] representatives = new int[numbers.length];

        final int[] originByVariable = new int[variables.count()];
        final IntList unfinished = new IntList();

        /** Triples of a literal, the number it was given, and the next watch to follow. */
        final IntList path = new IntList();

        int reached;

        void explore(int root) {
            enter(root);
            while (!path.isEmpty()) {
                int literal = path.get(path.size() - 3);
                int next = nextUnreached(literal);
                if (next == SatLiterals.NONE) {
                    int number = path.get(path.size() - 2);
                    path.truncate(path.size() - 3);
                    if (numbers[literal] == number) {
                        finishComponent(literal);
                    }
                } else {
                    enter(next);
                }
            }
        }

        private void enter(int literal) {
            numbers[literal] = ++reached;
            unfinished.add(literal);
            path.add(literal);
            path.add(reached);
            path.add(Watches.START);
        }

        /** Stops on the watch that it returns, so that the number found below it is taken in on the way back. */
        private int nextUnreached(int literal) {
            int[] list = formula.watches.lists[literal ^ 1];
            for (int i = path.last(); i < list[0]; i += 2) {
                int implied = list[i];
                if (list[i + 1] < 0 && !formula.trail.isAssigned(implied)) {
                    if (numbers[implied] == 0) {
                        path.set(path.size() - 1, i);
                        return implied;
                    }
                    numbers[literal] = Math.min(numbers[literal], numbers[implied]);
                }
            }
            return SatLiterals.NONE;
        }

        private void finishComponent(int root) {
            literals.clear();
            do {
                literals.add(unfinished.pop());
                numbers[literals.last()] = -1;
            } while (literals.last() != root);
            // Each component has a mirror image, and the one that finishes first speaks for both.
            if (literals.size() > 1 && numbers[root ^ 1] != DONE) {
                merge(root, originOfCycle());
            }
            for (int i = 0; i < literals.size(); i++) {
                numbers[literals.get(i)] = DONE;
            }
        }

        private int originOfCycle() {
            origins.begin(0);
            for (int k = 0; k < literals.size(); k++) {
                int[] list = formula.watches.lists[literals.get(k) ^ 1];
                for (int i = Watches.START; i < list[0]; i += 2) {
                    if (list[i + 1] < 0 && numbers[list[i]] < 0) {
                        origins.include(arena.origin(-list[i + 1]));
                    }
                }
            }
            return origins.finish();
        }

        private void merge(int root, int origin) {
            if (numbers[root ^ 1] < 0) {
                formula.facts.refute(origin);
                return;
            }
            int representative = root;
            for (int i = 0; i < literals.size(); i++) {
                if (rank(literals.get(i)) < rank(representative)) {
                    representative = literals.get(i);
                }
            }
            for (int i = 0; i < literals.size(); i++) {
                int variable = literals.get(i) >> 1;
                if (literals.get(i) != representative
                        && !variables.isFrozen(variable)
                        && variables.scope(variable) == origins.scope(origin)) {
                    replace(literals.get(i), representative, origin);
                }
            }
        }

        /** A variable that stays anyway is the best representative; after that, the oldest. */
        private int rank(int literal) {
            return variables.isFrozen(literal >> 1) ? Integer.MIN_VALUE + literal : literal;
        }

        private void replace(int literal, int representative, int origin) {
            representatives[literal] = representative;
            representatives[literal ^ 1] = representative ^ 1;
            originByVariable[literal >> 1] = origin;
            formula.eliminated.eliminate(literal >> 1);
            formula.eliminated.save(IntList.of(literal, representative ^ 1), origin);
            formula.eliminated.save(IntList.of(literal ^ 1, representative), origin);
            substituted++;
        }

        void substituteIn(int clause) {
            arena.copyLiterals(clause, literals);
            origins.begin(arena.origin(clause));
            for (int i = 0; i < literals.size(); i++) {
                int literal = literals.get(i);
                if (variables.isEliminated(literal >> 1)) {
                    literals.set(i, representatives[literal]);
                    origins.include(originByVariable[literal >> 1]);
                }
            }
            formula.clauses.replace(clause, literals, origins.finish());
        }
    }

    @Override
    public void report(Counters counters) {
        counters.add("sat.substituted-variables", substituted);
    }
}

package org.whittle.solver.engine.sat.inprocessing;

import static org.whittle.solver.engine.sat.clauses.ClauseArena.IRREDUNDANT;
import static org.whittle.solver.engine.sat.clauses.ClauseArena.NONE;

import java.util.Arrays;
import org.whittle.solver.engine.sat.clauses.ClauseArena;
import org.whittle.solver.engine.sat.clauses.CnfFormula;
import org.whittle.solver.engine.sat.clauses.Sorter;
import org.whittle.solver.engine.sat.clauses.Variables;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;

/**
 * Bounded variable elimination: replaces a variable's clauses by their resolvents, if those are not many more. Where
 * some of the clauses define the variable, resolvents between two of the others follow from the rest and are left out.
 *
 * <p>A variable goes only if all its clauses belong to its own scope, so {@code pop} never has an elimination to undo.
 * The number of clauses that one elimination may add starts at none, and grows each time no candidate is left.
 */
final class VariableElimination implements Technique {
    private static final int MAX_OCCURRENCES = 200;
    private static final int MAX_RESOLVENT = 30;
    private static final int MAX_GROWTH = 4;
    private static final int ROUNDS = 3;

    private final CnfFormula formula;
    private final ClauseArena arena;
    private final Variables variables;
    private final Subsumption subsumption;

    /** By variable: a hash of the clauses with which it last failed, so that it is not tried with them again. */
    private int[] failures = new int[0];

    private int growth;
    private long eliminated;

    VariableElimination(CnfFormula formula) {
        this.formula = formula;
        this.arena = formula.arena;
        this.variables = formula.variables;
        this.subsumption = new Subsumption(formula);
    }

    @Override
    public void run(TickAllowance effort) {
        failures = Arrays.copyOf(failures, variables.count());
        long before = eliminated;
        Pass pass = new Pass(effort);
        boolean progress = true;
        for (int round = 0; round < ROUNDS && progress; round++) {
            progress = pass.round();
        }
        if (effort.remains()) {
            growth = Math.min(MAX_GROWTH, Math.max(1, 2 * growth));
        }
        if (eliminated > before) {
            deleteLearnedOfEliminated();
            effort.spendOnPasses(3);
        }
    }

    private void deleteLearnedOfEliminated() {
        for (int clause = ClauseArena.FIRST; clause < arena.end; clause = arena.next(clause)) {
            if (arena.isRedundant(clause) && !arena.isDeleted(clause) && formula.mentionsEliminated(clause)) {
                formula.clauses.delete(clause);
            }
        }
        formula.clauses.compact();
    }

    /** Never propagates, since deleted clauses are still watched and could assign an eliminated variable. */
    private final class Pass {
        final TickAllowance effort;
        final Occurrences occurrences;
        final GateFinder gates = new GateFinder(formula);
        final boolean[] marked = new boolean[2 * variables.count()];
        final IntList positives = new IntList();
        final IntList negatives = new IntList();
        final IntList pairs = new IntList();
        final IntList literals = new IntList();

        Pass(TickAllowance effort) {
            this.effort = effort;
            this.occurrences = new Occurrences(formula, IRREDUNDANT, effort);
        }

        boolean round() {
            Sorter candidates = new Sorter();
            for (int variable = 1; variable < variables.count(); variable++) {
                if (formula.isOpen(variable) && !variables.isFrozen(variable)) {
                    consider(variable, candidates);
                }
            }
            candidates.sort();
            effort.spend(4L * candidates.size());
            long before = eliminated;
            for (int i = 0; i < candidates.size() && effort.remains(); i++) {
                attempt(candidates.item(i));
            }
            return eliminated > before && effort.remains();
        }

        private void consider(int variable, Sorter candidates) {
            int with = occurrences.prune(2 * variable);
            int against = occurrences.prune(2 * variable + 1);
            effort.spend(1 + (with + against) / 2);
            if (with + against <= MAX_OCCURRENCES && failures[variable] != fingerprint(variable)) {
                candidates.add(with * against + with + against, variable);
            }
        }

        private int fingerprint(int variable) {
            int hash = growth + 1;
            for (int literal = 2 * variable; literal <= 2 * variable + 1; literal++) {
                hash = 8191 * hash + 127 * occurrences.size(literal);
                for (int i = 0; i < occurrences.size(literal); i++) {
                    hash += arena.size(occurrences.clause(literal, i));
                }
            }
            return hash;
        }

        private void attempt(int variable) {
            int pivot = SatLiterals.positive(variable);
            if (formula.isOpen(variable) && gather(pivot, positives) && gather(pivot ^ 1, negatives) && plan(pivot)) {
                eliminate(pivot);
            } else {
                failures[variable] = fingerprint(variable);
            }
        }

        private boolean gather(int literal, IntList clauses) {
            clauses.clear();
            int count = occurrences.prune(literal);
            effort.spend(1 + 2L * count);
            for (int i = 0; i < count; i++) {
                int clause = occurrences.clause(literal, i);
                if (formula.origins.scope(arena.origin(clause)) != variables.scope(literal >> 1)) {
                    return false;
                }
                clauses.add(clause);
            }
            return count <= MAX_OCCURRENCES;
        }

        /** Lists the pairs to resolve, unless they are too many or a resolvent is too long. */
        private boolean plan(int pivot) {
            IntList gate = gates.find(pivot, positives, negatives);
            int positiveGates = gate.isEmpty() ? positives.size() : moveToFront(gate, positives);
            int negativeGates = moveToFront(gate, negatives);
            pairs.clear();
            boolean fits = true;
            for (int i = 0; i < positives.size() && fits; i++) {
                mark(positives.get(i), true);
                fits = planWith(positives.get(i), pivot, i < positiveGates ? negatives.size() : negativeGates);
                mark(positives.get(i), false);
            }
            return fits;
        }

        private int moveToFront(IntList gate, IntList clauses) {
            int count = 0;
            for (int k = 0; k < gate.size(); k++) {
                for (int i = count; i < clauses.size(); i++) {
                    if (clauses.get(i) == gate.get(k)) {
                        clauses.set(i, clauses.get(count));
                        clauses.set(count++, gate.get(k));
                    }
                }
            }
            return count;
        }

        private void mark(int clause, boolean value) {
            for (int i = 0; i < arena.size(clause); i++) {
                marked[arena.literal(clause, i)] = value;
            }
        }

        private boolean planWith(int positive, int pivot, int partners) {
            int limit = positives.size() + negatives.size() + growth;
            effort.spend(partners);
            for (int k = 0; k < partners; k++) {
                int added = newLiterals(negatives.get(k), pivot ^ 1);
                if (added >= 0) {
                    pairs.add(positive);
                    pairs.add(negatives.get(k));
                    if (pairs.size() > 2 * limit || arena.size(positive) - 1 + added > MAX_RESOLVENT) {
                        return false;
                    }
                }
            }
            return true;
        }

        /** How many literals a clause adds to the marked one, or -1 if their resolvent is a tautology. */
        private int newLiterals(int clause, int pivot) {
            int added = 0;
            for (int i = clause + ClauseArena.HEADER, end = arena.next(clause); i < end; i++) {
                int literal = arena.words[i];
                if (literal != pivot && !marked[literal]) {
                    if (marked[literal ^ 1]) {
                        return -1;
                    }
                    added++;
                }
            }
            return added;
        }

        private void eliminate(int pivot) {
            formula.eliminated.eliminate(pivot >> 1);
            retire(positives);
            retire(negatives);
            int firstResolvent = arena.end;
            for (int i = 0; i < pairs.size(); i += 2) {
                resolve(pairs.get(i), pairs.get(i + 1), pivot);
            }
            effort.spend(3L * pairs.size());
            for (int clause = firstResolvent; clause < arena.end; clause = arena.next(clause)) {
                if (!arena.isDeleted(clause)) {
                    subsumption.simplifyWith(clause, occurrences, effort);
                }
            }
            eliminated++;
        }

        private void retire(IntList clauses) {
            for (int i = 0; i < clauses.size(); i++) {
                arena.copyLiterals(clauses.get(i), literals);
                formula.eliminated.save(literals, arena.origin(clauses.get(i)));
                formula.clauses.delete(clauses.get(i));
            }
        }

        private void resolve(int positive, int negative, int pivot) {
            literals.clear();
            appendWithout(positive, pivot);
            appendWithout(negative, pivot ^ 1);
            int origin = formula.origins.join(arena.origin(positive), arena.origin(negative));
            int resolvent = formula.clauses.add(literals, origin, IRREDUNDANT);
            if (resolvent != NONE) {
                occurrences.add(resolvent);
            }
        }

        private void appendWithout(int clause, int pivot) {
            for (int i = 0; i < arena.size(clause); i++) {
                if (arena.literal(clause, i) != pivot) {
                    literals.add(arena.literal(clause, i));
                }
            }
        }
    }

    @Override
    public void report(Counters counters) {
        counters.add("sat.eliminated-variables", eliminated);
        subsumption.report(counters);
    }
}

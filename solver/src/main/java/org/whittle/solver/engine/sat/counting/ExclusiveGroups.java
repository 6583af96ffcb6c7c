package org.whittle.solver.engine.sat.counting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.whittle.solver.engine.sat.clauses.AssignmentTrail;
import org.whittle.solver.engine.sat.clauses.ClauseArena;
import org.whittle.solver.engine.sat.clauses.CnfFormula;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.sat.learning.ConflictAnalysis;
import org.whittle.terms.Budget;
import org.whittle.terms.internal.IntList;

/**
 * Finds groups of literals of which at most one can hold. Two literals exclude each other if unit propagation of one
 * makes the other false, so the encoding does not matter: pairwise, sequential, commander, binary and product encodings
 * all give the same graph. Groups are cliques of that graph, grown greedily from the candidates that come first.
 */
final class ExclusiveGroups {
    private static final int NO_RANK = -1;

    /** Enough for the row, column, box and cell of a Latin square, or the lines through a queen. */
    private static final int MOST_GROUPS_STARTED = 6;

    private final CnfFormula formula;
    private final AssignmentTrail trail;
    private final IntList candidates;
    private final int[] ranks;

    /** By rank, for the candidates that were tried: the ranks of those that it excludes, in order. */
    private final List<int[]> excluded = new ArrayList<>();

    /** The candidates are open literals, each listed once. */
    ExclusiveGroups(CnfFormula formula, IntList candidates) {
        this.formula = formula;
        this.trail = formula.trail;
        this.candidates = candidates;
        this.ranks = new int[2 * formula.variables.count()];
        Arrays.fill(ranks, NO_RANK);
        for (int rank = 0; rank < candidates.size(); rank++) {
            ranks[candidates.get(rank)] = rank;
        }
    }

    int tried() {
        return excluded.size();
    }

    /** Propagates the next candidate, and tells how many of the first so many it excludes. */
    int tryNext(int among) {
        IntList found = new IntList();
        int start = trail.size;
        if (assume(candidates.get(excluded.size()))) {
            for (int i = start + 1; i < trail.size; i++) {
                if (ranks[trail.literals[i] ^ 1] != NO_RANK) {
                    found.add(ranks[trail.literals[i] ^ 1]);
                }
            }
        }
        trail.cutToLevel(trail.level - 1);
        found.sort();
        int[] sorted = found.toArray();
        excluded.add(sorted);
        int place = Arrays.binarySearch(sorted, among);
        return place < 0 ? ~place : place;
    }

    /** Opens a level of which the theory does not hear. */
    private boolean assume(int literal) {
        trail.openLevel();
        trail.assign(literal, ClauseArena.NONE);
        return formula.propagation.run() == ClauseArena.NONE;
    }

    /** Groups among the candidates that were tried. Each member excludes all that come after it in its group. */
    List<int[]> groups(Budget budget) {
        List<int[]> groups = new ArrayList<>();
        List<List<int[]>> groupsOf = new ArrayList<>();
        for (int rank = 0; rank < excluded.size(); rank++) {
            groupsOf.add(new ArrayList<>(0));
        }
        int[] groupedWith = new int[excluded.size()];
        Arrays.fill(groupedWith, NO_RANK);
        for (int rank = 0; rank < excluded.size() && !budget.isExhausted(); rank++) {
            for (int[] group : groupsOf.get(rank)) {
                mark(group, groupedWith, rank, budget);
            }
            int started = 0;
            for (int other : excluded.get(rank)) {
                if (other < excluded.size() && groupedWith[other] != rank && started++ < MOST_GROUPS_STARTED) {
                    int[] group = grow(rank, other, budget);
                    mark(group, groupedWith, rank, budget);
                    int[] literals = new int[group.length];
                    for (int i = 0; i < group.length; i++) {
                        groupsOf.get(group[i]).add(group);
                        literals[i] = candidates.get(group[i]);
                    }
                    groups.add(literals);
                }
            }
        }
        return groups;
    }

    private static void mark(int[] group, int[] groupedWith, int rank, Budget budget) {
        budget.charge(1 + group.length / 32);
        for (int member : group) {
            groupedWith[member] = rank;
        }
    }

    private int[] grow(int first, int second, Budget budget) {
        IntList group = IntList.of(first);
        int[] common = excluded.get(first).clone();
        int size = common.length;
        int next = second;
        while (next < excluded.size()) {
            group.add(next);
            budget.charge(1 + (size + excluded.get(next).length) / 32);
            size = intersect(common, size, excluded.get(next));
            next = size > 0 ? common[0] : excluded.size();
        }
        return group.toArray();
    }

    /** Keeps those of the first ranks that are among the others too, and returns their number. */
    private static int intersect(int[] ranks, int size, int[] others) {
        int kept = 0;
        int theirs = 0;
        for (int i = 0; i < size; i++) {
            while (theirs < others.length && others[theirs] < ranks[i]) {
                theirs++;
            }
            if (theirs < others.length && others[theirs] == ranks[i]) {
                ranks[kept++] = ranks[i];
            }
        }
        return kept;
    }

    /** Finds what a group rests on: it appends the negations of decisions to the clause, and returns an origin. */
    int justify(int[] group, ConflictAnalysis analysis, IntList clause) {
        int origin = 0;
        IntList later = new IntList();
        for (int i = 0; i + 1 < group.length; i++) {
            later.clear();
            for (int k = i + 1; k < group.length; k++) {
                later.add(group[k]);
            }
            assume(group[i]);
            analysis.traceToDecisions(formula.clauses.temporary(later, 0), SatLiterals.NONE);
            origin = formula.origins.join(formula.origins.finish(), origin);
            trail.cutToLevel(trail.level - 1);
            for (int k = 0; k < analysis.learned.size(); k++) {
                if (analysis.learned.get(k) != (group[i] ^ 1)) {
                    clause.add(analysis.learned.get(k));
                }
            }
        }
        return origin;
    }
}

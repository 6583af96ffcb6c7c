package org.whittle.solver.engine.equality;

import org.whittle.solver.engine.backtrack.PairTable;
import org.whittle.solver.engine.backtrack.UseLists;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.Lifetime;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;

/**
 * Writes down, as clauses over new equalities, the congruence and transitivity steps that explanations keep using.
 *
 * <p>Learning can only speak of existing atoms. In a chain of diamonds, {@code a = b = c} or {@code a = b' = c} and so
 * on, it needs a clause for each of the exponentially many paths; given the atom {@code a = c}, one for each diamond.
 */
final class DynamicAckermann {
    private static final int USES_FOR_CONGRUENCE = 10;
    private static final int USES_FOR_TRANSITIVITY = 10;
    /** On shorter paths there are few alternatives for a new atom to sum up. */
    private static final int SHORTEST_PATH = 8;

    private static final int MOST_CANDIDATES = 1 << 18;

    private final TheoryContext context;
    private final Nodes nodes;
    private final EqualityAtoms atoms;
    private final PairTable candidates = new PairTable();
    private final IntList uses = new IntList();
    /** Left, middle and right node of each lemma to add; a congruence has no middle. */
    private final IntList due = new IntList();

    private long congruences;
    private long transitivities;

    DynamicAckermann(TheoryContext context, Nodes nodes, EqualityAtoms atoms) {
        this.context = context;
        this.nodes = nodes;
        this.atoms = atoms;
    }

    boolean hasShortcuts() {
        return transitivities > 0;
    }

    void sawCongruence(int left, int right) {
        if (becomesDue(Math.min(left, right), ~Math.max(left, right), 1, USES_FOR_CONGRUENCE)) {
            schedule(left, Nodes.NONE, right);
        }
    }

    void sawPath(IntList path) {
        if (path.size() < SHORTEST_PATH || nodes.term(path.get(0)).sort().isBool()) {
            return;
        }
        // The longer the path, the more each further conflict on it costs.
        int weight = 1 + path.size() / (8 * SHORTEST_PATH);
        for (int i = 0; i + 2 < path.size(); i++) {
            if (!isNarrowing(path.get(i), path.get(i + 1), path.get(i + 2))) {
                continue;
            }
            int first = atoms.find(path.get(i), path.get(i + 1));
            int second = atoms.find(path.get(i + 1), path.get(i + 2));
            if (first != EqualityAtoms.NONE
                    && second != EqualityAtoms.NONE
                    && becomesDue(Math.min(first, second), Math.max(first, second), weight, USES_FOR_TRANSITIVITY)) {
                schedule(path.get(i), path.get(i + 1), path.get(i + 2));
            }
        }
    }

    /** As in triangulating a graph, bypassing the nodes with the fewest edges first adds the fewest. */
    private boolean isNarrowing(int left, int middle, int right) {
        UseLists edges = atoms.uses();
        return edges.size(middle) < Math.min(edges.size(left), edges.size(right));
    }

    private boolean becomesDue(int first, int second, int weight, int threshold) {
        int candidate = candidates.get(first, second);
        if (candidate == PairTable.ABSENT) {
            if (uses.size() == MOST_CANDIDATES) {
                forgetUses();
            }
            candidate = uses.size();
            candidates.put(first, second, candidate);
            uses.add(0);
        }
        int before = uses.get(candidate);
        uses.set(candidate, Math.min(threshold, before + weight));
        return before < threshold && before + weight >= threshold;
    }

    private void schedule(int left, int middle, int right) {
        due.add(left);
        due.add(middle);
        due.add(right);
    }

    void addDueLemmas() {
        while (!due.isEmpty()) {
            int right = due.pop();
            int middle = due.pop();
            int left = due.pop();
            if (middle == Nodes.NONE) {
                congruences++;
                addCongruence(context, nodes, left, right);
            } else {
                transitivities++;
                context.lemma(
                        EqualityInferences.TRANSITIVITY,
                        Lifetime.FORGETTABLE,
                        SatLiterals.negate(equality(context, nodes, left, middle)),
                        SatLiterals.negate(equality(context, nodes, middle, right)),
                        equality(context, nodes, left, right));
            }
        }
    }

    /** Adds the lemma that two applications of one operator are equal if their arguments are, and returns it. */
    static int[] addCongruence(TheoryContext context, Nodes nodes, int left, int right) {
        int[] leftArguments = nodes.arguments(left);
        int[] rightArguments = nodes.arguments(right);
        int[] clause = new int[leftArguments.length + 1];
        for (int i = 0; i < leftArguments.length; i++) {
            clause[i] = SatLiterals.negate(equality(context, nodes, leftArguments[i], rightArguments[i]));
        }
        clause[leftArguments.length] = equality(context, nodes, left, right);
        context.lemma(EqualityInferences.CONGRUENCE, Lifetime.FORGETTABLE, clause);
        return clause;
    }

    private static int equality(TheoryContext context, Nodes nodes, int left, int right) {
        return context.equality(nodes.term(left), nodes.term(right));
    }

    private void forgetUses() {
        candidates.clear();
        uses.clear();
    }

    /** Numbers of nodes and atoms are about to be reused. */
    void forget() {
        forgetUses();
        due.clear();
    }

    void report(Counters counters) {
        counters.add("equality.congruence-lemmas", congruences);
        counters.add("equality.transitivity-lemmas", transitivities);
    }
}

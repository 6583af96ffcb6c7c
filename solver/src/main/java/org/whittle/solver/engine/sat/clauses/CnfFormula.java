package org.whittle.solver.engine.sat.clauses;

import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.terms.internal.IntList;

/** The clauses and their assignment: the parts that search and inprocessing both work on, and their scopes. */
public final class CnfFormula {
    public final Variables variables = new Variables();
    public final AssignmentTrail trail = new AssignmentTrail();
    public final ClauseArena arena = new ClauseArena();
    public final Watches watches = new Watches();
    public final Origins origins = new Origins();
    public final Facts facts = new Facts(trail, arena, origins);
    public final ClauseDatabase clauses = new ClauseDatabase(trail, arena, watches, origins, facts);
    public final UnitPropagation propagation = new UnitPropagation(trail, arena, watches, facts);
    public final EliminatedClauses eliminated = new EliminatedClauses(variables, trail);

    private final IntList trailSizes = new IntList();
    private final IntList inputCounts = new IntList();

    public void reserve(int capacity) {
        variables.reserve(capacity);
        trail.reserve(capacity);
        watches.reserve(capacity);
        facts.reserve(capacity);
        clauses.reserve(capacity);
    }

    public int scope() {
        return trailSizes.size();
    }

    /** Whether a variable is neither assigned nor eliminated. */
    public boolean isOpen(int variable) {
        return !trail.isAssigned(SatLiterals.positive(variable)) && !variables.isEliminated(variable);
    }

    public boolean mentionsEliminated(int clause) {
        for (int i = 0; i < arena.size(clause); i++) {
            if (variables.isEliminated(arena.literal(clause, i) >> 1)) {
                return true;
            }
        }
        return false;
    }

    public boolean mentionsEliminated(IntList literals) {
        for (int i = 0; i < literals.size(); i++) {
            if (variables.isEliminated(literals.get(i) >> 1)) {
                return true;
            }
        }
        return false;
    }

    public boolean isFullyAssigned() {
        return trail.size + variables.eliminatedCount() == variables.count();
    }

    /** The origin of a valid clause, which lasts as long as its variables do. */
    public int originOfValid(IntList literals) {
        int youngest = 0;
        for (int i = 0; i < literals.size(); i++) {
            youngest = Math.max(youngest, literals.get(i));
        }
        return origins.ofGiven(variables.scope(SatLiterals.variable(youngest)), literals);
    }

    /** Propagates the facts, and tells whether they are consistent so far. */
    public boolean propagateFacts() {
        return !facts.isRefuted() && propagation.run() == ClauseArena.NONE;
    }

    public void push() {
        // The facts that pop keeps in place are not propagated again, so they must not lean on later ones.
        propagateFacts();
        trailSizes.add(trail.size);
        inputCounts.add(origins.inputCount());
        clauses.push();
    }

    /** Where the trail stood when the innermost scope was opened. */
    public int trailSizeAtPush() {
        return trailSizes.last();
    }

    public void pop() {
        int trailSize = trailSizes.pop();
        clauses.pop();
        facts.popTo(scope(), trailSize);
        origins.keepInputs(inputCounts.pop());
        for (int last = variables.count() - 1; variables.scope(last) > scope(); last--) {
            if (variables.isEliminated(last)) {
                eliminated.discard(last);
            }
            watches.release(last);
            variables.removeLast();
        }
    }

    /** Frees memory once enough is waste to pay for the pass. Needs level 0, and no clause waiting in a queue. */
    public void collectGarbage(int pace) {
        if (clauses.isMostlyDeleted()) {
            clauses.compact();
        }
        if (origins.hasGrownBy(((long) arena.end + variables.count() + (1 << 16)) * pace / 512)) {
            origins.collect(clauses, facts, eliminated);
        }
    }
}

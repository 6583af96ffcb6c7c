package org.whittle.solver.engine.strings.words;

import java.util.ArrayList;
import java.util.List;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermSet;

/**
 * Guesses that the search tries before anything else. Each is a formula under a guard, which is decided first until the
 * search refutes it or has stayed under it for long.
 */
public final class WordGuesses {
    private static final int ROUNDS_UNDER_A_GUESS = 40;

    private record Guess(int guard, long lastRound) {}

    private final TheoryContext context;
    private final TermSet made;
    private final List<Guess> open = new ArrayList<>();
    private long round;

    public WordGuesses(TheoryContext context) {
        this.context = context;
        this.made = context.scopes().terms(new TermSet());
    }

    /** Returns false if the formula has been suggested before. */
    boolean add(Term formula) {
        if (!made.add(formula)) {
            return false;
        }
        int guard = context.newAtom();
        context.stateUnless(StringInferences.GUESS, SatLiterals.negate(guard), formula);
        open.add(new Guess(guard, round + ROUNDS_UNDER_A_GUESS));
        // At the root, no earlier decision stands in the guess's way.
        context.restart();
        return true;
    }

    public int nextDecision() {
        for (int i = 0; i < open.size(); i++) {
            int guard = open.get(i).guard;
            if (!context.isTrue(guard) && !context.isFalse(guard)) {
                return guard;
            }
        }
        return SatLiterals.NONE;
    }

    public boolean isOpen(int literal) {
        for (int i = 0; i < open.size(); i++) {
            if (SatLiterals.variable(open.get(i).guard) == SatLiterals.variable(literal)) {
                return true;
            }
        }
        return false;
    }

    /** Counts a final check. False after a lemma that withdraws a guess. */
    public boolean accept() {
        round++;
        boolean accepted = true;
        while (!open.isEmpty() && open.get(0).lastRound < round) {
            context.lemma(StringInferences.GUESS, SatLiterals.negate(open.remove(0).guard));
            accepted = false;
        }
        return accepted;
    }

    public void beginCheck() {
        open.clear();
    }
}

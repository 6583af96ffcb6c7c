package org.whittle.solver.bv.local;

import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;

/**
 * Propagation-based local search, after Niemetz, Preiner and Biere. A move takes a false formula, and asks which value of
 * one operand would make it true, then which value of one of that operand's would give it that, and so on down to a
 * constant. So {@code x * 0x9e3779b1 = y + 5} is solved in one move at any width, where the circuit of the product alone
 * may take a search seconds. It can find a model, and never that there is none.
 */
public final class LocalSearch {
    /** One step in this many ignores whether it reaches its target, which breaks cycles. */
    private static final int STEPS_PER_BLIND_ONE = 50;

    private static final int GUESSES = 3;

    private final List<Term> formulas;
    private final TermValues valuation = new TermValues();
    private final Random random;
    private final OperandGuesses guesses;
    private int loaded;

    /** Where the move stands, and the value that it wants there. */
    private int node;

    private Value target = BoolValue.TRUE;

    public LocalSearch(List<Term> formulas, long seed) {
        this.formulas = formulas;
        this.random = new Random(seed);
        this.guesses = new OperandGuesses(random);
    }

    /** False once it has met a term of another theory. */
    public boolean applies() {
        return !valuation.hasForeignTerm;
    }

    /** A model, or null if this does not apply. If the budget runs out first, the next call goes on. */
    public @Nullable Model run(Budget budget) {
        valuation.chargeTo(budget);
        for (; loaded < formulas.size() && applies(); loaded++) {
            valuation.addFormula(formulas.get(loaded));
        }
        while (applies() && !valuation.broken.isEmpty()) {
            budget.spend(1 + valuation.broken.length() / 512);
            move();
        }
        return applies() ? valuation.model() : null;
    }

    private void move() {
        node = valuation.broken.nextSetBit(0);
        for (int skipped = random.nextInt(valuation.broken.cardinality()); skipped > 0; skipped--) {
            node = valuation.broken.nextSetBit(node + 1);
        }
        target = BoolValue.TRUE;
        while (valuation.canChange(node) && !valuation.term(node).isConstant()) {
            descend();
        }
        if (valuation.canChange(node)) {
            valuation.assign(node, target);
        }
    }

    /** Goes on to an operand with which the node reaches the target, or failing that to one that may bring it nearer. */
    private void descend() {
        int[] operands = valuation.operands(node);
        Value[] arguments = valuation.operandValues(node);
        boolean isBlind = random.nextInt(STEPS_PER_BLIND_ONE) == 0;
        int first = random.nextInt(operands.length);
        int best = -1;
        Value bestGuess = target;
        int bestRank = -1;
        for (int i = 0; i < operands.length && bestRank < 2; i++) {
            int position = (first + i) % operands.length;
            for (int tries = 0; tries < GUESSES && bestRank < 2 && valuation.canChange(operands[position]); tries++) {
                Value guess = guesses.next(valuation.term(node), position, arguments, valuation.value(node), target);
                int rank =
                        guess.equals(arguments[position]) ? 0 : isBlind || reaches(arguments, position, guess) ? 2 : 1;
                if (rank > bestRank) {
                    best = position;
                    bestGuess = guess;
                    bestRank = rank;
                }
            }
        }
        node = operands[best];
        target = bestRank == 0 ? guesses.near(bestGuess) : bestGuess;
    }

    private boolean reaches(Value[] arguments, int position, Value guess) {
        if (arguments.length > 3) {
            // Trying each operand of a wide term would be quadratic, and their guesses are good.
            return true;
        }
        Value[] changed = arguments.clone();
        changed[position] = guess;
        return valuation.meaning(node, changed).equals(target);
    }
}

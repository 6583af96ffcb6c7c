package org.whittle.tactics.internal.symmetry;

import static org.whittle.tactics.TacticParameters.BREAK_SYMMETRIES_MAX_CONSTANTS;

import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.TacticResult;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.tactics.internal.goals.GoalSubterms;
import org.whittle.terms.Term;

/**
 * Breaks the symmetry between constants that can be permuted at will, after Déharbe, Fontaine, Merz and Woltzenlogel
 * Paleo. If a clause says that {@code t} is one of {@code a, b, c}, and {@code t} mentions none of them, then it may as
 * well be {@code a}; the next such term may as well be {@code a} or {@code b}; and so on.
 *
 * <p>A later assertion may tell the constants apart, so the new clauses are not about them. The assertions that mention
 * them are copied with fresh constants, which stand for the permutation that makes the clauses true, and the step
 * restores the originals.
 */
public final class BreakSymmetries extends NamedTactic {
    private static final String NAME = "break-symmetries";
    /** Each test walks the whole goal. */
    private static final int MAX_TESTS = 4;

    public BreakSymmetries() {
        super(
                NAME,
                "adds clauses that pick one order of constants that can be permuted at will",
                BREAK_SYMMETRIES_MAX_CONSTANTS);
    }

    @Override
    public Seq<String> aliases() {
        return Array.of("symmetry-reduce");
    }

    @Override
    protected TacticResult run(Goal input, Parameters values) {
        Goal goal = input.simplified();
        List<OneOfClause> choices = OneOfClause.allIn(goal);
        if (choices.isEmpty()) {
            return skip(goal, "no clause says that a term is one of several constants");
        }
        Set<Set<Term>> tested = new HashSet<>();
        GoalSubterms subterms = GoalSubterms.of(goal);
        for (OneOfClause choice : choices) {
            List<Term> constants = alike(choice.constants(), subterms, goal);
            if (constants.size() > values.get(BREAK_SYMMETRIES_MAX_CONSTANTS)) {
                skip(goal, "a clause has more constants than :max-constants allows");
            } else if (constants.size() > 1 && tested.add(new HashSet<>(constants))) {
                if (Permutations.leaveUnchanged(goal, constants)) {
                    return new SymmetryBreaker(goal, constants, subterms).apply(choices, NAME);
                }
                if (tested.size() == MAX_TESTS) {
                    break;
                }
            }
        }
        return skip(goal, "no set of constants was found that can be permuted");
    }

    /** The largest set of free constants among these that occur equally often. */
    private static List<Term> alike(List<Term> constants, GoalSubterms subterms, Goal goal) {
        Map<Integer, List<Term>> byOccurrences = new HashMap<>();
        List<Term> largest = List.of();
        for (Term constant : constants) {
            if (Connectives.isFree(constant, goal)) {
                List<Term> alike = byOccurrences.getOrDefault(subterms.occurrences(constant), new ArrayList<>());
                byOccurrences.put(subterms.occurrences(constant), alike);
                alike.add(constant);
                largest = alike.size() > largest.size() ? alike : largest;
            }
        }
        return largest;
    }
}

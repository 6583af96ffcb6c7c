package org.whittle.tactics.internal.equations;

import java.util.Objects;
import org.whittle.tactics.Goal;
import org.whittle.tactics.internal.BuiltInTactics;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;

/**
 * Orients the equations such as {@code x = y} and {@code x - y = 1}, which can be solved for either side, along a spanning forest, whose roots are where possible the constants
 * that are frozen or defined otherwise. So one round solves all of them that can be solved, in whatever order they come.
 */
final class AliasForest {
    private final Goal goal;
    private final Solutions solutions;
    private final TermMap<IntList> equationsOf = new TermMap<>();
    private final TermSet reached = new TermSet();
    private int spreadFrom;

    private AliasForest(Goal goal, Solutions solutions) {
        this.goal = goal;
        this.solutions = solutions;
    }

    static boolean isAlias(Term equation) {
        return end(equation, 0).isConstant() && end(equation, 1).isConstant();
    }

    private static Term end(Term equation, int side) {
        return BuiltInTactics.ofSort(equation.argument(0)).aliasEnd(equation, side);
    }

    static void orient(IntList positions, Goal goal, Solutions solutions) {
        AliasForest aliases = new AliasForest(goal, solutions);
        for (int i = 0; i < positions.size(); i++) {
            Term equation = Connectives.atom(goal.formula(positions.get(i)));
            aliases.link(end(equation, 0), positions.get(i));
            aliases.link(end(equation, 1), positions.get(i));
        }
        aliases.growForest();
    }

    private void link(Term constant, int position) {
        IntList equations = equationsOf.get(constant);
        if (equations == null) {
            equations = new IntList(2);
            equationsOf.put(constant, equations);
        }
        equations.add(position);
    }

    private void growForest() {
        for (int i = 0; i < equationsOf.size(); i++) {
            if (!solutions.isOpen(equationsOf.termAt(i))) {
                reached.add(equationsOf.termAt(i));
            }
        }
        spread();
        for (int i = 0; i < equationsOf.size(); i++) {
            reached.add(equationsOf.termAt(i));
            spread();
        }
    }

    private void spread() {
        while (spreadFrom < reached.size()) {
            Term parent = reached.termAt(spreadFrom++);
            IntList equations = Objects.requireNonNull(equationsOf.get(parent));
            goal.budget().spend(equations.size());
            for (int i = 0; i < equations.size(); i++) {
                Term formula = goal.formula(equations.get(i));
                Term equation = Connectives.atom(formula);
                Term child = end(equation, end(equation, 0) == parent ? 1 : 0);
                if (reached.add(child)) {
                    Term value = BuiltInTactics.ofSort(child).aliasValue(formula, child, parent);
                    solutions.propose(child, value, equations.get(i));
                }
            }
        }
    }
}

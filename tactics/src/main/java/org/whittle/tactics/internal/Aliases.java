package org.whittle.tactics.internal;

import java.util.Objects;
import org.whittle.tactics.Goal;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;

/**
 * Orients the equations between two constants along a spanning forest, whose roots are where possible the constants
 * that are frozen or defined otherwise. So one round solves all of them that can be solved, in whatever order they come.
 */
final class Aliases {
    private final Goal goal;
    private final Solutions solutions;
    private final TermMap<IntList> equationsOf = new TermMap<>();
    private final TermSet reached = new TermSet();
    private int spreadFrom;

    private Aliases(Goal goal, Solutions solutions) {
        this.goal = goal;
        this.solutions = solutions;
    }

    static void orient(IntList positions, Goal goal, Solutions solutions) {
        Aliases aliases = new Aliases(goal, solutions);
        for (int i = 0; i < positions.size(); i++) {
            Term equation = Formulas.atom(goal.formula(positions.get(i)));
            aliases.link(equation.argument(0), positions.get(i));
            aliases.link(equation.argument(1), positions.get(i));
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
                Term equation = Formulas.atom(formula);
                Term child = equation.argument(equation.argument(0) == parent ? 1 : 0);
                if (reached.add(child)) {
                    solutions.propose(child, Formulas.otherSide(formula, parent), equations.get(i));
                }
            }
        }
    }
}

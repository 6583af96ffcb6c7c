package org.whittle.tactics.internal;

import java.util.Objects;
import org.whittle.rewriter.internal.LinearForm;
import org.whittle.tactics.Goal;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.arith.ArithOp;

/**
 * Orients the equations such as {@code x = y} and {@code x - y = 1}, which can be solved for either side, along a spanning forest, whose roots are where possible the constants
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

    static boolean isAlias(Term equation) {
        Term left = equation.argument(0);
        boolean offset = left.is(ArithOp.ADD)
                && left.arity() == 2
                && equation.argument(1).isValue();
        return (offset || !left.is(ArithOp.ADD))
                && end(equation, 0).isConstant()
                && end(equation, 1).isConstant();
    }

    private static Term end(Term equation, int side) {
        if (!equation.argument(0).is(ArithOp.ADD)) {
            return equation.argument(side);
        }
        Term summand = equation.argument(0).argument(side);
        return Formulas.isNegation(summand) ? summand.argument(1) : summand;
    }

    static void orient(IntList positions, Goal goal, Solutions solutions) {
        Aliases aliases = new Aliases(goal, solutions);
        for (int i = 0; i < positions.size(); i++) {
            Term equation = Formulas.atom(goal.formula(positions.get(i)));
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
                Term equation = Formulas.atom(formula);
                Term child = end(equation, end(equation, 0) == parent ? 1 : 0);
                if (reached.add(child)) {
                    Term value = equation.argument(0).is(ArithOp.ADD)
                            ? Solutions.solvedFor(
                                    child, LinearForm.difference(equation.argument(0), equation.argument(1)))
                            : Formulas.otherSide(formula, parent);
                    solutions.propose(child, value, equations.get(i));
                }
            }
        }
    }
}

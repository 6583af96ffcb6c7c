package org.whittle.tactics.internal;

import org.jspecify.annotations.Nullable;
import org.whittle.conversion.Definition;
import org.whittle.rewriter.internal.LinearForm;
import org.whittle.tactics.Derivation;
import org.whittle.tactics.Goal;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.Tester;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.datatypes.DatatypeOp;

/**
 * Reads the assertions of a simplified goal as definitions, at most one for each constant. Where several compete, the
 * kind that leaves least work for another round comes first. Cycles are not its concern.
 */
final class Solutions {
    private final Goal goal;
    private final Derivation derivation;
    private final TermMap<Solution> found = new TermMap<>();
    private final IntList plain = new IntList(0);
    private final IntList compound = new IntList(0);
    private final IntList literals = new IntList(0);
    private final IntList aliases = new IntList(0);
    private final TermSet bounded = new TermSet();
    private @Nullable Subterms subterms;

    Solutions(Goal goal) {
        this.goal = goal;
        this.derivation = goal.derive();
        goal.budget().spend(goal.size());
        for (int i = 0; i < goal.size(); i++) {
            classify(i);
        }
        for (int i = 0; i < plain.size(); i++) {
            solvePlain(plain.get(i));
        }
        for (int i = 0; i < compound.size(); i++) {
            solveCompound(compound.get(i));
        }
        for (int i = 0; i < literals.size(); i++) {
            solveLiteral(literals.get(i));
        }
        if (!aliases.isEmpty()) {
            Aliases.orient(aliases, goal, this);
        }
        if (!compound.isEmpty() && goal.uses(Feature.BIT_VECTORS)) {
            Slices.solve(compound, goal, this);
        }
    }

    /** The definitions, by constant. */
    TermMap<Solution> all() {
        return found;
    }

    /** The next goal, which has the fresh symbols that the definitions use. */
    Derivation derivation() {
        return derivation;
    }

    int occurrences(Term term) {
        if (subterms == null) {
            subterms = Subterms.of(goal);
        }
        return subterms.occurrences(term);
    }

    /** Whether the term is a constant that may be defined, and is not yet. */
    boolean isOpen(Term term) {
        return term.isConstant() && !found.containsKey(term) && Formulas.isFree(term, goal);
    }

    boolean propose(Term constant, Term value, int... positions) {
        boolean open = isOpen(constant);
        if (open) {
            found.put(constant, new Solution(constant, value, positions));
        }
        return open;
    }

    private void classify(int position) {
        Term formula = goal.formula(position);
        Term atom = Formulas.atom(formula);
        if (!Definition.admits(formula)) {
            return;
        }
        if (atom.isConstant() || formula.is(DatatypeOp.TESTER)) {
            literals.add(position);
        } else if (atom.is(ArithOp.LE) || atom.is(ArithOp.GE)) {
            bounded.add(atom.argument(0));
        } else if (atom.is(CoreOp.ITE)) {
            compound.add(position);
        } else if (Formulas.equates(formula)) {
            Term left = atom.argument(0);
            Term right = atom.argument(1);
            if (Aliases.isAlias(atom)) {
                aliases.add(position);
            } else if (!right.isValue() || !propose(left, Formulas.otherSide(formula, right), position)) {
                (left.isConstant() || right.isConstant() ? plain : compound).add(position);
            }
        }
    }

    private void solvePlain(int position) {
        Term formula = goal.formula(position);
        Term equation = Formulas.atom(formula);
        int side = equation.argument(0).isConstant() ? 0 : 1;
        Term constant = equation.argument(side);
        Term value = equation.argument(1 - side);
        if (isOpen(constant) && !isArgumentOf(value, constant)) {
            propose(constant, Formulas.otherSide(formula, value), position);
        } else {
            compound.add(position);
        }
    }

    private static boolean isArgumentOf(Term term, Term candidate) {
        for (int i = 0; i < term.arity(); i++) {
            if (term.argument(i) == candidate) {
                return true;
            }
        }
        return false;
    }

    private void solveCompound(int position) {
        Term formula = goal.formula(position);
        if (formula.is(CoreOp.ITE)) {
            solveIte(formula, position);
        } else if (formula.is(CoreOp.EQ) && formula.argument(0).sort().isNumeric()) {
            if (!isRowOfBoundedConstants(formula.argument(0))) {
                solveLinear(LinearForm.difference(formula.argument(0), formula.argument(1)), position);
            }
        } else if (formula.is(CoreOp.EQ) && formula.argument(0).sort().isBitVec()) {
            BitVectorEquation.solve(formula, position, this);
        }
    }

    /**
     * Solves for the constant that occurs least: it is the least likely to close a cycle or to fill rows in. One with a
     * bound is not traded for a sum, since the bound would become the very row that the equation was.
     */
    private void solveLinear(LinearForm form, int position) {
        goal.budget().spend(form.size());
        Sort sort = goal.formula(position).argument(0).sort();
        int best = -1;
        for (int i = 0; i < form.size(); i++) {
            Term atom = form.atom(i);
            boolean divides = sort == Sort.REAL || form.coefficient(i).abs().isOne();
            boolean gains = form.size() <= 2 || !bounded.contains(atom);
            if (divides && gains && atom.sort() == sort && isOpen(atom)) {
                best = best < 0 || occurrences(atom) < occurrences(form.atom(best)) ? i : best;
            }
        }
        if (best >= 0) {
            propose(form.atom(best), solvedFor(form.atom(best), form), position);
        }
    }

    /** The value of one atom at which the form is zero. */
    static Term solvedFor(Term atom, LinearForm form) {
        return form.without(atom)
                .times(form.coefficientOf(atom).reciprocal().negate())
                .toTerm();
    }

    /** Tells the commonest equations that are not worth solving from the rest, without taking them apart. */
    private boolean isRowOfBoundedConstants(Term sum) {
        boolean all = sum.is(ArithOp.ADD) && sum.arity() > 2;
        for (int i = 0; all && i < sum.arity(); i++) {
            Term summand = sum.argument(i);
            all = bounded.contains(summand.is(ArithOp.MUL) ? summand.argument(1) : summand);
        }
        return all;
    }

    /** {@code ite(c, x = a, x = b)} is {@code x = ite(c, a, b)}. */
    private void solveIte(Term formula, int position) {
        Term then = formula.argument(1);
        Term otherwise = formula.argument(2);
        for (int side = 0; side < 2 && then.is(CoreOp.EQ) && otherwise.is(CoreOp.EQ); side++) {
            Term constant = then.argument(side);
            if (isOpen(constant) && isArgumentOf(otherwise, constant)) {
                Term second = otherwise.argument(otherwise.argument(0) == constant ? 1 : 0);
                propose(constant, Terms.ite(formula.argument(0), then.argument(1 - side), second), position);
                return;
            }
        }
    }

    private void solveLiteral(int position) {
        Term formula = goal.formula(position);
        if (!(formula.operator() instanceof Tester tester)) {
            propose(Formulas.atom(formula), Terms.bool(!formula.is(CoreOp.NOT)), position);
        } else if (isOpen(formula.argument(0))) {
            Term constant = formula.argument(0);
            propose(constant, SplitDatatypes.overFreshFields(constant, tester.constructor(), derivation), position);
        }
    }
}

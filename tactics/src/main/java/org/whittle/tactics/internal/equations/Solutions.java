package org.whittle.tactics.internal.equations;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.whittle.conversion.Definition;
import org.whittle.tactics.Derivation;
import org.whittle.tactics.Goal;
import org.whittle.tactics.internal.BuiltInTactics;
import org.whittle.tactics.internal.TheoryTactics;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.tactics.internal.goals.GoalSubterms;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.internal.theory.Theory;

/**
 * Reads the assertions of a simplified goal as definitions, at most one for each constant. Where several compete, the
 * kind that leaves least work for another round comes first. Cycles are not its concern.
 */
public final class Solutions {
    private final Goal goal;
    private final Derivation derivation;
    private final TermMap<Solution> found = new TermMap<>();
    private final IntList plain = new IntList(0);
    private final IntList compound = new IntList(0);
    private final IntList literals = new IntList(0);
    private final IntList aliases = new IntList(0);
    private final TermSet bounded = new TermSet();
    private @Nullable GoalSubterms subterms;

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
            AliasForest.orient(aliases, goal, this);
        }
        if (!compound.isEmpty()) {
            for (TheoryTactics theory : BuiltInTactics.in(goal)) {
                theory.solveTogether(compound, goal, this);
            }
        }
    }

    /** The definitions, by constant. */
    TermMap<Solution> all() {
        return found;
    }

    /** The next goal, which has the fresh symbols that the definitions use. */
    public Derivation derivation() {
        return derivation;
    }

    public int occurrences(Term term) {
        if (subterms == null) {
            subterms = GoalSubterms.of(goal);
        }
        return subterms.occurrences(term);
    }

    public Budget budget() {
        return goal.budget();
    }

    /** Whether some assertion gives the term a bound. */
    public boolean isBounded(Term term) {
        return bounded.contains(term);
    }

    /** The positions of the assertions that the definitions so far come from. */
    public BitSet usedPositions() {
        BitSet used = new BitSet();
        for (int i = 0; i < found.size(); i++) {
            for (int position : found.valueAt(i).positions()) {
                used.set(position);
            }
        }
        return used;
    }

    /** Whether the term is a constant that may be defined, and is not yet. */
    public boolean isOpen(Term term) {
        return term.isConstant() && !found.containsKey(term) && Connectives.isFree(term, goal);
    }

    public boolean propose(Term constant, Term value, int... positions) {
        boolean open = isOpen(constant);
        if (open) {
            found.put(constant, new Solution(constant, value, positions));
        }
        return open;
    }

    private void classify(int position) {
        Term formula = goal.formula(position);
        Term atom = Connectives.atom(formula);
        if (!Definition.admits(formula)) {
            if (isDefinitionByLambda(formula)) {
                plain.add(position);
            }
            return;
        }
        if (atom.isConstant()) {
            literals.add(position);
        } else if (Op.of(atom).theory() != Theory.CORE) {
            Term limited = BuiltInTactics.ofOperator(atom).boundedBy(atom);
            if (limited != null) {
                bounded.add(limited);
            } else if (atom == formula) {
                literals.add(position);
            }
        } else if (atom.is(CoreOp.ITE)) {
            compound.add(position);
        } else if (Connectives.equates(formula)) {
            Term left = atom.argument(0);
            Term right = atom.argument(1);
            if (AliasForest.isAlias(atom)) {
                aliases.add(position);
            } else if (!right.isValue() || !propose(left, Connectives.otherSide(formula, right), position)) {
                (left.isConstant() || right.isConstant() ? plain : compound).add(position);
            }
        }
    }

    private static boolean isDefinitionByLambda(Term formula) {
        return formula.is(CoreOp.EQ)
                && !SortKind.of(formula.argument(0).sort()).isScalar()
                && (formula.argument(0).isConstant() || formula.argument(1).isConstant())
                && Definition.admitsWithLambdas(formula);
    }

    private void solvePlain(int position) {
        Term formula = goal.formula(position);
        Term equation = Connectives.atom(formula);
        int side = equation.argument(0).isConstant() ? 0 : 1;
        Term constant = equation.argument(side);
        Term value = equation.argument(1 - side);
        if (isOpen(constant) && !isArgumentOf(value, constant)) {
            propose(constant, Connectives.otherSide(formula, value), position);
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
        } else if (formula.is(CoreOp.EQ)) {
            BuiltInTactics.ofSort(formula.argument(0)).solveEquation(formula, position, this);
        }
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
        if (Connectives.atom(formula).isConstant()) {
            propose(Connectives.atom(formula), Terms.bool(!formula.is(CoreOp.NOT)), position);
        } else {
            BuiltInTactics.ofOperator(formula).solvePredicate(formula, position, this);
        }
    }
}

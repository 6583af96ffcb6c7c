package org.whittle.rewriter.internal.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.patterns.Schema;
import org.whittle.rewriter.internal.rules.core.ConstantFolding;
import org.whittle.rewriter.internal.rules.core.CoreRules;
import org.whittle.terms.Budget;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;

/**
 * All that one theory gives the rewriter: its rules, each list in the order in which they are tried, and the facts that
 * the engine, the patterns and the rules of other theories ask for. A theory overrides only those that are true of it.
 */
public abstract class TheoryRules {
    /** Circuits lose the sharing of their gates when a wider part is copied into each of its parents. */
    private static final int WIDEST_COPIED = 16;

    /** Congruence closure has a native {@code distinct}. */
    private static final int WIDEST_EXPANDED_DISTINCT = 3;

    /** Whether every theory has its own rules for this head, which are chosen by the sort of the operands. */
    public static boolean isShared(Op head) {
        return head == CoreOp.EQ || head == CoreOp.DISTINCT || head == CoreOp.ITE;
    }

    /** The rules for one of the theory's operators, or for a shared one: first those that hold at every sort. */
    public final List<Declaration> rules(Op head) {
        List<Declaration> rules = new ArrayList<>(CoreRules.forHead(head));
        if (head == CoreOp.EQ) {
            rules.addAll(forEquations());
        } else if (head == CoreOp.ITE) {
            rules.addAll(forChoices());
        } else if (!isShared(head)) {
            if (foldsConstants()) {
                rules.add(new ConstantFolding());
            }
            rules.addAll(forOperator(head));
        }
        return rules;
    }

    /** The operator is one of this theory's. Switch over all of them, so that a new one is not overlooked. */
    protected abstract List<Declaration> forOperator(Op head);

    /** Unless the theory has a normal form of its own, {@link CoreRules#orderEquation} should be among these. */
    protected List<Declaration> forEquations() {
        return List.of(CoreRules.orderEquation());
    }

    /** The rules for an {@code ite}. */
    protected List<Declaration> forChoices() {
        return List.of();
    }

    /** If there are any, the evaluator folds each of the theory's operators on literals, in terms such as these. */
    public List<String> foldedPatterns() {
        return List.of();
    }

    public final boolean foldsConstants() {
        return !foldedPatterns().isEmpty();
    }

    /** Simplifies a normal {@code =} or {@code <=} of integers whose highest term is the theory's; null if it cannot. */
    public @Nullable Term simplifyComparison(Term atom, Budget budget) {
        return null;
    }

    /** Comparisons that {@link #simplifyComparison} works on, for the checking kit. */
    public List<Schema> comparisonPatterns() {
        return List.of();
    }

    /** Whether one of the theory's operators, applied to nothing, equals no other literal. */
    public boolean isLiteral(Op constant) {
        return false;
    }

    /** Up to this many arguments of the theory's sorts, a {@code distinct} becomes its disequations. */
    public int widestExpandedDistinct() {
        return WIDEST_EXPANDED_DISTINCT;
    }

    /** What an associative and commutative operator gives for no arguments; null if there is no such term. */
    public @Nullable Term neutral(Op operator, Sort sort) {
        return null;
    }

    /** Whether the grouping of an operator's arguments does not matter, though its terms may be binary. */
    public boolean regroups(Op operator) {
        return operator.isAssociative();
    }

    /** The most arguments that a shared link of a chain may have, and still be flattened into its parents. */
    public int widestCopied(Op link) {
        return WIDEST_COPIED;
    }

    /**
     * The associative operator whose chains pass through this one. If that is another, this one joins its first
     * argument with the {@link #inverse} of its second, as a difference does in a sum.
     */
    public Op joiner(Op link) {
        return link;
    }

    public Term inverse(Term operand) {
        throw new IllegalStateException("a theory whose operators have other joiners must give inverses");
    }

    /** Whether an operator updates its first argument with the others, and its chains have an order. */
    public boolean isUpdate(Op link) {
        return false;
    }

    /**
     * Sorts a chain of updates without changing its meaning.
     *
     * @param chain what is updated, then the other arguments of each update, oldest first, all simplified
     * @return the position in the chain of each update's second argument, in the new order
     */
    public int[] orderOfUpdates(Term[] chain) {
        throw new IllegalStateException("a theory with updates must give their order");
    }

    /** Whether the operator adds, so that the sums of one term with different literals differ. */
    public boolean isAddition(Op operator) {
        return false;
    }

    /** Orders the literals of one of the theory's sorts. */
    public int compareLiterals(Term one, Term another) {
        return one.compareTo(another);
    }

    /** Where a literal stands in that order beside the one whose addition changes nothing; 0 if there is none. */
    public int signOf(Term literal) {
        return 0;
    }

    /** A number whose multiples make no difference to the indices of a name that is applied to this sort, or 0. */
    public int periodOfIndex(String name, Sort argument) {
        return 0;
    }

    /** Solves a simplified equation in one of the theory's sorts for a part inside a side, as {@link Isolation#of} does. */
    public @Nullable Isolation isolate(Term equation, Predicate<Term> wanted, BiPredicate<Term, Term> fits) {
        return null;
    }

    /**
     * The one constructor that a term of one of the theory's sorts can have where the facts hold, applied to variable {@code i} for field {@code i}; null if there is no such one.
     */
    public @Nullable Term onlyShape(Term term, List<Term> facts) {
        return null;
    }

    /** Whether the term, which has an argument of one of the theory's sorts, simplifies once that has a shape. */
    public boolean takesApart(Term term) {
        return false;
    }

    /** Whether {@link #withoutVariable} is worth asking of a quantifier that uses the theory. */
    public boolean replacesVariables() {
        return false;
    }

    /**
     * A formula without a variable that some new variables satisfy just when some value of that one satisfies the facts; null if none is known. The variables are constants here, and the new ones must be of simpler sorts.
     */
    public @Nullable Term withoutVariable(
            Term variable, List<Term> facts, Function<Sort, Term> newVariable, Budget budget) {
        return null;
    }
}

package org.whittle.rewriter.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.rules.StoreOrder;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.arrays.ArrayOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;

/**
 * Flattens nests of one associative operator in time linear in the graph. Bottom-up, each level of
 * {@code (+ (+ (+ a b) c) d)} would copy the one below; so the top level collects {@code a b c d} in one visit, and the
 * inner links get no result of their own.
 *
 * <p>A link is passed through only once. If it is reached again it is shared, and is simplified as a term in its own
 * right, whose arguments are copied into a parent's only while they are few.
 */
final class Chains {
    /** Sums gain from being flat, since monomials cancel. Connectives and circuits lose the sharing of their gates. */
    static final int WIDEST_COPIED_SUM = 128;

    private static final int WIDEST_COPIED_CONNECTIVE = 8;
    private static final int WIDEST_COPIED = 16;

    private final TermMap<Term> results;
    private final boolean usesTheories;
    private final TermSet passed = new TermSet();

    /** With {@code usesTheories}, differences are links of sums, and stores form chains too. */
    Chains(TermMap<Term> results, boolean usesTheories) {
        this.results = results;
        this.usesTheories = usesTheories;
    }

    /** The operator that joins the leaves of a chain. */
    static Op joiner(Term top) {
        Op head = Op.of(top);
        return head == ArithOp.SUB ? ArithOp.ADD : head;
    }

    private static int widestCopied(Op head) {
        if (head == CoreOp.AND || head == CoreOp.OR) {
            return WIDEST_COPIED_CONNECTIVE;
        }
        return head == ArithOp.ADD ? WIDEST_COPIED_SUM : WIDEST_COPIED;
    }

    /** The leaves of the chain that starts here, from left to right, or null if none does. */
    Term @Nullable [] leaves(Term top, Budget budget) {
        Op head = usesTheories ? joiner(top) : Op.of(top);
        if (head == ArrayOp.STORE && usesTheories) {
            return writes(top, budget);
        }
        for (int i = 0; head.isAssociative() && i < top.arity(); i++) {
            if (isNewLink(top.argument(i), head)) {
                return collect(top, head, budget);
            }
        }
        return null;
    }

    private boolean isNewLink(Term term, Op head) {
        return (usesTheories ? joiner(term) : Op.of(term)) == head
                && term.arity() <= widestCopied(head)
                && !results.containsKey(term)
                && !passed.contains(term);
    }

    private Term[] collect(Term top, Op head, Budget budget) {
        List<Term> leaves = new ArrayList<>();
        List<Term> pending = new ArrayList<>();
        IntList signs = new IntList();
        pushArguments(top, 1, pending, signs);
        while (!pending.isEmpty()) {
            budget.spend(1);
            Term term = pending.remove(pending.size() - 1);
            int sign = signs.pop();
            if (isNewLink(term, head)) {
                passed.add(term);
                pushArguments(term, sign, pending, signs);
            } else {
                leaves.add(sign > 0 ? term : Terms.neg(term));
            }
        }
        return leaves.toArray(new Term[0]);
    }

    private static void pushArguments(Term link, int sign, List<Term> pending, IntList signs) {
        for (int i = link.arity() - 1; i >= 0; i--) {
            pending.add(link.argument(i));
            signs.add(i == 1 && Op.of(link) == ArithOp.SUB ? -sign : sign);
        }
    }

    /** The array under a chain of stores, then each index and element, oldest first. */
    private Term @Nullable [] writes(Term top, Budget budget) {
        if (passed.contains(top) || !isNewLink(top.argument(0), ArrayOp.STORE)) {
            return null;
        }
        List<Term> stores = new ArrayList<>();
        Term array = top;
        do {
            budget.spend(1);
            passed.add(array);
            stores.add(array);
            array = array.argument(0);
        } while (isNewLink(array, ArrayOp.STORE));
        Term[] leaves = new Term[1 + 2 * stores.size()];
        leaves[0] = array;
        for (int i = 0; i < stores.size(); i++) {
            Term store = stores.get(stores.size() - 1 - i);
            leaves[1 + 2 * i] = store.argument(1);
            leaves[2 + 2 * i] = store.argument(2);
        }
        return leaves;
    }

    /** The chain of these simplified writes in their order. The rules then see its stores one by one. */
    Term rebuildStores(Term[] leaves) {
        Term array = leaves[0];
        for (int position : StoreOrder.sorted(leaves)) {
            array = Terms.store(array, leaves[position], leaves[position + 1]);
            passed.add(array);
        }
        return array;
    }

    /** The operands, with the arguments of each narrow one of the same head in its place; the same array if none is. */
    static Term[] splice(Op head, Term[] operands) {
        int size = 0;
        for (Term operand : operands) {
            size += isCopied(operand, head) ? operand.arity() : 1;
        }
        if (size == operands.length) {
            return operands;
        }
        Term[] flat = new Term[size];
        int next = 0;
        for (Term operand : operands) {
            if (isCopied(operand, head)) {
                for (int i = 0; i < operand.arity(); i++) {
                    flat[next++] = operand.argument(i);
                }
            } else {
                flat[next++] = operand;
            }
        }
        return flat;
    }

    private static boolean isCopied(Term operand, Op head) {
        return Op.of(operand) == head && operand.arity() <= widestCopied(head);
    }
}

package org.whittle.rewriter.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.rules.RuleRegistry;
import org.whittle.rewriter.internal.rules.TheoryRules;
import org.whittle.terms.Application;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.theory.Op;

/**
 * Flattens nests of one associative operator in time linear in the graph. Bottom-up, each level of
 * {@code (and (and (and a b) c) d)} would copy the one below; so the top level collects {@code a b c d} in one visit,
 * and the inner links get no result of their own.
 *
 * <p>A link is passed through only once. If it is reached again it is shared, and is simplified as a term in its own
 * right, whose arguments are copied into a parent's only while they are few.
 */
final class Chains {
    /** By the operator's id. Threads may race to fill an entry, whose fields are final. */
    private static final @Nullable Link[] LINKS = new Link[Op.LIMIT];

    private final TermMap<Term> results;
    private final boolean usesTheories;
    private final TermSet passed = new TermSet();

    /** What an operator's theory says about its chains. */
    private static final class Link {
        final TheoryRules theory;
        final Op joiner;
        final boolean isAssociative;
        final boolean isUpdate;
        final int widestCopied;

        Link(Op op) {
            theory = RuleRegistry.of(op);
            joiner = theory.joiner(op);
            isAssociative = joiner.isAssociative();
            isUpdate = theory.isUpdate(op);
            widestCopied = theory.widestCopied(joiner);
        }
    }

    /** With {@code usesTheories}, chains pass through inverses, and updates form chains too. */
    Chains(TermMap<Term> results, boolean usesTheories) {
        this.results = results;
        this.usesTheories = usesTheories;
    }

    private static Link linkOf(Op op) {
        int id = op.id();
        Link link = LINKS[id];
        if (link == null) {
            link = new Link(op);
            LINKS[id] = link;
        }
        return link;
    }

    /** The operator that joins the leaves of a chain. */
    static Op joiner(Term top) {
        return linkOf(Op.of(top)).joiner;
    }

    static boolean isUpdate(Term top) {
        return linkOf(Op.of(top)).isUpdate;
    }

    /** The leaves of the chain that starts here, from left to right, or null if none does. */
    Term @Nullable [] leaves(Term top, Budget budget) {
        Op head = Op.of(top);
        Link link = linkOf(head);
        if (!usesTheories && (link.isUpdate || link.joiner != head)) {
            return null;
        }
        if (link.isUpdate) {
            return updates(top, link, budget);
        }
        for (int i = 0; link.isAssociative && i < top.arity(); i++) {
            if (isNewLink(top.argument(i), link)) {
                return collect(top, link, budget);
            }
        }
        return null;
    }

    private boolean isNewLink(Term term, Link chain) {
        return term.arity() > 1
                && (usesTheories ? joiner(term) : Op.of(term)) == chain.joiner
                && term.arity() <= chain.widestCopied
                && !results.containsKey(term)
                && !passed.contains(term);
    }

    private Term[] collect(Term top, Link chain, Budget budget) {
        List<Term> leaves = new ArrayList<>();
        List<Term> pending = new ArrayList<>();
        IntList signs = new IntList();
        pushArguments(top, chain, 1, pending, signs);
        while (!pending.isEmpty()) {
            budget.spend(1);
            Term term = pending.remove(pending.size() - 1);
            int sign = signs.pop();
            if (isNewLink(term, chain)) {
                passed.add(term);
                pushArguments(term, chain, sign, pending, signs);
            } else {
                leaves.add(sign > 0 ? term : chain.theory.inverse(term));
            }
        }
        return leaves.toArray(new Term[0]);
    }

    private static void pushArguments(Term link, Link chain, int sign, List<Term> pending, IntList signs) {
        for (int i = link.arity() - 1; i >= 0; i--) {
            pending.add(link.argument(i));
            signs.add(i == 1 && Op.of(link) != chain.joiner ? -sign : sign);
        }
    }

    /** What lies under a chain of updates, then the other arguments of each, oldest first. */
    private Term @Nullable [] updates(Term top, Link chain, Budget budget) {
        if (passed.contains(top) || !isNewLink(top.argument(0), chain)) {
            return null;
        }
        List<Term> updates = new ArrayList<>();
        Term updated = top;
        do {
            budget.spend(1);
            passed.add(updated);
            updates.add(updated);
            updated = updated.argument(0);
        } while (isNewLink(updated, chain));
        Term[] leaves = new Term[1 + (top.arity() - 1) * updates.size()];
        leaves[0] = updated;
        int next = 1;
        for (int i = updates.size() - 1; i >= 0; i--) {
            for (int position = 1; position < top.arity(); position++) {
                leaves[next++] = updates.get(i).argument(position);
            }
        }
        return leaves;
    }

    /** The chain of these simplified updates in their order. The rules then see its links one by one. */
    Term rebuildUpdates(Term top, Term[] leaves) {
        Op head = Op.of(top);
        Term updated = leaves[0];
        for (int position : linkOf(head).theory.orderOfUpdates(leaves)) {
            updated = update(top, updated, leaves, position);
            passed.add(updated);
        }
        return updated;
    }

    /** The chain of these updates as they come. */
    static Term updatesAsGiven(Term top, Term[] leaves) {
        Term updated = leaves[0];
        for (int position = 1; position < leaves.length; position += top.arity() - 1) {
            updated = update(top, updated, leaves, position);
        }
        return updated;
    }

    private static Term update(Term top, Term updated, Term[] leaves, int position) {
        Term[] arguments = new Term[top.arity()];
        arguments[0] = updated;
        System.arraycopy(leaves, position, arguments, 1, arguments.length - 1);
        return Application.of(Op.of(top), arguments);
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
        return Op.of(operand) == head && operand.arity() <= linkOf(head).widestCopied;
    }
}

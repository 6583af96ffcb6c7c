package org.whittle.rewriter.internal.rules.core;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;

/**
 * Compares a literal with each branch of an {@code ite} whose branches are literals, but for at most one:
 * {@code (= (ite c 1 2) 1)} becomes {@code (ite c (= 1 1) (= 2 1))}, and so {@code c}. No atom is added. Each literal
 * gets its own copy of the tree, so the tree must be small, which also bounds the recursion here.
 */
public final class LiteralBranches {
    private static final int MOST_BRANCHES = 32;

    private int conditions;
    private int others;

    private LiteralBranches() {}

    /** Moves a binary predicate to the branches, or gives null. */
    public static @Nullable Term lift(Term atom) {
        int side = Op.of(atom.argument(0)) == CoreOp.ITE ? 0 : 1;
        Term tree = atom.argument(side);
        boolean applies = Op.of(tree) == CoreOp.ITE
                && !tree.sort().isBool()
                && CoreRules.isLiteral(atom.argument(1 - side))
                && new LiteralBranches().accepts(tree);
        return applies ? atBranches(atom, side, tree) : null;
    }

    private boolean accepts(Term tree) {
        if (Op.of(tree) != CoreOp.ITE) {
            return CoreRules.isLiteral(tree) || ++others == 1;
        }
        return ++conditions < MOST_BRANCHES && accepts(tree.argument(1)) && accepts(tree.argument(2));
    }

    private static Term atBranches(Term atom, int side, Term tree) {
        if (Op.of(tree) != CoreOp.ITE) {
            return side == 0 ? atom.withArguments(tree, atom.argument(1)) : atom.withArguments(atom.argument(0), tree);
        }
        return Terms.ite(
                tree.argument(0), atBranches(atom, side, tree.argument(1)), atBranches(atom, side, tree.argument(2)));
    }
}

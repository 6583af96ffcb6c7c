package org.whittle.testkit.internal.mining;

import java.util.Arrays;
import java.util.List;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.patterns.Schema;
import org.whittle.rewriter.internal.rules.TheoryRules;
import org.whittle.terms.Term;
import org.whittle.terms.internal.theory.Op;

/** Sorts the arguments of every commutative operator. */
final class ArgumentOrder extends Declaration {
    ArgumentOrder() {
        super("argument-order");
    }

    @Override
    public Term apply(Term term, Context context) {
        Term[] arguments = term.argumentArray();
        Arrays.sort(arguments);
        return term.withArguments(arguments);
    }

    @Override
    public boolean belongsTo(Op head, TheoryRules theory) {
        return head.isCommutative();
    }

    @Override
    public List<Schema> schemas() {
        return List.of();
    }

    @Override
    public boolean isDeclarative() {
        return false;
    }

    @Override
    public boolean isBuiltIn() {
        return false;
    }
}

package org.whittle.rewriter.internal.rules.core;

import java.util.List;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.rules.TheoryRules;
import org.whittle.terms.internal.theory.Op;

/** A declared sort has no operators, and only the rules that hold at every sort. */
public final class UninterpretedRules extends TheoryRules {
    public static final TheoryRules INSTANCE = new UninterpretedRules();

    private UninterpretedRules() {}

    @Override
    protected List<Declaration> forOperator(Op head) {
        return List.of();
    }
}

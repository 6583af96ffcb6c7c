package org.whittle.rewriter.internal.rules.strings;

import java.util.List;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.rules.TheoryRules;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.internal.theory.Op;

/** Strings, sequences and regular expressions. */
public final class StringRules extends TheoryRules {
    public static final TheoryRules INSTANCE = new StringRules();

    private StringRules() {}

    @Override
    protected List<Declaration> forOperator(Op head) {
        return List.of();
    }

    @Override
    public List<String> foldedPatterns() {
        return List.of("(str.++ \"a\" \"b\")");
    }

    @Override
    public boolean isLiteral(Op constant) {
        return constant == StringOp.EMPTY;
    }
}

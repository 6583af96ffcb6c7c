package org.whittle.rewriter.internal.rules;

import org.whittle.rewriter.internal.Declaration;

/** One of Whittle's own rules. One declaration has one pattern, so a name such as {@code rule.case} is a case of a rule. */
public abstract class BuiltInRule extends Declaration {
    private final String family;
    private final boolean isDeclarative;

    protected BuiltInRule(String name, boolean isDeclarative) {
        super(name);
        int dot = name.indexOf('.');
        this.family = dot < 0 ? name : name.substring(0, dot);
        this.isDeclarative = isDeclarative;
    }

    @Override
    public final String family() {
        return family;
    }

    @Override
    public final boolean isDeclarative() {
        return isDeclarative;
    }

    @Override
    public final boolean isBuiltIn() {
        return true;
    }
}

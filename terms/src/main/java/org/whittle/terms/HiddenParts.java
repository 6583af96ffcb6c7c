package org.whittle.terms;

import java.util.Objects;
import org.whittle.terms.internal.theory.Hidden;
import org.whittle.terms.internal.theory.SortKind;

/** Lets the internal packages reach what is not public here. {@link Hidden} loads this class by name. */
final class HiddenParts extends Hidden {
    static {
        Hidden unused = new HiddenParts();
    }

    private HiddenParts() {}

    @Override
    protected SortKind kindOf(Sort sort) {
        return sort.kind;
    }

    @Override
    protected int indexOf(Sort sort, int position) {
        return sort.indices[position];
    }

    @Override
    protected Symbol implicit(Operator completed, String name, Sort[] domain, Sort range) {
        return Symbol.implicit(completed, name, domain, range);
    }

    @Override
    protected Operator completedBy(Symbol implicit) {
        return Objects.requireNonNull(implicit.completed);
    }

    @Override
    protected boolean isAmbient(Symbol symbol) {
        return symbol.isAmbient();
    }

    @Override
    protected long featuresOf(Term term) {
        return term.featureBits();
    }

    @Override
    protected long bitOf(Feature feature) {
        return feature.bit;
    }
}

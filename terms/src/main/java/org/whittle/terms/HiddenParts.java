package org.whittle.terms;

import java.util.List;
import java.util.Objects;
import org.whittle.terms.internal.theory.Deduction;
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

    @Override
    protected boolean isRecorded(Dependencies dependencies) {
        return dependencies.isRecorded;
    }

    @Override
    protected Dependencies recording(Dependencies premises, Deduction deduction) {
        return premises.recording(deduction);
    }

    @Override
    protected List<Deduction> deductionsIn(Dependencies dependencies, int most) {
        return dependencies.deductions(most);
    }

    @Override
    protected Assertion with(Assertion assertion, Dependencies dependencies) {
        return assertion.with(dependencies);
    }

    @Override
    protected List<Symbol> witnessesWith(Symbol witness) {
        return witness.witnesses == null ? List.of() : List.of(witness.witnesses.symbols);
    }

    @Override
    protected Term quantifierOf(Symbol witness) {
        return Objects.requireNonNull(witness.witnesses).quantifier();
    }
}

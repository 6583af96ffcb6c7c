package org.whittle.terms.internal.theory;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Assertion;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Feature;
import org.whittle.terms.Operator;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;

/** The parts of sorts, symbols and dependencies that the other modules see and users do not. The public package supplies it. */
public abstract class Hidden {
    static final Hidden PARTS = Supply.load();

    private static final class Supply {
        private static @Nullable Hidden supplied;

        static Hidden load() {
            try {
                Class.forName("org.whittle.terms.HiddenParts");
            } catch (ClassNotFoundException missing) {
                throw new LinkageError("the jar of terms is incomplete", missing);
            }
            return Objects.requireNonNull(supplied);
        }
    }

    /** Making the one instance supplies it. */
    protected Hidden() {
        Supply.supplied = this;
    }

    protected abstract SortKind kindOf(Sort sort);

    protected abstract int indexOf(Sort sort, int position);

    protected abstract Symbol implicit(Operator completed, String name, Sort[] domain, Sort range);

    protected abstract Operator completedBy(Symbol implicit);

    protected abstract boolean isAmbient(Symbol symbol);

    protected abstract long featuresOf(Term term);

    protected abstract long bitOf(Feature feature);

    protected abstract boolean isRecorded(Dependencies dependencies);

    protected abstract Dependencies recording(Dependencies premises, Deduction deduction);

    protected abstract List<Deduction> deductionsIn(Dependencies dependencies, int most);

    protected abstract Assertion with(Assertion assertion, Dependencies dependencies);

    protected abstract List<Symbol> witnessesWith(Symbol witness);

    protected abstract Term quantifierOf(Symbol witness);
}

package org.whittle.terms.internal.theory;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermMap;

/** The equations that one pass substitutes, each of which has this as its evidence. */
public final class RecordedEquations {
    private final TermMap<Deduction> byLeftSide = new TermMap<>();

    /** The dependencies of {@code from = to}: the premises themselves, unless they are recorded. */
    public Dependencies note(Term from, Term to, Dependencies premises) {
        if (!Deduction.isRecorded(premises)) {
            return premises;
        }
        Deduction equation = new Deduction(Terms.eq(from, to), "equation", null, premises, this);
        byLeftSide.put(from, equation);
        return Hidden.PARTS.recording(premises, equation);
    }

    public @Nullable Deduction withLeftSide(Term term) {
        return byLeftSide.get(term);
    }
}

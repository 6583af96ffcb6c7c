package org.whittle.proofs.internal;

import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Transformer;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.quant.Annotation;
import org.whittle.terms.internal.quant.Block;
import org.whittle.terms.internal.theory.ImplicitFunctions;

/** Terms as a proof has them: without patterns, and with each implicit function written as the case that it completes. */
public final class PlainTerms extends Transformer {
    public PlainTerms() {
        super(Budget.unlimited());
    }

    @Override
    protected Term after(Term original, Term rebuilt) {
        return atTop(rebuilt);
    }

    /** The term with a plain head. */
    public static Term atTop(Term rebuilt) {
        if (Block.isQuantifier(rebuilt) && Annotation.of(rebuilt) != Annotation.NONE) {
            Sort[] variable = {((Binder) rebuilt).variableSort()};
            return new Block(rebuilt.is(CoreOp.FORALL), variable, rebuilt.argument(0), Annotation.NONE).toTerm();
        }
        return ImplicitFunctions.asWritten(rebuilt);
    }
}

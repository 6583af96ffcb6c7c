package org.whittle.testkit.internal.generation;

import java.util.List;
import org.whittle.terms.Operator;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.theory.Op;

/** An operator at one list of argument sorts. For a binder or a recursive call, the operator is only the family. */
public record Production(Operator operator, List<Sort> arguments, Sort result) {
    public Op family() {
        return (Op) operator.family();
    }

    /** Whether the operator can be applied as it is, and does not only name a family. */
    public boolean isApplicable() {
        return !(operator instanceof Op family && family.isFamily());
    }
}

package org.whittle.solver.engine.fp;

import java.util.Arrays;
import org.whittle.terms.Term;
import org.whittle.terms.internal.fp.FloatOp;
import org.whittle.terms.internal.fp.OpenResults;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.FloatValue;
import org.whittle.terms.model.Value;

/** A term that floats have to do with, and the value that it had when values were last looked for. */
final class FloatNode {
    enum Kind {
        LITERAL,
        /** A float or a mode that may have any value, as far as this theory knows. */
        FREE,
        /** A vector or a condition, whose value another theory gives. */
        FOREIGN,
        CHOICE,
        EQUATION,
        OPERATION
    }

    final Term term;
    final Kind kind;
    /** Operands have lower numbers. */
    final int number;
    /** The arguments, and then the {@link OpenResults#choices}. */
    final FloatNode[] operands;
    /** The literal of a formula. */
    final int literal;

    Value value;

    FloatNode(Term term, Kind kind, int number, FloatNode[] operands, int literal) {
        this.term = term;
        this.kind = kind;
        this.number = number;
        this.operands = operands;
        this.literal = literal;
        this.value = kind == Kind.LITERAL
                ? (Value) term.operator()
                : Domains.smallest().valueAt(term.sort(), 0);
    }

    FloatOp op() {
        return (FloatOp) term.family();
    }

    boolean isComputed() {
        return operands.length > 0;
    }

    /** The value of an equation or an operation whose operands have these. */
    Value apply(Value[] values) {
        if (kind == Kind.EQUATION) {
            return BoolValue.of(values[0].equals(values[1]));
        }
        int arity = term.arity();
        Value result = op().specified(term.sort(), values.length == arity ? values : Arrays.copyOf(values, arity));
        if (result != null) {
            return result;
        }
        boolean takesSecond = term.sort().isFloat() && ((FloatValue) values[0]).isNegative();
        return OpenResults.admitted(term, values[takesSecond ? arity + 1 : arity]);
    }

    /** The branch of a choice that its condition's value selects. */
    FloatNode taken() {
        return operands[operands[0].value == BoolValue.TRUE ? 1 : 2];
    }

    void evaluate() {
        if (kind == Kind.CHOICE) {
            value = taken().value;
        } else if (isComputed()) {
            Value[] values = new Value[operands.length];
            for (int i = 0; i < values.length; i++) {
                values[i] = operands[i].value;
            }
            value = apply(values);
        }
    }
}

package org.whittle.terms.internal.theory;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Binder;
import org.whittle.terms.Term;
import org.whittle.terms.model.Value;

/** An evaluation under way, as an operator sees it that chooses what is evaluated. */
public interface PartialEvaluation extends Semantics {
    /** What {@link Op#result} gave for a term that was walked; null if nothing. */
    @Nullable
    Object resultOf(@Nullable Term term);

    /** Walks a term at once. That takes Java stack, so its deep parts should have been walked before. */
    @Nullable
    Value evaluate(Term term);

    /** A term that counts as walked, with this value. */
    Term literal(Value value);

    /** The body at the value with this ordinal; null past the last one, and for a sort with too many. */
    @Nullable
    Term instance(Binder binder, int ordinal);

    /** The term, which is no argument but is to be walked too; null once there have been too many such. */
    @Nullable
    Term extra(@Nullable Term term);

    default @Nullable Value valueOf(Term term) {
        return resultOf(term) instanceof Value value ? value : null;
    }

    /** Null if an argument has no value. */
    default Value @Nullable [] argumentValues(Term term) {
        Value[] values = new Value[term.arity()];
        for (int i = 0; i < values.length; i++) {
            Value value = valueOf(term.argument(i));
            if (value == null) {
                return null;
            }
            values[i] = value;
        }
        return values;
    }
}

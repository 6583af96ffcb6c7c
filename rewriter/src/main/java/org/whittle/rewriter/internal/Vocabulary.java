package org.whittle.rewriter.internal;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;

/** Declares built-in rules over one list of variables, written as in a rule file. Nothing is parsed until needed. */
public final class Vocabulary {
    private final String preamble;
    private final String variables;

    /** Gets any term with the rule's head and simplified arguments, and gives null or the term if it does not apply. */
    public interface Code {
        @Nullable
        Term apply(Term term);
    }

    /** Code whose work is not bounded by the number of arguments. */
    public interface LongCode {
        @Nullable
        Term apply(Term term, Budget budget);
    }

    public Vocabulary(String variables) {
        this("", variables);
    }

    /** With commands that declare what the patterns of code rules use. */
    public Vocabulary(String preamble, String variables) {
        this.preamble = preamble;
        this.variables = variables;
    }

    /** A rule that needs code. Its patterns tell the checking kit what to generate. */
    public Declaration code(String name, Code code, String... patterns) {
        return new Declaration(name) {
            @Override
            public @Nullable Term apply(Term term, Context context) {
                return code.apply(term);
            }
        };
    }

    public Declaration code(String name, LongCode code, String... patterns) {
        return new Declaration(name) {
            @Override
            public @Nullable Term apply(Term term, Context context) {
                return code.apply(term, context.budget());
            }
        };
    }

    @Override
    public String toString() {
        return preamble + variables;
    }
}

package org.whittle.solver.engine.strings.words;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.model.StringValue;

/** The relevant words that congruence closure has made equal, in one final check. */
public final class WordClass {
    /** From 0, by length. */
    public int number;

    /** The member that stands for the class: its literal if it has one, and otherwise its oldest. */
    public final int node;

    public final Term term;

    /** As arithmetic has chosen it, or {@link WordClasses#VAST}. */
    public final long length;

    public final IntList members = new IntList(2);

    /** The members that are concatenations. */
    public final IntList concatenations = new IntList(2);

    WordClass(int node, Term term, long length) {
        this.node = node;
        this.term = term;
        this.length = length;
    }

    public @Nullable StringValue literal() {
        return term.operator() instanceof StringValue literal ? literal : null;
    }

    public boolean isString() {
        return term.sort().isString();
    }
}

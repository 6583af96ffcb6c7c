package org.whittle.solver.engine;

import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.solver.engine.backtrack.UndoableInt;
import org.whittle.solver.engine.theory.Justification;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;

/**
 * The lemmas that theories state as terms. Each waits until no theory is running, and is then rewritten and clausified
 * like an assertion, so it also makes its terms relevant. One that is in force, as stated or as rewritten, is dropped.
 */
final class LemmaQueue {
    private final SearchParts parts;
    private final TermMap<Justification> stated;
    private final TermSet asserted;

    /** A lemma that waited while a scope was pushed is asserted in that scope, and again after it. */
    private final UndoableInt flushed;

    LemmaQueue(SearchParts parts) {
        UndoStack scopes = parts.trail.scopes();
        this.parts = parts;
        this.stated = scopes.terms(new TermMap<>());
        this.asserted = scopes.terms(new TermSet());
        this.flushed = scopes.newInt();
    }

    /** Whether the lemma is new. */
    boolean add(Justification justification, Term formula) {
        boolean isNew = !stated.containsKey(formula);
        if (isNew) {
            stated.put(formula, justification);
        }
        return isNew;
    }

    boolean hasPending() {
        return flushed.get() < stated.size();
    }

    /** Asserts the waiting lemmas, and those that their terms bring with them. Returns whether there were any. */
    boolean flush() {
        if (!hasPending()) {
            return false;
        }
        LemmaRewriter rewriter = new LemmaRewriter(parts.internalizer, parts.budget());
        while (hasPending()) {
            int number = flushed.advance();
            Term lemma = rewriter.rewrite(stated.termAt(number));
            if (lemma != Terms.TRUE && asserted.add(lemma)) {
                parts.clausifier.assertLemma(lemma, stated.valueAt(number));
            }
        }
        parts.internalizer.linkEqualities();
        return true;
    }
}

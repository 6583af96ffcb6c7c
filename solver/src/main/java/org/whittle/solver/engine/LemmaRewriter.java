package org.whittle.solver.engine;

import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.Rewriter;
import org.whittle.solver.engine.combination.InternalizedTerms;
import org.whittle.terms.Budget;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.Transformer;

/**
 * Rewrites what is new in a lemma, and leaves alone the terms that the engine holds.
 *
 * <p>A lemma is valid, so the rewriter may know it: {@code |S| ≥ 0} could become {@code true}, though it is stated
 * because arithmetic does not know it. Nor need the engine's terms be in normal form. So each of them is replaced by a
 * constant, the rest is rewritten, and they are put back.
 */
final class LemmaRewriter {
    private final Rewriter.Run rules;
    private final Transformer hiding;
    private final Transformer restoring;
    private final TermMap<Term> standIns = new TermMap<>();
    private final TermMap<Term> hidden = new TermMap<>();

    LemmaRewriter(InternalizedTerms known, Budget budget) {
        rules = Rewriter.standard().run(budget);
        hiding = new Transformer(budget) {
            @Override
            protected @Nullable Term before(Term term) {
                return term.arity() == 0 ? term : known.numberOf(term) >= 0 ? standIn(term) : null;
            }
        };
        restoring = new Transformer(budget) {
            @Override
            protected @Nullable Term before(Term term) {
                return hidden.get(term);
            }
        };
    }

    private Term standIn(Term term) {
        Term constant = standIns.get(term);
        if (constant == null) {
            constant = Symbol.fresh("known", hidden.size(), term).apply();
            standIns.put(term, constant);
            hidden.put(constant, term);
        }
        return constant;
    }

    Term rewrite(Term lemma) {
        // The last lemma has made terms known that were new to it.
        hiding.forget();
        return restoring.transform(rules.rewrite(hiding.transform(lemma)));
    }
}

package org.whittle.rewriter.internal.rules.strings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.whittle.rewriter.internal.rules.Vocabulary;
import org.whittle.rewriter.internal.rules.strings.facts.Containment;
import org.whittle.rewriter.internal.rules.strings.facts.LengthProver;
import org.whittle.rewriter.internal.rules.strings.facts.Pieces;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.strings.WordTerms;
import org.whittle.terms.internal.theory.Theory;

/** What the code of the rules on words shares. An instance serves one firing. */
abstract class WordRules {
    static final Vocabulary V = new Vocabulary(
            Theory.STRINGS,
            "(x String) (y String) (z String) (w String) (k String :value) (l String :value)"
                    + " (i Int) (j Int) (n Int :value) (m Int :value) (c Bool) (r RegLan) (s RegLan)"
                    + " (p (Seq ?T)) (q (Seq ?T)) (d ?T) (e ?T) (f Int :value) (g Int :value)");

    static final Term ORIGIN = Terms.integer(0);
    static final Term NOT_FOUND = Terms.integer(-1);

    final Budget budget;
    final LengthProver lengths;
    final Containment containment;

    WordRules(Budget budget) {
        this.budget = budget;
        this.lengths = new LengthProver(budget);
        this.containment = new Containment(lengths, budget);
    }

    Pieces pieces(Term word) {
        return Pieces.of(word, budget);
    }

    /** Whether the first word is at most as long as the second in every model. */
    boolean isNoLonger(Term word, Term other) {
        return lengths.atMost(lengths.lengthOf(word), lengths.lengthOf(other));
    }

    boolean hasAtMostOneLetter(Term word) {
        return lengths.atMost(lengths.lengthOf(word), LengthProver.ONE);
    }

    static Term isEmpty(Term word) {
        return Terms.eq(word, WordTerms.empty(word.sort()));
    }

    static Term join(Term... words) {
        return Pieces.join(words[0].sort(), Arrays.asList(words));
    }

    /** The application with another first argument. */
    static Term on(Term word, Term application) {
        Term[] arguments = application.argumentArray();
        arguments[0] = word;
        return application.withArguments(arguments);
    }

    /** The application on each argument of its first argument. */
    static List<Term> onEach(Term application) {
        List<Term> results = new ArrayList<>();
        for (Term part : application.argument(0).argumentArray()) {
            results.add(on(part, application));
        }
        return results;
    }
}

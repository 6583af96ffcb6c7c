package org.whittle.terms.internal.theory;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Assertion;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/**
 * One inference of the pipeline, as it is recorded when proofs are on. The record lies in the {@link Dependencies} of the
 * conclusion. So a tactic that gets its cores right has also named its premises, and need not know of proofs.
 */
public final class Deduction {
    public final Term conclusion;
    public final String inference;

    /** The assertion that was changed, if one was. */
    public final @Nullable Deduction source;

    /** What the maker knows beside the premises. */
    public final @Nullable Object evidence;

    private final Dependencies further;

    public Deduction(
            Term conclusion,
            String inference,
            @Nullable Deduction source,
            Dependencies further,
            @Nullable Object evidence) {
        this.conclusion = conclusion;
        this.inference = inference;
        this.source = source;
        this.further = further;
        this.evidence = evidence;
    }

    public static boolean isRecorded(Dependencies dependencies) {
        return Hidden.PARTS.isRecorded(dependencies);
    }

    /** The record of an assertion; a new one for an input or a lemma that has none yet. */
    public static Deduction of(Assertion assertion) {
        List<Deduction> latest = isRecorded(assertion.dependencies())
                ? Hidden.PARTS.deductionsIn(assertion.dependencies(), 1)
                : List.of();
        return !latest.isEmpty() && latest.get(0).conclusion == assertion.formula()
                ? latest.get(0)
                : new Deduction(assertion.formula(), assertion.justification(), null, assertion.dependencies(), null);
    }

    /** What dependencies that refute have recorded. */
    public static Deduction latestIn(Dependencies refutation) {
        return of(Assertion.lemma("refutation", Terms.TRUE).derive("refutation", Terms.FALSE, refutation))
                .withoutRepetition();
    }

    private Deduction withoutRepetition() {
        List<Deduction> premises = furtherPremises(2);
        return premises.size() == 1 && premises.get(0).conclusion == conclusion ? premises.get(0) : this;
    }

    /** The assertion with a record, from which all that is derived from it gets one too. */
    public static Assertion recorded(Assertion assertion) {
        return isRecorded(assertion.dependencies())
                ? assertion
                : Hidden.PARTS.with(assertion, Hidden.PARTS.recording(assertion.dependencies(), of(assertion)));
    }

    /** The dependencies of a formula that is no assertion. */
    public static Dependencies concluding(Term conclusion, String inference, Dependencies premises, Object evidence) {
        return Hidden.PARTS.recording(premises, new Deduction(conclusion, inference, null, premises, evidence));
    }

    /** An assertion that is congruent to one of its premises, in each case of a condition that its {@code ite}s test. */
    public static Assertion byCases(Term conclusion, String inference, Dependencies premises, Term condition) {
        return Hidden.PARTS.with(
                Assertion.lemma(inference, conclusion), concluding(conclusion, inference, premises, condition));
    }

    /** Up to so many of the premises beside the source. */
    public List<Deduction> furtherPremises(int most) {
        return Hidden.PARTS.deductionsIn(further, most);
    }

    /** The symbols that skolemise one block together with this one, by their variables; none if it is no such symbol. */
    public static List<Symbol> witnessesWith(Symbol symbol) {
        return Hidden.PARTS.witnessesWith(symbol);
    }

    /** The block that a symbol skolemises, in which loose variable {@code i} is the symbol's argument {@code i}. */
    public static Term quantifierOf(Symbol witness) {
        return Hidden.PARTS.quantifierOf(witness);
    }
}

package org.whittle.proofs;

import io.vavr.collection.Array;
import io.vavr.collection.IndexedSeq;
import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.SortException;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;

/** A formula with the reason why it holds. A step equals only itself. {@code docs/proofs.md} lists the rules. */
public final class ProofStep {
    private static final String ASSUME = "assume";
    private static final String TRUST = "trust";

    private final Term formula;
    private final String rule;
    private final IndexedSeq<ProofStep> premises;
    private final IndexedSeq<Term> arguments;
    private final IndexedSeq<Symbol> witnesses;
    private final int input;
    private final @Nullable String kind;

    private ProofStep(
            Term formula,
            String rule,
            Iterable<ProofStep> premises,
            Iterable<Term> arguments,
            Iterable<Symbol> witnesses,
            int input,
            @Nullable String kind) {
        if (!formula.sort().isBool()) {
            throw new SortException("a step's formula must be Bool, not " + formula.sort());
        }
        this.formula = formula;
        this.rule = rule;
        this.premises = Array.ofAll(premises);
        this.arguments = Array.ofAll(arguments);
        this.witnesses = Array.ofAll(witnesses);
        this.input = input;
        this.kind = kind;
    }

    /** The input with this number, counting from 0 through the assertions and then the assumptions. */
    public static ProofStep assume(Term formula, int input) {
        if (input < 0) {
            throw new IllegalArgumentException("inputs are numbered from 0, not " + input);
        }
        return new ProofStep(formula, ASSUME, Array.empty(), Array.empty(), Array.empty(), input, null);
    }

    /** A formula that follows from the premises by a rule, to which the arguments are the certificate. */
    public static ProofStep infer(Term formula, String rule, Iterable<ProofStep> premises, Iterable<Term> arguments) {
        return new ProofStep(formula, rule, premises, arguments, Array.empty(), -1, null);
    }

    /** A formula that is said to follow from the premises, by an inference of this kind that nothing checks. */
    public static ProofStep trust(Term formula, String kind, Iterable<ProofStep> premises) {
        return new ProofStep(formula, TRUST, premises, Array.empty(), Array.empty(), -1, kind);
    }

    /** This step, claiming only that some values of these new symbols make its formula true. They keep such values. */
    public ProofStep introducing(Iterable<Symbol> symbols) {
        return new ProofStep(formula, rule, premises, arguments, symbols, input, kind);
    }

    public Term formula() {
        return formula;
    }

    /** The name of the rule, or {@code assume} or {@code trust}. */
    public String rule() {
        return rule;
    }

    public IndexedSeq<ProofStep> premises() {
        return premises;
    }

    public IndexedSeq<Term> arguments() {
        return arguments;
    }

    /** The symbols that this step introduces. */
    public IndexedSeq<Symbol> witnesses() {
        return witnesses;
    }

    /** The number of the input, if this step assumes one. */
    public Option<Integer> input() {
        return input < 0 ? Option.none() : Option.some(input);
    }

    /** The kind of inference, if this step is trusted. */
    public Option<String> trustedKind() {
        return Option.of(kind);
    }

    @Override
    public String toString() {
        return formula + " by " + rule;
    }
}

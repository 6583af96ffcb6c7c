package org.whittle.solver.proof.drafts;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.proofs.ProofStep;
import org.whittle.proofs.internal.Axiom;
import org.whittle.proofs.internal.ProofRule;
import org.whittle.proofs.internal.WitnessRule;
import org.whittle.proofs.internal.core.CoreRule;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;

/** A step of a proof that is being built. Its formula is {@linkplain PlainTerms plain}. */
public final class Draft {
    private static final Draft[] NO_PREMISES = {};
    private static final Term[] NO_TERMS = {};

    public final Term formula;

    @Nullable
    ProofRule rule;

    Draft[] premises = NO_PREMISES;
    Term[] arguments = NO_TERMS;
    List<Symbol> witnesses = List.of();
    boolean isAssumed;

    @Nullable
    String trustedKind;

    private @Nullable Supplier<Draft> work;
    private @Nullable Draft replacement;

    /** The latest assembly that has reached this, and what it has made of it. */
    @Nullable
    Assembly reachedBy;

    @Nullable
    ProofStep step;

    private Draft(Term formula) {
        this.formula = formula;
    }

    public static Draft assumed(Term formula) {
        Draft draft = new Draft(formula);
        draft.isAssumed = true;
        return draft;
    }

    public static Draft by(ProofRule rule, Term formula, List<Draft> premises, Term... arguments) {
        Draft draft = new Draft(formula);
        draft.rule = rule;
        draft.premises = premises.toArray(NO_PREMISES);
        draft.arguments = arguments;
        return draft;
    }

    public static Draft resolved(Term formula, Draft... premises) {
        return by(CoreRule.RESOLUTION, formula, Arrays.asList(premises));
    }

    /** A conjunction from a step for each member. */
    public static Draft joined(Term conjunction, List<Draft> members) {
        return by(CoreRule.RESOLUTION, conjunction, members, conjunction);
    }

    public static Draft trusted(Term formula, String kind, List<Draft> premises) {
        Draft draft = new Draft(formula);
        draft.trustedKind = kind;
        draft.premises = premises.toArray(NO_PREMISES);
        return draft;
    }

    public static List<Draft> axioms(Axiom axiom, Term... arguments) {
        return axiom.formulas(arguments).stream()
                .map(formula -> by(axiom, formula, List.of(), arguments))
                .toList();
    }

    public static Draft axiom(Axiom axiom, Term... arguments) {
        return axioms(axiom, arguments).get(0);
    }

    public static Draft introducing(WitnessRule rule, List<Symbol> symbols, Term... arguments) {
        Draft draft = by(rule, rule.formula(arguments, symbols.toArray(new Symbol[0])), List.of(), arguments);
        draft.witnesses = symbols;
        return draft;
    }

    /** A step that is worked out only if it is needed. The work may give a shorter clause. */
    public static Draft deferred(Term formula, Supplier<Draft> work) {
        Draft draft = new Draft(formula);
        draft.work = work;
        return draft;
    }

    /** This step, or one from it that has exactly the formula, of which this one's is a part or another spelling. */
    public Draft as(Term wanted) {
        return wanted == formula ? this : resolved(wanted, this);
    }

    void replaceBy(Draft other) {
        replacement = other.as(formula);
        work = null;
    }

    /** The step that stands in this one's place once all deferred work on it is done. */
    Draft settled() {
        Draft current = this;
        while (current.work != null || current.replacement != null) {
            if (current.work != null) {
                current.replaceBy(current.work.get());
            }
            current = Objects.requireNonNull(current.replacement);
        }
        return current;
    }
}

package org.whittle.proofs.internal;

import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.proofs.ProofStep;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.theory.Ambient;

/** Takes the steps of one proof in order. */
public final class Checker {
    private final List<Term> inputs;
    private final CheckMemory memory;
    private final PlainTerms plain = new PlainTerms();
    private final Set<ProofStep> accepted = Collections.newSetFromMap(new IdentityHashMap<>());

    /** It catches up only when a step introduces a symbol. */
    private final Mentions mentions = new Mentions();

    private final List<Term> unwalked;

    public Checker(List<Term> inputs) {
        this.inputs = inputs;
        this.memory = new CheckMemory(inputs);
        this.unwalked = new ArrayList<>(inputs);
    }

    /** Null if the step holds. */
    public @Nullable String problemOf(ProofStep step) {
        if (!step.premises().forAll(accepted::contains)) {
            return "a premise is no earlier step";
        }
        if (step.formula().looseVariables() > 0 || step.arguments().exists(term -> term.looseVariables() > 0)) {
            return "a variable is outside its binder";
        }
        step.arguments().forEach(unwalked::add);
        if (step.witnesses().nonEmpty() && !areNew(step.witnesses())) {
            return "a witness is no new symbol";
        }
        unwalked.add(step.formula());
        accepted.add(step);
        if (step.input().isDefined()) {
            int number = step.input().get();
            boolean isInput =
                    number < inputs.size() && plain.transform(inputs.get(number)) == plain.transform(step.formula());
            return isInput ? null : "the formula is not input " + number;
        }
        return step.trustedKind().isDefined() ? null : problemOfInference(step);
    }

    private boolean areNew(Seq<Symbol> symbols) {
        unwalked.forEach(mentions::walk);
        unwalked.clear();
        return symbols.forAll(symbol -> !symbol.isImplicit() && !Ambient.is(symbol) && mentions.operators.add(symbol));
    }

    private @Nullable String problemOfInference(ProofStep step) {
        ProofRule rule = ProofRules.named(step.rule());
        if (rule == null) {
            return "there is no rule '" + step.rule() + "'";
        }
        Term[] premises = new Term[step.premises().size()];
        Arrays.setAll(premises, i -> step.premises().get(i).formula());
        StepClaim claim = new StepClaim(
                premises,
                step.formula(),
                step.arguments().toJavaArray(Term[]::new),
                step.witnesses().toJavaArray(Symbol[]::new),
                memory);
        return confirms(rule, claim) ? null : "the formula does not follow by " + step.rule();
    }

    public static boolean confirms(ProofRule rule, StepClaim claim) {
        try {
            return rule.holds(claim);
        } catch (IllegalArgumentException
                | IndexOutOfBoundsException
                | ClassCastException
                | ArithmeticException misfit) {
            return false;
        }
    }
}

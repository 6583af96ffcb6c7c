package org.whittle.solver.engine.quant.instances;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.Rewriter;
import org.whittle.solver.engine.backtrack.UndoableMap;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.solver.engine.theory.Justification;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.TermMap;

/** The one way to instantiate a quantifier. An instance is a lemma under its atom, made once in its scope. */
public final class Instances {
    private static final InferenceKind SKOLEM = InferenceKind.named("skolem");

    /** The rewriter's cache holds its terms alive, so it is dropped at this size. */
    private static final int MOST_CACHED = 1 << 19;

    private final TheoryContext context;
    private final Generations generations;
    private final UndoableMap<Instance, Instance> known;
    private final List<Instance> asserted;
    private final TermMap<Term> counterexamples;
    private Rewriter.@Nullable Run rules;
    private long count;

    public Instances(TheoryContext context, Generations generations) {
        this.context = context;
        this.generations = generations;
        this.known = context.scopes().track(new UndoableMap<>());
        this.asserted = context.scopes().newList();
        this.counterexamples = context.scopes().terms(new TermMap<>());
    }

    /** The number of instances in force. */
    public int size() {
        return asserted.size();
    }

    /**
     * Asserts the instance at closed terms, which need not be internalised. The array is kept.
     *
     * @return false if it is in force already, or simplifies to true
     */
    public boolean add(QuantifiedAtom atom, Term[] values, InferenceKind inference) {
        int generation = generations.of(atom.term());
        for (Term value : values) {
            generation = Math.max(generation, generations.of(value));
        }
        Instance made = new Instance(atom, values, inference);
        Instance instance = known.get(made);
        if (instance != null) {
            return false;
        }
        known.add(made, made);
        Term formula = simplified(atom.instantiate(values, context.budget()));
        made.formula = formula;
        if (formula == Terms.TRUE) {
            return false;
        }
        made.isAsserted = true;
        asserted.add(made);
        count++;
        state(made, SatLiterals.negate(atom.universal()), formula, generation + 1);
        return true;
    }

    /** Says that the body fails at new constants unless it holds everywhere. Returns whether that is news. */
    public boolean skolemize(QuantifiedAtom atom) {
        if (counterexamples.containsKey(atom.term())) {
            return false;
        }
        Term[] witnesses = new Term[atom.block().size()];
        for (int i = 0; i < witnesses.length; i++) {
            witnesses[i] = context.witness("skolem", atom.block().sort(i));
        }
        Term formula = simplified(Terms.not(atom.instantiate(witnesses, context.budget())));
        counterexamples.put(atom.term(), formula);
        state(SKOLEM, atom.universal(), formula, generations.of(atom.term()));
        return true;
    }

    private void state(Justification why, int unless, Term formula, int generation) {
        generations.begin(generation);
        context.stateUnless(why, unless, formula);
        generations.begin(0);
    }

    /** Unlike other lemmas, an instance is simplified all through: {@code f(x - 1)} at {@code a + 1} must be {@code f(a)}. */
    private Term simplified(Term formula) {
        if (rules == null || rules.size() > MOST_CACHED) {
            rules = Rewriter.standard().run(context.budget());
        }
        rules.chargeTo(context.budget());
        return rules.rewrite(formula);
    }

    public void report(Counters counters) {
        counters.add("quant.instances", count);
    }
}

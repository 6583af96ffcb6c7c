package org.whittle.solver.engine.quant.instances;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.proofs.internal.core.CoreWitness;
import org.whittle.rewriter.Rewriter;
import org.whittle.solver.engine.backtrack.UndoableInt;
import org.whittle.solver.engine.backtrack.UndoableIntArray;
import org.whittle.solver.engine.backtrack.UndoableMap;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.Certified;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.solver.engine.theory.Justification;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Feature;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermMap;

/** The one way to instantiate a quantifier. An instance is a lemma under its atom, made once in its scope. */
public final class InstanceStore {
    private static final InferenceKind SKOLEM = InferenceKind.named("skolem");

    /** The rewriter's cache holds its terms alive, so it is dropped at this size. */
    private static final int MOST_CACHED = 1 << 19;

    /** With weight 0, a chain of instances is not bounded by its generation. */
    private static final int LONGEST_CHAIN = 24;

    private final TheoryContext context;
    private final Generations generations;
    private final InstanceProfile profile;
    private final UndoableMap<Instance, Instance> known;
    private final UndoableInt inForce;
    private final UndoableIntArray byAtom;
    private final List<Instance> unmatched;
    private final TermMap<Term> counterexamples;
    private Rewriter.@Nullable Run rules;
    private long stated;

    public InstanceStore(TheoryContext context, Generations generations, InstanceProfile profile) {
        this.context = context;
        this.generations = generations;
        this.profile = profile;
        this.known = context.scopes().track(new UndoableMap<>());
        this.byAtom = context.scopes().newIntArray(0);
        this.inForce = context.scopes().newInt();
        this.unmatched = context.scopes().newList();
        this.counterexamples = context.scopes().terms(new TermMap<>());
    }

    /** The number of instances in force. */
    public int size() {
        return inForce.get();
    }

    public int countOf(QuantifiedAtom atom) {
        return byAtom.get(atom.number());
    }

    /** How many of the instances that led to this term were of this quantifier: the turns of a loop so far. */
    public int turnsBehind(Term term, QuantifiedAtom atom) {
        int turns = 0;
        Instance link = generations.makerOf(term);
        for (int length = 0; link != null && length < LONGEST_CHAIN; length++, link = link.cause) {
            turns += link.atom() == atom ? 1 : 0;
        }
        return turns;
    }

    /** Whether no instance has made any of these terms. */
    public boolean areOfInput(Term[] values) {
        for (Term value : values) {
            if (generations.of(value) > 0) {
                return false;
            }
        }
        return true;
    }

    public boolean isAtLimit() {
        return size() >= context.instantiation().mostInstances();
    }

    /** Grows with each formula that is stated. */
    public long stated() {
        return stated;
    }

    /** The instances in force that no pattern led to. */
    public List<Instance> unmatched() {
        return unmatched;
    }

    boolean contains(QuantifiedAtom atom, Term[] values) {
        return find(new Instance(atom, values, SKOLEM)) != null;
    }

    /** The equal one that has been made, or null. */
    public @Nullable Instance find(Instance wanted) {
        return known.get(wanted);
    }

    /**
     * Asserts the instance at closed terms, which need not be internalised. The array is kept.
     *
     * @return false if it is in force already, simplifies to true, or is one too many
     */
    public boolean add(QuantifiedAtom atom, Term[] values, InferenceKind inference) {
        Instance instance = new Instance(atom, values, inference);
        if (find(instance) != null || isAtLimit()) {
            return false;
        }
        Term latest = atom.term();
        for (Term value : values) {
            latest = generations.of(value) > generations.of(latest) ? value : latest;
        }
        addMatched(instance, List.of(), latest, generations.of(latest) + 1);
        unmatched.add(instance);
        return instance.formula != Terms.TRUE;
    }

    /** Asserts a new instance, for which the pattern has matched the cause among other terms. */
    public void addMatched(Instance instance, List<Term> pattern, Term cause, int generation) {
        QuantifiedAtom atom = instance.atom();
        Term formula = atom.instantiate(instance.values(), context.budget());
        // The rewriter knows a theory's axioms, and would leave nothing of them.
        instance.formula = atom.isAxiom() && !atom.term().uses(Feature.RECURSION) ? formula : simplified(formula);
        instance.pattern = pattern;
        instance.cause = generations.makerOf(cause);
        instance.generation = generation;
        known.add(instance, instance);
        if (instance.formula != Terms.TRUE) {
            inForce.advance();
            byAtom.set(atom.number(), countOf(atom) + 1);
            profile.count(instance);
            state(instance, SatLiterals.negate(atom.universal()), instance.formula, generation, instance);
            generations.lower(instance.formula, generation);
        }
    }

    /** An instance has been matched again, perhaps on earlier terms. */
    public void rematched(Instance instance, int generation) {
        if (generation < instance.generation) {
            instance.generation = generation;
            generations.lower(instance.formula, generation);
        }
    }

    /** The formula that says where the body fails, at new constants, unless it holds everywhere. It is stated once. */
    public Term skolemize(QuantifiedAtom atom) {
        Term formula = counterexamples.get(atom.term());
        if (formula == null) {
            Term[] witnesses = new Term[atom.block().size()];
            for (int i = 0; i < witnesses.length; i++) {
                witnesses[i] = context.witness("skolem", atom.block().sort(i));
            }
            formula = simplified(Terms.not(atom.instantiate(witnesses, context.budget())));
            counterexamples.put(atom.term(), formula);
            Justification why = context.isProving()
                    ? new Certified(SKOLEM, CoreWitness.SKOLEM, atom.certificate(witnesses))
                    : SKOLEM;
            state(why, atom.universal(), formula, generations.of(atom.term()), generations.makerOf(atom.term()));
        }
        return formula;
    }

    /** States that the quantifier implies another form of itself, and returns that form. */
    public Term restate(QuantifiedAtom atom, Term form, InferenceKind inference) {
        Term formula = simplified(form);
        state(
                inference,
                SatLiterals.negate(atom.universal()),
                formula,
                generations.of(atom.term()),
                generations.makerOf(atom.term()));
        return formula;
    }

    private void state(Justification why, int unless, Term formula, int generation, @Nullable Instance maker) {
        stated++;
        generations.begin(generation, maker);
        context.stateUnless(why, unless, formula);
        generations.begin(0, null);
    }

    /** Unlike other lemmas, an instance is simplified all through: {@code f(x - 1)} at {@code a + 1} must be {@code f(a)}. */
    private Term simplified(Term formula) {
        if (rules == null || rules.size() > MOST_CACHED) {
            rules = Rewriter.standard().run(context.budget());
        }
        rules.chargeTo(context.budget());
        return rules.rewrite(formula);
    }
}

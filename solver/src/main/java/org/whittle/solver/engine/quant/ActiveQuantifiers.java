package org.whittle.solver.engine.quant;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.solver.engine.backtrack.UndoableInt;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.combination.RelevancyRoots;
import org.whittle.solver.engine.quant.instances.Instance;
import org.whittle.solver.engine.quant.instances.InstanceStore;
import org.whittle.solver.engine.quant.instances.QuantifiedAtom;
import org.whittle.solver.engine.quant.matching.SearchRelevancy;
import org.whittle.solver.engine.quant.matching.TriggerMatcher;
import org.whittle.solver.engine.quant.patterns.PatternInference;
import org.whittle.solver.engine.quant.patterns.Prenexing;
import org.whittle.solver.engine.quant.patterns.Trigger;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.solver.engine.theory.TheorySolver;
import org.whittle.terms.Feature;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.core.CoreOp;

/**
 * Follows the current branch from the assertions down to its quantifiers. One that must fail is skolemised, and one that
 * must hold has its triggers put in force, until the branch is left.
 */
final class ActiveQuantifiers {
    private static final InferenceKind PRENEX = InferenceKind.definition("prenex");

    /**
     * @param prenex for a quantifier with no trigger, the form that it has been said to imply
     */
    private record Preparation(
            List<Trigger> triggers, @Nullable Term prenex) {}

    private final TheoryContext context;
    private final CandidateModel candidate;
    private final Atoms atoms;
    private final SearchRelevancy relevancy;
    private final TriggerMatcher matcher;
    private final InstanceStore instances;
    private final TermMap<Preparation> prepared;
    private final TermMap<List<Trigger>> speculative;
    private final TermSet hinted;
    private final UndoableInt hintsSeen;
    private int headsAtLastHint;
    private @Nullable RecursionAxioms definitions;

    // These go with the level: what is in force, and how much of each list has been dealt with.
    private final List<QuantifiedAtom> active;
    private final List<QuantifiedAtom> recursiveWitnesses;
    private final TermSet axioms;
    private final UndoableInt assertionsSeen;
    private final UndoableInt assumptionsSeen;
    private final UndoableInt unmatchedSeen;
    private final UndoableInt hintedSeen;
    private final UndoableInt trueSeen;
    private final UndoableInt falseSeen;
    private final UndoableInt termsSeen;
    private final UndoableInt speculatedOn;

    ActiveQuantifiers(
            TheoryContext context,
            CandidateModel candidate,
            Atoms atoms,
            SearchRelevancy relevancy,
            TriggerMatcher matcher,
            InstanceStore instances) {
        this.context = context;
        this.candidate = candidate;
        this.atoms = atoms;
        this.relevancy = relevancy;
        this.matcher = matcher;
        this.instances = instances;
        UndoStack scopes = context.scopes();
        this.prepared = scopes.terms(new TermMap<>());
        this.speculative = scopes.terms(new TermMap<>());
        this.hinted = scopes.terms(new TermSet());
        this.hintsSeen = scopes.newInt();
        UndoStack levels = context.levels();
        this.active = levels.newList();
        this.recursiveWitnesses = levels.newList();
        this.axioms = levels.terms(new TermSet());
        this.assertionsSeen = levels.newInt();
        this.assumptionsSeen = levels.newInt();
        this.unmatchedSeen = levels.newInt();
        this.hintedSeen = levels.newInt();
        this.trueSeen = levels.newInt();
        this.falseSeen = levels.newInt();
        this.termsSeen = levels.newInt();
        this.speculatedOn = levels.newInt();
    }

    void beginCheck() {
        assumptionsSeen.set(0);
    }

    void scopePopped() {
        headsAtLastHint = -1;
    }

    /** Catches up with the assignment. Returns whether it has to be called again. */
    boolean update() {
        relevancy.update();
        followRoots();
        int before = relevancy.terms().size();
        while (falseSeen.get() < relevancy.quantifiers(false).size()) {
            settle(relevancy.quantifiers(false).get(falseSeen.advance()), false);
        }
        while (trueSeen.get() < relevancy.quantifiers(true).size()) {
            settle(relevancy.quantifiers(true).get(trueSeen.advance()), true);
        }
        if (!active.isEmpty() || !recursiveWitnesses.isEmpty()) {
            addAxioms();
            followHints();
        }
        return falseSeen.get() < relevancy.quantifiers(false).size()
                || relevancy.terms().size() > before;
    }

    private void followRoots() {
        RelevancyRoots roots = candidate.roots();
        while (assertionsSeen.get() < roots.asserted().size()) {
            relevancy.require(roots.asserted().get(assertionsSeen.advance()), true);
        }
        // Each assumption has a level of its own, and so is forgotten with the check.
        while (assumptionsSeen.get() < roots.assumed().size()
                && holds(roots.assumed().get(assumptionsSeen.get()))) {
            relevancy.require(roots.assumed().get(assumptionsSeen.advance()), true);
        }
        // No match will bring these back in another branch, so they count wherever their quantifier holds.
        while (unmatchedSeen.get() < instances.unmatched().size()) {
            Instance instance = instances.unmatched().get(unmatchedSeen.advance());
            relevancy.requireIf(instance.atom().universal(), instance.formula());
        }
    }

    private boolean holds(Term formula) {
        return candidate.terms().numberOf(formula) >= 0
                && context.isTrue(candidate.terms().literalOf(formula));
    }

    private void settle(Term quantifier, boolean truth) {
        QuantifiedAtom atom = atoms.of(quantifier);
        if (truth != atom.block().isUniversal()) {
            relevancy.require(instances.skolemize(atom), true);
            if (quantifier.uses(Feature.RECURSION)) {
                recursiveWitnesses.add(atom);
            }
            return;
        }
        active.add(atom);
        Preparation preparation = prepare(atom);
        addTriggers(preparation.triggers);
        if (preparation.prenex != null) {
            relevancy.require(preparation.prenex, true);
        }
    }

    private Preparation prepare(QuantifiedAtom atom) {
        Preparation preparation = prepared.get(atom.term());
        if (preparation == null) {
            List<Trigger> triggers = PatternInference.proper(atom, context.solvers(), context.budget());
            Term pulled = triggers.isEmpty() ? Prenexing.pull(atom, context.budget()) : null;
            preparation = new Preparation(triggers, pulled == null ? null : instances.restate(atom, pulled, PRENEX));
            prepared.put(atom.term(), preparation);
        }
        return preparation;
    }

    private void addTriggers(List<Trigger> triggers) {
        for (Trigger trigger : triggers) {
            matcher.add(trigger);
        }
    }

    /** Puts in force the triggers that were passed over. Returns whether there were new ones. */
    boolean speculate() {
        boolean added = false;
        while (speculatedOn.get() < active.size()) {
            QuantifiedAtom atom = active.get(speculatedOn.advance());
            List<Trigger> triggers = speculative.get(atom.term());
            if (triggers == null) {
                triggers =
                        PatternInference.speculative(atom, prepare(atom).triggers, context.solvers(), context.budget());
                speculative.put(atom.term(), triggers);
            }
            addTriggers(triggers);
            added |= !triggers.isEmpty();
        }
        return added;
    }

    private void addAxioms() {
        while (termsSeen.get() < relevancy.terms().size()) {
            Term term = relevancy.terms().get(termsSeen.advance());
            TheorySolver solver = context.solvers().ofOperator(term);
            for (Term axiom : solver == null ? List.<Term>of() : solver.matchingAxioms(term)) {
                addAxiom(axiom, Trigger.Kind.THEORY);
            }
            if (term.is(CoreOp.RECURSIVE) && term.arity() > 0) {
                definitions = definitions == null ? new RecursionAxioms() : definitions;
                // Unlike a theory's axiom it feeds itself, so its instances must count as generations.
                addAxiom(definitions.of(term), Trigger.Kind.PROPER);
            }
        }
    }

    private void addAxiom(Term axiom, Trigger.Kind kind) {
        if (axioms.add(axiom)) {
            if (!prepared.containsKey(axiom)) {
                prepared.put(axiom, new Preparation(PatternInference.written(atoms.ofAxiom(axiom), kind), null));
            }
            addTriggers(Objects.requireNonNull(prepared.get(axiom)).triggers);
        }
    }

    /** A term that simplification has removed comes back once a pattern has its head. */
    private void followHints() {
        List<Term> hints = candidate.roots().hints();
        for (int i = headsAtLastHint == matcher.headsWanted() ? hintsSeen.get() : 0; i < hints.size(); i++) {
            if (matcher.wants(hints.get(i)) && hinted.add(hints.get(i))) {
                context.share(hints.get(i));
            }
        }
        hintsSeen.set(hints.size());
        headsAtLastHint = matcher.headsWanted();
        while (hintedSeen.get() < hinted.size()) {
            relevancy.include(hinted.termAt(hintedSeen.advance()));
        }
    }
}

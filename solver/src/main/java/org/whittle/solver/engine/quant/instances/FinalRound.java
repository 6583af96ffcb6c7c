package org.whittle.solver.engine.quant.instances;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Term;
import org.whittle.terms.model.Model;

/**
 * One final check, as the strategies see it. They run in turn until one has made progress or no quantifier is open. The
 * answer is {@code sat} only if none is.
 *
 * <p>A new instance or lemma may change the theories' values, so read the models first and add afterwards.
 */
public final class FinalRound {
    private final TheoryContext context;
    private final CandidateModel candidate;
    private final InstanceStore instances;
    private final Generations generations;
    private final List<QuantifiedAtom> open;
    private @Nullable Model ground;
    private @Nullable Model completed;
    private final List<Runnable> deferred = new ArrayList<>();
    private boolean progress;

    public FinalRound(
            TheoryContext context,
            CandidateModel candidate,
            InstanceStore instances,
            Generations generations,
            List<QuantifiedAtom> open) {
        this.context = context;
        this.candidate = candidate;
        this.instances = instances;
        this.generations = generations;
        this.open = new ArrayList<>(open);
    }

    /** The quantifiers that the assignment needs to hold for all values, and that nobody has confirmed. A copy. */
    public List<QuantifiedAtom> open() {
        return List.copyOf(open);
    }

    public CandidateModel candidate() {
        return candidate;
    }

    /** The values of the constants, and of the functions at the relevant applications. */
    public Model groundModel() {
        if (ground == null) {
            ground = context.draftModel().get();
        }
        return ground;
    }

    public int generationOf(Term term) {
        return generations.of(term);
    }

    public boolean hasInstance(QuantifiedAtom atom, Term[] values) {
        return instances.contains(atom, values);
    }

    /** As {@link InstanceStore#add}. */
    public boolean addInstance(QuantifiedAtom atom, Term[] values, InferenceKind inference) {
        boolean isNew = instances.add(atom, values, inference);
        progress |= isNew;
        return isNew;
    }

    /** The strategy has added a lemma or an atom of its own, so the search must go on. */
    public void noteProgress() {
        progress = true;
    }

    /** Puts off adding an instance until the later strategies have had their turn. */
    public void defer(Runnable addition) {
        deferred.add(addition);
    }

    public void runDeferred() {
        deferred.forEach(Runnable::run);
        deferred.clear();
    }

    public boolean hasProgress() {
        return progress;
    }

    /** The quantifier holds in the model that will be reported: the ground one, or that of {@link #useModel}. */
    public void confirm(QuantifiedAtom atom) {
        open.remove(atom);
    }

    /** Reports this model if the round ends the search. It agrees with the ground one on the relevant terms, or was checked on all inputs. */
    public void useModel(Model model) {
        completed = model;
    }

    public @Nullable Model completedModel() {
        return completed;
    }
}

package org.whittle.solver.engine.quant.projection;

import java.util.ArrayList;
import java.util.List;
import org.whittle.solver.engine.quant.instances.FinalRound;
import org.whittle.solver.engine.quant.instances.InstantiationStrategy;
import org.whittle.solver.engine.quant.instances.QuantifiedAtom;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.solver.quant.ProjectionCheck;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.model.Evaluator;

/**
 * Has a {@link ProjectionCheck} confirm or refute each quantifier that it covers. The verdict rests on the values of the
 * ground terms in the quantifier, so those first become terms of the search: no later change to the model then touches
 * them.
 */
public final class ProjectionStrategy implements InstantiationStrategy {
    private static final InferenceKind PROJECTION = InferenceKind.named("projection");

    private final TheoryContext context;
    private final ProjectionCheck projection;
    private final TermSet parameters;

    public ProjectionStrategy(TheoryContext context) {
        this.context = context;
        this.projection = new ProjectionCheck(context::newEngine);
        this.parameters = context.scopes().terms(new TermSet());
    }

    @Override
    public void run(FinalRound round) {
        List<QuantifiedAtom> covered = new ArrayList<>();
        for (QuantifiedAtom atom : round.open()) {
            if (context.instantiation().projects() && projection.covers(atom.term(), context.budget())) {
                covered.add(atom);
                internalizeParameters(atom, round);
            }
        }
        if (covered.isEmpty() || round.hasProgress()) {
            return;
        }
        Evaluator model = Evaluator.withDefaults(round.groundModel(), context.budget());
        for (QuantifiedAtom atom : covered) {
            ProjectionCheck.Verdict verdict =
                    projection.check(atom.term(), atom.block().isUniversal(), model, context.budget());
            Term lemma = verdict.lemma();
            if (lemma == null && verdict.doubt() == null) {
                round.confirm(atom);
            } else if (lemma != null && context.state(PROJECTION, lemma)) {
                round.noteProgress();
            }
        }
    }

    private void internalizeParameters(QuantifiedAtom atom, FinalRound round) {
        for (Term parameter : projection.parametersOf(atom.term(), context.budget())) {
            if (parameters.add(parameter)) {
                context.internalize(parameter);
                round.candidate().keepRelevant(parameter);
                round.noteProgress();
            }
        }
    }

    @Override
    public void report(Counters counters) {
        projection.report(counters);
    }
}

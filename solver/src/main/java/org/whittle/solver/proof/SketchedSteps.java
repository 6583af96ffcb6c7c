package org.whittle.solver.proof;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.whittle.proofs.internal.core.CoreRule;
import org.whittle.solver.proof.drafts.Draft;
import org.whittle.solver.proof.drafts.Drafting;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.RecordedEquations;
import org.whittle.terms.internal.theory.Sketch;

/** Works out the steps that a tactic has {@linkplain Sketch sketched}, each once and only when it is needed. */
final class SketchedSteps {
    private final Lemmas lemmas;
    private final Drafting drafting;
    private final Function<RecordedEquations, Conversion> substitutions;
    private final Map<Sketch, Draft> steps = new HashMap<>();
    private final Set<Sketch.Pass> replayed = new HashSet<>();

    SketchedSteps(Lemmas lemmas, Function<RecordedEquations, Conversion> substitutions) {
        this.lemmas = lemmas;
        this.drafting = lemmas.drafting;
        this.substitutions = substitutions;
    }

    /** A step that cannot be worked out is trusted, with this kind. */
    Draft of(Sketch sketch, String kind) {
        Draft step = steps.get(sketch);
        if (step == null) {
            Term clause = drafting.plain(Terms.or(sketch.literals));
            step = Draft.deferred(clause, () -> prove(clause, sketch, kind));
            steps.put(sketch, step);
        }
        return step;
    }

    private Draft prove(Term clause, Sketch sketch, String kind) {
        List<Draft> premises;
        Draft step;
        if (sketch.pass != null) {
            premises = simplification(clause.argument(0), sketch.pass);
            step = drafting.attempt(CoreRule.EQUALITY, clause, premises);
        } else {
            premises =
                    sketch.premises.stream().map(premise -> of(premise, kind)).toList();
            Term[] connectives =
                    sketch.connectives.stream().map(drafting::plain).toArray(Term[]::new);
            step = drafting.attempt(CoreRule.VALUES, clause, premises, connectives);
        }
        step = step != null
                ? step
                : lemmas.attempt(clause, premises, Lemmas.WORK_ON_A_LEMMA).step();
        return step != null ? step : Draft.trusted(clause, kind, premises);
    }

    private List<Draft> simplification(Term term, Sketch.Pass pass) {
        Conversion substitution = substitutions.apply(pass.equations);
        if (replayed.add(pass)) {
            pass.terms.forEach(each ->
                    lemmas.firings.of(substitution.convert(drafting.plain(each)).result()));
        }
        Conversion.Converted replaced = substitution.convert(term);
        Conversion.Converted rewritten = lemmas.firings.of(replaced.result()).convert(replaced.result());
        return Stream.concat(Stream.ofNullable(replaced.step()), Stream.ofNullable(rewritten.step()))
                .toList();
    }
}

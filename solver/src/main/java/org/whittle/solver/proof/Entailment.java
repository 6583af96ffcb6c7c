package org.whittle.solver.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.proofs.internal.core.CoreRule;
import org.whittle.proofs.internal.core.TruthValues;
import org.whittle.solver.proof.drafts.Draft;
import org.whittle.solver.proof.drafts.Drafting;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Deduction;
import org.whittle.terms.internal.theory.RecordedEquations;
import org.whittle.terms.internal.theory.Sketch;

/**
 * Proves one inference of the pipeline from its premises, knowing nothing of the tactic that made it. Most substitute,
 * simplify, or put fresh symbols in; so those conversions are tried on the source and on the conclusion until the two meet.
 * Then the places where they still differ are proved one by one, and at last the engine is given the whole.
 */
final class Entailment {
    private static final long WORK_ON_A_STEP = 30_000_000;

    private final Drafting drafting;
    private final Lemmas lemmas;
    private final Function<Deduction, Draft> steps;

    private final SketchedSteps sketches;
    private final Conversion meanings;
    private final Map<RecordedEquations, Conversion> substitutions = new HashMap<>();
    private final Map<Draft, Conjuncts> conjuncts = new HashMap<>();
    private final Map<Draft, SimplifiedParts> simplified = new HashMap<>();

    Entailment(Lemmas lemmas, Function<Deduction, Draft> steps) {
        this.drafting = lemmas.drafting;
        this.lemmas = lemmas;
        this.steps = steps;

        this.sketches = new SketchedSteps(lemmas, this::substitutionOf);
        this.meanings = new Conversion(drafting, new FreshMeanings(drafting));
    }

    Draft prove(Deduction deduction) {
        Term goal = drafting.plain(deduction.conclusion);
        if (deduction.evidence instanceof Sketch sketch) {
            return sketches.of(sketch, deduction.inference);
        }
        Draft quick = deduction.source == null ? null : quickly(goal, deduction.source, deduction);
        if (quick != null) {
            return quick;
        }
        List<Deduction> further = deduction.furtherPremises(Integer.MAX_VALUE);
        List<Draft> premises = Stream.concat(Stream.ofNullable(deduction.source), further.stream())
                .map(steps)
                .distinct()
                .toList();
        Draft step = premises.stream()
                .filter(premise -> premise.formula == goal)
                .findFirst()
                .orElse(null);
        step = step != null ? step : drafting.attempt(CoreRule.RESOLUTION, goal, premises, TruthValues.atomOf(goal));
        step = step == null && deduction.evidence instanceof Term condition
                ? lemmas.byCases(goal, premises, drafting.plain(condition))
                : step;
        step = step != null ? step : lemmas.direct(goal);
        step = step != null ? step : byConversions(goal, deduction, further);
        return step != null ? step : bySearch(goal, premises, deduction.inference);
    }

    /** The commonest cases, which take no list of the premises and share their work with the others of their pass. */
    private @Nullable Draft quickly(Term goal, Deduction source, Deduction deduction) {
        Draft known = steps.apply(source);
        List<Deduction> first = deduction.furtherPremises(1);
        if (!first.isEmpty() && first.get(0).evidence instanceof RecordedEquations equations) {
            Draft replaced = substitutionOf(equations).forwards(known);
            return replaced.formula == goal ? replaced : afterRewriting(goal, replaced);
        }
        if (deduction.inference.equals("simplify")) {
            return partsOf(known, source.conclusion).stepFor(goal);
        }
        Conjuncts parts = conjuncts.computeIfAbsent(known, Conjuncts::new);
        if (!goal.is(CoreOp.AND) || parts.stepFor(goal) != null) {
            return parts.stepFor(goal);
        }
        List<Draft> members = goal.arguments().map(parts::stepFor).toJavaList();
        return members.contains(null) ? null : Draft.joined(goal, members);
    }

    private Conversion substitutionOf(RecordedEquations equations) {
        return substitutions.computeIfAbsent(equations, all -> substitution(all::withLeftSide));
    }

    private Conversion substitution(Function<Term, @Nullable Deduction> equations) {
        return new Conversion(drafting, new Conversion.Moves() {
            @Override
            public Conversion.@Nullable Move before(Term term) {
                Deduction equation = equations.apply(term);
                return equation == null
                        ? null
                        : new Conversion.Move(
                                drafting.plain(equation.conclusion.argument(1)), same -> steps.apply(equation));
            }
        });
    }

    private SimplifiedParts partsOf(Draft known, Term asWritten) {
        return simplified.computeIfAbsent(known, whole -> new SimplifiedParts(whole, lemmas.firings, asWritten));
    }

    private @Nullable Draft afterRewriting(Term goal, @Nullable Draft known) {
        Conversion rewriting = lemmas.firings.of(goal);
        Term normal = rewriting.convert(goal).result();
        Draft step = normal == Terms.TRUE
                ? Draft.resolved(normal)
                : known == null ? null : partsOf(known, known.formula).stepFor(normal);
        return step == null ? null : rewriting.backwards(goal, step);
    }

    private @Nullable Draft byConversions(Term goal, Deduction deduction, List<Deduction> further) {
        Map<Term, Deduction> equations = new HashMap<>();
        List<Deduction> others =
                new ArrayList<>(Stream.ofNullable(deduction.source).toList());
        for (Deduction premise : further) {
            if (!(premise.evidence instanceof RecordedEquations)
                    || equations.putIfAbsent(drafting.plain(premise.conclusion.argument(0)), premise) != null) {
                others.add(premise);
            }
        }
        Draft known = others.isEmpty() ? null : steps.apply(others.get(0));
        if (goal == Terms.FALSE && others.size() == 2 && known != null) {
            Draft other = steps.apply(others.get(1));
            Draft opposite = partsOf(known, others.get(0).conclusion).stepFor(Terms.not(other.formula));
            if (opposite != null) {
                return Draft.resolved(goal, other, opposite);
            }
        }
        List<Conversion> conversions =
                new ArrayList<>(equations.isEmpty() ? List.of() : List.of(substitution(equations::get)));
        conversions.add(meanings);
        return meet(goal, known, conversions);
    }

    /** Converts both formulas until they are the same, and then rewrites them. */
    private @Nullable Draft meet(Term goal, @Nullable Draft known, List<Conversion> conversions) {
        if (known != null && known.formula == goal) {
            return known;
        }
        if (!conversions.isEmpty()) {
            Conversion first = conversions.get(0);
            Draft converted = meet(
                    first.convert(goal).result(),
                    known == null ? null : first.forwards(known),
                    conversions.subList(1, conversions.size()));
            return converted == null ? null : first.backwards(goal, converted);
        }
        Draft step = afterRewriting(goal, known);
        return step != null || known == null ? step : new DifferingPlaces(lemmas).carry(known, goal);
    }

    private Draft bySearch(Term goal, List<Draft> given, String kind) {
        List<Draft> premises = withMeanings(goal, given);
        Lemmas.Finding finding = lemmas.attempt(goal, premises, WORK_ON_A_STEP);
        if (finding.isFalse()) {
            // A tactic may lean on any input that no core mentions.
            premises = withMeanings(
                    goal,
                    Stream.concat(given.stream(), drafting.allInputs().stream()).toList());
            finding = lemmas.attempt(goal, premises, WORK_ON_A_STEP);
        }
        Draft step = finding.step();
        return step != null ? step : Draft.trusted(goal, kind, premises);
    }

    private List<Draft> withMeanings(Term goal, List<Draft> premises) {
        List<Term> formulas = Stream.concat(Stream.of(goal), premises.stream().map(premise -> premise.formula))
                .toList();
        return Stream.concat(premises.stream(), drafting.meaningsIn(formulas).stream())
                .toList();
    }
}

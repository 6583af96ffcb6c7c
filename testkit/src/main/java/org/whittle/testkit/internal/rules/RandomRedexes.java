package org.whittle.testkit.internal.rules;

import io.vavr.collection.Array;
import io.vavr.collection.IndexedSeq;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.patterns.Hole;
import org.whittle.rewriter.internal.patterns.SchemaInstance;
import org.whittle.solver.Settings;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;
import org.whittle.testkit.internal.generation.RandomTerms;
import org.whittle.testkit.internal.generation.RandomValues;
import org.whittle.testkit.internal.generation.SampleSignature;
import org.whittle.testkit.internal.generation.TheoryGenerators;
import org.whittle.testkit.internal.proving.PlainSolver;

/** Draws terms that a rule should fire on, from one of its patterns. */
final class RandomRedexes {
    private static final int DRAWS_FOR_A_CONDITION = 40;
    private static final long WORK_FOR_A_CONDITION = 200_000;

    private final Instances instances;
    private final Map<SchemaInstance, SampleSignature> signatures = new HashMap<>();
    private final Map<SchemaInstance, Optional<Model>> solvedConditions = new HashMap<>();

    RandomRedexes(Instances instances) {
        this.instances = instances;
    }

    /** The plain redex, then each edge value in each variable, and in all at once. */
    Stream<Redex> edges() {
        Redex plain = Redex.plain(instances, instances.typical());
        List<List<Value>> values = plain.instance().holes().stream()
                .map(hole -> hole.constant().sort())
                .map(sort -> hasLiterals(sort) ? TheoryGenerators.of(sort).edgeValues(sort) : List.<Value>of())
                .toList();
        List<Redex> edges = new ArrayList<>(List.of(plain));
        for (int rank = 0; rank < values.stream().mapToInt(List::size).max().orElse(0); rank++) {
            Redex everywhere = plain;
            for (int i = 0; i < values.size(); i++) {
                if (rank < values.get(i).size()) {
                    Array<Term> literal = Array.of(values.get(i).get(rank).term());
                    edges.add(plain.with(i, literal));
                    everywhere = plain.hole(i).kind() == Hole.Kind.VALUE ? everywhere.with(i, literal) : everywhere;
                }
            }
            edges.add(everywhere);
        }
        return edges.stream().distinct();
    }

    private static boolean hasLiterals(Sort sort) {
        return TheoryGenerators.of(sort).hasLiterals(sort);
    }

    Redex fresh(Random random) {
        Redex redex = Redex.plain(instances, instances.draw(random));
        RandomTerms terms = termsFor(redex, random);
        Term condition = redex.instance().condition();
        Model given =
                condition != Terms.TRUE && random.nextInt(4) > 0 ? modelOfCondition(redex.instance(), random) : null;
        // A variable that stands for itself lets the solver try all its values.
        boolean leavesOnly = random.nextBoolean();
        for (int i = 0; i < redex.fillings().size(); i++) {
            Hole hole = redex.hole(i);
            Option<Value> value = given == null ? Option.none() : given.evaluate(hole.constant());
            redex = redex.with(i, value.isDefined() ? Array.of(value.get().term()) : filling(hole, leavesOnly, terms));
        }
        return redex;
    }

    /** The redex at other widths, or with something else in one variable. */
    Redex mutated(Redex redex, Random random) {
        if (redex.fillings().isEmpty() || random.nextInt(5) == 0) {
            return redex.at(instances.draw(random));
        }
        RandomTerms terms = termsFor(redex, random);
        redex.fillings().forEach(filling -> filling.forEach(terms::favour));
        int position = random.nextInt(redex.fillings().size());
        return redex.with(position, filling(redex.hole(position), random.nextBoolean(), terms));
    }

    private RandomTerms termsFor(Redex redex, Random random) {
        List<Hole> holes = redex.instance().holes();
        SampleSignature signature = signatures.computeIfAbsent(
                redex.instance(),
                unused -> SampleSignature.ofSorts(
                        Array.ofAll(holes).map(hole -> hole.constant().sort())));
        RandomTerms terms = new RandomTerms(signature, random);
        terms.favour(redex.instance().pattern());
        holes.stream().filter(hole -> hole.kind() == Hole.Kind.ANY).forEach(hole -> terms.favour(hole.constant()));
        return terms;
    }

    private static IndexedSeq<Term> filling(Hole hole, boolean leavesOnly, RandomTerms terms) {
        Sort sort = hole.constant().sort();
        if (hole.kind() == Hole.Kind.REST && !leavesOnly) {
            return Array.fill(terms.below(4), () -> terms.operand(sort, terms.below(2)));
        }
        if (hole.kind() == Hole.Kind.VALUE || (hasLiterals(sort) && terms.below(4) == 0)) {
            return Array.of(terms.literal(sort));
        }
        return leavesOnly || terms.below(3) == 0 ? Redex.plain(hole) : Array.of(terms.operand(sort, terms.below(3)));
    }

    private @Nullable Model modelOfCondition(SchemaInstance instance, Random random) {
        Term condition = instance.condition();
        for (int draw = 0; draw < DRAWS_FOR_A_CONDITION; draw++) {
            Model model = new RandomValues(random).modelOf(List.of(condition));
            if (Evaluator.withDefaults(model).holds(condition)) {
                return model;
            }
        }
        return solvedConditions
                .computeIfAbsent(
                        instance,
                        unused -> Optional.ofNullable(
                                PlainSolver.solve(condition, Settings.defaults().withWorkLimit(WORK_FOR_A_CONDITION))
                                        .model()))
                .orElse(null);
    }
}

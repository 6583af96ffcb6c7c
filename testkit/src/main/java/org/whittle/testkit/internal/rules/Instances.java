package org.whittle.testkit.internal.rules;

import io.vavr.collection.Array;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.whittle.rewriter.internal.patterns.Instance;
import org.whittle.rewriter.internal.patterns.ParameterValues;
import org.whittle.rewriter.internal.patterns.Schema;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.smtlib.SmtLibException;
import org.whittle.testkit.internal.generation.TheoryGenerator;
import org.whittle.testkit.internal.generation.TheoryGenerators;

/** The choices of sorts and widths at which a schema is checked. */
final class Instances {
    private static final int WIDEST_USUAL = 8;
    private static final int MOST_COMBINATIONS = 1000;
    private static final int DRAWS = 60;
    private static final int[] EDGE_WIDTHS = {16, 31, 32, 33, 63, 64, 65, 128};

    private static final List<Sort> PROVED_SORTS = Array.ofAll(TheoryGenerators.collect(TheoryGenerator::provedSorts))
            .sortBy(Domains.largest()::size)
            .asJava();
    private static final List<Sort> DRAWN_SORTS = TheoryGenerators.collect(TheoryGenerator::sampledSorts);

    private final Schema schema;
    private final Map<ParameterValues, Optional<Instance>> known = new HashMap<>();

    Instances(Schema schema) {
        this.schema = schema;
    }

    Schema schema() {
        return schema;
    }

    private Optional<Instance> at(ParameterValues values) {
        return known.computeIfAbsent(values, unused -> {
            try {
                return Optional.of(schema.at(values));
            } catch (SmtLibException illSorted) {
                return Optional.empty();
            }
        });
    }

    /** An instance at any widths, edge widths among them. */
    Instance draw(Random random) {
        for (int attempt = 0; attempt < DRAWS; attempt++) {
            ParameterValues values = new ParameterValues();
            for (String name : schema.sortParameters()) {
                values.offer(name, DRAWN_SORTS.get(random.nextInt(DRAWN_SORTS.size())));
            }
            for (String name : schema.numberParameters()) {
                boolean wide = random.nextInt(5) == 0;
                values.offer(
                        name,
                        wide ? EDGE_WIDTHS[random.nextInt(EDGE_WIDTHS.length)] : random.nextInt(WIDEST_USUAL + 1));
            }
            Optional<Instance> instance = at(values);
            if (instance.isPresent()) {
                return instance.get();
            }
        }
        return schema.sample();
    }

    /** The number of usual choices, of which {@link #usual} may give only the smallest. */
    private double combinations(List<Integer> moreWidths) {
        return Math.pow(PROVED_SORTS.size(), schema.sortParameters().size())
                * Math.pow(numbers(moreWidths).size(), schema.numberParameters().size());
    }

    boolean coversAll(List<Integer> moreWidths) {
        return combinations(moreWidths) <= MOST_COMBINATIONS;
    }

    private static List<Integer> numbers(List<Integer> moreWidths) {
        TreeSet<Integer> numbers = new TreeSet<>(moreWidths);
        IntStream.rangeClosed(0, WIDEST_USUAL).forEach(numbers::add);
        return List.copyOf(numbers);
    }

    /** The well-sorted instances at small widths and at finite and infinite sorts, the smallest first. Never empty. */
    List<Instance> usual(List<Integer> moreWidths) {
        List<Integer> numbers = numbers(moreWidths);
        int sorts = schema.sortParameters().size();
        List<List<Integer>> choices = List.of(List.of());
        for (int i = 0; i < sorts + schema.numberParameters().size(); i++) {
            choices = extended(choices, i < sorts ? PROVED_SORTS.size() : numbers.size());
        }
        List<Instance> instances = new ArrayList<>();
        for (List<Integer> choice : choices) {
            ParameterValues values = new ParameterValues();
            for (int i = 0; i < choice.size(); i++) {
                if (i < sorts) {
                    values.offer(schema.sortParameters().get(i), PROVED_SORTS.get(choice.get(i)));
                } else {
                    values.offer(schema.numberParameters().get(i - sorts), numbers.get(choice.get(i)));
                }
            }
            at(values).ifPresent(instances::add);
        }
        return instances.isEmpty() ? List.of(schema.sample()) : instances;
    }

    private static List<List<Integer>> extended(List<List<Integer>> choices, int options) {
        List<List<Integer>> longer = new ArrayList<>();
        for (List<Integer> choice : choices) {
            for (int option = 0; option < options; option++) {
                List<Integer> next = new ArrayList<>(choice);
                next.add(option);
                longer.add(next);
            }
        }
        longer.sort(Comparator.comparingInt(
                choice -> choice.stream().mapToInt(Integer::intValue).sum()));
        return longer.subList(0, Math.min(longer.size(), MOST_COMBINATIONS));
    }
}

package org.whittle.testkit.internal.rules;

import io.vavr.collection.Array;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.rewriter.Rewriter;
import org.whittle.rewriter.internal.patterns.ParameterValues;
import org.whittle.rewriter.internal.patterns.Schema;
import org.whittle.rewriter.internal.patterns.SchemaInstance;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.smtlib.SmtLibException;
import org.whittle.testkit.internal.generation.Subterms;
import org.whittle.testkit.internal.generation.TheoryGenerator;
import org.whittle.testkit.internal.generation.TheoryGenerators;

/** The choices of sorts and widths at which a schema is checked. */
final class Instances {
    private static final int WIDEST_USUAL = 8;
    private static final List<Integer> WORD_WIDTHS = List.of(16, 32, 64);
    private static final List<Integer> EDGE_WIDTHS = List.of(16, 31, 32, 33, 63, 64, 65, 128);

    /** A larger number in a rule is a value, not a width. */
    private static final int WIDEST_NAMED = 4096;

    private static final int WIDEST_SCANNED = 256;
    private static final int MOST_THRESHOLDS = 4;
    private static final int MOST_COMBINATIONS = 1000;
    private static final int COMBINATIONS_PER_WIDE_NUMBER = 6;
    private static final int DRAWS = 60;
    private static final List<Sort> PROVED_SORTS = Array.ofAll(TheoryGenerators.collect(TheoryGenerator::provedSorts))
            .sortBy(Domains.largest()::size)
            .asJava();
    private static final List<Sort> DRAWN_SORTS = TheoryGenerators.collect(TheoryGenerator::sampledSorts);

    private final Schema schema;
    private final Map<ParameterValues, Optional<SchemaInstance>> known = new HashMap<>();
    private final List<Integer> ownNumbers;

    /** The rule may single out a narrow number for one parameter, and a wide one for another. */
    private final List<Integer> ownNarrowNumbers;

    Instances(Schema schema, boolean isDeclarative) {
        this.schema = schema;
        this.ownNumbers = isDeclarative && !schema.numberParameters().isEmpty() ? findOwnNumbers() : List.of();
        this.ownNarrowNumbers = ownNumbers.isEmpty()
                ? List.of()
                : schema.numerals().stream()
                        .filter(number ->
                                number.signum() > 0 && number.compareTo(BigInteger.valueOf(WIDEST_USUAL)) <= 0)
                        .map(BigInteger::intValue)
                        .distinct()
                        .toList();
    }

    Schema schema() {
        return schema;
    }

    /** Empty where the schema is ill-sorted, or its condition is plainly false. */
    Optional<SchemaInstance> at(List<Sort> sorts, List<Integer> numbers) {
        ParameterValues values = new ParameterValues();
        IntStream.range(0, sorts.size())
                .forEach(i -> values.offer(schema.sortParameters().get(i), sorts.get(i)));
        IntStream.range(0, numbers.size())
                .forEach(i -> values.offer(schema.numberParameters().get(i), numbers.get(i)));
        return known.computeIfAbsent(values, unused -> {
            try {
                return Optional.of(schema.at(values))
                        .filter(each -> Rewriter.simplify(each.condition()) != Terms.FALSE);
            } catch (SmtLibException illSorted) {
                return Optional.empty();
            }
        });
    }

    List<Sort> sortsOf(SchemaInstance instance) {
        return schema.sortParameters().stream().map(instance.parameters()::sort).toList();
    }

    List<Integer> numbersOf(SchemaInstance instance) {
        return schema.numberParameters().stream()
                .map(instance.parameters()::number)
                .toList();
    }

    /** The wide numbers at which this rule may behave otherwise than at narrow ones. */
    private List<Integer> findOwnNumbers() {
        NavigableSet<Integer> numbers = new TreeSet<>();
        SchemaInstance sample = schema.sample();
        List<Term> parts = Subterms.of(Terms.and(sample.condition(), Terms.eq(sample.pattern(), sample.pattern())));
        List<String> words = List.of(schema.define("rule").split("[\\s()]+", -1));
        for (BigInteger number : schema.numerals()) {
            numbers.addAll(List.of(number.bitLength(), number.bitLength() + 1));
            // An integer or an index may be compared with a width; the value of a word is not.
            boolean isInteger = words.contains(number.toString()) || parts.contains(Terms.integer(number));
            if (isInteger && number.bitLength() < Short.SIZE) {
                numbers.addAll(List.of(number.intValue() - 1, number.intValue(), number.intValue() + 1));
            }
        }
        if (sample.condition() != Terms.TRUE) {
            numbers.addAll(thresholds());
        }
        return List.copyOf(numbers.subSet(WIDEST_USUAL, false, WIDEST_NAMED, true));
    }

    /** Where the rule begins to apply, if all its numbers grow together. A condition may compute that, as 2n = 74 does. */
    private List<Integer> thresholds() {
        List<Sort> sorts = sortsOf(schema.sample());
        IntPredicate applies = number -> at(
                        sorts, Collections.nCopies(schema.numberParameters().size(), number))
                .isPresent();
        return IntStream.rangeClosed(WIDEST_USUAL + 1, WIDEST_SCANNED)
                .filter(number -> applies.test(number) && !applies.test(number - 1))
                .limit(MOST_THRESHOLDS)
                .boxed()
                .toList();
    }

    /** An instance at any widths, edge widths and the rule's own among them. */
    SchemaInstance draw(Random random) {
        for (int attempt = 0; attempt < DRAWS; attempt++) {
            Optional<SchemaInstance> instance = at(
                    schema.sortParameters().stream()
                            .map(name -> oneOf(DRAWN_SORTS, random))
                            .toList(),
                    schema.numberParameters().stream()
                            .map(name -> drawNumber(random))
                            .toList());
            if (instance.isPresent()) {
                return instance.get();
            }
        }
        return schema.sample();
    }

    private int drawNumber(Random random) {
        return switch (random.nextInt(6)) {
            case 0 -> oneOf(EDGE_WIDTHS, random);
            case 1 -> ownNumbers.isEmpty() ? WIDEST_USUAL : oneOf(ownNumbers, random);
            default -> random.nextInt(WIDEST_USUAL + 1);
        };
    }

    private static <T> T oneOf(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** One instance, the same each time, and narrow but not tiny if that is possible. */
    SchemaInstance typical() {
        Random random = new Random(0);
        return Stream.generate(() -> draw(random))
                .limit(WIDEST_USUAL)
                .min(Comparator.comparingInt(instance -> numbersOf(instance).stream()
                        .mapToInt(number -> Math.abs(number - WIDEST_USUAL))
                        .sum()))
                .orElseThrow();
    }

    /** The instances at small and given widths, and at finite and infinite sorts, the smallest first. */
    List<SchemaInstance> required(List<Integer> moreWidths) {
        NavigableSet<Integer> numbers = new TreeSet<>(moreWidths);
        IntStream.rangeClosed(0, WIDEST_USUAL).forEach(numbers::add);
        return over(List.copyOf(numbers)).toList();
    }

    /** Some instances at each word width and each of the rule's own numbers, the narrowest first. */
    List<SchemaInstance> wide() {
        NavigableSet<Integer> wide = new TreeSet<>(ownNumbers);
        wide.addAll(WORD_WIDTHS);
        List<SchemaInstance> instances = new ArrayList<>();
        for (int widest : wide) {
            List<Integer> numbers = Stream.concat(
                            Stream.of(widest, widest - 1, widest / 2, 1, 0), wide.headSet(widest).stream())
                    .distinct()
                    .toList();
            over(numbers)
                    .filter(instance -> numbersOf(instance).contains(widest))
                    .limit(COMBINATIONS_PER_WIDE_NUMBER)
                    .forEach(instances::add);
            for (int narrow : ownNumbers.contains(widest) ? ownNarrowNumbers : List.<Integer>of()) {
                over(List.of(widest, narrow))
                        .filter(instance -> numbersOf(instance).containsAll(List.of(widest, narrow)))
                        .limit(COMBINATIONS_PER_WIDE_NUMBER)
                        .forEach(instances::add);
            }
        }
        return instances.stream().distinct().toList();
    }

    /** The instances with these numbers, those with the earliest first. */
    private Stream<SchemaInstance> over(List<Integer> numbers) {
        int sorts = schema.sortParameters().size();
        List<List<Integer>> choices = List.of(List.of());
        for (int i = 0; i < sorts + schema.numberParameters().size(); i++) {
            choices = extended(choices, i < sorts ? PROVED_SORTS.size() : numbers.size());
        }
        return choices.stream()
                .flatMap(choice -> at(
                        choice.stream().limit(sorts).map(PROVED_SORTS::get).toList(),
                        choice.stream().skip(sorts).map(numbers::get).toList())
                        .stream());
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

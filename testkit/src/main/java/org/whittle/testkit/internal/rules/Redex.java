package org.whittle.testkit.internal.rules;

import io.vavr.collection.Array;
import io.vavr.collection.IndexedSeq;
import io.vavr.control.Option;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ShrinkingDistance;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.patterns.Filling;
import org.whittle.rewriter.internal.patterns.Hole;
import org.whittle.rewriter.internal.patterns.SchemaInstance;
import org.whittle.terms.Budget;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.model.Value;
import org.whittle.testkit.internal.generation.Subterms;
import org.whittle.testkit.internal.generation.TheoryGenerators;
import org.whittle.testkit.internal.shrinking.TermShrinker;

/**
 * A pattern with terms in place of its variables.
 *
 * @param fillings for each variable, one term; for a {@code :rest} variable, any number
 */
record Redex(Instances source, SchemaInstance instance, IndexedSeq<IndexedSeq<Term>> fillings) {
    private static final int NARROW = 8;

    /** Each variable stands for itself, or for its sort's default if it must be a literal. */
    static Redex plain(Instances source, SchemaInstance instance) {
        return new Redex(source, instance, Array.ofAll(instance.holes()).map(Redex::plain));
    }

    static IndexedSeq<Term> plain(Hole hole) {
        Term variable = hole.constant();
        return Array.of(
                hole.kind() == Hole.Kind.VALUE
                        ? Domains.smallest().valueAt(variable.sort(), 0).term()
                        : variable);
    }

    Hole hole(int position) {
        return instance.holes().get(position);
    }

    Redex with(int position, IndexedSeq<Term> filling) {
        return new Redex(source, instance, fillings.update(position, filling));
    }

    Term term() {
        Filling filling = new Filling(Budget.unlimited());
        for (int i = 0; i < fillings.size(); i++) {
            Term variable = hole(i).constant();
            if (hole(i).kind() == Hole.Kind.REST) {
                filling.putRest(
                        variable, operatorOver(variable), fillings.get(i).toJavaArray(Term[]::new));
            } else {
                filling.put(variable, fillings.get(i).single());
            }
        }
        return filling.transform(instance.pattern());
    }

    private Op operatorOver(Term variable) {
        return Subterms.of(instance.pattern()).stream()
                .filter(term -> term.arguments().contains(variable))
                .map(Op::of)
                .findFirst()
                .orElseThrow();
    }

    /** The most alike redex at other widths or sorts. */
    Redex at(SchemaInstance other) {
        Redex moved = plain(source, other);
        for (int i = 0; i < fillings.size(); i++) {
            Sort sort = moved.hole(i).constant().sort();
            IndexedSeq<Term> kept = fillings.get(i).flatMap(term -> Option.of(resized(term, sort)));
            moved = kept.size() == fillings.get(i).size() ? moved.with(i, kept) : moved;
        }
        return moved;
    }

    private static @Nullable Term resized(Term term, Sort sort) {
        Value value = term.operator() instanceof Value literal ? resized(literal, sort) : null;
        return term.sort() == sort ? term : value == null ? null : value.term();
    }

    static @Nullable Value resized(Value value, Sort sort) {
        if (value.sort() == sort) {
            return value;
        }
        return SortKind.of(value.sort()) == SortKind.of(sort)
                ? TheoryGenerators.of(sort).resized(value, sort)
                : null;
    }

    /** First at smaller widths, then with less in the variables. */
    Stream<Redex> simpler() {
        Stream<Redex> narrower = IntStream.range(0, numbers().size()).boxed().flatMap(this::narrower);
        return Stream.concat(
                narrower, IntStream.range(0, fillings.size()).boxed().flatMap(this::emptier));
    }

    private IndexedSeq<Integer> numbers() {
        return Array.ofAll(source.numbersOf(instance));
    }

    private Stream<Redex> narrower(int position) {
        int number = numbers().get(position);
        return IntStream.concat(IntStream.rangeClosed(0, NARROW), IntStream.of(number / 2, number - 1))
                .filter(smaller -> smaller >= 0 && smaller < number)
                .distinct()
                .mapToObj(smaller -> source.at(
                        source.sortsOf(instance),
                        numbers().update(position, smaller).asJava()))
                .flatMap(Optional::stream)
                .map(this::at);
    }

    private Stream<Redex> emptier(int position) {
        IndexedSeq<Term> filling = fillings.get(position);
        if (isPlain(position)) {
            return Stream.empty();
        }
        Stream<IndexedSeq<Term>> shorter = hole(position).kind() == Hole.Kind.REST
                ? IntStream.range(0, filling.size()).mapToObj(filling::removeAt)
                : Stream.empty();
        Stream<IndexedSeq<Term>> smaller = IntStream.range(0, filling.size())
                .boxed()
                .flatMap(i -> TermShrinker.TERMS.simpler(filling.get(i)).map(term -> filling.update(i, term)));
        return Stream.concat(Stream.of(plain(hole(position))), Stream.concat(shorter, smaller))
                .map(other -> with(position, other));
    }

    private boolean isPlain(int position) {
        return fillings.get(position).equals(plain(hole(position)));
    }

    ShrinkingDistance distance() {
        return ShrinkingDistance.of(
                numbers().sum().longValue(),
                fillings.flatMap(terms -> terms)
                        .flatMap(Subterms::of)
                        .map(Term::arity)
                        .sum()
                        .longValue(),
                IntStream.range(0, fillings.size()).filter(i -> !isPlain(i)).count());
    }
}

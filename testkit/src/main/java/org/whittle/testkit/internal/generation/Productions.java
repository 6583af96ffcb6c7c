package org.whittle.testkit.internal.generation;

import io.vavr.collection.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.terms.Operator;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.internal.theory.Sorted;
import org.whittle.terms.internal.theory.Syntax;
import org.whittle.terms.internal.theory.Theory;

/**
 * Finds the productions of the declared operators over some sorts, by trying each operator's sort rule on them. So an
 * operator is generated as soon as it is declared.
 */
final class Productions {
    private static final int MOST_KEPT_ANSWERS = 1 << 18;
    private static final int SMALL_INDICES = 5;

    // A misfit costs an exception, and most signatures share most of their sorts.
    private static final Map<Attempt, Optional<Sort>> ANSWERS = new ConcurrentHashMap<>();

    private record Attempt(Operator operator, List<Sort> arguments) {}

    private Productions() {}

    static List<Production> over(SampleSignature signature) {
        List<Sort> sorts = signature.sorts();
        List<Production> productions = new ArrayList<>();
        for (Theory theory : sorts.stream()
                .map(Theory::of)
                .flatMap(own -> Stream.of(own, own.refinement()))
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .toList()) {
            productions.addAll(TheoryGenerators.of(theory).declaredProductions(signature));
            for (Op family : theory.operators()) {
                addFamily(family, sorts, productions);
            }
        }
        return productions;
    }

    private static void addFamily(Op family, List<Sort> sorts, List<Production> productions) {
        if (family.shape() == Op.Shape.DECLARED || family.shape() == Op.Shape.BINDER) {
            return;
        }
        List<List<Sort>> argumentLists = argumentLists(family, sorts);
        for (Operator member : members(family, sorts)) {
            for (List<Sort> arguments : argumentLists) {
                resultSort(new Attempt(member, arguments))
                        .filter(sorts::contains)
                        .ifPresent(result -> productions.add(new Production(member, arguments, result)));
            }
        }
    }

    private static List<List<Sort>> argumentLists(Op family, List<Sort> sorts) {
        TheoryGenerator theory = TheoryGenerators.of(family.theory());
        List<List<Sort>> lists = List.of(List.of());
        for (int position = 0; position < arity(family); position++) {
            int next = position;
            lists = lists.stream()
                    .flatMap(list -> sorts.stream()
                            .filter(sort -> theory.mayTake(family, next, sort))
                            .map(sort -> Array.ofAll(list).append(sort).asJava()))
                    .toList();
        }
        return lists;
    }

    private static int arity(Op family) {
        return switch (family.shape()) {
            case NULLARY, DECLARED -> 0;
            case UNARY, BINDER -> 1;
            case BINARY, ASSOCIATIVE, PAIRWISE, LEFT_FOLD, RIGHT_FOLD, CHAIN -> 2;
            case TERNARY -> 3;
            case QUATERNARY -> 4;
        };
    }

    private static List<Operator> members(Op family, List<Sort> sorts) {
        if (family.syntax().isAscribed()) {
            return sorts.stream()
                    .filter(sort -> Theory.of(sort) == family.theory())
                    .<Operator>map(sort -> new Sorted(family, sort))
                    .toList();
        }
        int count = family.syntax().indexCount();
        if (count == 0) {
            return List.of(family);
        }
        List<Operator> members = new ArrayList<>();
        for (int length : count == Syntax.SOME ? List.of(1, 2) : List.of(count)) {
            for (List<Integer> indices : tuples(indicesFor(sorts), length)) {
                member(family, indices.stream().mapToInt(index -> index).toArray())
                        .ifPresent(members::add);
            }
        }
        return members;
    }

    static Optional<Operator> member(Op family, int[] indices) {
        try {
            return Optional.of(family.withIndices(indices));
        } catch (SortException misfit) {
            return Optional.empty();
        }
    }

    /** Small numbers, and those that lead from one of the sorts' own indices to another. */
    private static List<Integer> indicesFor(List<Sort> sorts) {
        NavigableSet<Integer> own = new TreeSet<>();
        for (Sort sort : sorts) {
            for (int i = 0; i < SortKind.of(sort).indexCount(); i++) {
                own.add(SortKind.index(sort, i));
            }
        }
        NavigableSet<Integer> indices = new TreeSet<>(own);
        IntStream.range(0, SMALL_INDICES).forEach(indices::add);
        for (int larger : own) {
            indices.add(larger - 1);
            own.headSet(larger).forEach(smaller -> indices.add(larger - smaller));
        }
        return List.copyOf(indices);
    }

    private static <T> List<List<T>> tuples(List<T> choices, int length) {
        return length == 0
                ? List.of(List.of())
                : Array.ofAll(choices).crossProduct(length).map(Array::asJava).toJavaList();
    }

    private static Optional<Sort> resultSort(Attempt application) {
        if (ANSWERS.size() > MOST_KEPT_ANSWERS) {
            ANSWERS.clear();
        }
        return ANSWERS.computeIfAbsent(application, Productions::trySortRule);
    }

    private static Optional<Sort> trySortRule(Attempt application) {
        Term[] arguments = application.arguments.stream()
                .map(sort -> Terms.constant("argument", sort))
                .toArray(Term[]::new);
        try {
            return Optional.of(((Op) application.operator.family()).resultSort(application.operator, arguments));
        } catch (SortException misfit) {
            return Optional.empty();
        }
    }
}

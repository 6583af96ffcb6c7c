package org.whittle.testkit.internal.mining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;
import org.whittle.rewriter.Rewriter;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.Value;
import org.whittle.testkit.internal.generation.Production;
import org.whittle.testkit.internal.generation.RandomValues;
import org.whittle.testkit.internal.proving.Claim;
import org.whittle.testkit.internal.proving.Judgement;
import org.whittle.testkit.internal.proving.Prover;

/**
 * All terms of a grammar up to a size, which counts operators and leaves, in classes that are proved equal.
 *
 * <p>A class is represented by its first term, which is a smallest one. Only a term whose arguments are all
 * representatives is evaluated and given to the solver; any other joins a class by congruence. So
 * {@code (not (or a a))} needs no proof once {@code (or a a)} is known to be {@code a}.
 */
public final class Census {
    private static final int MOST_TERMS = 3_000_000;
    private static final int SAMPLE_MODELS = 96;
    private static final long WORK_PER_PROOF = 2_000_000;
    private static final int TERMS_PER_REPORT = 2000;

    private final Grammar grammar;
    private final Consumer<String> progress;
    private final List<Evaluator> samples = new ArrayList<>();
    private final Prover prover = new Prover(Rewriter.standard());
    private final TermMap<Term> representatives = new TermMap<>();
    private final Map<List<Value>, List<Term>> byValues = new HashMap<>();
    private final List<List<Term>> bySize = new ArrayList<>(List.of(List.of()));
    private int undecided;

    public Census(Grammar grammar, int largestSize, long seed, Consumer<String> progress) {
        if (largestSize < 1) {
            throw new IllegalArgumentException("the size must be at least 1");
        }
        this.grammar = grammar;
        this.progress = progress;
        Random random = new Random(seed);
        for (int i = 0; i < SAMPLE_MODELS; i++) {
            samples.add(Evaluator.withDefaults(new RandomValues(random).modelOf(grammar.variables())));
        }
        bySize.add(new ArrayList<>());
        grammar.literals().forEach(this::admit);
        grammar.variables().forEach(this::admit);
        for (int size = 2; size <= largestSize; size++) {
            bySize.add(new ArrayList<>());
            for (Production production : grammar.productions()) {
                enumerate(production, new Term[production.arguments().size()], 0, size - 1);
            }
        }
    }

    private void enumerate(Production production, Term[] arguments, int position, int sizeLeft) {
        if (position == arguments.length) {
            admit(production.operator().apply(arguments));
            return;
        }
        Sort sort = production.arguments().get(position);
        int later = arguments.length - position - 1;
        for (int size = later == 0 ? sizeLeft : 1; size <= sizeLeft - later; size++) {
            for (Term argument : bySize.get(size)) {
                if (argument.sort() == sort) {
                    arguments[position] = argument;
                    enumerate(production, arguments, position + 1, sizeLeft - size);
                }
            }
        }
    }

    private void admit(Term term) {
        if (representatives.size() == MOST_TERMS) {
            throw new IllegalArgumentException(
                    "there are over " + MOST_TERMS + " terms; choose a smaller size, or fewer operators or variables");
        }
        bySize.get(largestSize()).add(term);
        classify(term);
        if (bySize.get(largestSize()).size() % TERMS_PER_REPORT == 1) {
            progress.accept("size " + largestSize() + ": " + representatives.size() + " terms classified");
        }
    }

    private void classify(Term term) {
        Term basic = basicForm(term);
        if (!representatives.containsKey(basic)) {
            representatives.put(basic, provedEqualTo(basic));
        }
        representatives.put(term, representative(basic));
    }

    private Term basicForm(Term term) {
        return grammar.literals().contains(term)
                ? term
                : term.withArguments(term.arguments().map(this::representative).toJavaArray(Term[]::new));
    }

    /** Whether all the term's arguments are representatives. Rules that know these terms know all. */
    boolean isBasic(Term term) {
        return basicForm(term) == term;
    }

    private Term provedEqualTo(Term term) {
        List<Value> values =
                samples.stream().map(sample -> sample.evaluate(term).get()).toList();
        List<Term> candidates = byValues.computeIfAbsent(values, unused -> new ArrayList<>());
        for (Term candidate : candidates) {
            Judgement answer = prover.decideWithRules(new Claim(term, candidate), WORK_PER_PROOF);
            if (answer.isProved()) {
                return candidate;
            }
            undecided += answer.counterexample() == null ? 1 : 0;
        }
        candidates.add(term);
        return term;
    }

    Grammar grammar() {
        return grammar;
    }

    int largestSize() {
        return bySize.size() - 1;
    }

    List<Term> termsOfSize(int size) {
        return bySize.get(size);
    }

    Term representative(Term term) {
        return Objects.requireNonNull(representatives.get(term));
    }

    /** The candidate equalities that the solver could neither prove nor refute. */
    int undecided() {
        return undecided;
    }
}

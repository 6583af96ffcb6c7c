package org.whittle.solver.engine.quant;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.quant.instances.FinalRound;
import org.whittle.solver.engine.quant.instances.InstantiationStrategy;
import org.whittle.solver.engine.quant.instances.PartialModel;
import org.whittle.solver.engine.quant.instances.QuantifiedAtom;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Constructor;
import org.whittle.terms.Selector;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.Domains;

/**
 * The last resort: instantiates with the terms that there are, one for each value, the earliest generations first. Each
 * round gives each quantifier the first tuple at which the candidate model does not already satisfy it. Tuples go by
 * their greatest position, so every one has its turn.
 */
final class Enumeration implements InstantiationStrategy {
    private static final InferenceKind ENUMERATED = InferenceKind.named("enumerated-instance");

    /** New terms never run out, so this is what lets a check end in unknown. */
    private static final int MOST_ROUNDS = 40;

    private static final int MOST_TUPLES_A_ROUND = 2000;

    /** How many datatypes within others are opened. */
    private static final int MOST_FIELDS = 32;

    private final TheoryContext context;
    private int rounds;

    Enumeration(TheoryContext context) {
        this.context = context;
    }

    @Override
    public void beginCheck() {
        rounds = 0;
    }

    @Override
    public void run(FinalRound round) {
        if (rounds >= MOST_ROUNDS) {
            return;
        }
        rounds++;
        Map<Sort, List<Term>> terms = termsBySort(round);
        PartialModel model = new PartialModel(context, round.candidate());
        Map<QuantifiedAtom, Term[]> chosen = new LinkedHashMap<>();
        for (QuantifiedAtom atom : round.open()) {
            Term[] values = firstTuple(atom, terms, model, round);
            if (values != null) {
                chosen.put(atom, values);
            }
        }
        for (Map.Entry<QuantifiedAtom, Term[]> choice : chosen.entrySet()) {
            round.addInstance(choice.getKey(), choice.getValue(), ENUMERATED);
            round.noteProgress();
        }
    }

    private static Map<Sort, List<Term>> termsBySort(FinalRound round) {
        CandidateModel candidate = round.candidate();
        List<Integer> relevant = new ArrayList<>();
        for (int node : candidate.relevantNodes().toArray()) {
            if (node < candidate.size() && !candidate.nodes().term(node).sort().isBool()) {
                relevant.add(node);
            }
        }
        relevant.sort(Comparator.comparingInt(
                        (Integer node) -> round.generationOf(candidate.nodes().term(node)))
                .thenComparingInt(node -> candidate.nodes().term(node).height()));
        Map<Sort, List<Term>> terms = new LinkedHashMap<>();
        terms.put(Sort.BOOL, List.of(Terms.FALSE, Terms.TRUE));
        Set<Integer> values = new HashSet<>();
        for (int node : relevant) {
            Term term = candidate.nodes().term(node);
            if (values.add(candidate.key(node))) {
                terms.computeIfAbsent(term.sort(), unused -> new ArrayList<>()).add(term);
            }
        }
        addFields(terms);
        return terms;
    }

    /** A datatype's value holds elements that no term names, and a quantifier may bound their number. */
    private static void addFields(Map<Sort, List<Term>> terms) {
        List<Term> holders = new ArrayList<>();
        terms.values().forEach(holders::addAll);
        holders.removeIf(term -> !holdsElements(term.sort()));
        int most = holders.size() + MOST_FIELDS;
        for (int i = 0; i < holders.size() && i < most; i++) {
            for (Term field : fieldsOf(holders.get(i))) {
                if (field.sort().isUninterpreted()) {
                    terms.computeIfAbsent(field.sort(), unused -> new ArrayList<>())
                            .add(field);
                } else if (holdsElements(field.sort())) {
                    holders.add(field);
                }
            }
        }
    }

    private static boolean holdsElements(Sort sort) {
        return sort.isDatatype() && Domains.contains(sort, Sort::isUninterpreted);
    }

    private static List<Term> fieldsOf(Term value) {
        List<Term> fields = new ArrayList<>();
        for (Constructor constructor : value.sort().datatype().constructors()) {
            for (Selector selector : constructor.selectors()) {
                fields.add(selector.apply(value));
            }
        }
        return value.operator() instanceof Constructor ? List.of() : fields;
    }

    private Term @Nullable [] firstTuple(
            QuantifiedAtom atom, Map<Sort, List<Term>> terms, PartialModel model, FinalRound round) {
        List<List<Term>> choices = new ArrayList<>();
        int longest = 0;
        for (int i = 0; i < atom.block().size(); i++) {
            // No sort is empty.
            choices.add(terms.computeIfAbsent(atom.block().sort(i), sort -> List.of(context.witness("some", sort))));
            longest = Math.max(longest, choices.get(i).size());
        }
        int tried = 0;
        for (int greatest = 0; greatest < longest; greatest++) {
            int[] positions = new int[choices.size()];
            do {
                if (++tried > MOST_TUPLES_A_ROUND || context.budget().isExhausted()) {
                    return null;
                }
                Term[] values = new Term[positions.length];
                boolean isNew = false;
                for (int i = 0; i < values.length; i++) {
                    values[i] = choices.get(i).get(positions[i]);
                    isNew |= positions[i] == greatest;
                }
                if (isNew
                        && !round.hasInstance(atom, values)
                        && model.evaluate(atom, values) != PartialModel.Truth.TRUE) {
                    return values;
                }
            } while (advance(positions, choices, greatest));
        }
        return null;
    }

    private static boolean advance(int[] positions, List<List<Term>> choices, int greatest) {
        for (int i = 0; i < positions.length; i++) {
            if (++positions[i] <= Math.min(greatest, choices.get(i).size() - 1)) {
                return true;
            }
            positions[i] = 0;
        }
        return false;
    }
}

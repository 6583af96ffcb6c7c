package org.whittle.solver.engine.strings.operators;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.whittle.solver.engine.strings.words.Premises;
import org.whittle.solver.engine.strings.words.StringInferences;
import org.whittle.solver.engine.strings.words.WordClass;
import org.whittle.solver.engine.strings.words.WordClasses;
import org.whittle.solver.engine.strings.words.WordLemmas;
import org.whittle.terms.Term;
import org.whittle.terms.internal.strings.StringOp;

/** Finds cycles among comparisons of strings, which their common prefixes would show only after many cases. */
final class WordOrder {
    /** A comparison as it is assigned, from the lesser word to the greater. */
    private record Step(int atom, int lesser, int greater, boolean strict) {}

    private final WordClasses classes;
    private final Map<WordClass, Deque<Step>> untried = new LinkedHashMap<>();

    WordOrder(WordClasses classes) {
        this.classes = classes;
        for (int i = 0; i < classes.applications.size(); i++) {
            int atom = classes.applications.get(i);
            Term term = classes.term(atom);
            if (term.is(StringOp.LESS) || term.is(StringOp.LESS_EQUAL)) {
                int first = classes.holds(atom) ? 0 : 1;
                boolean strict = term.is(StringOp.LESS) == classes.holds(atom);
                Step step = new Step(atom, classes.argument(atom, first), classes.argument(atom, 1 - first), strict);
                if (strict || classes.of(step.lesser) != classes.of(step.greater)) {
                    untried.computeIfAbsent(classes.of(step.lesser), word -> new ArrayDeque<>())
                            .add(step);
                }
            }
        }
    }

    /** Returns whether there is a cycle, and with it a lemma. */
    boolean refuteCycle(WordLemmas lemmas) {
        for (WordClass start : untried.keySet()) {
            List<Step> cycle = cycleFrom(start);
            if (!cycle.isEmpty()) {
                return refute(cycle, lemmas);
            }
        }
        return false;
    }

    private List<Step> cycleFrom(WordClass start) {
        List<Step> path = new ArrayList<>();
        Map<WordClass, Integer> depths = new HashMap<>(Map.of(start, 0));
        WordClass here = start;
        while (true) {
            Deque<Step> steps = untried.get(here);
            if (steps != null && !steps.isEmpty()) {
                path.add(steps.peek());
                here = classes.of(steps.remove().greater);
                Integer earlier = depths.putIfAbsent(here, path.size());
                if (earlier != null) {
                    return path.subList(earlier, path.size());
                }
            } else if (path.isEmpty()) {
                return path;
            } else {
                depths.remove(here);
                here = classes.of(path.remove(path.size() - 1).lesser);
            }
        }
    }

    private boolean refute(List<Step> cycle, WordLemmas lemmas) {
        Premises premises = new Premises();
        boolean strict = false;
        Step previous = cycle.get(cycle.size() - 1);
        for (Step step : cycle) {
            premises.and(classes.asAssigned(step.atom)).equal(previous.greater, step.lesser);
            strict |= step.strict;
            previous = step;
        }
        return strict
                ? lemmas.clause(StringInferences.ORDER_CYCLE, premises)
                : lemmas.equate(
                        StringInferences.ORDER_CYCLE,
                        premises,
                        classes.term(previous.lesser),
                        classes.term(previous.greater));
    }
}

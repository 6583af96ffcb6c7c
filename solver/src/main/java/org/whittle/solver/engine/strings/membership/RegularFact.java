package org.whittle.solver.engine.strings.membership;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.whittle.solver.engine.strings.words.Premises;
import org.whittle.terms.internal.regex.Languages;
import org.whittle.terms.internal.regex.Regex;

/** That the {@linkplain WordClass#term word} of a class is in a language, and why. */
record RegularFact(Regex language, Premises premises) {
    private static final int MOST_TESTS = 40;

    static Regex intersection(Languages languages, List<RegularFact> facts) {
        List<Regex> parts = new ArrayList<>();
        for (RegularFact fact : facts) {
            parts.add(fact.language);
        }
        return languages.intersection(parts);
    }

    static Premises premises(List<RegularFact> facts) {
        Premises all = new Premises();
        for (RegularFact fact : facts) {
            all.and(fact.premises);
        }
        return all;
    }

    /** The premises of some of the facts, whose languages alone have what those of all have together. */
    static Premises needed(Languages languages, List<RegularFact> facts, Predicate<Regex> property) {
        List<RegularFact> kept = new ArrayList<>(facts);
        // Long runs are tried first, so that a few facts among hundreds are found in a few tests.
        int tests = 0;
        for (int run = Integer.highestOneBit(kept.size()); run > 0; run /= 2) {
            for (int end = kept.size(); end > 0 && kept.size() > run && tests++ < MOST_TESTS; end -= run) {
                List<RegularFact> fewer = new ArrayList<>(kept);
                fewer.subList(Math.max(0, end - run), end).clear();
                if (property.test(intersection(languages, fewer))) {
                    kept = fewer;
                }
            }
        }
        return premises(kept);
    }
}

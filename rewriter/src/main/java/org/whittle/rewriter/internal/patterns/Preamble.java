package org.whittle.rewriter.internal.patterns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What stands before a rule in its file.
 *
 * @param declarations the commands that the SMT-LIB reader takes as they are
 * @param helpers every {@code define-fun}, those among the declarations too
 */
record Preamble(boolean isFormatOne, String declarations, Map<String, Helper> helpers) {
    static Preamble of(String declarations) {
        return new Preamble(false, declarations, Map.of());
    }

    Preamble inFormatOne(boolean isOne) {
        return new Preamble(isOne, declarations, helpers);
    }

    Preamble declaring(String command) {
        return new Preamble(isFormatOne, declarations + command, helpers);
    }

    Preamble defining(Helper helper) {
        Map<String, Helper> more = new HashMap<>(helpers);
        more.put(helper.name(), helper);
        return new Preamble(isFormatOne, declarations, more);
    }

    /** The helpers that a text names. */
    List<Helper> helpersIn(Wording wording) {
        List<Helper> named = new ArrayList<>();
        for (String word : wording.words()) {
            Helper helper = helpers.get(word);
            if (helper != null) {
                named.add(helper);
            }
        }
        return named;
    }

    /** A text, and that of each helper that it uses at any remove. */
    List<Wording> wordingsUnder(Wording wording) {
        List<Wording> wordings = new ArrayList<>(List.of(wording));
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < wordings.size(); i++) {
            for (Helper helper : helpersIn(wordings.get(i))) {
                if (seen.add(helper.name())) {
                    wordings.add(helper.wording());
                }
            }
        }
        return wordings;
    }
}

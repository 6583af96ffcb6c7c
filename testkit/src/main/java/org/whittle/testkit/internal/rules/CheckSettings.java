package org.whittle.testkit.internal.rules;

import java.util.List;
import org.whittle.terms.Sort;

/**
 * How rules are checked.
 *
 * @param widths to prove rules at, besides the usual ones
 * @param workLimit of each proof
 * @param samples the number of random terms that a rule is run on
 */
public record CheckSettings(long seed, List<Integer> widths, long workLimit, int samples) {
    public static final CheckSettings DEFAULTS = new CheckSettings(0, List.of(), 20_000_000, 150);

    public CheckSettings {
        widths = widths.stream().map(Sort::bitVec).map(Sort::width).toList();
        if (workLimit < 0) {
            throw new IllegalArgumentException("a work limit cannot be negative");
        }
        if (samples < 1) {
            throw new IllegalArgumentException("a rule needs at least one sample");
        }
    }
}

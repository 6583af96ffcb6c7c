package org.whittle.testkit.internal.rules;

import java.util.List;
import org.whittle.terms.Sort;

/** The seed of the samples, the widths to prove rules at besides the usual ones, and the work limit of each proof. */
public record CheckSettings(long seed, List<Integer> widths, long workLimit) {
    public static final CheckSettings DEFAULTS = new CheckSettings(0, List.of(), 20_000_000);

    public CheckSettings {
        widths = widths.stream().map(Sort::bitVec).map(Sort::width).toList();
        if (workLimit < 0) {
            throw new IllegalArgumentException("a work limit cannot be negative");
        }
    }
}

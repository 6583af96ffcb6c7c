package org.whittle.terms.internal.theory;

import org.whittle.terms.Feature;
import org.whittle.terms.Term;

/** Sets of features as bits, so that those of many terms can be joined. */
public final class FeatureSets {
    private FeatureSets() {}

    /** Never negative. */
    public static long of(Term term) {
        return Hidden.PARTS.featuresOf(term);
    }

    public static boolean contains(long set, Feature feature) {
        return (set & Hidden.PARTS.bitOf(feature)) != 0;
    }
}

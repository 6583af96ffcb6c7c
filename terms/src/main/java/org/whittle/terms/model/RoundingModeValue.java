package org.whittle.terms.model;

import org.whittle.terms.Sort;

/** One of the five ways in which IEEE 754 rounds. Each is one object. */
public final class RoundingModeValue implements ScalarValue {
    /** To the nearest value, and at a tie to the one whose last bit is 0. Java's arithmetic rounds so. */
    public static final RoundingModeValue NEAREST_EVEN = new RoundingModeValue("roundNearestTiesToEven");
    /** To the nearest value, and at a tie away from zero. */
    public static final RoundingModeValue NEAREST_AWAY = new RoundingModeValue("roundNearestTiesToAway");

    public static final RoundingModeValue TOWARD_POSITIVE = new RoundingModeValue("roundTowardPositive");
    public static final RoundingModeValue TOWARD_NEGATIVE = new RoundingModeValue("roundTowardNegative");
    public static final RoundingModeValue TOWARD_ZERO = new RoundingModeValue("roundTowardZero");

    private final String name;
    private final Sort sort = Sort.roundingMode();

    private RoundingModeValue(String name) {
        this.name = name;
    }

    @Override
    public Sort sort() {
        return sort;
    }

    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}

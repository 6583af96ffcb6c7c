package org.whittle.tactics;

/** A measurement of a goal. Used as a condition, it holds unless it is zero. {@link Probes} has the built-in ones. */
@FunctionalInterface
public interface Probe {
    double measure(Goal goal);

    default boolean holds(Goal goal) {
        return measure(goal) != 0;
    }

    default Probe atMost(double bound) {
        return atMost(Probes.constant(bound));
    }

    default Probe atMost(Probe other) {
        return new CompoundProbe(CompoundProbe.Operation.AT_MOST, this, other);
    }

    default Probe atLeast(double bound) {
        return atLeast(Probes.constant(bound));
    }

    default Probe atLeast(Probe other) {
        return new CompoundProbe(CompoundProbe.Operation.AT_LEAST, this, other);
    }

    default Probe lessThan(double bound) {
        return lessThan(Probes.constant(bound));
    }

    default Probe lessThan(Probe other) {
        return new CompoundProbe(CompoundProbe.Operation.LESS, this, other);
    }

    default Probe greaterThan(double bound) {
        return greaterThan(Probes.constant(bound));
    }

    default Probe greaterThan(Probe other) {
        return new CompoundProbe(CompoundProbe.Operation.GREATER, this, other);
    }

    default Probe equalTo(double number) {
        return equalTo(Probes.constant(number));
    }

    default Probe equalTo(Probe other) {
        return new CompoundProbe(CompoundProbe.Operation.EQUAL, this, other);
    }

    /** Holds if both do. The other is measured only if this one holds. */
    default Probe and(Probe other) {
        return new CompoundProbe(CompoundProbe.Operation.AND, this, other);
    }

    /** Holds if either does. The other is measured only if this one does not hold. */
    default Probe or(Probe other) {
        return new CompoundProbe(CompoundProbe.Operation.OR, this, other);
    }

    default Probe negate() {
        return new CompoundProbe(CompoundProbe.Operation.NOT, this);
    }
}

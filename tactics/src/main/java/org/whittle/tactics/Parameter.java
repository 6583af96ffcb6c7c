package org.whittle.tactics;

import io.vavr.control.Option;

/**
 * A typed setting of a {@link NamedTactic}, with its default.
 *
 * @param <T> {@link Boolean} or {@link Integer}
 */
public final class Parameter<T> {
    private final String name;
    private final Class<T> type;
    private final T defaultValue;
    private final String description;

    private Parameter(String name, Class<T> type, T defaultValue, String description) {
        this.name = name;
        this.type = type;
        this.defaultValue = defaultValue;
        this.description = description;
    }

    public static Parameter<Boolean> flag(String name, boolean defaultValue, String description) {
        return new Parameter<>(name, Boolean.class, defaultValue, description);
    }

    /** A whole number that is not negative. */
    public static Parameter<Integer> natural(String name, int defaultValue, String description) {
        return new Parameter<>(name, Integer.class, defaultValue, description);
    }

    public String name() {
        return name;
    }

    public Class<T> type() {
        return type;
    }

    public T defaultValue() {
        return defaultValue;
    }

    public String description() {
        return description;
    }

    /** The value, if this parameter can take it. */
    Option<T> accept(Object value) {
        return admits(value) ? Option.some(type.cast(value)) : Option.none();
    }

    boolean admits(Object value) {
        return type.isInstance(value) && !(value instanceof Integer number && number < 0);
    }

    String expectation() {
        return type == Boolean.class ? "true or false" : "a number from 0 to " + Integer.MAX_VALUE;
    }

    @Override
    public String toString() {
        return ":" + name;
    }
}

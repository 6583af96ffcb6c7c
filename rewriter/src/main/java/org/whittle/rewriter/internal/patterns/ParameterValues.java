package org.whittle.rewriter.internal.patterns;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.whittle.terms.Sort;

/** Values for a schema's parameters: sorts, and numbers. */
public final class ParameterValues {
    private final Map<String, Object> values = new HashMap<>(4);

    /** Gives the parameter a sort, unless it has a value. */
    public void offer(String name, Sort sort) {
        values.putIfAbsent(name, sort);
    }

    public void offer(String name, int number) {
        values.putIfAbsent(name, number);
    }

    void offerAll(ParameterValues others) {
        for (Map.Entry<String, Object> entry : others.values.entrySet()) {
            values.putIfAbsent(entry.getKey(), entry.getValue());
        }
    }

    public Sort sort(String name) {
        return (Sort) Objects.requireNonNull(values.get(name));
    }

    public int number(String name) {
        return (Integer) Objects.requireNonNull(values.get(name));
    }

    boolean has(String name) {
        return values.containsKey(name);
    }

    boolean hasSort(String name) {
        return values.get(name) instanceof Sort;
    }

    boolean hasNumber(String name) {
        return values.get(name) instanceof Integer;
    }

    int size() {
        return values.size();
    }

    /** Gives each parameter that is {@code sampled} in the sample the value {@code actual}, unless it has one. */
    void offerLike(ParameterValues sample, Object sampled, Object actual) {
        for (Map.Entry<String, Object> entry : sample.values.entrySet()) {
            if (entry.getValue().equals(sampled)) {
                values.putIfAbsent(entry.getKey(), actual);
            }
        }
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ParameterValues that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    /** Such as {@code ?T = Int, ?n = 8}. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        new TreeMap<>(values).forEach((name, value) -> text.append(text.isEmpty() ? "" : ", ")
                .append(name)
                .append(" = ")
                .append(value));
        return text.toString();
    }
}

package org.whittle.tactics;

import java.util.Arrays;

/** The values that one run of a {@link NamedTactic} has for its parameters. */
public final class Parameters {
    static final Parameters DEFAULTS = new Parameters(new Parameter<?>[0], new Object[0]);

    private final Parameter<?>[] keys;
    private final Object[] values;

    private Parameters(Parameter<?>[] keys, Object[] values) {
        this.keys = keys;
        this.values = values;
    }

    /** The value that was set, or else the default. */
    public <T> T get(Parameter<T> parameter) {
        int position = positionOf(parameter);
        return position == keys.length
                ? parameter.defaultValue()
                : parameter.type().cast(values[position]);
    }

    Parameters with(Parameter<?> parameter, Object value) {
        int position = positionOf(parameter);
        int size = Math.max(keys.length, position + 1);
        Parameters changed = new Parameters(Arrays.copyOf(keys, size), Arrays.copyOf(values, size));
        changed.keys[position] = parameter;
        changed.values[position] = value;
        return changed;
    }

    private int positionOf(Parameter<?> parameter) {
        int position = 0;
        while (position < keys.length && keys[position] != parameter) {
            position++;
        }
        return position;
    }

    /** The values that were set, each as a space, a keyword and the value. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < keys.length; i++) {
            text.append(' ').append(keys[i]).append(' ').append(values[i]);
        }
        return text.toString();
    }
}

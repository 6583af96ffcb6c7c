package org.whittle.tactics;

/**
 * A probe with a name and a description. To join the tactic language, a public subclass with a public constructor
 * without arguments is listed in {@code META-INF/services/org.whittle.tactics.NamedProbe}.
 */
public abstract class NamedProbe implements Probe {
    private final String name;
    private final String description;

    protected NamedProbe(String name, String description) {
        this.name = name;
        this.description = description;
    }

    public final String name() {
        return name;
    }

    public final String description() {
        return description;
    }

    /** What it means that this probe has measured a value, as a trace says it: "the number of assertions is 3". */
    public String inWords(double value) {
        String question = "whether ";
        if (description.startsWith(question)) {
            return (value != 0 ? "" : "it is false that ") + description.substring(question.length());
        }
        return description + " is " + ProbeReading.number(value);
    }

    @Override
    public final String toString() {
        return name;
    }
}

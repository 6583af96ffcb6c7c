package org.whittle.tactics;

/** A tactic made of others, which prints as {@code (name operands...)}. */
abstract class Combinator implements Tactic {
    final Tactic[] parts;
    private final String name;

    Combinator(String name, Tactic... parts) {
        if (parts.length == 0) {
            throw new IllegalArgumentException("'" + name + "' needs at least one tactic");
        }
        this.name = name;
        this.parts = new Tactic[parts.length];
        for (int i = 0; i < parts.length; i++) {
            this.parts[i] = ObservedTactic.unlessReporting(parts[i]);
        }
    }

    @Override
    public boolean splitsOrSolves() {
        for (Tactic part : parts) {
            if (part.splitsOrSolves()) {
                return true;
            }
        }
        return false;
    }

    /** What is written between the name and the parts, with a space before it. */
    String leadingOperand() {
        return "";
    }

    /** What is written after the parts, with a space before it. */
    String trailingOperand() {
        return "";
    }

    @Override
    public final String toString() {
        StringBuilder text = new StringBuilder("(").append(name).append(leadingOperand());
        for (Tactic part : parts) {
            text.append(' ').append(part);
        }
        return text.append(trailingOperand()).append(')').toString();
    }
}

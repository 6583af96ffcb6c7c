package org.whittle.terms;

/** Why there is no answer. Later releases add kinds. */
public final class Reason {
    public static final Reason TIMEOUT = new Reason("timeout", "the time limit was reached");
    public static final Reason WORK_LIMIT = new Reason("resourceout", "the work limit was reached");
    public static final Reason INTERRUPTED = new Reason("interrupted", "the check was interrupted");
    public static final Reason OUT_OF_MEMORY = new Reason("memout", "memory ran out");

    private final String kind;
    private final String message;

    private Reason(String kind, String message) {
        this.kind = kind;
        this.message = message;
    }

    /** The problem needs reasoning that Whittle does not have. */
    public static Reason incomplete(String message) {
        return new Reason("incomplete", message);
    }

    /** A tactic or backend gave up. */
    public static Reason failure(String message) {
        return new Reason("failure", message);
    }

    /** One word for programs, such as {@code timeout}, {@code memout} or {@code incomplete}. */
    public String kind() {
        return kind;
    }

    /** A phrase for people. */
    public String message() {
        return message;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Reason that && kind.equals(that.kind) && message.equals(that.message);
    }

    @Override
    public int hashCode() {
        return 31 * kind.hashCode() + message.hashCode();
    }

    @Override
    public String toString() {
        return kind + ": " + message;
    }
}

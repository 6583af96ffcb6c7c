package org.whittle.terms.smtlib;

/** Text that cannot be read. The message is {@code line L column C: cause}, both counted from 1. */
public final class SmtLibException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final int line;
    private final int column;
    private final String problem;

    public SmtLibException(int line, int column, String problem) {
        super("line " + line + " column " + column + ": " + problem);
        this.line = line;
        this.column = column;
        this.problem = problem;
    }

    public int line() {
        return line;
    }

    public int column() {
        return column;
    }

    /** The cause, without the place. */
    public String problem() {
        return problem;
    }
}

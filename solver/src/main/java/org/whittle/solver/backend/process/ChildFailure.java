package org.whittle.solver.backend.process;

/** The child could not be started, has died, or has said something that makes no sense. */
final class ChildFailure extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_QUOTE = 200;

    ChildFailure(String problem) {
        super(problem);
    }

    static ChildFailure unexpected(Object reply) {
        String text = reply.toString();
        return new ChildFailure(
                "replied " + (text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "..."));
    }
}

package org.whittle.solver.script;

/**
 * A command that declares nothing. To add one, add a constant to the enum of its topic, named as in scripts but in
 * capitals. A handler reads its whole command, closing bracket included, before it acts, so a bad one changes nothing.
 */
interface Command {
    /** What is at stake if a command cannot be finished. */
    enum Stake {
        /** Only its own reply. */
        REPLY,
        /** The answer to a check, which is then {@code unknown}. */
        ANSWER,
        /** A part of the problem. */
        ASSERTION,
        /** That the reader's scopes and the solver's are in step. */
        SCOPES
    }

    String name();

    /** Reads the rest of the command, and carries it out. */
    void run(ScriptRun script);

    default Stake stake() {
        return Stake.REPLY;
    }
}

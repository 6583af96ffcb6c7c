package org.whittle.tactics;

/** Hears what tactics do. Calls come one at a time, though under a parallel combinator not all from one thread. */
public interface TacticListener {
    /** A tactic has run, or has been skipped and returned its input. One without a name is heard inside a combinator or a solver. */
    default void ran(String tactic, Goal input, TacticResult result, long nanos) {}

    /** A tactic has left the goal, or a part of it, alone for this reason. */
    default void skipped(String tactic, String reason) {}

    /** A tactic adds to one of its counts, such as that of the symbols that it has eliminated. */
    default void count(String name, long amount) {}
}

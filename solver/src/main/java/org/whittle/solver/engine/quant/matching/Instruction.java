package org.whittle.solver.engine.quant.matching;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step of matching, and a node of a code tree: when it succeeds, each of its successors is tried. Patterns that
 * begin with the same steps share them. A register holds a node, and stands for its class.
 */
final class Instruction {
    enum Kind {
        /** The arguments of the candidate go to the registers from 0. */
        START,
        /** Registers {@code first} and {@code second} are in one class. */
        COMPARE,
        /** Register {@code first} is in the class of node {@code second}. */
        CHECK,
        /** For each member with the head in the class of register {@code first}, its arguments go to {@code out}. */
        BIND,
        /**
         * For each application of the head whose argument {@code second} is in the class of register {@code first},
         * or for each at all if that is negative, its arguments go to {@code out}.
         */
        JOIN,
        /** A whole pattern has matched. */
        YIELD
    }

    final Kind kind;
    final int first;
    final int second;
    final int out;
    final @Nullable Head head;
    final List<Instruction> successors = new ArrayList<>(1);

    /** Whose match a yield reports. */
    @Nullable
    MatchCode program;

    Instruction(Kind kind, int first, int second, int out, @Nullable Head head) {
        this.kind = kind;
        this.first = first;
        this.second = second;
        this.out = out;
        this.head = head;
    }

    /** The successor that does the same as the step, or null. */
    @Nullable
    Instruction successorLike(Instruction step) {
        for (int i = 0; step.kind != Kind.YIELD && i < successors.size(); i++) {
            Instruction other = successors.get(i);
            if (other.kind == step.kind
                    && other.first == step.first
                    && other.second == step.second
                    && other.out == step.out
                    && other.head == step.head) {
                return other;
            }
        }
        return null;
    }

    Instruction withoutSuccessors() {
        Instruction copy = new Instruction(kind, first, second, out, head);
        copy.program = program;
        return copy;
    }
}

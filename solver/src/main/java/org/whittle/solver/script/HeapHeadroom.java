package org.whittle.solver.script;

import org.jspecify.annotations.Nullable;

/**
 * Tells when a script has filled the heap. To go on until an allocation fails would cost a collection of the whole heap
 * for every few commands, both on the way there and after it.
 */
final class HeapHeadroom {
    private static final int COMMANDS_BETWEEN_LOOKS = 64;
    private static final int RESERVE_BYTES = 1 << 17;

    /** The heap is full if less than one part in this many can be had. */
    private static final int PARTS = 16;

    /** Given up when memory runs out, so that there is room to say so. */
    @SuppressWarnings("UnusedVariable")
    private byte @Nullable [] reserve = new byte[RESERVE_BYTES];

    private boolean full;
    private long commands;

    boolean isFull() {
        return full;
    }

    /** Asked before each command. */
    boolean admitsMore() {
        if (!full && ++commands % COMMANDS_BETWEEN_LOOKS == 0 && looksFull()) {
            measure();
        }
        return !full;
    }

    /** Garbage counts here, so this is only a reason to measure. */
    private static boolean looksFull() {
        Runtime runtime = Runtime.getRuntime();
        long free = runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
        return free < runtime.maxMemory() / (2 * PARTS);
    }

    void releaseReserve() {
        reserve = null;
    }

    /** Allocates the headroom and drops it, which works under every collector and its flags. */
    void measure() {
        try {
            byte[][] pieces = new byte[(int) (Runtime.getRuntime().maxMemory() / PARTS / RESERVE_BYTES) + 1][];
            for (int i = 0; i < pieces.length; i++) {
                pieces[i] = new byte[RESERVE_BYTES];
            }
            reserve = pieces[0];
            full = false;
        } catch (OutOfMemoryError exhausted) {
            reserve = null;
            full = true;
        }
    }
}

package org.whittle.tactics.internal.gates;

import java.util.Arrays;

/**
 * Stores gates in the order of their making, each once. A gate comes after its operands, so the newest ones can be
 * dropped without harm to the rest.
 */
public class GateTable {
    public static final int INPUT = 0;
    public static final int AND = 1;
    public static final int XOR = 2;
    public static final int ITE = 3;
    public static final int MAJORITY = 4;

    /** Each gate is a header (its number of parents above its kind) and three operands, unused ones 0. */
    private static final int STRIDE = 4;

    private static final int KIND_BITS = 3;
    private static final int KIND_MASK = (1 << KIND_BITS) - 1;
    private static final int ONE_PARENT = 1 << KIND_BITS;
    private static final int FIRST_CAPACITY = 256;

    private final int limit;
    private int[] cells = new int[STRIDE * FIRST_CAPACITY];
    private int[] slots = new int[2 * FIRST_CAPACITY];
    private int size = 1;

    GateTable(int limit) {
        this.limit = limit;
    }

    /** The number of gates, with the inputs and the constant, which is gate 0. */
    public final int size() {
        return size;
    }

    public final int kind(int gate) {
        return cells[STRIDE * gate] & KIND_MASK;
    }

    public final int arity(int gate) {
        int kind = kind(gate);
        return kind == INPUT ? 0 : kind <= XOR ? 2 : 3;
    }

    public final int operand(int gate, int position) {
        return cells[STRIDE * gate + 1 + position];
    }

    final boolean hasOneParent(int gate) {
        return cells[STRIDE * gate] >>> KIND_BITS == 1;
    }

    /** Refuses at once a circuit that is known to need more gates than there is room for. */
    public final void requireRoom(long gates) {
        if (gates > limit - size) {
            throw new CircuitTooLargeException(limit);
        }
    }

    /** Drops all but the oldest gates. */
    public final void truncate(int kept) {
        // Emptying the newest gate's slot breaks no probe sequence: none that is left was placed after it.
        while (size > kept) {
            int gate = --size;
            if (kind(gate) != INPUT) {
                slots[slotOf(gate)] = 0;
                countParent(gate, -ONE_PARENT);
            }
        }
    }

    final int append(int kind, int first, int second, int third) {
        requireRoom(1);
        if (STRIDE * size == cells.length) {
            grow();
        }
        int at = STRIDE * size;
        cells[at] = kind;
        cells[at + 1] = first;
        cells[at + 2] = second;
        cells[at + 3] = third;
        return size++;
    }

    final int intern(int kind, int first, int second, int third) {
        int slot = slotOf(kind, first, second, third);
        if (slots[slot] != 0) {
            return slots[slot];
        }
        int[] before = slots;
        int gate = append(kind, first, second, third);
        slots[slots == before ? slot : slotOf(gate)] = gate;
        countParent(gate, ONE_PARENT);
        return gate;
    }

    private void countParent(int gate, int change) {
        for (int i = arity(gate) - 1; i >= 0; i--) {
            cells[STRIDE * (operand(gate, i) >> 1)] += change;
        }
    }

    private int slotOf(int gate) {
        return slotOf(kind(gate), operand(gate, 0), operand(gate, 1), operand(gate, 2));
    }

    private int slotOf(int kind, int first, int second, int third) {
        int hash = ((first * 0x9E3779B1 + second) * 0x85EBCA6B + third + kind) * 0xC2B2AE35;
        int mask = slots.length - 1;
        int slot = (hash ^ hash >>> 15) & mask;
        for (int at = STRIDE * slots[slot]; at != 0; at = STRIDE * slots[slot]) {
            if (cells[at + 1] == first
                    && cells[at + 2] == second
                    && cells[at + 3] == third
                    && (cells[at] & KIND_MASK) == kind) {
                break;
            }
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        cells = Arrays.copyOf(cells, 2 * cells.length);
        slots = new int[2 * slots.length];
        for (int gate = 1; gate < size; gate++) {
            if (kind(gate) != INPUT) {
                slots[slotOf(gate)] = gate;
            }
        }
    }
}

package org.whittle.terms.internal.smtlib;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the {@link Name} for a run of bytes without making a string. */
public final class NameTable {
    private static final int LEAST_CAPACITY = 256;
    private static final int LEAST_SWEEP = 1 << 16;

    private @Nullable Name[] slots = new Name[LEAST_CAPACITY];
    private int size;
    private int sweepAt = LEAST_SWEEP;

    static int hash(byte[] bytes, int from, int to) {
        int hash = 0;
        for (int i = from; i < to; i++) {
            hash = extend(hash, bytes[i]);
        }
        return hash;
    }

    static int extend(int hash, int nextByte) {
        return hash * 0x01000193 + nextByte;
    }

    Name find(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return find(bytes, 0, bytes.length, hash(bytes, 0, bytes.length));
    }

    Name find(byte[] bytes, int from, int to, int hash) {
        int slot = firstSlot(hash);
        for (Name name = slots[slot]; name != null; name = slots[slot]) {
            if (name.hash == hash && matches(name.bytes, bytes, from, to)) {
                return name;
            }
            slot = (slot + 1) & (slots.length - 1);
        }
        Name name = new Name(Arrays.copyOfRange(bytes, from, to), hash);
        slots[slot] = name;
        if (++size * 2 > slots.length) {
            rebuild(all(), slots.length * 4);
        }
        return name;
    }

    private int firstSlot(int hash) {
        int mixed = hash * 0x9E3779B9;
        return (mixed ^ (mixed >>> 16)) & (slots.length - 1);
    }

    private static boolean matches(byte[] known, byte[] bytes, int from, int to) {
        if (known.length != to - from) {
            return false;
        }
        for (int i = 0; i < known.length; i++) {
            if (known[i] != bytes[from + i]) {
                return false;
            }
        }
        return true;
    }

    public List<Name> all() {
        List<Name> names = new ArrayList<>(size);
        for (Name name : slots) {
            if (name != null) {
                names.add(name);
            }
        }
        return names;
    }

    /** Between commands, forgets the names that mean nothing if there are many, so that a long session stays small. */
    void sweep() {
        if (size >= sweepAt) {
            forgetUnused();
        }
    }

    void forgetUnused() {
        try {
            List<Name> kept = new ArrayList<>();
            for (Name name : slots) {
                if (name != null && (name.declared != null || name.sort != null)) {
                    kept.add(name);
                }
            }
            rebuild(kept, Math.max(LEAST_CAPACITY, 8 * Integer.highestOneBit(kept.size())));
        } catch (OutOfMemoryError noRoomToTidy) {
            // The table is as it was, and the command that is about to be read may be the pop that makes room.
        }
        sweepAt = Math.max(LEAST_SWEEP, 2 * size);
    }

    private void rebuild(List<Name> names, int capacity) {
        slots = new Name[capacity];
        size = names.size();
        for (Name name : names) {
            int slot = firstSlot(name.hash);
            while (slots[slot] != null) {
                slot = (slot + 1) & (capacity - 1);
            }
            slots[slot] = name;
        }
    }
}

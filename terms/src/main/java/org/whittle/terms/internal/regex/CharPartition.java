package org.whittle.terms.internal.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.whittle.terms.internal.IntList;

/** All characters, divided into blocks. Those of one block give an expression the same derivative. */
final class CharPartition {
    /** The first character of each run of characters in one block, from 0. */
    private final int[] starts;

    /** The block of each run. Blocks are numbered by their first characters. */
    private final int[] blockOfRun;

    private final CharSet[] blocks;
    private final Map<CharPartition, CharPartition> refinements = new HashMap<>(2);

    private CharPartition(int[] starts, int[] blockOfRun, int count) {
        this.starts = starts;
        this.blockOfRun = blockOfRun;
        List<IntList> edges = new ArrayList<>();
        for (int run = 0; run < starts.length; run++) {
            if (blockOfRun[run] == edges.size()) {
                edges.add(new IntList(2));
            }
            edges.get(blockOfRun[run]).add(starts[run]);
            edges.get(blockOfRun[run]).add(run + 1 < starts.length ? starts[run + 1] : CharSet.MAX_CHAR + 1);
        }
        blocks = new CharSet[count];
        for (int block = 0; block < count; block++) {
            blocks[block] = new CharSet(edges.get(block).toArray());
        }
    }

    int size() {
        return blocks.length;
    }

    CharSet block(int number) {
        return blocks[number];
    }

    int blockOf(int character) {
        int found = Arrays.binarySearch(starts, character);
        return blockOfRun[found >= 0 ? found : -found - 2];
    }

    /** Makes each partition once, so that refining one by another is mostly a look-up. */
    static final class Pool {
        private final Map<List<CharSet>, CharPartition> known = new HashMap<>();

        /** The set and its complement. */
        CharPartition around(CharSet set) {
            IntList starts = IntList.of(0);
            for (int range = 0; range < set.rangeCount(); range++) {
                if (set.first(range) > 0) {
                    starts.add(set.first(range));
                }
                if (set.last(range) < CharSet.MAX_CHAR) {
                    starts.add(set.last(range) + 1);
                }
            }
            int[] blockOfRun = new int[starts.size()];
            for (int run = 0; run < blockOfRun.length; run++) {
                blockOfRun[run] = run % 2;
            }
            return intern(new CharPartition(starts.toArray(), blockOfRun, Math.min(2, blockOfRun.length)));
        }

        /** The coarsest partition that is finer than both. */
        CharPartition refine(CharPartition left, CharPartition right) {
            if (left == right || right.size() == 1 || left.size() == 1) {
                return left.size() == 1 ? right : left;
            }
            CharPartition result = left.refinements.get(right);
            if (result == null) {
                result = intern(overlay(left, right));
                left.refinements.put(right, result);
            }
            return result;
        }

        private static CharPartition overlay(CharPartition left, CharPartition right) {
            int[] all = Arrays.copyOf(left.starts, left.starts.length + right.starts.length);
            System.arraycopy(right.starts, 0, all, left.starts.length, right.starts.length);
            Arrays.sort(all);
            IntList starts = new IntList();
            IntList blockOfRun = new IntList();
            Map<Long, Integer> numbers = new HashMap<>();
            for (int start : all) {
                if (starts.isEmpty() || starts.last() != start) {
                    long pair = (long) left.blockOf(start) * right.size() + right.blockOf(start);
                    numbers.putIfAbsent(pair, numbers.size());
                    starts.add(start);
                    blockOfRun.add(numbers.getOrDefault(pair, 0));
                }
            }
            return new CharPartition(starts.toArray(), blockOfRun.toArray(), numbers.size());
        }

        private CharPartition intern(CharPartition partition) {
            CharPartition earlier = known.putIfAbsent(Arrays.asList(partition.blocks), partition);
            return earlier == null ? partition : earlier;
        }
    }
}

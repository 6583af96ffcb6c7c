package org.whittle.solver.engine.backtrack;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermSet;

class UndoStackTest {
    private static final int KEYS = 6;

    /** One container of each kind. */
    private static final class Containers {
        final IntList numbers;
        final List<String> words;
        final TermSet terms;
        final UndoableInt cell;
        final UndoableIntArray array;
        final PairTable pairs;
        final UseLists uses;
        final UndoableMap<Integer, Integer> map;

        Containers(UndoStack stack) {
            numbers = stack.newIntList();
            words = stack.newList();
            terms = stack.terms(new TermSet());
            cell = stack.newInt();
            array = stack.newIntArray(-1);
            pairs = stack.track(new PairTable());
            uses = stack.track(new UseLists());
            map = stack.track(new UndoableMap<>());
        }

        void write(int key, int value) {
            numbers.add(value);
            words.add("w" + value);
            terms.add(Terms.integer(key));
            cell.set(value);
            array.set(40 * key, value);
            pairs.put(key, key + 1, value);
            uses.add(key, value);
            if (map.get(key) == null) {
                map.add(key, value);
            }
        }

        String contents() {
            List<Object> all = new ArrayList<>(List.of(numbers, words, cell.get()));
            for (int key = 0; key < KEYS; key++) {
                all.add(terms.numberOf(Terms.integer(key)));
                all.add(array.get(40 * key));
                all.add(pairs.get(key, key + 1));
                all.add(Arrays.toString(Arrays.copyOf(uses.of(key), uses.size(key))));
                all.add(map.get(key));
            }
            return all.toString();
        }
    }

    @Property(seed = "1", tries = 100)
    void aPopRestoresEveryContainerWheneverItJoined(@ForAll long seed) {
        Random random = new Random(seed);
        UndoStack stack = new UndoStack();
        String empty = new Containers(new UndoStack()).contents();
        List<Containers> joined = new ArrayList<>();
        List<List<String>> copies = new ArrayList<>();
        for (int step = 0; step < 80; step++) {
            int choice = random.nextInt(10);
            if (choice < 3) {
                copies.add(joined.stream().map(Containers::contents).toList());
                stack.push();
            } else if (choice < 5 && !copies.isEmpty()) {
                int depth = random.nextInt(copies.size());
                stack.pop(copies.size() - depth);
                List<String> expected = copies.get(depth);
                copies.subList(depth, copies.size()).clear();
                for (int i = 0; i < joined.size(); i++) {
                    assertEquals(
                            i < expected.size() ? expected.get(i) : empty,
                            joined.get(i).contents());
                }
            } else if (choice == 5 || joined.isEmpty()) {
                joined.add(new Containers(stack));
            } else {
                joined.get(random.nextInt(joined.size())).write(random.nextInt(KEYS), step);
            }
        }
    }

    @Test
    void workThatWasDoneAtAnUndoneLevelIsPendingAgain() {
        UndoStack levels = new UndoStack();
        ReplayList work = levels.track(new ReplayList());
        work.add(1);
        assertEquals(1, work.takeNewest());
        levels.push();
        work.add(2);
        work.add(7);
        work.takeAll(new IntList());
        levels.pop(1);
        work.dropFrom(7);
        assertEquals(2, work.takeNewest());
        assertFalse(work.hasPending());
    }
}

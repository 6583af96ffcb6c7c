package org.whittle.solver.engine.backtrack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermIndex;

/**
 * Marks all its containers at a push, and takes them back at a pop, the youngest first. A push costs one number for each
 * container, and writing to a list or a table costs nothing extra, since those go back by dropping their newest entries.
 *
 * <p>A container may join at any depth. A pop to before that gives it the state in which it joined.
 */
public final class UndoStack {
    private Backtrackable[] containers = new Backtrackable[16];
    private int count;
    private final IntList firstMarks = new IntList();

    /** For each push, the marks of the containers that had joined, and where those begin. */
    private final IntList marks = new IntList();

    private final IntList frames = new IntList();

    public <T extends Backtrackable> T track(T container) {
        if (count == containers.length) {
            containers = Arrays.copyOf(containers, 2 * count);
        }
        containers[count++] = container;
        firstMarks.add(frames.isEmpty() ? 0 : container.mark());
        return container;
    }

    /** A pop drops the terms that were added since the push. A value that was overwritten does not come back. */
    public <T extends TermIndex> T terms(T table) {
        track(new Backtrackable() {
            @Override
            public int mark() {
                return table.size();
            }

            @Override
            public void undoTo(int mark) {
                table.truncate(mark);
            }
        });
        return table;
    }

    /** A list that is only appended to. */
    public IntList newIntList() {
        IntList list = new IntList();
        track(new Backtrackable() {
            @Override
            public int mark() {
                return list.size();
            }

            @Override
            public void undoTo(int mark) {
                list.truncate(mark);
            }
        });
        return list;
    }

    /** A list that is only appended to. */
    public <T> List<T> newList() {
        List<T> list = new ArrayList<>();
        track(new Backtrackable() {
            @Override
            public int mark() {
                return list.size();
            }

            @Override
            public void undoTo(int mark) {
                while (list.size() > mark) {
                    list.remove(list.size() - 1);
                }
            }
        });
        return list;
    }

    /** A number that starts at 0. */
    public UndoableInt newInt() {
        return track(new UndoableInt());
    }

    /** An array in which every entry starts as the filler. */
    public UndoableIntArray newIntArray(int filler) {
        return track(new UndoableIntArray(filler));
    }

    public void push() {
        frames.add(marks.size());
        for (int i = 0; i < count; i++) {
            marks.add(containers[i].mark());
        }
    }

    /** Goes back to the push that is this many back. */
    public void pop(int pushes) {
        int frame = frames.size() - pushes;
        int start = frames.get(frame);
        int marked = (pushes == 1 ? marks.size() : frames.get(frame + 1)) - start;
        for (int i = count - 1; i >= 0; i--) {
            containers[i].undoTo(i < marked ? marks.get(start + i) : firstMarks.get(i));
        }
        marks.truncate(start);
        frames.truncate(frame);
    }
}

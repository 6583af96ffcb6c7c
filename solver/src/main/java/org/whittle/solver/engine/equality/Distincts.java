package org.whittle.solver.engine.equality;

import java.util.List;
import org.whittle.solver.engine.backtrack.PairTable;
import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.solver.engine.backtrack.UndoableIntArray;
import org.whittle.solver.engine.backtrack.UseLists;
import org.whittle.terms.internal.IntList;

/**
 * Native {@code distinct}, in linear space. A true constraint tags the class of each of its members, and two classes
 * with the same tag differ. Each class also has a 64-bit summary of its tags, which settles most questions at once.
 */
final class Distincts {
    static final int NONE = PairTable.ABSENT;

    private final EGraph graph;
    private final List<int[]> members;
    private final IntList literals;
    private final UseLists uses;
    private final PairTable tags;

    /** For each root, the low half of its summary and then the high half. */
    private final UndoableIntArray summaries;

    Distincts(EGraph graph, UndoStack levels, UndoStack scopes) {
        this.graph = graph;
        this.members = scopes.newList();
        this.literals = scopes.newIntList();
        this.uses = scopes.track(new UseLists());
        this.tags = levels.track(new PairTable());
        this.summaries = levels.newIntArray(0);
    }

    int size() {
        return members.size();
    }

    int add(int[] nodes, int literal) {
        for (int node : nodes) {
            uses.add(node, size());
        }
        members.add(nodes);
        literals.add(literal);
        return size() - 1;
    }

    int[] members(int constraint) {
        return members.get(constraint);
    }

    int literal(int constraint) {
        return literals.get(constraint);
    }

    UseLists uses() {
        return uses;
    }

    /** The member of the constraint that the class holds, or {@link #NONE}. */
    int memberIn(int root, int constraint) {
        return tags.get(root, constraint);
    }

    /** Tags the member's class. Returns another member that is there already, or {@link #NONE}. */
    int tag(int member, int constraint) {
        int root = graph.root(member);
        int earlier = tags.get(root, constraint);
        if (earlier != NONE) {
            return earlier == member ? NONE : earlier;
        }
        tags.put(root, constraint, member);
        int half = 2 * root + constraint % Long.SIZE / Integer.SIZE;
        summaries.set(half, summaries.get(half) | 1 << constraint);
        return NONE;
    }

    long summary(int root) {
        return Integer.toUnsignedLong(summaries.get(2 * root)) | (long) summaries.get(2 * root + 1) << Integer.SIZE;
    }

    /** A constraint that tags both classes, or {@link #NONE}. */
    int separating(int oneRoot, int anotherRoot) {
        for (long common = summary(oneRoot) & summary(anotherRoot); common != 0; common &= common - 1) {
            for (int each = Long.numberOfTrailingZeros(common); each < size(); each += Long.SIZE) {
                if (size() <= Long.SIZE || (tags.get(oneRoot, each) != NONE && tags.get(anotherRoot, each) != NONE)) {
                    return each;
                }
            }
        }
        return NONE;
    }
}

package org.whittle.solver.engine.equality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.whittle.solver.engine.backtrack.PairTable;
import org.whittle.solver.engine.backtrack.UseLists;
import org.whittle.terms.internal.IntList;

/**
 * Native {@code distinct}, in linear space. A true constraint tags the class of each of its members, and two classes
 * with the same tag differ. Each class also has a 64-bit summary of its tags, which settles most questions at once.
 */
final class Distincts {
    static final int NONE = PairTable.ABSENT;

    private final EGraph graph;
    private final List<int[]> members = new ArrayList<>();
    private final IntList literals = new IntList();
    private final UseLists uses = new UseLists();
    private final PairTable tags = new PairTable();
    private long[] summaries = new long[0];
    /** A root and a bit that was added to its summary, for each addition. */
    private final IntList summaryTrail = new IntList();

    private final IntList marks = new IntList();

    Distincts(EGraph graph) {
        this.graph = graph;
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
        if (root >= summaries.length) {
            summaries = Arrays.copyOf(summaries, 2 * graph.nodes().size());
        }
        if ((summaries[root] >>> constraint & 1) == 0) {
            summaries[root] |= 1L << constraint;
            summaryTrail.add(root);
            summaryTrail.add(constraint);
        }
        return NONE;
    }

    long summary(int root) {
        return root < summaries.length ? summaries[root] : 0;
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

    void pushLevel() {
        marks.add(tags.size());
        marks.add(summaryTrail.size());
    }

    void popLevels(int count) {
        marks.truncate(marks.size() - 2 * (count - 1));
        for (int kept = marks.pop(); summaryTrail.size() > kept; ) {
            long bit = 1L << summaryTrail.pop();
            summaries[summaryTrail.pop()] &= ~bit;
        }
        tags.truncate(marks.pop());
    }

    void truncate(int kept) {
        while (size() > kept) {
            for (int node : members.remove(size() - 1)) {
                uses.removeLast(node);
            }
        }
        literals.truncate(kept);
    }
}

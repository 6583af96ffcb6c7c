package org.whittle.solver.engine.quant.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.solver.engine.backtrack.UndoableInt;
import org.whittle.solver.engine.backtrack.UndoableIntArray;
import org.whittle.solver.engine.backtrack.UndoableMap;
import org.whittle.solver.engine.backtrack.UseLists;
import org.whittle.solver.engine.equality.EGraph;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.solver.engine.quant.instances.Generations;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Theory;

/**
 * The relevant applications of the current branch: by their head, by their class, and by the classes of their
 * arguments. Congruence closure does not look into {@code x + 1}; once a pattern has such an operator, the relevant
 * terms with it and their arguments get nodes, and are indexed like any other.
 */
final class TermsByHead {
    private static final int NONE = -1;

    private final TheoryContext context;
    private final Nodes nodes;
    private final EGraph graph;
    private final List<Term> relevant;
    private final Generations generations;
    private final UndoableMap<Object, Head> byKey;
    private final List<Head> heads;
    private final UndoableInt seen;
    private final UndoableIntArray headOfNode;
    private final UndoableIntArray wanted;
    private final UseLists applications;
    private final UseLists parents;

    /** For each root, four words: the heads of its members, and the heads of their parents. */
    private final UndoableIntArray summaries;

    /** The indexed nodes, in order. */
    final IntList indexed;

    /** For each bit, the union of {@link Head#below}, and of {@link Head#partners}, over the heads that have it. */
    private final long[] belowByBit = new long[Long.SIZE];

    private final long[] partnersByBit = new long[Long.SIZE];
    private int[] termNumbers = new int[0];
    private int[][] arguments = new int[0][];

    TermsByHead(TheoryContext context, EGraph graph, List<Term> relevant, Generations generations) {
        this.generations = generations;
        this.context = context;
        this.graph = graph;
        this.nodes = graph.nodes();
        this.relevant = relevant;
        this.byKey = context.scopes().track(new UndoableMap<>());
        this.heads = context.scopes().newList();
        UndoStack levels = context.levels();
        this.seen = levels.newInt();
        this.headOfNode = levels.newIntArray(NONE);
        this.wanted = levels.newIntArray(0);
        this.applications = levels.track(new UseLists());
        this.parents = levels.track(new UseLists());
        this.summaries = levels.newIntArray(0);
        this.indexed = levels.newIntList();
    }

    /** A theory's operator serves many sorts, and a variable may only be bound to a term of its own. */
    private static Object keyOf(Term application) {
        if (application.operator() instanceof Symbol symbol) {
            return symbol;
        }
        List<Object> key = new ArrayList<>(1 + application.arity());
        key.add(application.operator());
        for (int i = 0; i < application.arity(); i++) {
            key.add(application.argument(i).sort());
        }
        return key;
    }

    Head headOf(Term application) {
        return intern(
                keyOf(application),
                application.arity() == 2 && Op.of(application).isCommutative());
    }

    /** The head that stands for one ground term. */
    Head identityOf(Term ground) {
        return intern(ground, false);
    }

    private Head intern(Object key, boolean isCommutative) {
        Head head = byKey.get(key);
        if (head == null) {
            head = new Head(heads.size(), isCommutative);
            heads.add(head);
            byKey.add(key, head);
        }
        return head;
    }

    /** Whether a pattern in force has this application's head. */
    boolean isWanted(Term application) {
        Head head = byKey.get(keyOf(application));
        return head != null && wanted.get(head.number) != 0;
    }

    /** Notes that a pattern in force has this application's head, and tells whether it is the first. */
    boolean want(Term application) {
        Head head = headOf(application);
        if (wanted.get(head.number) != 0) {
            return false;
        }
        wanted.set(head.number, 1);
        for (int i = context.solvers().isCongruent(application) ? seen.get() : 0; i < seen.get(); i++) {
            if (relevant.get(i).family() == application.family() && headOf(relevant.get(i)) == head) {
                index(relevant.get(i), head);
            }
        }
        return true;
    }

    /** Some pattern has the child directly below the parent. */
    void nest(Head parent, Head child) {
        parent.below |= child.bit;
        child.above |= parent.bit;
        belowByBit[parent.number % Long.SIZE] |= child.bit;
    }

    /** Some pattern has one part as an argument of both. */
    void pair(Head one, Head another) {
        one.partners |= another.bit;
        another.partners |= one.bit;
        partnersByBit[one.number % Long.SIZE] |= another.bit;
        partnersByBit[another.number % Long.SIZE] |= one.bit;
    }

    /** Whether one of the parent heads may have one of the children below it, or one of the others as a partner. */
    boolean mayRelate(long parentHeads, long children, long others) {
        for (long rest = parentHeads; rest != 0; rest &= rest - 1) {
            int bit = Long.numberOfTrailingZeros(rest);
            if ((belowByBit[bit] & children) != 0 || (partnersByBit[bit] & others) != 0) {
                return true;
            }
        }
        return false;
    }

    /** Indexes the terms that have become relevant. */
    void update() {
        while (seen.get() < relevant.size()) {
            Term term = relevant.get(seen.advance());
            if (context.solvers().isCongruent(term)
                    || (term.arity() > 0 && Op.of(term).theory() != Theory.CORE && isWanted(term))) {
                index(term, headOf(term));
            }
        }
    }

    private void index(Term term, Head head) {
        int node = nodeFor(term);
        int[] children = nodes.arguments(node);
        if (children.length == 0) {
            children = new int[term.arity()];
            for (int i = 0; i < children.length; i++) {
                children[i] = nodeFor(term.argument(i));
            }
        }
        if (node >= arguments.length) {
            arguments = Arrays.copyOf(arguments, 2 * node);
            termNumbers = Arrays.copyOf(termNumbers, 2 * node);
        }
        arguments[node] = children;
        termNumbers[node] = generations.numberOf(term);
        headOfNode.set(node, head.number);
        applications.add(head.number, node);
        indexed.add(node);
        noteMember(node, head);
        for (int child : children) {
            parents.add(child, node);
            addBits(4 * graph.root(child) + 2, head.bit);
        }
    }

    int nodeFor(Term term) {
        if (nodes.of(term) == Nodes.NONE) {
            context.share(term);
        }
        return nodes.of(term);
    }

    void noteMember(int node, Head head) {
        addBits(4 * graph.root(node), head.bit);
    }

    void merged(int absorbed, int kept) {
        addBits(4 * kept, memberHeads(absorbed));
        addBits(4 * kept + 2, parentHeads(absorbed));
    }

    private long bits(int position) {
        return (long) summaries.get(position) << Integer.SIZE | Integer.toUnsignedLong(summaries.get(position + 1));
    }

    private void addBits(int position, long more) {
        long all = bits(position) | more;
        if (all != bits(position)) {
            summaries.set(position, (int) (all >>> Integer.SIZE));
            summaries.set(position + 1, (int) all);
        }
    }

    long memberHeads(int root) {
        return bits(4 * root);
    }

    long parentHeads(int root) {
        return bits(4 * root + 2);
    }

    boolean isIndexed(int node) {
        return headOfNode.get(node) != NONE;
    }

    boolean hasHead(int node, Head head) {
        return headOfNode.get(node) == head.number;
    }

    /** The head of an indexed node. */
    Head headAt(int node) {
        return heads.get(headOfNode.get(node));
    }

    /** The generation of an indexed node. */
    int generationOf(int node) {
        return generations.at(termNumbers[node]);
    }

    int[] arguments(int node) {
        return arguments[node];
    }

    /** The indexed nodes of each head's number. */
    UseLists applications() {
        return applications;
    }

    /** The indexed nodes that have each node as an argument. */
    UseLists parents() {
        return parents;
    }
}

package org.whittle.solver.engine.sat.clauses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.sat.contract.DerivedClause;
import org.whittle.terms.Dependencies;
import org.whittle.terms.internal.IntList;

/**
 * What each clause and fact rests on: the deepest scope among its premises, and the tracked inputs. Both fit in one
 * {@code int}, an origin. One that is not negative is just a scope, so with nothing tracked a join is a maximum. A
 * negative one is the complement of a node, which is an input, a union of earlier nodes, or a bit set of inputs.
 *
 * <p>Say {@code a} is tracked in scope 0 and {@code ¬a ∨ b} is untracked in scope 2. Their origins are {@code ~0} and
 * {@code 2}, and the fact {@code b} gets a new node of scope 2 whose one part is node 0.
 *
 * <p>A join only lists its parts, so its cost does not depend on the number of inputs. That keeps the history of
 * forgotten clauses alive; {@link #collect} bounds it, by turning the nodes in use into bit sets when those are smaller.
 *
 * <p>For a proof, every clause gets a node with a record. Whatever keeps cores right then keeps antecedents too.
 */
public final class Origins {
    /** Whatever holds origins, and can have each replaced. */
    interface Holder {
        void replaceOrigins(IntUnaryOperator replacement);
    }

    private static final int NODE_OVERHEAD = 10;

    /** A node has parts or bits, or neither if it is an input. */
    private static final class Node {
        final int input;
        int[] parts = NO_PARTS;
        long[] bits = NO_BITS;

        @Nullable
        DerivedClause record;

        Node(int input) {
            this.input = input;
        }

        int words() {
            return NODE_OVERHEAD + parts.length + 2 * bits.length;
        }
    }

    private static final int[] NO_PARTS = {};
    private static final long[] NO_BITS = {};
    private static final int NO_INPUT = -1;

    private final ArrayList<Dependencies> inputs = new ArrayList<>();
    private ArrayList<Node> nodes = new ArrayList<>();
    private int[] scopes = new int[0];
    private long words;
    private long wordsAfterCollection;
    private int lastInputOrigin;

    private int joinedScope;
    private final IntList joinedNodes = new IntList();
    private boolean[] isJoined = new boolean[0];

    /** What is said of the next clause that is given. While this is null, nothing is recorded. */
    public @Nullable Object source;

    /** The origin of a clause that comes from outside. */
    public int ofGiven(int origin, IntList literals) {
        return source == null ? origin : withRecord(origin, DerivedClause.given(literals.toArray(), source));
    }

    /** The origin of a clause that has been derived from what a join has gathered. */
    int ofDerived(int origin, IntList literals) {
        DerivedClause gathered = source == null ? null : recordOf(origin);
        return gathered == null || gathered.literals != null
                ? origin
                : withRecord(origin, DerivedClause.from(literals.toArray(), gathered.antecedents));
    }

    int ofUnit(int origin, int literal) {
        return source == null ? origin : ofDerived(origin, IntList.of(literal));
    }

    public @Nullable DerivedClause recordOf(int origin) {
        return origin >= 0 ? null : nodes.get(~origin).record;
    }

    private int withRecord(int origin, DerivedClause record) {
        Node node = new Node(NO_INPUT);
        node.parts = origin >= 0 ? NO_PARTS : new int[] {~origin};
        node.record = record;
        return register(node, scope(origin));
    }

    /** The origin of an input clause of the current scope. */
    public int ofInput(int scope, Dependencies dependencies) {
        if (dependencies.isEmpty()) {
            return scope;
        }
        if (lastInputOrigin >= 0 || inputs.get(inputs.size() - 1) != dependencies || scope(lastInputOrigin) != scope) {
            lastInputOrigin = register(new Node(inputs.size()), scope);
            inputs.add(dependencies);
        }
        return lastInputOrigin;
    }

    private int register(Node node, int scope) {
        nodes.add(node);
        words += node.words();
        if (nodes.size() > isJoined.length) {
            isJoined = Arrays.copyOf(isJoined, 2 * nodes.size());
            scopes = Arrays.copyOf(scopes, isJoined.length);
        }
        scopes[nodes.size() - 1] = scope;
        return ~(nodes.size() - 1);
    }

    int inputCount() {
        return inputs.size();
    }

    /** Forgets the inputs of popped scopes. No origin of a live scope rests on them. */
    void keepInputs(int count) {
        while (inputs.size() > count) {
            inputs.remove(inputs.size() - 1);
        }
        lastInputOrigin = 0;
    }

    public int scope(int origin) {
        return origin >= 0 ? origin : scopes[~origin];
    }

    /** Starts a join, and abandons any that was not finished. */
    public void begin(int origin) {
        while (!joinedNodes.isEmpty()) {
            isJoined[joinedNodes.pop()] = false;
        }
        joinedScope = 0;
        include(origin);
    }

    public void include(int origin) {
        joinedScope = Math.max(joinedScope, origin);
        if (origin < 0 && !isJoined[~origin]) {
            includeNode(~origin);
        }
    }

    private void includeNode(int node) {
        isJoined[node] = true;
        joinedNodes.add(node);
        joinedScope = Math.max(joinedScope, scopes[node]);
    }

    /** The scope of the join so far. */
    public int joinedScope() {
        return joinedScope;
    }

    public int finish() {
        return joinedNodes.isEmpty() ? joinedScope : finishTracked();
    }

    private int finishTracked() {
        if (joinedNodes.size() == 1 && scopes[joinedNodes.get(0)] == joinedScope) {
            return ~joinedNodes.get(0);
        }
        Node union = new Node(NO_INPUT);
        union.parts = joinedNodes.toArray();
        if (source != null) {
            DerivedClause[] antecedents = new DerivedClause[union.parts.length];
            Arrays.setAll(antecedents, i -> nodes.get(union.parts[i]).record);
            union.record = DerivedClause.allOf(antecedents);
        }
        return register(union, joinedScope);
    }

    public int join(int first, int second) {
        begin(first);
        include(second);
        return finish();
    }

    /** Takes time in proportion to the nodes that the origin rests on. */
    public Dependencies dependencies(int origin) {
        if (origin >= 0) {
            return Dependencies.NONE;
        }
        IntList found = new IntList();
        long[] bits = NO_BITS;
        begin(origin);
        for (int i = 0; i < joinedNodes.size(); i++) {
            Node node = nodes.get(joinedNodes.get(i));
            if (node.input != NO_INPUT) {
                found.add(node.input);
            }
            bits = bits.length < node.bits.length ? Arrays.copyOf(bits, node.bits.length) : bits;
            for (int word = 0; word < node.bits.length; word++) {
                bits[word] |= node.bits[word];
            }
            for (int part : node.parts) {
                include(~part);
            }
        }
        for (int input = 0; input < Long.SIZE * bits.length; input++) {
            if ((bits[input >> 6] & (1L << input)) != 0) {
                found.add(input);
            }
        }
        found.sort();
        Dependencies[] all = new Dependencies[found.size()];
        for (int i = 0; i < all.length; i++) {
            all[i] = inputs.get(found.get(i));
        }
        return Dependencies.joinAll(all);
    }

    /** Whether the nodes have doubled since the last collection, and grown by this many words besides. */
    public boolean hasGrownBy(long slack) {
        return words > 2 * wordsAfterCollection + slack;
    }

    /** Drops the nodes that no holder needs, and renumbers the rest. */
    void collect(Holder... holders) {
        begin(0);
        boolean[] held = new boolean[nodes.size()];
        for (Holder holder : holders) {
            holder.replaceOrigins(origin -> {
                if (origin < 0) {
                    held[~origin] = true;
                }
                return origin;
            });
        }
        boolean[] needed = withAncestors(held);
        int bitWords = (inputs.size() + Long.SIZE - 1) / Long.SIZE;
        if (2 * wordsAsBitSets(held, bitWords) < wordsOf(needed)) {
            flatten(held, needed, bitWords);
            needed = held;
        }
        int[] numbers = renumber(needed);
        for (Holder holder : holders) {
            holder.replaceOrigins(origin -> origin >= 0 ? origin : ~numbers[~origin]);
        }
    }

    private boolean[] withAncestors(boolean[] held) {
        boolean[] needed = held.clone();
        for (int i = needed.length - 1; i >= 0; i--) {
            if (needed[i]) {
                for (int part : nodes.get(i).parts) {
                    needed[part] = true;
                }
            }
        }
        return needed;
    }

    private long wordsOf(boolean[] chosen) {
        long total = 0;
        for (int i = 0; i < chosen.length; i++) {
            total += chosen[i] ? nodes.get(i).words() : 0;
        }
        return total;
    }

    private long wordsAsBitSets(boolean[] chosen, int bitWords) {
        long total = 0;
        for (int i = 0; i < chosen.length; i++) {
            total += chosen[i] ? NODE_OVERHEAD + (nodes.get(i).input == NO_INPUT ? 2L * bitWords : 0) : 0;
        }
        return total;
    }

    /** Works on 64 inputs at a time, so that a node which is only passed through needs one word, not a whole set. */
    private void flatten(boolean[] held, boolean[] needed, int bitWords) {
        for (int i = 0; i < held.length; i++) {
            Node node = nodes.get(i);
            if (held[i] && node.parts.length > 0) {
                node.bits = new long[bitWords];
            }
        }
        long[] column = new long[held.length];
        for (int word = 0; word < bitWords; word++) {
            for (int i = 0; i < held.length; i++) {
                if (needed[i]) {
                    column[i] = fillWord(nodes.get(i), word, column);
                }
            }
        }
        for (Node node : nodes) {
            node.parts = NO_PARTS;
        }
    }

    private static long fillWord(Node node, int word, long[] column) {
        long bits = node.input >> 6 == word ? 1L << node.input : 0;
        for (int part : node.parts) {
            bits |= column[part];
        }
        if (word < node.bits.length) {
            node.bits[word] |= bits;
            return node.bits[word];
        }
        return bits;
    }

    private int[] renumber(boolean[] kept) {
        ArrayList<Node> old = nodes;
        int[] numbers = new int[kept.length];
        nodes = new ArrayList<>();
        words = 0;
        for (int i = 0; i < kept.length; i++) {
            if (kept[i]) {
                Node node = old.get(i);
                for (int k = 0; k < node.parts.length; k++) {
                    node.parts[k] = numbers[node.parts[k]];
                }
                numbers[i] = ~register(node, scopes[i]);
            }
        }
        wordsAfterCollection = words;
        lastInputOrigin = 0;
        return numbers;
    }
}

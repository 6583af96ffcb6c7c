package org.whittle.solver.proof.tableau;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.proofs.internal.core.CoreRule;
import org.whittle.proofs.internal.core.TruthValues;
import org.whittle.solver.proof.drafts.Clauses;
import org.whittle.terms.Binder;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;

/** Congruence closure on a few terms, which explains an equality as the checker's rule wants it. It only grows. */
public final class ExplainingClosure {
    /** Two nodes were merged because of a fact, or without one for a reason that lies one level down. */
    private record Edge(Node one, Node other, @Nullable Term fact, int time) {}

    private static final class Node {
        final Term term;
        Node root = this;
        final List<Node> members = new ArrayList<>(List.of(this));
        final List<Node> parents = new ArrayList<>();
        Node @Nullable [] arguments;

        /** Towards the root of the tree of edges. */
        @Nullable
        Edge edge;

        Node(Term term) {
            this.term = term;
        }

        @Nullable
        Node above() {
            return edge == null ? null : edge.one == this ? edge.other : edge.one;
        }
    }

    private final TermMap<Node> nodes = new TermMap<>();
    private final Map<List<Object>, Node> signatures = new HashMap<>();
    private final Deque<Edge> pending = new ArrayDeque<>();
    private final List<Term> distincts = new ArrayList<>();
    private final List<Term> congruences = new ArrayList<>();
    private int time;
    private @Nullable Edge clash;

    private Node nodeOf(Term term) {
        Node node = nodes.get(term);
        if (node == null) {
            node = new Node(term);
            nodes.put(term, node);
        }
        return node;
    }

    /** The terms in view, oldest first. */
    public List<Term> terms() {
        return IntStream.range(0, nodes.size()).mapToObj(nodes::termAt).toList();
    }

    int size() {
        return nodes.size();
    }

    Term termAt(int number) {
        return nodes.termAt(number);
    }

    /** Brings a term and its arguments into view, so that congruence applies to it. */
    public void open(Term term) {
        Node node = nodeOf(term);
        if (node.arguments == null && term.arity() > 0 && !(term instanceof Binder)) {
            node.arguments =
                    Arrays.stream(term.argumentArray()).map(this::nodeOf).toArray(Node[]::new);
            for (Node argument : node.arguments) {
                argument.root.parents.add(node);
            }
            revisit(node);
            close();
        }
    }

    public Term root(Term term) {
        return nodeOf(term).root.term;
    }

    public List<Term> classOf(Term term) {
        return nodeOf(term).root.members.stream().map(member -> member.term).toList();
    }

    /** The equations that congruence has given. */
    public List<Term> congruences() {
        return List.copyOf(congruences);
    }

    void assume(Term literal) {
        Term atom = TruthValues.atomOf(literal);
        pending.add(new Edge(nodeOf(atom), nodeOf(Terms.bool(atom == literal)), literal, 0));
        if (atom == literal && atom.is(CoreOp.EQ)) {
            pending.addFirst(new Edge(nodeOf(atom.argument(0)), nodeOf(atom.argument(1)), literal, 0));
        } else if (atom == literal && atom.is(CoreOp.DISTINCT)) {
            distincts.add(atom);
        }
        close();
        open(atom);
    }

    private void revisit(Node application) {
        Node[] arguments = Objects.requireNonNull(application.arguments);
        Term term = application.term;
        List<Term> roots = new ArrayList<>();
        for (Node argument : arguments) {
            roots.add(argument.root.term);
        }
        if (term.is(CoreOp.EQ) && roots.get(0) == roots.get(1)) {
            pending.add(new Edge(application, nodeOf(Terms.TRUE), null, 0));
        } else if (term.is(CoreOp.NOT) && roots.get(0).isValue()) {
            pending.add(new Edge(application, nodeOf(Clauses.negated(roots.get(0))), null, 0));
        }
        if (roots.size() == 2 && Op.of(term).isCommutative()) {
            Collections.sort(roots);
        }
        Node twin = signatures.putIfAbsent(List.of(term.operator(), roots), application);
        if (twin != null) {
            pending.add(new Edge(application, twin, null, 0));
        }
    }

    private void close() {
        while (!pending.isEmpty() && clash == null) {
            Edge next = pending.remove();
            if (next.one.root != next.other.root) {
                merge(new Edge(next.one, next.other, next.fact, ++time));
            }
        }
    }

    private void merge(Edge edge) {
        Node first = edge.one.root;
        Node second = edge.other.root;
        boolean keepsFirst =
                first.term.isValue() || (!second.term.isValue() && first.members.size() > second.members.size());
        hang(keepsFirst ? edge.other : edge.one, edge);
        if (first.term.isValue() && second.term.isValue()) {
            clash = new Edge(first, second, null, 0);
            return;
        }
        if (edge.fact == null && !edge.one.term.sort().isBool()) {
            congruences.add(Terms.eq(edge.one.term, edge.other.term));
        }
        Node kept = keepsFirst ? first : second;
        Node absorbed = keepsFirst ? second : first;
        absorbed.members.forEach(member -> member.root = kept);
        kept.members.addAll(absorbed.members);
        kept.parents.addAll(absorbed.parents);
        absorbed.parents.forEach(this::revisit);
    }

    /** Makes the node the root of its tree, and then hangs that on the edge. */
    private static void hang(Node start, Edge edge) {
        Edge incoming = edge;
        for (Node node = start; node != null; ) {
            Node above = node.above();
            Edge outgoing = node.edge;
            node.edge = incoming;
            incoming = outgoing;
            node = above;
        }
    }

    boolean hasClash() {
        return clash != null;
    }

    /** A clause that denies facts, if they are contradictory. */
    @Nullable
    ProvedClause contradiction() {
        if (clash != null) {
            return explained(clash.one, clash.other, Terms.FALSE);
        }
        for (Term distinct : distincts) {
            Map<Node, Node> byRoot = new HashMap<>();
            for (Term member : distinct.argumentArray()) {
                Node equal = byRoot.put(nodeOf(member).root, nodeOf(member));
                if (equal != null) {
                    return explained(equal, nodeOf(member), Terms.not(distinct));
                }
            }
        }
        return null;
    }

    boolean implies(Term literal) {
        Term atom = TruthValues.atomOf(literal);
        open(atom);
        for (int i = 0; i < atom.arity() && !(atom instanceof Binder); i++) {
            open(atom.argument(i));
        }
        return root(atom) == Terms.bool(atom == literal) || (atom != literal && isBetweenValues(atom));
    }

    private boolean isBetweenValues(Term atom) {
        return atom.is(CoreOp.EQ)
                && root(atom.argument(0)).isValue()
                && root(atom.argument(1)).isValue()
                && root(atom.argument(0)) != root(atom.argument(1));
    }

    /** The clause by which some facts imply a literal that they do {@linkplain #implies imply}. */
    ProvedClause reasonFor(Term literal) {
        Term atom = TruthValues.atomOf(literal);
        if (root(atom) == Terms.bool(atom == literal)) {
            return explained(nodeOf(atom), nodeOf(atom).root, literal);
        }
        Node left = nodeOf(atom.argument(0));
        Node right = nodeOf(atom.argument(1));
        return explained(new ArrayDeque<>(List.of(left, left.root, right, right.root)), literal);
    }

    private ProvedClause explained(Node one, Node other, Term conclusion) {
        return explained(new ArrayDeque<>(List.of(one, other)), conclusion);
    }

    private static ProvedClause explained(Deque<Node> pairs, Term conclusion) {
        Set<Term> literals = new LinkedHashSet<>(conclusion == Terms.FALSE ? List.of() : List.of(conclusion));
        SortedMap<Integer, Edge> inferred = new TreeMap<>();
        while (!pairs.isEmpty()) {
            for (Edge edge : path(pairs.remove(), pairs.remove())) {
                if (edge.fact != null) {
                    literals.add(Clauses.negated(edge.fact));
                } else if (inferred.put(edge.time, edge) == null) {
                    addReasons(edge, pairs);
                }
            }
        }
        Term[] certificate = inferred.values().stream()
                .flatMap(edge -> Stream.of(edge.one.term, edge.other.term))
                .toArray(Term[]::new);
        return ProvedClause.by(CoreRule.EQUALITY, literals, List.of(), certificate);
    }

    private static void addReasons(Edge edge, Deque<Node> pairs) {
        Node[] own = Objects.requireNonNull(edge.one.arguments);
        Node[] others = edge.other.arguments;
        if (others == null) {
            Collections.addAll(pairs, own[0], own.length == 2 ? own[1] : own[0].root);
            return;
        }
        boolean crosses =
                own.length == 2 && !(isEarlier(own[0], others[0], edge) && isEarlier(own[1], others[1], edge));
        for (int i = 0; i < own.length; i++) {
            Collections.addAll(pairs, own[i], others[crosses ? 1 - i : i]);
        }
    }

    /** Whether two nodes were equal before the edge. */
    private static boolean isEarlier(Node one, Node other, Edge edge) {
        return one.root == other.root && path(one, other).stream().allMatch(each -> each.time < edge.time);
    }

    private static List<Edge> path(Node one, Node other) {
        Set<Node> aboveOne = new HashSet<>();
        for (Node node = one; node != null; node = node.above()) {
            aboveOne.add(node);
        }
        List<Edge> edges = new ArrayList<>();
        Node meeting = other;
        for (; !aboveOne.contains(meeting); meeting = Objects.requireNonNull(meeting.above())) {
            edges.add(meeting.edge);
        }
        for (Node node = one; node != meeting; node = Objects.requireNonNull(node.above())) {
            edges.add(node.edge);
        }
        return edges;
    }
}

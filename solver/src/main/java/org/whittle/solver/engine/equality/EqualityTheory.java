package org.whittle.solver.engine.equality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.Justification;
import org.whittle.solver.engine.theory.SolverDirectory;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.solver.engine.theory.TheorySolver;
import org.whittle.solver.engine.theory.ValueTheory;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.core.CoreOp;

/**
 * Uninterpreted functions and equality. It gives nodes to terms, and literals to equalities, to {@code distinct} and to
 * Boolean nodes, which join the class of true or of false.
 *
 * <p>When congruence merges two terms of a theory that {@linkplain ValueTheory#sharesEagerly shares eagerly}, their
 * equality is made an atom at once: that is how arithmetic hears of it.
 */
public final class EqualityTheory implements TheorySolver, EGraph.Listener {
    // What a variable means: one of these kinds, below the number of the atom, node or constraint.
    private static final int EQUALITY = 0;
    private static final int BOOLEAN_NODE = 1;
    private static final int DISTINCT = 2;
    private static final int KINDS = 4;

    private final TheoryContext context;
    private final SolverDirectory solvers;
    private final EGraph graph;
    private final Nodes nodes;
    private final EqualityAtoms atoms;
    private final Distincts distincts;
    private final DynamicAckermann ackermann;
    private final Explainer explainer;
    private final AtomPropagator propagator;

    private final IntList meanings = new IntList();
    private final IntList nodeLiterals;
    private final IntList nodeTimes = new IntList();
    private final IntList newlyFalse = new IntList();
    private final IntList newlyDistinct = new IntList();
    private final IntList mergedValues = new IntList();
    private final List<DisequalityListener> disequalityListeners = new ArrayList<>();
    private long merges;

    /** Hears of each false equality, and of each pair in a true {@code distinct}. */
    public interface DisequalityListener {
        void disequal(int left, int right);
    }

    public EqualityTheory(TheoryContext context) {
        this.context = context;
        this.solvers = context.solvers();
        this.graph = new EGraph(context.levels(), context.scopes());
        this.nodes = graph.nodes();
        this.atoms = new EqualityAtoms(context.levels(), context.scopes());
        this.distincts = new Distincts(graph, context.levels(), context.scopes());
        this.nodeLiterals = context.scopes().newIntList();
        this.ackermann = new DynamicAckermann(context, nodes, atoms);
        this.explainer = new Explainer(graph, atoms, ackermann);
        this.propagator = new AtomPropagator(context, graph, atoms, distincts, explainer);
        graph.listen(this);
    }

    public void onDisequality(DisequalityListener listener) {
        disequalityListeners.add(listener);
    }

    public EGraph graph() {
        return graph;
    }

    @Override
    public void internalize(Term term) {
        node(term);
        if (term.is(CoreOp.ITE)) {
            defineChoice(term);
        }
    }

    /** Makes an {@code ite} equal to the branch that its condition picks. */
    public void defineChoice(Term ite) {
        int condition = context.literal(ite.argument(0));
        context.lemma(EqualityInferences.CHOICE, SatLiterals.negate(condition), context.equality(ite, ite.argument(1)));
        context.lemma(EqualityInferences.CHOICE, condition, context.equality(ite, ite.argument(2)));
    }

    /** The node of an internalised term, which is made if need be. */
    public int node(Term term) {
        int known = nodes.of(term);
        if (known != Nodes.NONE) {
            return known;
        }
        if (solvers.isCongruent(term)) {
            return withLiteral(graph.addApplication(term, argumentNodes(term)));
        }
        int node = withLiteral(graph.addLeaf(term, solvers.isUniqueConstant(term)));
        if (term.sort().isBool()) {
            makeEquivalent(nodeLiterals.get(node), context.literal(term));
        }
        return node;
    }

    private int[] argumentNodes(Term term) {
        int[] arguments = new int[term.arity()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = node(term.argument(i));
        }
        return arguments;
    }

    private int withLiteral(int node) {
        nodeLiterals.padTo(node + 1, SatLiterals.NONE);
        nodeTimes.padTo(node + 1, 0);
        if (nodes.term(node).sort().isBool()) {
            nodeLiterals.set(node, newAtom(BOOLEAN_NODE, node));
            explain(nodeLiterals.get(node), null, node);
        }
        return node;
    }

    // Only new variables get a meaning: one that is already assigned would have to be replayed after each backtrack.
    private int newAtom(int kind, int number) {
        int literal = context.newAtom();
        meanings.padTo(SatLiterals.variable(literal) + 1, 0);
        meanings.set(SatLiterals.variable(literal), KINDS * number + kind);
        return literal;
    }

    /** Says for a proof that a literal is the operator on these nodes, or without one the node itself. */
    private void explain(int literal, @Nullable CoreOp operator, int... arguments) {
        if (context.isProving()) {
            Term[] terms = Arrays.stream(arguments).mapToObj(nodes::term).toArray(Term[]::new);
            context.explainAs(literal, () -> operator == null ? terms[0] : operator.apply(terms));
        }
    }

    private void makeEquivalent(int one, int another) {
        context.lemma(EqualityInferences.SAME_FORMULA, SatLiterals.negate(one), another);
        context.lemma(EqualityInferences.SAME_FORMULA, one, SatLiterals.negate(another));
    }

    @Override
    public int atom(Term atom) {
        if (atom.is(CoreOp.EQ)) {
            return equality(node(atom.argument(0)), node(atom.argument(1)));
        }
        return atom.is(CoreOp.DISTINCT) ? distinct(argumentNodes(atom)) : nodeLiterals.get(node(atom));
    }

    public int equality(int left, int right) {
        if (left == right) {
            return SatLiterals.TRUE;
        }
        int atom = atoms.find(left, right);
        if (atom == EqualityAtoms.NONE) {
            atom = atoms.add(left, right, newAtom(EQUALITY, atoms.size()));
            explain(atoms.literal(atom), CoreOp.EQ, left, right);
            graph.addWeight(left);
            graph.addWeight(right);
            propagator.added(atom);
        }
        return atoms.literal(atom);
    }

    public boolean hasEquality(int left, int right) {
        return atoms.find(left, right) != EqualityAtoms.NONE;
    }

    /** Makes another theory's literal for the equality of two nodes known here too. */
    public void link(int left, int right, int literal) {
        makeEquivalent(equality(left, right), literal);
    }

    private int distinct(int[] members) {
        int[] sorted = members.clone();
        Arrays.sort(sorted);
        for (int i = 1; i < sorted.length; i++) {
            if (sorted[i] == sorted[i - 1]) {
                return SatLiterals.FALSE;
            }
        }
        return distincts.literal(distincts.add(members, newAtom(DISTINCT, distincts.size())));
    }

    @Override
    public void require(Term atom, int literal, boolean truth) {
        if (truth || !atom.is(CoreOp.DISTINCT)) {
            return;
        }
        IntList someTwoAreEqual = IntList.of(literal);
        for (int i = 0; i < atom.arity(); i++) {
            context.budget().spend(i);
            for (int j = 0; j < i; j++) {
                someTwoAreEqual.add(context.equality(atom.argument(j), atom.argument(i)));
            }
        }
        context.lemma(EqualityInferences.NOT_DISTINCT, someTwoAreEqual.toArray());
    }

    /** The members of each {@code distinct} that is true. */
    public List<int[]> trueDistincts() {
        List<int[]> found = new ArrayList<>();
        for (int constraint = 0; constraint < distincts.size(); constraint++) {
            if (context.isTrue(distincts.literal(constraint))) {
                found.add(distincts.members(constraint));
            }
        }
        return found;
    }

    @Override
    public void assign(int literal) {
        int meaning = meanings.get(SatLiterals.variable(literal));
        int number = meaning / KINDS;
        boolean truth = !SatLiterals.isNegative(literal);
        if (meaning % KINDS == BOOLEAN_NODE) {
            graph.merge(number, truth ? Nodes.TRUE : Nodes.FALSE, literal);
        } else if (meaning % KINDS == DISTINCT) {
            if (truth) {
                newlyDistinct.add(number);
                tellDisequal(distincts.members(number));
            }
        } else if (truth) {
            atoms.becameTrue(number);
            graph.merge(atoms.left(number), atoms.right(number), literal);
        } else {
            newlyFalse.add(number);
            if (!disequalityListeners.isEmpty()) {
                tellDisequal(atoms.left(number), atoms.right(number));
            }
        }
    }

    private void tellDisequal(int... members) {
        for (DisequalityListener listener : disequalityListeners) {
            for (int i = 0; i < members.length; i++) {
                context.budget().spend(i);
                for (int j = 0; j < i; j++) {
                    listener.disequal(members[j], members[i]);
                }
            }
        }
    }

    @Override
    public void propagate() {
        ackermann.addDueLemmas();
        while (!newlyDistinct.isEmpty() && !context.inConflict()) {
            propagator.assertDistinct(newlyDistinct.pop());
        }
        graph.close();
        while (!newlyFalse.isEmpty() && !context.inConflict()) {
            propagator.revisit(newlyFalse.pop());
        }
        while (!mergedValues.isEmpty() && !context.inConflict()) {
            context.equality(nodes.term(mergedValues.pop()), nodes.term(mergedValues.pop()));
        }
        propagator.attach();
        context.budget().charge(graph.takeWork());
    }

    @Override
    public void merged(int absorbed, int kept) {
        merges++;
        if (graph.isInterpreted(absorbed)) {
            propagator.conflict(absorbed, kept, SatLiterals.NONE);
        } else if (kept == Nodes.TRUE || kept == Nodes.FALSE) {
            propagateTruth(absorbed, kept);
        } else {
            propagator.merged(absorbed, kept);
            int joint = graph.latestMergePoint();
            if (graph.proofs().reason(joint) < 0
                    && sharesEagerly(joint)
                    && !hasEquality(joint, graph.neighbour(joint))) {
                mergedValues.add(joint);
                mergedValues.add(graph.neighbour(joint));
            }
        }
    }

    private boolean sharesEagerly(int node) {
        ValueTheory theory = solvers.valueTheoryOf(nodes.term(node).sort());
        return theory != null && theory.sharesEagerly();
    }

    private void propagateTruth(int absorbed, int truth) {
        int member = absorbed;
        do {
            int literal = SatLiterals.negateIf(truth == Nodes.FALSE, nodeLiterals.get(member));
            if (context.isFalse(literal)) {
                propagator.conflict(member, truth, SatLiterals.negate(literal));
            } else if (!context.isTrue(literal)) {
                nodeTimes.set(member, atoms.time());
                context.propagate(literal, 0);
            }
            member = graph.next(member);
        } while (member != absorbed && !context.inConflict());
    }

    @Override
    public Justification explain(int literal, int handle, IntList antecedents) {
        int meaning = meanings.get(SatLiterals.variable(literal));
        if (meaning % KINDS == EQUALITY) {
            propagator.explain(literal, handle, antecedents);
        } else {
            explainer.begin(nodeTimes.get(meaning / KINDS));
            explainer.explain(meaning / KINDS, SatLiterals.isNegative(literal) ? Nodes.FALSE : Nodes.TRUE, antecedents);
        }
        return EqualityInferences.CLOSURE;
    }

    /** Appends true literals that make two nodes of one class equal. */
    public void explainEquality(int left, int right, IntList literals) {
        explainer.begin(atoms.time());
        explainer.explain(left, right, literals);
    }

    /** Raises the conflict that two nodes are in one class, although they can never be equal. */
    public void clash(int left, int right) {
        propagator.conflict(left, right, SatLiterals.NONE);
    }

    /** Adds the lemma that two applications of one operator are equal if their arguments are. */
    public void addCongruence(int left, int right) {
        int[] clause = DynamicAckermann.addCongruence(context, nodes, left, right);
        for (int i = 0; i < clause.length - 1; i++) {
            context.prefer(SatLiterals.negate(clause[i]));
        }
    }

    @Override
    public void backtracked() {
        newlyFalse.clear();
        newlyDistinct.clear();
        mergedValues.clear();
    }

    @Override
    public void scopePopped() {
        propagator.scopePopped();
        graph.scopePopped();
        ackermann.forget();
    }

    @Override
    public void report(Counters counters) {
        counters.add("equality.nodes", nodes.size() - 2L);
        counters.add("equality.merges", merges);
        ackermann.report(counters);
    }
}

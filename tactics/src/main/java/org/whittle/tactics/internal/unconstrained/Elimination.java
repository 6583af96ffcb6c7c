package org.whittle.tactics.internal.unconstrained;

import static org.whittle.tactics.internal.unconstrained.OccurrenceGraph.NONE;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.BitSet;
import org.whittle.conversion.Definition;
import org.whittle.conversion.Inversion;
import org.whittle.conversion.Inverter;
import org.whittle.conversion.Polarity;
import org.whittle.conversion.Step;
import org.whittle.conversion.internal.BuiltInInverters;
import org.whittle.tactics.Derivation;
import org.whittle.tactics.Goal;
import org.whittle.tactics.internal.BuiltInTactics;
import org.whittle.tactics.internal.Inspector;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Theory;

/**
 * One run of {@code elim-unconstrained}, in two phases over one graph, so that each elimination enables the next.
 *
 * <p>The first phase ignores polarity. Each inversion then keeps the term's range, and is a step of its own that
 * restores only {@code k = t}: in {@code p or x + y > z}, with {@code y} and {@code z} used elsewhere, the sum becomes
 * {@code k1} and the comparison {@code k2}. The second phase may also improve a value, and here makes {@code p} true.
 * That loses the rest of the assertion, so its steps restore whole assertions: see {@link Improvements}.
 */
public final class Elimination {
    static final String NAME = "elim-unconstrained";

    /** How far below a term an inverter may look for a free constant. */
    private static final int REACH = 3;

    private final Goal goal;
    private final List<Inverter> usersInverters;
    private final Derivation next;
    private final OccurrenceGraph graph;
    private final InversionAgenda agenda = new InversionAgenda();
    private final Improvements improvements = new Improvements();

    // The terms that have held all the uses of some constant.
    private final BitSet holders = new BitSet();
    private boolean improving;
    private int eliminated;

    Elimination(Goal goal, List<Inverter> usersInverters) {
        this.goal = goal;
        this.usersInverters = usersInverters;
        this.next = goal.derive();
        this.graph = new OccurrenceGraph(goal.budget());
    }

    Goal run() {
        int[] roots = new int[goal.size()];
        for (int i = 0; i < roots.length; i++) {
            roots[i] = graph.addRoot(goal.formula(i));
        }
        exhaust();
        Assertion[] inverted = new Assertion[roots.length];
        for (int i = 0; i < roots.length; i++) {
            inverted[i] = goal.assertion(i).derive(NAME, graph.current(roots[i]));
        }
        improving = true;
        exhaust();
        if (eliminated == 0) {
            return goal;
        }
        improvements.record(inverted, next, goal.budget());
        for (int i = 0; i < roots.length; i++) {
            Assertion result = inverted[i].derive(NAME, graph.current(roots[i]));
            if (result == goal.assertion(i)) {
                next.add(result);
            } else {
                next.addSimplified(result);
            }
        }
        goal.count(NAME + ".symbols", eliminated);
        return next.build();
    }

    private void exhaust() {
        for (int node = 0; node < graph.size(); node++) {
            if (graph.isSymbol(node) && isOpen(node)) {
                schedule(node);
            }
        }
        while (!agenda.isEmpty()) {
            int node = agenda.next();
            goal.budget().spend(1 + graph.shape(node).arity());
            if (graph.isTerm(node) && isPromising(node)) {
                tryToEliminate(node);
            }
            IntList touched = graph.touched();
            while (!touched.isEmpty()) {
                schedule(touched.pop());
            }
        }
    }

    /** Notes the nodes that may have become invertible through this one. */
    private void schedule(int changed) {
        if (improving && graph.isTerm(changed) && graph.wanted(changed) != Monotonicity.EITHER) {
            agenda.add(changed);
        }
        if (graph.uses(changed) > 1
                && graph.isTerm(changed)
                && graph.shape(changed).isConstant()) {
            scheduleHoldersOf(changed);
        }
        int node = changed;
        for (int level = 0; level < REACH && graph.uses(node) == 1; level++) {
            node = graph.parentAt(graph.firstUse(node));
            agenda.add(node);
        }
    }

    /** The built-in inverters need only the nearest: no term above it can take more values than it does. */
    private void scheduleHoldersOf(int constant) {
        boolean builtIn = BuiltInInverters.of(graph.shape(constant).sort()).invertsRepeatedConstants();
        int levels = !isOpen(constant) ? 0 : !usersInverters.isEmpty() ? REACH : builtIn ? 1 : 0;
        int holder = constant;
        for (int level = 0; level < levels; level++) {
            holder = Confinement.nearestHolder(holder, graph, goal.budget());
            if (holder == NONE) {
                return;
            }
            holders.set(holder);
            agenda.add(holder);
        }
    }

    private boolean isOpen(int symbolNode) {
        return !goal.isFrozen((Symbol) graph.shape(symbolNode).operator());
    }

    /** A test that needs no term to be rebuilt. */
    private boolean isPromising(int node) {
        Term shape = graph.shape(node);
        if (shape.isConstant()) {
            return isOpen(node);
        }
        return holders.get(node)
                || (shape.is(CoreOp.SYMBOL) && isFree(graph.child(node, shape.arity())))
                || hasFreeBelow(node, REACH);
    }

    private boolean isFree(int node) {
        return graph.uses(node) == 1 && graph.isSymbol(node) && isOpen(node);
    }

    private boolean hasFreeBelow(int node, int levels) {
        int arity = graph.shape(node).arity();
        goal.budget().charge(arity);
        for (int i = 0; i < arity; i++) {
            int child = graph.child(node, i);
            if (isFree(child) || (levels > 1 && graph.uses(child) == 1 && hasFreeBelow(child, levels - 1))) {
                return true;
            }
        }
        return false;
    }

    private void tryToEliminate(int node) {
        Term term = graph.current(node);
        if (!Definition.admits(term)
                || (graph.uses(node) > 1 && BuiltInTactics.ofOperator(term).staysWhenShared(term))
                || invert(node, usersInverters)
                || invert(node, BuiltInInverters.of(Op.of(term).theory()).inverters())
                || invertAsAtomOfArguments(node, term)
                || invertAsRefined(node, term)) {
            return;
        }
        if (term.isConstant() && polarityOf(node) != Polarity.MIXED) {
            BuiltInTactics.ofSort(term).removeOneSided(node, graph, this);
        }
    }

    /** A theory may invert another's comparison of its own applications, as that of a length with a number. */
    private boolean invertAsAtomOfArguments(int node, Term term) {
        for (int i = 0; i < 2 && term.arity() == 2 && term.sort().isBool(); i++) {
            Theory theory = Op.of(term.argument(i)).theory();
            if (theory != Theory.CORE
                    && theory != Op.of(term).theory()
                    && invert(node, BuiltInInverters.of(theory).inverters())) {
                return true;
            }
        }
        return false;
    }

    private boolean invertAsRefined(int node, Term term) {
        Theory refinement = Op.of(term).theory().refinement();
        return refinement != null
                && refinement.occursIn(term)
                && invert(node, BuiltInInverters.of(refinement).inverters());
    }

    private Polarity polarityOf(int node) {
        int wanted = improving ? graph.wanted(node) : Monotonicity.EITHER;
        return wanted == Monotonicity.UP
                ? Polarity.POSITIVE
                : wanted == Monotonicity.DOWN ? Polarity.NEGATIVE : Polarity.MIXED;
    }

    private boolean invert(int node, List<Inverter> inverters) {
        for (List<Inverter> rest = inverters; !rest.isEmpty(); rest = rest.tail()) {
            if (rest.head().families().contains(graph.shape(node).family())) {
                GraphSite site = new GraphSite(graph, goal, next, node, polarityOf(node));
                Option<Inversion> inversion = rest.head().invert(site);
                if (inversion.isDefined()) {
                    if (goal.context().listener() instanceof Inspector inspector) {
                        inspector.inverted(rest.head(), site, inversion.get());
                    }
                    apply(node, rest.head(), inversion.get(), site.introduced());
                    return true;
                }
            }
        }
        return false;
    }

    private void apply(int node, Inverter inverter, Inversion inversion, java.util.List<Symbol> introduced) {
        replace(node, Terms.convert(inversion.replacement(), graph.shape(node).sort()));
        requireProgress(inverter, inversion);
        eliminated += inversion.definitions().size();
        if (improving) {
            improvements.add(inversion.definitions(), introduced);
            return;
        }
        java.util.List<Assertion> restore = new ArrayList<>();
        for (Symbol fresh : introduced) {
            restore.add(Assertion.lemma(
                    NAME, Terms.eq(fresh.apply(), fresh.standsFor().get())));
        }
        next.record(Step.chosen(inversion.definitions(), restore));
    }

    private void requireProgress(Inverter inverter, Inversion inversion) {
        boolean gone = !inversion.definitions().isEmpty();
        for (Definition definition : inversion.definitions()) {
            gone &= !graph.mentions(definition.symbol());
        }
        if (!gone) {
            throw new IllegalArgumentException("the inverter '" + inverter.name()
                    + "' must define symbols, and only ones that then occur nowhere");
        }
    }

    /** Records a value that makes each use of a constant as good as it can be. The caller replaces those uses. */
    public void improve(Definition definition) {
        eliminated++;
        improvements.add(List.of(definition), java.util.List.of());
    }

    public Budget budget() {
        return goal.budget();
    }

    /** Replaces a node. A truth value goes on up through the connectives that it decides, which frees their others. */
    public void replace(int first, Term replacement) {
        IntList decided = new IntList();
        replaceOne(first, replacement, decided);
        while (!decided.isEmpty()) {
            boolean truth = decided.pop() == 1;
            int node = decided.pop();
            if (graph.isTerm(node)) {
                replaceOne(node, Terms.bool(truth), decided);
            }
        }
    }

    private void replaceOne(int node, Term replacement, IntList decided) {
        boolean truth = replacement == Terms.TRUE;
        boolean isTruthValue = truth || replacement == Terms.FALSE;
        for (int edge = graph.firstUse(node); isTruthValue && edge != NONE; edge = graph.nextUse(edge)) {
            int parent = graph.parentAt(edge);
            Op connective = Op.of(graph.shape(parent));
            boolean implied = connective == CoreOp.IMPLIES && truth == (graph.positionAt(edge) == 1);
            if (graph.isTerm(parent)
                    && (implied || connective == CoreOp.NOT || connective == (truth ? CoreOp.OR : CoreOp.AND))) {
                decided.add(parent);
                decided.add(implied || truth != (connective == CoreOp.NOT) ? 1 : 0);
            }
        }
        graph.replace(node, replacement);
    }
}

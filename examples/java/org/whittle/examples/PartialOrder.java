package org.whittle.examples;

import static org.whittle.terms.Terms.constant;
import static org.whittle.terms.Terms.distinct;
import static org.whittle.terms.Terms.eq;

import io.vavr.collection.List;
import io.vavr.collection.Seq;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.whittle.solver.Propagation;
import org.whittle.solver.Propagator;
import org.whittle.solver.Solver;
import org.whittle.solver.Unsat;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.Value;

/**
 * A theory with its own function symbol: {@link #SUBTYPE} is reflexive, transitive and antisymmetric. The true
 * applications and the equalities are the edges of a graph, and a path in it is the reason for each consequence.
 */
public final class PartialOrder implements Propagator {
    public static final Sort TYPE = Sort.uninterpreted("Type");
    public static final Symbol SUBTYPE = Symbol.function("subtype", List.of(TYPE, TYPE), Sort.BOOL);

    private record Edge(Term from, Term to, Term reason) {}

    private record State(List<Term> applications, List<Edge> edges) {}

    private State state = new State(List.empty(), List.empty());
    private final Deque<State> marks = new ArrayDeque<>();

    @Override
    public Seq<Symbol> functions() {
        return List.of(SUBTYPE);
    }

    @Override
    public void created(Propagation propagation, Term application) {
        state = new State(state.applications.prepend(application), state.edges);
        application.arguments().forEach(propagation::register);
    }

    @Override
    public void fixed(Propagation propagation, Term term, Value value) {
        if (value == BoolValue.TRUE) {
            addEdge(term.argument(0), term.argument(1), term);
        }
    }

    @Override
    public void equal(Propagation propagation, Term left, Term right) {
        addEdge(left, right, eq(left, right));
        addEdge(right, left, eq(left, right));
    }

    private void addEdge(Term from, Term to, Term reason) {
        state = new State(state.applications, state.edges.prepend(new Edge(from, to, reason)));
    }

    @Override
    public void finalCheck(Propagation propagation) {
        for (Term application : state.applications) {
            List<Term> upwards = reasonsFrom(application.argument(0)).get(application.argument(1));
            if (upwards == null) {
                continue;
            }
            propagation.propagate(application, upwards);
            List<Term> back = reasonsFrom(application.argument(1)).get(application.argument(0));
            if (back != null) {
                propagation.propagate(eq(application.argument(0), application.argument(1)), upwards.appendAll(back));
            }
        }
    }

    /** For each type at or above this one, the reasons along a shortest path to it. */
    private Map<Term, List<Term>> reasonsFrom(Term start) {
        Map<Term, List<Term>> reasons = new HashMap<>(Map.of(start, List.empty()));
        Deque<Term> pending = new ArrayDeque<>(reasons.keySet());
        while (!pending.isEmpty()) {
            Term type = pending.remove();
            for (Edge edge : state.edges) {
                if (edge.from == type
                        && reasons.putIfAbsent(edge.to, reasons.get(type).prepend(edge.reason)) == null) {
                    pending.add(edge.to);
                }
            }
        }
        return reasons;
    }

    @Override
    public void push() {
        marks.push(state);
    }

    @Override
    public void pop(int count) {
        for (int i = 0; i < count; i++) {
            state = marks.pop();
        }
    }

    @Override
    public Propagator fresh() {
        return new PartialOrder();
    }

    public static void main(String[] arguments) {
        Term cat = constant("Cat", TYPE);
        Term mammal = constant("Mammal", TYPE);
        Term animal = constant("Animal", TYPE);
        Solver solver = Solver.create();
        solver.attach(new PartialOrder());
        solver.add(distinct(cat, mammal, animal));
        solver.add("cats-are-mammals", SUBTYPE.apply(cat, mammal));
        solver.add("mammals-are-animals", SUBTYPE.apply(mammal, animal));
        solver.add("animals-are-cats", SUBTYPE.apply(animal, cat));
        if (solver.check() instanceof Unsat unsat) {
            System.out.println("a cycle: " + unsat.core().names().mkString(", "));
        }
    }
}

package org.whittle.tactics.internal.unconstrained;

import java.util.ArrayList;
import java.util.List;
import org.whittle.conversion.Polarity;
import org.whittle.conversion.Site;
import org.whittle.tactics.Derivation;
import org.whittle.tactics.Goal;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.model.Model;

/** A node of the graph, as one inverter sees it. */
final class GraphSite implements Site {
    private final OccurrenceGraph graph;
    private final Goal goal;
    private final Derivation next;
    private final int node;
    private final Polarity polarity;
    private final List<Symbol> introduced = new ArrayList<>();

    GraphSite(OccurrenceGraph graph, Goal goal, Derivation next, int node, Polarity polarity) {
        this.graph = graph;
        this.goal = goal;
        this.next = next;
        this.node = node;
        this.polarity = polarity;
    }

    /** The constants that {@link #fresh} has made. */
    List<Symbol> introduced() {
        return introduced;
    }

    @Override
    public Term term() {
        return graph.shape(node);
    }

    @Override
    public Polarity polarity() {
        return polarity;
    }

    @Override
    public boolean isUnshared(Term subterm) {
        int found = graph.nodeOf(subterm);
        return found != OccurrenceGraph.NONE && graph.uses(found) == 1;
    }

    @Override
    public boolean isFree(Term subterm) {
        return subterm.isConstant() && isUnshared(subterm) && !goal.isFrozen((Symbol) subterm.operator());
    }

    @Override
    public boolean occursOnlyWithin(Term constant) {
        int found = Connectives.isFree(constant, goal) ? graph.nodeOf(constant) : OccurrenceGraph.NONE;
        return found != OccurrenceGraph.NONE && Confinement.holdsAll(node, found, graph, goal.budget());
    }

    @Override
    public boolean headIsFree() {
        int arity = term().arity();
        return term().operator() instanceof Symbol symbol
                && (arity == 0 || graph.uses(graph.child(node, arity)) == 1)
                && !goal.isFrozen(symbol);
    }

    @Override
    public Term fresh(Term standsFor) {
        Term constant = next.fresh("k", standsFor);
        introduced.add((Symbol) constant.operator());
        return constant;
    }

    // An element of an uninterpreted sort has no literal that another solver would read.
    @Override
    public Term any(Sort sort) {
        Term value = Model.empty().defaultValue(sort).term();
        return value.uses(Feature.UNINTERPRETED_SORTS) ? next.fresh("any", value) : value;
    }
}

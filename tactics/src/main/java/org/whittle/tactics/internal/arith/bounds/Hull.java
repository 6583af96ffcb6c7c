package org.whittle.tactics.internal.arith.bounds;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.internal.choices.UpperBound;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermIndex;

/** The bounds, on terms and on differences of two, that hold in each of several cases: of each, the weakest. */
public final class Hull {
    private final List<DifferencePaths> cases = new ArrayList<>();
    private final Budget budget;

    // The terms that every case so far says something about.
    private List<Term> shared = new ArrayList<>();

    public Hull(Budget budget) {
        this.budget = budget;
    }

    /** Adds a case, and returns whether the cases can still have a bound in common. */
    public boolean add(KnownBounds known) {
        TermIndex nodes = known.differences().nodes();
        List<Term> found = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            if (cases.isEmpty() || shared.contains(nodes.termAt(i))) {
                found.add(nodes.termAt(i));
            }
        }
        cases.add(known.differences());
        shared = found;
        return shared.size() > 1;
    }

    /** They follow from the disjunction of the cases, whose dependencies the caller knows. */
    public List<DifferenceBound> bounds() {
        List<DifferenceBound> common = new ArrayList<>();
        for (int i = 0; i < shared.size() && shared.size() > 1; i++) {
            addBoundsFrom(shared.get(i), common);
        }
        return common;
    }

    private void addBoundsFrom(Term from, List<DifferenceBound> common) {
        @Nullable UpperBound[] weakest = new UpperBound[shared.size()];
        for (DifferencePaths graph : cases) {
            @Nullable UpperBound[] distances = graph.distancesFrom(from, budget);
            for (int i = 0; i < weakest.length; i++) {
                UpperBound here = distances[graph.nodes().numberOf(shared.get(i))];
                if (graph == cases.get(0) || here == null || !here.isTighterThan(weakest[i])) {
                    weakest[i] = here;
                }
            }
        }
        for (int i = 0; i < weakest.length; i++) {
            UpperBound bound = weakest[i];
            if (bound != null && shared.get(i) != from) {
                common.add(new DifferenceBound(from, shared.get(i), bound));
            }
        }
    }
}

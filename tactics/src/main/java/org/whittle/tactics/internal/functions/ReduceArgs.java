package org.whittle.tactics.internal.functions;

import java.util.ArrayList;
import java.util.List;
import org.whittle.tactics.Derivation;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.TacticResult;
import org.whittle.tactics.internal.goals.Replacer;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Variable;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermMap;

/**
 * Drops the arguments of a function that are values in all its applications, with a fresh function for each tuple of
 * those values: {@code g(1, x) < g(2, y)} becomes {@code g1(x) < g2(y)}. Different values never meet, so no lemma is
 * needed.
 */
public final class ReduceArgs extends NamedTactic {
    private static final String NAME = "reduce-args";

    public ReduceArgs() {
        super(NAME, "drops the arguments of a function that are always values");
    }

    @Override
    protected TacticResult run(Goal goal, Parameters values) {
        if (!goal.uses(Feature.FUNCTIONS)) {
            return skip(goal, "there are no functions");
        }
        Derivation next = goal.derive();
        Replacer replacer = new Replacer(goal.budget());
        List<Applications> reduced = new ArrayList<>();
        for (Applications applications : Applications.in(goal, false)) {
            IntList kept = positionsWithUnknowns(applications);
            String obstacle = applications.obstacle();
            if (obstacle != null) {
                skip(goal, obstacle);
            } else if (kept.size() < applications.symbol().arity()) {
                reduce(applications, kept, next, replacer);
                reduced.add(applications);
            }
        }
        if (reduced.isEmpty()) {
            return goal;
        }
        for (Applications applications : reduced) {
            next.record(applications.step(NAME, replacer));
        }
        for (int i = 0; i < goal.size(); i++) {
            next.addSimplified(replacer.replaceIn(goal.assertion(i), NAME));
        }
        goal.count("reduce-args.eliminated", reduced.size());
        return next.build();
    }

    private static IntList positionsWithUnknowns(Applications applications) {
        IntList positions = new IntList();
        for (int position = 0; position < applications.symbol().arity(); position++) {
            for (Term application : applications.terms()) {
                if (!application.argument(position).isValue()) {
                    positions.add(position);
                    break;
                }
            }
        }
        return positions;
    }

    private static void reduce(Applications applications, IntList kept, Derivation next, Replacer replacer) {
        Symbol function = applications.symbol();
        TermMap<Symbol> specialised = new TermMap<>();
        for (Term application : applications.terms()) {
            Term[] pattern = application.argumentArray();
            Term[] remaining = new Term[kept.size()];
            List<Sort> domain = new ArrayList<>();
            for (int i = 0; i < remaining.length; i++) {
                remaining[i] = pattern[kept.get(i)];
                domain.add(remaining[i].sort());
                pattern[kept.get(i)] = Variable.of(i, remaining[i].sort());
            }
            Term meaning = function.apply(pattern);
            Symbol fresh = specialised.get(meaning);
            if (fresh == null) {
                fresh = next.freshFunction(function.symbolName(), domain, meaning);
                specialised.put(meaning, fresh);
            }
            replacer.put(application, fresh.apply(remaining), Dependencies.NONE);
        }
    }
}

package org.whittle.tactics.internal.functions;

import static org.whittle.tactics.TacticParameters.ACKERMANNIZE_ARRAYS;
import static org.whittle.tactics.TacticParameters.ACKERMANNIZE_MAX_LEMMAS;

import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.whittle.tactics.Derivation;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.TacticResult;
import org.whittle.tactics.internal.BuiltInTactics;
import org.whittle.tactics.internal.goals.Replacer;
import org.whittle.terms.Assertion;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Feature;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/**
 * Replaces each application of a function, and each read of an array that is only read, by a fresh constant, and says
 * for each pair of them that equal arguments give equal results: {@code f(x) < f(y)} becomes {@code k1 < k2} and {@code
 * x = y => k1 = k2}. Each symbol has a step of its own, so a later application brings back that symbol alone.
 */
public final class Ackermannize extends NamedTactic {
    private static final String NAME = "ackermannize";

    /** A symbol's applications, in groups within which the arguments differ for sure, so that no lemma is needed. */
    private record Plan(Applications applications, List<List<Term>> groups, long lemmas) implements Comparable<Plan> {
        @Override
        public int compareTo(Plan other) {
            return Long.compare(lemmas, other.lemmas);
        }
    }

    public Ackermannize() {
        super(
                NAME,
                "replaces functions, and arrays that are only read, by constants and lemmas",
                ACKERMANNIZE_MAX_LEMMAS,
                ACKERMANNIZE_ARRAYS);
    }

    @Override
    public Seq<String> aliases() {
        return Array.of("ackermannize_bv");
    }

    /** The most lemmas that eliminating all that can be eliminated takes. */
    static long lemmasNeeded(Goal goal) {
        long lemmas = 0;
        for (Applications applications : Applications.in(goal, true)) {
            lemmas += applications.obstacle() == null ? plan(applications).lemmas : 0;
        }
        return lemmas;
    }

    @Override
    protected TacticResult run(Goal goal, Parameters values) {
        if (!goal.uses(Feature.FUNCTIONS) && !Applications.hasTables(goal)) {
            return skip(goal, "there are no functions or arrays");
        }
        List<Plan> plans = affordablePlans(goal, values);
        if (plans.isEmpty()) {
            return goal;
        }
        Derivation next = goal.derive();
        Replacer replacer = new Replacer(goal.budget());
        for (Plan plan : plans) {
            for (Term application : plan.applications.terms()) {
                replacer.put(application, next.fresh("k", application), Dependencies.NONE);
            }
        }
        for (int i = 0; i < goal.size(); i++) {
            next.addSimplified(replacer.replaceIn(goal.assertion(i), NAME));
        }
        for (Plan plan : plans) {
            next.record(plan.applications.step(NAME, replacer));
            addLemmas(plan, replacer, next);
            goal.count("ackermannize.lemmas", plan.lemmas);
        }
        goal.count("ackermannize.eliminated", plans.size());
        return next.build();
    }

    private List<Plan> affordablePlans(Goal goal, Parameters values) {
        List<Plan> plans = new ArrayList<>();
        for (Applications applications : Applications.in(goal, values.get(ACKERMANNIZE_ARRAYS))) {
            String obstacle = applications.obstacle();
            if (obstacle == null) {
                plans.add(plan(applications));
            } else {
                skip(goal, obstacle);
            }
        }
        Collections.sort(plans);
        long left = values.get(ACKERMANNIZE_MAX_LEMMAS);
        for (int i = 0; i < plans.size(); i++) {
            left -= plans.get(i).lemmas;
            if (left < 0) {
                skip(goal, "'" + plans.get(i).applications.symbol() + "' needs more lemmas than :max-lemmas allows");
                return plans.subList(0, i);
            }
        }
        return plans;
    }

    private static Plan plan(Applications applications) {
        Map<List<Object>, List<Term>> groups = new LinkedHashMap<>();
        long lemmas = 0;
        int earlier = 0;
        for (Term application : applications.terms()) {
            List<Object> bases = new ArrayList<>();
            for (int i = applications.firstArgument(); i < application.arity(); i++) {
                bases.add(base(application.argument(i)));
            }
            groups.putIfAbsent(bases, new ArrayList<>());
            List<Term> group = groups.get(bases);
            lemmas += earlier++ - group.size();
            group.add(application);
        }
        return new Plan(applications, new ArrayList<>(groups.values()), lemmas);
    }

    /** Something that two different terms share only if they differ in every model, as {@code x} and {@code x + 1}. */
    private static Object base(Term argument) {
        return argument.isValue()
                ? argument.sort()
                : BuiltInTactics.ofOperator(argument).base(argument);
    }

    private static void addLemmas(Plan plan, Replacer replacer, Derivation next) {
        List<Term> earlier = new ArrayList<>();
        for (List<Term> group : plan.groups) {
            for (Term application : group) {
                for (Term other : earlier) {
                    Term lemma = congruence(other, application, plan.applications.firstArgument(), replacer);
                    next.addSimplified(Assertion.lemma(NAME, lemma));
                }
            }
            earlier.addAll(group);
        }
    }

    private static Term congruence(Term one, Term other, int firstArgument, Replacer replacer) {
        replacer.budget().spend(one.arity());
        List<Term> clause = new ArrayList<>();
        for (int i = firstArgument; i < one.arity(); i++) {
            Term left = replacer.replaceIn(one.argument(i));
            clause.add(Terms.not(Terms.eq(left, replacer.replaceIn(other.argument(i)))));
        }
        clause.add(Terms.eq(replacer.replaceIn(one), replacer.replaceIn(other)));
        return Terms.or(clause);
    }
}

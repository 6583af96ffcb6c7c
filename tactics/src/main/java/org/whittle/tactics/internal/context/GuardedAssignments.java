package org.whittle.tactics.internal.context;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.whittle.tactics.Goal;
import org.whittle.tactics.internal.BuiltInTactics;
import org.whittle.tactics.internal.choices.ProgramOrder;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.terms.Assertion;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermIntMap;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.core.CoreOp;

/**
 * Finds the choices between numbers that are spelt as formulas. From {@code c => s = t + x} and {@code not c => s = t}
 * comes {@code s = (ite c (+ t x) t)}, to which all that is known of choices applies. The branches may also be those of
 * an {@code ite} or a disjunction, and may be nested.
 *
 * <p>Two cases for one constant merge if their guards differ in the sign of one literal, until no guard is left. Both
 * {@code s} and {@code t} can be isolated above. The one that is mentioned later is taken, so that a chain runs one way.
 */
final class GuardedAssignments {
    private static final int MOST_GUARDS = 4;
    private static final int MOST_SUMMANDS = 6;

    /** Branches may share parts, and are read as a tree, so only this many conjuncts of one assertion are. */
    private static final int MOST_CONJUNCTS = 512;

    private final Goal goal;
    private final TermMap<Target> targets = new TermMap<>();

    /** For each assertion, the conjuncts of its branches that no choice has taken. */
    private final int[] untaken;

    private int conjunctsLeft;

    /** A guarded equation of an assertion. */
    private static final class Source {
        final int position;
        boolean taken;

        Source(int position) {
            this.position = position;
        }
    }

    private record GuardedTerm(Term value, List<Source> sources) {}

    /** A constant, with its value under each set of guards. */
    private static final class Target {
        final Map<Set<Term>, GuardedTerm> cases = new HashMap<>();
        final int first;
        int last;

        Target(int first) {
            this.first = first;
        }
    }

    private GuardedAssignments(Goal goal) {
        this.goal = goal;
        this.untaken = new int[goal.size()];
    }

    /** Adds the equations, and the assertions that say no more than those do. */
    static void addTo(List<Assertion> learned, TermSet replaced, Goal goal, String inference) {
        GuardedAssignments search = new GuardedAssignments(goal);
        for (int i = 0; i < goal.size(); i++) {
            search.conjunctsLeft = MOST_CONJUNCTS;
            search.read(goal.formula(i), List.of(), i);
        }
        TermIntMap complete = new TermIntMap();
        for (int i = 0; i < search.targets.size(); i++) {
            Target target = search.targets.valueAt(i);
            if (target.cases.containsKey(Set.<Term>of())) {
                complete.put(search.targets.termAt(i), target.first + target.last);
            }
        }
        List<Term> constants = ProgramOrder.byRank(complete);
        int before = learned.size();
        for (int i = constants.size() - 1; i >= 0; i--) {
            search.define(constants.get(i), learned, replaced, inference);
        }
        Collections.reverse(learned.subList(before, learned.size()));
    }

    /** Each level down adds a guard, which bounds the depth. */
    private void read(Term formula, List<Term> guards, int position) {
        for (Term conjunct : conjuncts(formula)) {
            goal.budget().spend(1);
            if (conjunctsLeft-- <= 0) {
                untaken[position]++;
                return;
            }
            if (conjunct.is(CoreOp.EQ) && !guards.isEmpty()) {
                untaken[position]++;
                addEquation(conjunct, guards, new Source(position));
            } else if (guards.size() >= MOST_GUARDS || !readBranches(conjunct, guards, position)) {
                untaken[position]++;
            }
        }
    }

    private boolean readBranches(Term formula, List<Term> guards, int position) {
        if (formula.is(CoreOp.ITE)) {
            read(formula.argument(1), with(guards, formula.argument(0)), position);
            read(formula.argument(2), with(guards, Connectives.negate(formula.argument(0))), position);
            return true;
        }
        if (!Connectives.isDisjunction(formula) || Connectives.atom(formula).arity() > MOST_GUARDS + 1) {
            return false;
        }
        Term[] parts = Connectives.parts(formula);
        if (parts.length == 2 && readComplementary(conjuncts(parts[0]), conjuncts(parts[1]), guards, position)) {
            return true;
        }
        // An equation may be a guard too, so each part is tried as the consequence of the others failing.
        int consequences = 0;

        for (int i = 0; i < parts.length; i++) {
            if (parts[i].is(CoreOp.EQ) || Connectives.isConjunction(parts[i])) {
                List<Term> longer = guards;
                for (int j = 0; j < parts.length; j++) {
                    longer = j == i ? longer : with(longer, Connectives.negate(parts[j]));
                }
                read(parts[i], longer, position);
                consequences++;
            }
        }
        return consequences > 0;
    }

    /** {@code (c and A) or (not c and B)} is {@code (ite c A B)}. */
    private boolean readComplementary(List<Term> one, List<Term> other, List<Term> guards, int position) {
        if (one.size() < 2 || other.size() < 2) {
            return false;
        }
        Set<Term> opposite = new HashSet<>(other);
        for (Term condition : one) {
            if (opposite.contains(Connectives.negate(condition))) {
                readOthers(one, condition, guards, position);
                readOthers(other, Connectives.negate(condition), guards, position);
                return true;
            }
        }
        return false;
    }

    private void readOthers(List<Term> conjuncts, Term condition, List<Term> guards, int position) {
        for (Term conjunct : conjuncts) {
            if (conjunct != condition) {
                read(conjunct, with(guards, condition), position);
            }
        }
    }

    private static List<Term> conjuncts(Term formula) {
        return Connectives.isConjunction(formula) ? Arrays.asList(Connectives.parts(formula)) : List.of(formula);
    }

    private static List<Term> with(List<Term> guards, Term guard) {
        List<Term> longer = new ArrayList<>(guards);
        longer.add(guard);
        return longer;
    }

    private void addEquation(Term equation, List<Term> guards, Source source) {
        TermMap<Term> values = BuiltInTactics.ofSort(equation.argument(0)).isolateEach(equation, MOST_SUMMANDS);
        for (int i = 0; values != null && i < values.size(); i++) {
            Target target = targets.get(values.termAt(i));
            if (target == null) {
                target = new Target(source.position);
                targets.put(values.termAt(i), target);
            }
            target.last = source.position;
            merge(target, new LinkedHashSet<>(guards), new GuardedTerm(values.valueAt(i), List.of(source)));
        }
    }

    /** Each merge takes a guard away, which bounds the depth. */
    private static void merge(Target target, Set<Term> guards, GuardedTerm value) {
        if (target.cases.putIfAbsent(guards, value) != null) {
            return;
        }
        for (Term guard : guards) {
            Set<Term> common = new LinkedHashSet<>(guards);
            common.remove(guard);
            Set<Term> opposite = new HashSet<>(common);
            GuardedTerm other = opposite.add(Connectives.negate(guard)) ? target.cases.get(opposite) : null;
            // A table of values is no assignment: the theory may have a better form for it.
            if (other != null && !(other.value.isValue() && value.value.isValue())) {
                List<Source> sources = new ArrayList<>(other.sources);
                sources.addAll(value.sources);
                merge(target, common, new GuardedTerm(Terms.ite(guard, value.value, other.value), sources));
                return;
            }
        }
    }

    private void define(Term constant, List<Assertion> learned, TermSet replaced, String inference) {
        GuardedTerm choice = Objects.requireNonNull(
                Objects.requireNonNull(targets.get(constant)).cases.get(Set.<Term>of()));
        Dependencies reasons = Dependencies.NONE;
        for (Source source : choice.sources) {
            if (source.taken) {
                return;
            }
            reasons = reasons.join(goal.assertion(source.position).dependencies());
        }
        for (Source source : choice.sources) {
            if (!source.taken && --untaken[source.position] == 0) {
                replaced.add(goal.formula(source.position));
            }
            source.taken = true;
        }
        learned.add(
                Assertion.lemma(inference, Terms.TRUE).derive(inference, Terms.eq(constant, choice.value), reasons));
    }
}

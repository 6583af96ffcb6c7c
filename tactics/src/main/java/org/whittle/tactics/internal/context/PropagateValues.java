package org.whittle.tactics.internal.context;

import static org.whittle.tactics.TacticParameters.PROPAGATE_VALUES_MAX_ROUNDS;

import org.whittle.tactics.Derivation;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.TacticResult;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.tactics.internal.goals.Replacer;
import org.whittle.terms.Assertion;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.core.CoreOp;

/**
 * Uses each asserted literal, and each equation with a value, in all other assertions: {@code p} and {@code ite(p, x,
 * z) < y} become {@code p} and {@code x < y}.
 *
 * <p>The assertion that gives a term its value keeps that term, and changes only below it. By induction on height each
 * such fact still holds, so all replacements can be made at once and the goal stays equivalent.
 */
public final class PropagateValues extends NamedTactic {
    private static final String NAME = "propagate-values";

    public PropagateValues() {
        super(
                NAME,
                "replaces asserted literals, and terms that equal a value, in the other assertions",
                PROPAGATE_VALUES_MAX_ROUNDS);
    }

    @Override
    protected TacticResult run(Goal goal, Parameters values) {
        return propagate(goal, values.get(PROPAGATE_VALUES_MAX_ROUNDS));
    }

    static Goal propagate(Goal goal, int rounds) {
        Goal current = goal.simplified();
        for (int round = 0; round < rounds && current.size() > 1; round++) {
            Goal next = once(current);
            if (next == current) {
                break;
            }
            current = next;
        }
        return current;
    }

    private static Goal once(Goal goal) {
        Replacer replacer = new Replacer(goal.budget());
        boolean[] givesValue = new boolean[goal.size()];
        for (int i = 0; i < goal.size(); i++) {
            Term formula = goal.formula(i);
            Term known = subject(formula);
            givesValue[i] = !replacer.replaces(known);
            if (givesValue[i]) {
                Term value = valueOfSubject(formula);
                replacer.put(known, value, goal.assertion(i).dependencies());
            }
        }
        Assertion[] replaced = new Assertion[goal.size()];
        int changes = 0;
        for (int i = 0; i < replaced.length; i++) {
            Assertion assertion = goal.assertion(i);
            replaced[i] = givesValue[i] ? belowSubject(assertion, replacer) : replacer.replaceIn(assertion, NAME);
            changes += replaced[i] == assertion ? 0 : 1;
        }
        if (changes == 0) {
            return goal;
        }
        goal.count("propagate-values.assertions", changes);
        Derivation next = goal.derive();
        for (Assertion assertion : replaced) {
            next.addSimplified(assertion);
        }
        return next.build();
    }

    private static boolean equatesValue(Term formula) {
        Term atom = Connectives.atom(formula);
        return Connectives.equates(formula)
                && atom.argument(1).isValue()
                && !atom.argument(0).isValue();
    }

    private static Term valueOfSubject(Term formula) {
        return equatesValue(formula)
                ? Connectives.otherSide(formula, Connectives.atom(formula).argument(1))
                : Terms.bool(!formula.is(CoreOp.NOT));
    }

    /** The term to which the formula gives a value. */
    private static Term subject(Term formula) {
        Term atom = Connectives.atom(formula);
        return equatesValue(formula) ? atom.argument(0) : atom;
    }

    private static Assertion belowSubject(Assertion assertion, Replacer replacer) {
        Term formula = assertion.formula();
        Term subject = subject(formula);
        Term changed = replacer.replaceBelow(subject);
        if (changed == subject) {
            return assertion;
        }
        Term atom = equatesValue(formula)
                ? Terms.eq(changed, Connectives.atom(formula).argument(1))
                : changed;
        Term conclusion = formula.is(CoreOp.NOT) ? Terms.not(atom) : atom;
        return assertion.derive(NAME, conclusion, replacer.dependenciesBelow(subject));
    }
}

package org.whittle.tactics;

import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.conversion.Definition;
import org.whittle.conversion.Step;
import org.whittle.conversion.Trail;
import org.whittle.terms.Assertion;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermIntMap;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Deduction;

/** The next goal while a tactic builds it: assertions, steps and fresh symbols. It belongs to one thread. */
public final class Derivation {
    private static final String SIMPLIFY = "simplify";

    private final Goal from;
    private final List<Assertion> assertions = new ArrayList<>();
    // For each atom that was added as a simplified literal, the position of that literal.
    private @Nullable TermIntMap positions;
    private @Nullable Assertion refutation;
    private boolean simplified = true;
    private Trail trail;
    private long nextFreshNumber;

    Derivation(Goal from) {
        this.from = from;
        this.trail = from.trail();
        this.nextFreshNumber = from.nextFreshNumber();
    }

    /** Adds an assertion as it is. {@code true} is dropped, and {@code false} takes the place of all others. */
    public Derivation add(Assertion given) {
        Assertion assertion = recorded(given);
        if (assertion.formula() == Terms.FALSE) {
            refutation = refutation == null ? assertion : refutation;
        } else if (assertion.formula() != Terms.TRUE) {
            assertions.add(assertion);
            simplified = false;
        }
        return this;
    }

    /** Simplifies an assertion and adds its conjuncts, without those that were added in this way before. */
    public Derivation addSimplified(Assertion given) {
        if (isRefuted()) {
            return this;
        }
        Assertion assertion = recorded(given);
        Term formula = from.simplify(assertion.formula());
        if (!isConjunction(formula)) {
            addOnce(assertion.derive(SIMPLIFY, formula));
            return this;
        }
        ArrayList<Term> pending = new ArrayList<>(List.of(formula));
        TermIntMap opened = new TermIntMap();
        while (!pending.isEmpty()) {
            Term next = pending.remove(pending.size() - 1);
            if (!isConjunction(next)) {
                addOnce(assertion.derive(SIMPLIFY, next));
            } else if (opened.add(next, 1) == 1) {
                pushConjuncts(next, pending);
            }
        }
        return this;
    }

    private Assertion recorded(Assertion assertion) {
        return from.context().recordsDeductions ? Deduction.recorded(assertion) : assertion;
    }

    private static boolean isConjunction(Term formula) {
        return formula.is(CoreOp.AND)
                || (formula.is(CoreOp.NOT) && formula.argument(0).is(CoreOp.OR));
    }

    private void pushConjuncts(Term conjunction, List<Term> pending) {
        boolean negated = conjunction.is(CoreOp.NOT);
        Term parts = negated ? conjunction.argument(0) : conjunction;
        from.budget().spend(parts.arity());
        for (int i = parts.arity() - 1; i >= 0; i--) {
            Term part = parts.argument(i);
            pending.add(!negated ? part : part.is(CoreOp.NOT) ? part.argument(0) : Terms.not(part));
        }
    }

    private void addOnce(Assertion assertion) {
        Term formula = assertion.formula();
        if (formula.isValue()) {
            add(assertion);
            return;
        }
        positions = positions == null ? new TermIntMap() : positions;
        Term atom = formula.is(CoreOp.NOT) ? formula.argument(0) : formula;
        int position = positions.get(atom);
        if (position == TermIntMap.ABSENT) {
            positions.put(atom, assertions.size());
            assertions.add(assertion);
        } else if (assertions.get(position).formula() != formula) {
            add(assertion.derive(SIMPLIFY, Terms.FALSE, assertions.get(position)));
        } else if (assertion.dependencies().isEmpty()
                && !assertions.get(position).dependencies().isEmpty()) {
            assertions.set(position, assertion);
        }
    }

    /** Whether {@code false} was added, so that further work is wasted. */
    public boolean isRefuted() {
        return refutation != null;
    }

    /**
     * Appends a step to the trail.
     *
     * @throws IllegalArgumentException if it defines a frozen symbol
     */
    public Derivation record(Step step) {
        if (step instanceof Step.Equal equal) {
            requireNotFrozen(equal.symbol());
        } else {
            for (Definition definition : step.definitions()) {
                requireNotFrozen(definition.symbol());
            }
        }
        trail = trail.append(step);
        return this;
    }

    private void requireNotFrozen(Symbol symbol) {
        if (from.isFrozen(symbol)) {
            throw new IllegalArgumentException("'" + symbol + "' is frozen, so no step may define it");
        }
    }

    /** A new constant that stands for a term. */
    public Term fresh(String prefix, Term standsFor) {
        return introduce(Symbol.fresh(prefix, nextFreshNumber, standsFor)).apply();
    }

    /** A new function that stands for a term, in which the variable with index {@code i} is argument {@code i}. */
    public Symbol freshFunction(String prefix, Iterable<Sort> domain, Term standsFor) {
        return introduce(Symbol.freshFunction(prefix, nextFreshNumber, domain, standsFor));
    }

    /** New symbols that skolemise a block of variables, applied as {@link Symbol#witnesses} gives them. */
    public Seq<Term> witnesses(String prefix, Term quantifier) {
        Seq<Term> witnesses = Symbol.witnesses(prefix, nextFreshNumber, quantifier);
        witnesses.forEach(witness -> introduce((Symbol) witness.operator()));
        return witnesses;
    }

    private Symbol introduce(Symbol fresh) {
        nextFreshNumber++;
        trail = trail.introduce(fresh);
        return fresh;
    }

    /** The new goal. */
    public Goal build() {
        Assertion[] all = refutation != null ? new Assertion[] {refutation} : assertions.toArray(new Assertion[0]);
        List<Term> recursive = null;
        for (Assertion assertion : all) {
            if (assertion.formula().uses(Feature.RECURSION)) {
                recursive = recursive == null ? new ArrayList<>() : recursive;
                recursive.add(assertion.formula());
            }
        }
        GoalSetting setting =
                recursive == null ? from.setting() : from.setting().pinningRecursiveBodies(recursive);
        return new Goal(all, trail, nextFreshNumber, setting, simplified);
    }
}

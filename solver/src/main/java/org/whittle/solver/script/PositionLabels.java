package org.whittle.solver.script;

import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.whittle.solver.Result;
import org.whittle.solver.Solver;
import org.whittle.solver.Unsat;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Names;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.smtlib.Environment;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.Value;

/**
 * Answers Boogie's {@code (labels)}: the {@code :lblpos} formulas that hold and the {@code :lblneg} ones that fail, along
 * one way in which the model satisfies the assertions. That is the path to the program's failing assertion.
 *
 * <p>A candidate model does not say which of two quantified formulas fails. Where the way depends on that, each choice
 * is assumed in a check of its own, and the first that is not refuted is taken.
 */
final class PositionLabels {
    private final Solver solver;
    private final TermMap<Optional<Boolean>> truths = new TermMap<>();
    private final TermSet holding = new TermSet();
    private final TermSet failing = new TermSet();

    /** Each is a formula or its negation, as it is needed. */
    private final List<Term> pending = new ArrayList<>();

    private final List<Term> chosen;
    private Function<Term, Option<Value>> model;

    private PositionLabels(Solver solver, List<Term> assumptions, Function<Term, Option<Value>> model) {
        this.solver = solver;
        this.chosen = new ArrayList<>(assumptions);
        this.model = model;
    }

    static String reply(
            List<Environment.PositionLabel> labels,
            Solver solver,
            List<Term> assumptions,
            Function<Term, Option<Value>> model) {
        StringBuilder reply = new StringBuilder("(labels");
        PositionLabels way = new PositionLabels(solver, assumptions, model);
        if (!labels.isEmpty()) {
            solver.assertions().forEach(way.pending::add);
            way.pending.addAll(assumptions);
            way.follow();
        }
        for (Environment.PositionLabel label : labels) {
            if ((label.positive() ? way.holding : way.failing).contains(label.formula())) {
                reply.append(' ').append(Names.quoted(label.name()));
            }
        }
        return reply.append(')').toString();
    }

    private void follow() {
        while (!pending.isEmpty()) {
            Term formula = pending.remove(pending.size() - 1);
            boolean truth = true;
            while ((truth ? holding : failing).add(formula)) {
                if (!formula.is(CoreOp.NOT)) {
                    descend(formula, truth);
                    break;
                }
                formula = formula.argument(0);
                truth = !truth;
            }
        }
    }

    private static Term signed(Term formula, boolean truth) {
        return truth ? formula : Terms.not(formula);
    }

    private void descend(Term formula, boolean truth) {
        List<Term> parts = new ArrayList<>();
        if (formula.is(CoreOp.ITE)) {
            parts.add(Terms.and(formula.argument(0), signed(formula.argument(1), truth)));
            parts.add(Terms.and(Terms.not(formula.argument(0)), signed(formula.argument(2), truth)));
        } else if (isJunction(formula)) {
            for (int i = 0; i < formula.arity(); i++) {
                parts.add(signed(formula.argument(i), truth != (i == 0 && formula.is(CoreOp.IMPLIES))));
            }
        }
        if (parts.isEmpty() || (!formula.is(CoreOp.ITE) && truth == formula.is(CoreOp.AND))) {
            pending.addAll(parts);
        } else {
            Term choice = choose(parts);
            chosen.add(choice);
            pending.add(choice);
        }
    }

    private static boolean isJunction(Term formula) {
        return formula.is(CoreOp.AND) || formula.is(CoreOp.OR) || formula.is(CoreOp.IMPLIES);
    }

    private Term choose(List<Term> alternatives) {
        List<Term> open = new ArrayList<>();
        for (Term alternative : alternatives) {
            Optional<Boolean> truth = truthOf(alternative);
            if (truth.isEmpty()) {
                open.add(alternative);
            } else if (truth.get()) {
                return alternative;
            }
        }
        // A candidate may be wrong about a product, and then seems to satisfy none.
        open = open.isEmpty() ? alternatives : open;
        for (Term alternative : open.subList(0, open.size() - 1)) {
            if (isPossible(alternative)) {
                return alternative;
            }
        }
        return open.get(open.size() - 1);
    }

    private boolean isPossible(Term alternative) {
        List<Term> assumptions = new ArrayList<>(chosen);
        assumptions.add(alternative);
        Result result = solver.check(assumptions);
        Function<Term, Option<Value>> found = Checks.valuesOf(result);
        if (found != null) {
            model = found;
            truths.clear();
        }
        return !(result instanceof Unsat);
    }

    /** None where it depends on a quantifier. */
    private Optional<Boolean> truthOf(Term root) {
        new Traversal(Budget.unlimited()) {
            @Override
            protected boolean enter(Term term) {
                if (truths.containsKey(term) || isJunction(term) || term.is(CoreOp.NOT)) {
                    return !truths.containsKey(term);
                }
                truths.put(
                        term,
                        term.uses(Feature.BINDERS)
                                ? Optional.empty()
                                : model.apply(term).map(BoolValue.TRUE::equals).toJavaOptional());
                return false;
            }

            @Override
            protected void leave(Term term) {
                truths.put(term, combine(term));
            }
        }.walk(root);
        return Objects.requireNonNull(truths.get(root));
    }

    private Optional<Boolean> combine(Term connective) {
        boolean deciding = !connective.is(CoreOp.AND);
        boolean isOpen = false;
        for (int i = 0; i < connective.arity(); i++) {
            Optional<Boolean> truth = Objects.requireNonNull(truths.get(connective.argument(i)));
            boolean isNegated = connective.is(CoreOp.NOT) || (i == 0 && connective.is(CoreOp.IMPLIES));
            if (truth.isPresent() && (truth.get() != isNegated) == deciding) {
                return Optional.of(deciding);
            }
            isOpen |= truth.isEmpty();
        }
        return isOpen ? Optional.empty() : Optional.of(!deciding);
    }
}

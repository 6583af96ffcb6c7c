package org.whittle.tactics.internal.arith.projection;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.rules.arith.LinearForm;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Dependents;
import org.whittle.terms.internal.Fold;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.NumberValue;

/**
 * Projects integers and reals out of linear literals. It reads them as rows, where a disequation takes the model's side
 * and each quotient or floor of a variable is one more integer variable: {@code (mod t 3)} is {@code t - 3q} with {@code
 * 0 ≤ t - 3q ≤ 2}. Then the reals go, and then the integers.
 */
final class LinearProjection extends Fold<LinearForm> {
    private final Dependents variables;
    private final RowSystem system;

    private LinearProjection(Dependents variables, Evaluator model) {
        super(variables.budget());
        this.variables = variables;
        this.system = new RowSystem(model, variables.budget());
    }

    /** Whether a simplified application of an arithmetic operator is linear. */
    static boolean isLinear(Term term) {
        return switch ((ArithOp) term.family()) {
            case ADD, TO_REAL, TO_INT, LE, LT, GE, GT -> true;
            case MUL -> term.arity() == 2 && term.argument(0).operator() instanceof NumberValue;
            case DIV, MOD ->
                term.argument(1).operator() instanceof NumberValue divisor
                        && !divisor.rational().isZero();
            case SUB, NEG, ABS, IS_INT, REAL_DIV -> false;
        };
    }

    static List<Term> project(Dependents variables, List<Term> literals, Evaluator model) {
        LinearProjection reader = new LinearProjection(variables, model);
        literals.forEach(reader::read);
        RealElimination.run(reader.system);
        IntegerElimination.run(reader.system);
        return reader.system.toLiterals();
    }

    private void read(Term literal) {
        if (!variables.occurIn(literal)) {
            system.literals.add(literal);
            return;
        }
        Term atom = Connectives.atom(literal);
        LinearForm difference = fold(atom.argument(0)).minus(fold(atom.argument(1)));
        boolean holds = atom == literal;
        if (atom.is(CoreOp.EQ)) {
            LinearForm notAbove =
                    system.valueOf(difference).signum() > 0 ? difference.times(Rational.MINUS_ONE) : difference;
            system.rows.add(
                    new ProjectedRow(notAbove, holds ? ProjectedRow.Relation.EQUAL : ProjectedRow.Relation.BELOW));
            return;
        }
        boolean isUpper = (atom.is(ArithOp.LE) || atom.is(ArithOp.LT)) == holds;
        boolean isStrict = (atom.is(ArithOp.LT) || atom.is(ArithOp.GT)) == holds;
        system.rows.add(new ProjectedRow(
                isUpper ? difference : difference.times(Rational.MINUS_ONE),
                isStrict ? ProjectedRow.Relation.BELOW : ProjectedRow.Relation.AT_MOST));
    }

    @Override
    protected @Nullable Term child(Term term, int position) {
        return variables.occurIn(term) ? super.child(term, position) : null;
    }

    @Override
    protected LinearForm combine(Term term) {
        if (!variables.occurIn(term)) {
            return new LinearForm.Builder(Sort.REAL).add(Rational.ONE, term).build();
        }
        if (variables.isOne(term)) {
            return variable(term, system.valueOf(term));
        }
        LinearForm first = resultOf(term.argument(0));
        return switch ((ArithOp) term.family()) {
            case ADD -> {
                LinearForm.Builder sum = new LinearForm.Builder(Sort.REAL);
                term.arguments().forEach(summand -> sum.add(Rational.ONE, resultOf(summand)));
                yield sum.build();
            }
            case MUL -> resultOf(term.argument(1)).times(first.constant());
            case TO_REAL -> first;
            case TO_INT -> quotient(term, first, Rational.ONE);
            case DIV, MOD -> {
                Rational divisor = resultOf(term.argument(1)).constant();
                LinearForm quotient = quotient(Terms.div(term.argument(0), term.argument(1)), first, divisor);
                yield term.is(ArithOp.DIV) ? quotient : first.minus(quotient.times(divisor));
            }
            case SUB, NEG, ABS, IS_INT, REAL_DIV, LE, LT, GE, GT ->
                throw new IllegalArgumentException(term + " is no linear sum");
        };
    }

    /** The term itself serves as the name of its variable. */
    private LinearForm quotient(Term term, LinearForm dividend, Rational divisor) {
        boolean isNew = !system.isVariable(Terms.toReal(term));
        LinearForm quotient = variable(term, system.valueOf(term));
        if (isNew) {
            LinearForm remainder = dividend.minus(quotient.times(divisor));
            system.rows.add(new ProjectedRow(remainder.times(Rational.MINUS_ONE), ProjectedRow.Relation.AT_MOST));
            system.rows.add(new ProjectedRow(
                    ProjectedRow.plus(remainder, divisor.abs().negate()), ProjectedRow.Relation.BELOW));
        }
        return quotient;
    }

    private LinearForm variable(Term term, Rational value) {
        LinearForm form = ProjectedRow.formOf(term);
        system.assign(form.atom(0), value);
        return form;
    }
}

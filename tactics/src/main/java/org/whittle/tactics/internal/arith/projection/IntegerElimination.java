package org.whittle.tactics.internal.arith.projection;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.whittle.rewriter.internal.rules.arith.LinearForm;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/**
 * Removes integer variables, one with each step.
 *
 * <p>An equation is brought to a single variable by Euclid's algorithm, and {@code a·x + t = 0} then leaves that {@code
 * a} divides {@code t}. So no such condition ever holds a variable. Without equations, a variable moves to its tightest
 * bound {@code a·x ≥ s} in the model. That is {@code s} itself if {@code a} is 1, and a quotient if {@code s} has no
 * variable. Only otherwise does the result depend on the remainder {@code k} in the model, through {@code a·x = s + k}.
 */
final class IntegerElimination {
    private final RowSystem system;

    /** A bound of a variable, and the integer nearest to it that it allows. */
    private record Tightest(Term variable, ProjectedRow row, Rational value, Rational cases) {}

    private IntegerElimination(RowSystem system) {
        this.system = system;
    }

    static void run(RowSystem system) {
        IntegerElimination elimination = new IntegerElimination(system);
        do {
            elimination.normalize();
        } while (elimination.solveEquation() || elimination.moveToBound());
    }

    /** Gives each row with a variable whole coefficients over integers, and no strict relation. */
    private void normalize() {
        for (int i = 0; i < system.rows.size(); i++) {
            ProjectedRow row = system.rows.get(i);
            LinearForm own = system.variablePart(row.form());
            if (own.size() > 0) {
                system.rows.set(i, tightened(hasReal(row.form()) ? rounded(row, own) : row));
            }
        }
    }

    private static boolean hasReal(LinearForm form) {
        return IntStream.range(0, form.size()).anyMatch(i -> !ProjectedRow.isInteger(form.atom(i)));
    }

    /** An integer is at most a real just if it is at most its floor, and at least a real if at least its ceiling. */
    private ProjectedRow rounded(ProjectedRow row, LinearForm own) {
        Rational scale = own.content().reciprocal();
        LinearForm rest = row.form().minus(own).times(scale);
        boolean isStrict = row.relation() == ProjectedRow.Relation.BELOW;
        LinearForm whole = isStrict
                ? ProjectedRow.formOf(Terms.toInt(rest.toTerm()))
                : ProjectedRow.formOf(Terms.toInt(rest.times(Rational.MINUS_ONE).toTerm()))
                        .times(Rational.MINUS_ONE);
        if (row.relation() == ProjectedRow.Relation.EQUAL) {
            system.literals.add(new ProjectedRow(rest.minus(whole), ProjectedRow.Relation.EQUAL).toLiteral());
        }
        return new ProjectedRow(own.times(scale).plus(whole), row.relation());
    }

    private static ProjectedRow tightened(ProjectedRow row) {
        LinearForm form = row.form().times(row.form().content().reciprocal());
        return switch (row.relation()) {
            case EQUAL -> new ProjectedRow(form, ProjectedRow.Relation.EQUAL);
            case AT_MOST ->
                new ProjectedRow(form.withConstant(form.constant().ceiling()), ProjectedRow.Relation.AT_MOST);
            case BELOW ->
                new ProjectedRow(
                        form.withConstant(form.constant().floor().add(Rational.ONE)), ProjectedRow.Relation.AT_MOST);
        };
    }

    /** One step on the first equation with a variable; false if there is none. */
    private boolean solveEquation() {
        for (ProjectedRow row : system.rows) {
            LinearForm own = row.relation() == ProjectedRow.Relation.EQUAL ? system.variablePart(row.form()) : null;
            if (own != null && own.size() > 0) {
                int least = IntStream.range(0, own.size())
                        .boxed()
                        .min(Comparator.comparing(i -> own.coefficient(i).abs()))
                        .orElseThrow();
                reduce(row, own, own.atom(least), own.coefficient(least));
                return true;
            }
        }
        return false;
    }

    private void reduce(ProjectedRow row, LinearForm own, Term variable, Rational coefficient) {
        if (own.size() == 1 || coefficient.abs().isOne()) {
            if (!coefficient.abs().isOne()) {
                system.literals.add(Terms.divisible(
                        ProjectedRow.integerTerm(row.form().without(variable)),
                        coefficient.abs().numerator()));
            }
            system.replace(variable, RowSystem.boundIn(row, variable));
            return;
        }
        // The variable now stands for itself plus multiples of the others, whose coefficients shrink to remainders.
        LinearForm.Builder multiples = new LinearForm.Builder(Sort.REAL);
        for (int i = 0; i < own.size(); i++) {
            if (own.atom(i) != variable) {
                multiples.addAtom(own.coefficient(i).divide(coefficient).floor(), own.atom(i));
            }
        }
        LinearForm shift = multiples.build();
        system.assign(variable, system.valueOf(variable).add(system.valueOf(shift)));
        system.replace(variable, ProjectedRow.formOf(variable).minus(shift));
    }

    /** Removes the variable that has the fewest cases, or gives it an equation; false if none is left. */
    private boolean moveToBound() {
        Tightest best = null;
        for (Term variable : system.variables()) {
            int before = system.rows.size();
            if (!system.dropIfUnbounded(variable)) {
                for (int side : new int[] {-1, 1}) {
                    Tightest bound = tightest(variable, side);
                    best = best == null || bound.cases.compareTo(best.cases) < 0 ? bound : best;
                }
            } else if (system.rows.size() < before) {
                return true;
            }
        }
        if (best != null) {
            moveTo(best);
        }
        return best != null;
    }

    private Tightest tightest(Term variable, int side) {
        List<ProjectedRow> rows = system.rowsWith(variable, side);
        Rational sign = Rational.of(side);
        Function<ProjectedRow, Rational> limit = row ->
                system.valueOf(RowSystem.boundIn(row, variable)).multiply(sign).floor();
        ProjectedRow row = Collections.min(rows, Comparator.comparing(limit).thenComparing(each -> each.form()
                .coefficientOf(variable)
                .abs()));
        Rational size = row.form().coefficientOf(variable).abs();
        // A quotient is one case, but harder to reason about than a plain sum.
        Rational remainders = size.isOne() || system.variablePart(row.form()).size() > 1 ? size : Rational.of(3, 2);
        return new Tightest(
                variable, row, limit.apply(row).multiply(sign), remainders.multiply(Rational.of(rows.size())));
    }

    private void moveTo(Tightest bound) {
        LinearForm form = bound.row.form();
        Rational coefficient = form.coefficientOf(bound.variable);
        system.rows.remove(bound.row);
        if (coefficient.abs().isOne() || system.variablePart(form).size() > 1) {
            system.assign(bound.variable, bound.value);
            system.rows.add(new ProjectedRow(
                    ProjectedRow.plus(form, system.valueOf(form).negate()), ProjectedRow.Relation.EQUAL));
        } else {
            Term dividend =
                    ProjectedRow.integerTerm(form.without(bound.variable).times(Rational.MINUS_ONE));
            LinearForm quotient = ProjectedRow.formOf(Terms.div(dividend, Terms.number(coefficient.abs(), Sort.INT)));
            system.replace(bound.variable, quotient.times(Rational.of(coefficient.signum())));
        }
    }
}

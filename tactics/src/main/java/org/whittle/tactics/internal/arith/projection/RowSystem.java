package org.whittle.tactics.internal.arith.projection;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.whittle.rewriter.internal.rules.arith.LinearForm;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.NumberValue;

/**
 * Rows that a model satisfies, with the variables that are to go. Removing one may give the others new values, but
 * never the atoms that stay. A variable is known by its atom in a real form, so an integer by its {@code to_real}.
 */
final class RowSystem {
    final Budget budget;
    final List<ProjectedRow> rows = new ArrayList<>();

    /** What has no variable any more. */
    final List<Term> literals = new ArrayList<>();

    private final Evaluator model;
    private final Map<Term, Rational> variables = new LinkedHashMap<>();

    RowSystem(Evaluator model, Budget budget) {
        this.model = model;
        this.budget = budget;
    }

    /** The variables so far, in a new list. */
    List<Term> variables() {
        return new ArrayList<>(variables.keySet());
    }

    boolean isVariable(Term atom) {
        return variables.containsKey(atom);
    }

    /** Makes the atom a variable with this value. */
    void assign(Term atom, Rational value) {
        variables.put(atom, value);
    }

    Rational valueOf(Term term) {
        Rational own = variables.get(term);
        return own != null ? own : ((NumberValue) model.evaluate(term).get()).rational();
    }

    Rational valueOf(LinearForm form) {
        Rational sum = form.constant();
        for (int i = 0; i < form.size(); i++) {
            sum = sum.add(form.coefficient(i).multiply(valueOf(form.atom(i))));
        }
        budget.spend(form.size());
        return sum;
    }

    /** The multiples of variables in a form. */
    LinearForm variablePart(LinearForm form) {
        LinearForm.Builder part = new LinearForm.Builder(Sort.REAL);
        for (int i = 0; i < form.size(); i++) {
            if (isVariable(form.atom(i))) {
                part.addAtom(form.coefficient(i), form.atom(i));
            }
        }
        budget.spend(form.size());
        return part.build();
    }

    /** The rows in which the variable's coefficient has this sign. */
    List<ProjectedRow> rowsWith(Term variable, int sign) {
        budget.spend(rows.size());
        return rows.stream()
                .filter(row -> row.form().coefficientOf(variable).signum() == sign)
                .toList();
    }

    /** The value of the variable at which the row's form is zero. */
    static LinearForm boundIn(ProjectedRow row, Term variable) {
        return row.form()
                .without(variable)
                .times(row.form().coefficientOf(variable).reciprocal().negate());
    }

    void replace(Term variable, LinearForm value) {
        budget.spend((long) rows.size() * (1 + value.size()));
        rows.replaceAll(row -> row.replace(variable, value));
    }

    /** Drops the rows of a variable that can be taken far enough to one side; false if it has bounds on both. */
    boolean dropIfUnbounded(Term variable) {
        boolean isUnbounded =
                rowsWith(variable, 1).isEmpty() || rowsWith(variable, -1).isEmpty();
        if (isUnbounded) {
            rows.removeIf(row -> !row.form().coefficientOf(variable).isZero());
        }
        return isUnbounded;
    }

    /** All as literals, with only the tightest of the inequalities that differ in their constant alone. */
    List<Term> toLiterals() {
        Map<Term, ProjectedRow> tightest = new LinkedHashMap<>();
        for (ProjectedRow row : rows) {
            if (row.relation() == ProjectedRow.Relation.EQUAL) {
                literals.add(row.toLiteral());
            } else if (row.form().size() > 0) {
                ProjectedRow scaled =
                        new ProjectedRow(row.form().times(row.form().content().reciprocal()), row.relation());
                tightest.merge(scaled.form().withConstant(Rational.ZERO).toTerm(), scaled, RowSystem::tighter);
            }
        }
        tightest.values().forEach(row -> literals.add(row.toLiteral()));
        return literals;
    }

    private static ProjectedRow tighter(ProjectedRow one, ProjectedRow another) {
        int order = one.form().constant().compareTo(another.form().constant());
        return order > 0 || (order == 0 && one.relation() == ProjectedRow.Relation.BELOW) ? one : another;
    }
}

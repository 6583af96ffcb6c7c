package org.whittle.tactics.internal.ite;

import java.util.ArrayList;
import java.util.List;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.RecordedEquations;
import org.whittle.terms.internal.theory.Waypoints;

/** What a proof needs to know of the case tables: each is true of its term, given those below it. */
final class TableRecord {
    private final Waypoints waypoints;
    private final List<Term> replacements = new ArrayList<>();

    TableRecord(String inference) {
        waypoints = new Waypoints(inference);
    }

    void addCondition(Term written, Term converted) {
        if (written != converted) {
            waypoints.add(Terms.eq(written, converted));
        }
    }

    void add(Term term, CaseTable table) {
        if (term.sort().isBool() || table.size() == 1) {
            replacements.add(Terms.eq(term, term.sort().isBool() ? table.conditionOf(Terms.TRUE) : table.value(0)));
            waypoints.add(replacements.get(replacements.size() - 1));
            return;
        }
        List<Term> facts = new ArrayList<>();
        List<Term> conditions = new ArrayList<>();
        for (int i = 0; i < table.size(); i++) {
            facts.add(Terms.eq(Terms.eq(term, table.value(i)), table.condition(i)));
            conditions.add(table.condition(i));
        }
        facts.add(Terms.or(conditions));
        waypoints.add(Terms.and(facts));
    }

    /** The dependencies of the equations by which terms were replaced. */
    Dependencies equations() {
        Dependencies tables = waypoints.from(Dependencies.NONE);
        RecordedEquations equations = new RecordedEquations();
        return Dependencies.joinAll(replacements.stream()
                .map(equation -> equations.note(equation.argument(0), equation.argument(1), tables))
                .toArray(Dependencies[]::new));
    }
}

package org.whittle.tactics.internal.ite;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.theory.Deduction;
import org.whittle.terms.internal.theory.Sketch;

/** What a proof needs to know of one pass: why each case table is true of its term, and so why terms were replaced. */
final class TableRecord {
    private final String inference;
    private final TermMap<TableSketch> tables = new TermMap<>();
    private final TermMap<Sketch> conditions = new TermMap<>();
    private final Sketch.Pass pass = new Sketch.Pass();
    private final List<Dependencies> replacements = new ArrayList<>();

    TableRecord(String inference) {
        this.inference = inference;
    }

    /** The sketch of a term's table, which its maker fills in. */
    TableSketch begin(Term term) {
        TableSketch sketch = new TableSketch(term);
        tables.put(term, sketch);
        return sketch;
    }

    /** For a term that has a table, or a literal. */
    TableSketch sketchOf(Term term) {
        return CaseTable.isLiteral(term) ? TableSketch.ofLiteral(term) : Objects.requireNonNull(tables.get(term));
    }

    void finish(Term term, CaseTable table) {
        TableSketch sketch = sketchOf(term);
        sketch.finish(table);
        if (term.sort().isBool()) {
            replace(term, table.conditionOf(Terms.TRUE), sketch.equivalence());
        } else if (table.size() == 1) {
            replace(term, table.value(0), sketch.implication(0));
        }
    }

    private void replace(Term from, Term to, Sketch reason) {
        replacements.add(pass.equations.note(
                from, to, Deduction.concluding(Terms.eq(from, to), inference, Dependencies.NONE, reason)));
    }

    void addCondition(Term written, Term converted) {
        if (written != converted && !conditions.containsKey(written)) {
            conditions.put(written, pass.simplified(written, converted));
        }
    }

    /** The equation of a condition with what it was converted to, unless that is itself. */
    List<Sketch> conversionOf(Term written) {
        return Stream.ofNullable(conditions.get(written)).toList();
    }

    /** The dependencies of the equations by which terms were replaced. */
    Dependencies equations() {
        return Dependencies.joinAll(replacements.toArray(Dependencies[]::new));
    }
}

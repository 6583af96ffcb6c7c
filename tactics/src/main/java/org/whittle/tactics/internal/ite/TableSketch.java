package org.whittle.tactics.internal.ite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermIndex;
import org.whittle.terms.internal.theory.Sketch;

/** Why a {@link CaseTable} is true of a term: each condition implies its value, and one of the conditions holds. */
final class TableSketch {
    private final Term term;
    private final Map<Term, List<Sketch>> ways = new HashMap<>();
    private final List<Sketch> exhaustions = new ArrayList<>();
    private final List<Term> connectives = new ArrayList<>();

    /** The implications in the order of the table, and then that one condition holds. */
    private final List<Sketch> facts = new ArrayList<>();

    private CaseTable table = new CaseTable();

    TableSketch(Term term) {
        this.term = term;
    }

    static TableSketch ofLiteral(Term literal) {
        TableSketch sketch = new TableSketch(literal);
        sketch.finish(CaseTable.of(literal));
        return sketch;
    }

    /** The clause that says that one of the ways is taken where the guard holds. */
    static Sketch oneOf(Term guard, List<Term> ways, List<Sketch> premises, Term... below) {
        return Sketch.propagated(
                Stream.concat(Stream.of(Terms.not(guard)), ways.stream()).toList(),
                premises,
                Stream.concat(ways.stream(), Stream.of(below)).toList());
    }

    /** The formula that says that the term has this value. */
    Term has(Term value) {
        return !term.sort().isBool() ? Terms.eq(term, value) : value == Terms.TRUE ? term : Terms.not(term);
    }

    /** Notes that one of the disjuncts of the value's condition implies the value. */
    void addWay(Term value, Term way, List<Sketch> premises) {
        addWay(value, Sketch.propagated(List.of(Terms.not(way), has(value)), premises, List.of(way)));
    }

    void addWay(Term value, Sketch implication) {
        ways.computeIfAbsent(value, first -> new ArrayList<>()).add(implication);
    }

    /** Notes a clause that helps to show that no way is missing, by unit propagation in the order of these calls. */
    void addExhaustion(Sketch clause, Term... through) {
        exhaustions.add(clause);
        Collections.addAll(connectives, through);
    }

    void finish(CaseTable complete) {
        table = complete;
        List<Term> conditions =
                IntStream.range(0, table.size()).mapToObj(table::ways).toList();
        connectives.addAll(0, conditions);
        Sketch coverage = Sketch.propagated(conditions, exhaustions, connectives);
        for (int i = 0; i < table.size(); i++) {
            Term value = table.value(i);
            List<Sketch> premises = new ArrayList<>(ways.getOrDefault(value, List.of()));
            if (table.size() == 1) {
                premises.add(coverage);
            }
            facts.add(Sketch.propagated(
                    table.size() == 1 ? List.of(has(value)) : List.of(Terms.not(conditions.get(i)), has(value)),
                    premises,
                    List.of(conditions.get(i))));
        }
        facts.add(coverage);
    }

    CaseTable table() {
        return table;
    }

    Sketch implication(int position) {
        return facts.get(position);
    }

    Sketch coverage() {
        return facts.get(table.size());
    }

    /** From these together, a value also implies its condition. */
    List<Sketch> facts() {
        return facts;
    }

    /** That the term has the value only under its condition, and that it then has it. */
    List<Sketch> bothWays(Term value) {
        Sketch converse = Sketch.propagated(List.of(Terms.not(has(value)), table.conditionOf(value)), facts, List.of());
        int position = table.positionOf(value);
        return position == TermIndex.ABSENT ? List.of(converse) : List.of(converse, implication(position));
    }

    /** For an atom: it equals the condition under which it is true. */
    Sketch equivalence() {
        Term equation = Terms.eq(term, table.conditionOf(Terms.TRUE));
        List<Sketch> premises =
                new ArrayList<>(List.of(Sketch.propagated(List.of(equation, term), facts, List.of(equation))));
        premises.addAll(facts);
        return Sketch.propagated(List.of(equation), premises, List.of(equation));
    }
}

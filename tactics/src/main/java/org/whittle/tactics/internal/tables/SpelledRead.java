package org.whittle.tactics.internal.tables;

import java.util.List;
import java.util.Objects;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermMap;

/** A read over a chain, as the choice among what was written and the base's element. Each run of rows is one table. */
final class SpelledRead {
    private final Term index;
    private final Diagram diagram;
    private final ChainWalk chain;
    private final TermMap<Term> elements = new TermMap<>();

    private SpelledRead(Term read, Term ofBase, Diagram diagram, Budget budget) {
        this.index = read.argument(1);
        this.diagram = diagram;
        this.chain = new ChainWalk(read.argument(0), ofBase.argument(0), budget);
        elements.put(ofBase.argument(0), ofBase);
    }

    static Term of(Term read, Term ofBase, Diagram diagram, Budget budget) {
        SpelledRead spelled = new SpelledRead(read, ofBase, diagram, budget);
        for (Term array : spelled.chain.bottomUp()) {
            spelled.visit(array);
        }
        return spelled.elementOf(read.argument(0));
    }

    /** A row waits for the end of its run, where its element is asked for. */
    private void visit(Term array) {
        Write write = Write.of(array);
        if (write == null) {
            elements.put(
                    array,
                    diagram.choose(array.argument(0), elementOf(array.argument(1)), elementOf(array.argument(2))));
        } else if (!write.isRow()) {
            elements.put(array, over(write, elementOf(write.below())));
        } else if (chain.isShared(array)) {
            elements.put(array, elementOf(array));
        }
    }

    private Term over(Write write, Term below) {
        Term here = Terms.eq(write.index(), index);
        Term old = write.oldElement();
        if (old == null) {
            return diagram.choose(both(here, write.guard()), write.element(), below);
        }
        // Where the write matters, its old element is the one found so far. That is a chain of terms, and no diagram.
        Write update = write.given(old, below);
        return Terms.ite(both(here, update.guard()), update.element(), below);
    }

    private static Term both(Term here, Term guard) {
        return guard == Terms.TRUE ? here : Terms.and(here, guard);
    }

    private Term elementOf(Term top) {
        Table run = new Table();
        Term array = top;
        Term below;
        while ((below = elements.get(array)) == null) {
            Write row = Objects.requireNonNull(Write.of(array));
            run.add(List.of(row.index()), row.element());
            array = row.below();
        }
        return run.size() == 0
                ? below
                : diagram.choose(run.covers(List.of(index)), run.lookUp(List.of(index), diagram), below);
    }
}

package org.whittle.tactics.internal.tables;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.internal.BuiltInTactics;
import org.whittle.tactics.internal.functions.TableSorts;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.theory.SortKind;

/** Finds the reads over long chains of stores that are cheaper spelt out than left to the search, and spells them out. */
final class StoreChains {
    /**
     * Spelling out costs the length of the chain for each read, while the search makes only the lemmas that it needs. So
     * it pays while the stores are each passed by a few reads.
     */
    private static final int MOST_READS_PER_STORE = 8;

    /** A store at a literal index adds a leaf to a decision diagram, and no comparison of two unknowns. */
    private static final int LITERAL_STORES_PER_UNKNOWN = 16;

    /** The range is that of what is stored, if all of it is literals. */
    private record Chain(Term base, int length, long cost, Diagram.@Nullable Range range) {}

    private final TermMap<Chain> chains = new TermMap<>();
    private final TermSet chosen = new TermSet();
    private final List<Term> bounds = new ArrayList<>();

    StoreChains(List<Term> bottomUp, FactTables facts, int leastLength) {
        long cost = 0;
        for (Term term : bottomUp) {
            if (isWrite(term)) {
                Chain below = chainAt(term.argument(0));
                int own = Table.isLiteral(term.argument(1)) ? 1 : LITERAL_STORES_PER_UNKNOWN;
                chains.put(
                        term,
                        new Chain(below.base, below.length + 1, below.cost + own, rangeWith(below, term.argument(2))));
            } else if (FactTables.isRead(term) && SortKind.of(term.sort()).isScalar()) {
                Chain chain = chainAt(term.argument(0));
                if (chain.length >= leastLength || (chain.length > 0 && facts.has(chain.base))) {
                    chosen.add(term);
                    cost += chain.cost;
                }
            }
        }
        if (cost > (long) MOST_READS_PER_STORE * LITERAL_STORES_PER_UNKNOWN * chains.size()) {
            for (int i = 0; i < chosen.size(); i++) {
                bound(chosen.termAt(i));
            }
            chosen.truncate(0);
        }
    }

    private static Diagram.@Nullable Range rangeWith(Chain below, Term element) {
        Diagram.Range own = element.isValue() ? new Diagram.Range(element, element) : null;
        return below.length == 0 ? own : own == null || below.range == null ? null : own.hull(below.range);
    }

    private void bound(Term read) {
        Chain chain = chainAt(read.argument(0));
        if (chain.range != null) {
            bounds.add(Terms.or(
                    Terms.eq(read, read.withArguments(chain.base, read.argument(1))), chain.range.holds(read)));
        }
    }

    /** For the reads that are too many to spell out: each gives the base's element, or one within the stored range. */
    List<Term> bounds() {
        return bounds;
    }

    private static boolean isWrite(Term term) {
        TableSorts arrays = BuiltInTactics.ofOperator(term).tables();
        return arrays != null && arrays.isWrite(term);
    }

    private Chain chainAt(Term array) {
        Chain known = chains.get(array);
        return known != null ? known : new Chain(array, 0, 0, null);
    }

    boolean isEmpty() {
        return chosen.size() == 0 && bounds.isEmpty();
    }

    boolean isChosen(Term read) {
        return chosen.contains(read);
    }

    /** The read of the array below all the stores. */
    static Term ofBase(Term read) {
        Term array = read.argument(0);
        while (isWrite(array)) {
            array = array.argument(0);
        }
        return read.withArguments(array, read.argument(1));
    }

    /** The choice among what was stored and the base's element. Each run of stores at literals is one table. */
    static Term spelledOut(Term read, Term ofBase, Diagram diagram) {
        List<Term> index = List.of(read.argument(1));
        List<Term> conditions = new ArrayList<>();
        List<Term> elements = new ArrayList<>();
        Term array = read.argument(0);
        while (isWrite(array)) {
            Table run = new Table();
            for (; isWrite(array) && Table.isLiteral(array.argument(1)); array = array.argument(0)) {
                run.add(List.of(array.argument(1)), array.argument(2));
            }
            if (run.size() > 0) {
                conditions.add(run.covers(index));
                elements.add(run.lookUp(index, diagram));
            } else {
                conditions.add(Terms.eq(array.argument(1), read.argument(1)));
                elements.add(array.argument(2));
                array = array.argument(0);
            }
        }
        Term found = ofBase;
        for (int i = conditions.size() - 1; i >= 0; i--) {
            found = diagram.choose(conditions.get(i), elements.get(i), found);
        }
        return found;
    }
}

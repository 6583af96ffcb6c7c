package org.whittle.tactics.internal.tables;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.SortKind;

/**
 * Finds the reads over long chains that are cheaper spelt out than left to the search. A chain leads to one base, through
 * {@link Write}s and choices between arrays.
 */
final class StoreChains {
    /**
     * Spelling out costs the length of the chain for each read, while the search makes only the lemmas that it needs. So
     * it pays while the stores are each passed by a few reads.
     */
    private static final int MOST_READS_PER_STORE = 8;

    /** A store at a literal index adds a leaf to a decision diagram, and no comparison of two unknowns. */
    private static final int LITERAL_STORES_PER_UNKNOWN = 16;

    /** A write with a guard, or made from the old element, gives the search more cases, and counts as so many stores. */
    private static final int BRANCHING_WRITE = 2;

    /** The range is that of what is stored, if all of it is literals. */
    private record Chain(Term base, int length, int weight, Diagram.@Nullable Range range) {}

    private final TermMap<Chain> chains = new TermMap<>();
    private final TermSet chosen = new TermSet();
    private final List<Term> bounds = new ArrayList<>();

    StoreChains(List<Term> bottomUp, FactTables facts, int leastLength, Budget budget) {
        List<Term> overLongChains = new ArrayList<>();
        TermSet oldElements = new TermSet();
        for (Term term : bottomUp) {
            Write write = Write.of(term);
            if (write != null) {
                Chain below = chainAt(write.below());
                Term old = write.oldElement();
                int weight = below.weight + (old != null || write.guard() != Terms.TRUE ? BRANCHING_WRITE : 1);
                chains.put(term, new Chain(below.base, below.length + 1, weight, rangeWith(below, write.element())));
                if (old != null) {
                    oldElements.add(old);
                }
            } else if (term.is(CoreOp.ITE)) {
                join(term);
            } else if (FactTables.isRead(term) && SortKind.of(term.sort()).isScalar()) {
                Chain chain = chainAt(term.argument(0));
                if (chain.weight >= leastLength || (chain.length > 0 && facts.has(chain.base))) {
                    overLongChains.add(term);
                }
            }
        }

        List<Term> reads = new ArrayList<>();
        for (Term read : overLongChains) {
            // An old element goes when a later read is spelt out.
            if (!oldElements.contains(read)) {
                reads.add(read);
            }
        }
        boolean pays = pays(reads, budget);
        for (Term read : reads) {
            if (pays) {
                chosen.add(read);
            } else {
                bound(read);
            }
        }
    }

    private void join(Term choice) {
        Chain one = chainAt(choice.argument(1));
        Chain other = chainAt(choice.argument(2));
        if (one.base == other.base && one.length + other.length > 0) {
            chains.put(
                    choice,
                    new Chain(
                            one.base,
                            Math.max(one.length, other.length) + 1,
                            Math.max(one.weight, other.weight) + 1,
                            null));
        }
    }

    private boolean pays(List<Term> reads, Budget budget) {
        long allowance = (long) MOST_READS_PER_STORE * LITERAL_STORES_PER_UNKNOWN * chains.size();
        long least = 0;
        for (Term read : reads) {
            least += chainAt(read.argument(0)).length;
        }
        for (int i = 0; i < reads.size() && least <= allowance; i++) {
            Chain chain = chainAt(reads.get(i).argument(0));
            least -= chain.length;
            for (Term array : new ChainWalk(reads.get(i).argument(0), chain.base, budget).bottomUp()) {
                Write write = Write.of(array);
                allowance -= write != null && write.isRow() ? 1 : LITERAL_STORES_PER_UNKNOWN;
            }
        }
        return least <= allowance;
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

    /** The array under all that a chosen read passes. */
    Term baseOf(Term read) {
        return chainAt(read.argument(0)).base;
    }
}

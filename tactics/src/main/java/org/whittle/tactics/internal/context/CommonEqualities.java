package org.whittle.tactics.internal.context;

import java.util.ArrayList;
import java.util.List;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermIndex;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.core.CoreOp;

/** Intersects the partitions into which the equations of each branch put their terms. */
final class CommonEqualities {
    private final TermIndex terms = new TermIndex();
    private final IntList parents = new IntList();

    private CommonEqualities(Term[] conjuncts) {
        for (Term conjunct : conjuncts) {
            if (conjunct.is(CoreOp.EQ)) {
                int left = root(add(conjunct.argument(0)));
                int right = root(add(conjunct.argument(1)));
                parents.set(left, right);
            }
        }
    }

    static void addTo(List<Term> facts, Term[][] branches) {
        CommonEqualities first = new CommonEqualities(branches[0]);
        List<Term> all = new ArrayList<>();
        for (int i = 0; i < first.terms.size(); i++) {
            all.add(first.terms.termAt(i));
        }
        List<List<Term>> classes = first.refine(List.of(all));
        for (int i = 1; i < branches.length && !classes.isEmpty(); i++) {
            classes = new CommonEqualities(branches[i]).refine(classes);
        }
        for (List<Term> equal : classes) {
            for (int i = 1; i < equal.size(); i++) {
                facts.add(Terms.eq(equal.get(0), equal.get(i)));
            }
        }
    }

    /** The parts of these classes that this branch too holds equal, without the single terms. */
    private List<List<Term>> refine(List<List<Term>> classes) {
        List<List<Term>> refined = new ArrayList<>();
        for (List<Term> equal : classes) {
            TermMap<List<Term>> byRoot = new TermMap<>();
            for (Term term : equal) {
                Term root = terms.termAt(root(add(term)));
                List<Term> part = byRoot.get(root);
                if (part == null) {
                    part = new ArrayList<>();
                    byRoot.put(root, part);
                }
                part.add(term);
                if (part.size() == 2) {
                    refined.add(part);
                }
            }
        }
        return refined;
    }

    private int add(Term term) {
        int number = terms.intern(term);
        if (number == parents.size()) {
            parents.add(number);
        }
        return number;
    }

    private int root(int member) {
        int at = member;
        while (parents.get(at) != at) {
            parents.set(at, parents.get(parents.get(at)));
            at = parents.get(at);
        }
        return at;
    }
}

package org.whittle.solver.engine.relations;

import java.util.ArrayList;
import java.util.List;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Hashing;

/**
 * A field of a row in a candidate model. Cells are equal if the candidate gives them one value.
 *
 * @param node the oldest in its class, so that a witness that equals an earlier term brings no new lemmas
 */
record RowCell(int key, int node, Term term) {
    static List<Term> terms(List<RowCell> row) {
        List<Term> terms = new ArrayList<>(row.size());
        for (RowCell cell : row) {
            terms.add(cell.term);
        }
        return terms;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof RowCell that && key == that.key;
    }

    @Override
    public int hashCode() {
        // A list adds up the hashes of its cells, and neighbouring keys would collide.
        return (int) Hashing.combine(0, key);
    }
}

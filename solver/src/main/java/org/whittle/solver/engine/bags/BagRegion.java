package org.whittle.solver.engine.bags;

import java.util.Set;
import org.whittle.terms.Term;

/**
 * Some of the elements of a sort. A bag's size in a region is the sum of its counts of those elements.
 *
 * @param elements an integer constant for the number of elements, which no other region has
 * @param named the terms whose values are outside the region
 * @param sides for some operations, whether all the region's elements take the {@linkplain RegionLaws#sideOf first side}
 * @param singles how many elements were split off one by one on the way here
 */
record BagRegion(Term elements, Set<Term> named, io.vavr.collection.Map<Term, Boolean> sides, int singles) {
    @Override
    public boolean equals(Object other) {
        return other instanceof BagRegion that && elements == that.elements;
    }

    @Override
    public int hashCode() {
        return elements.hashCode();
    }
}

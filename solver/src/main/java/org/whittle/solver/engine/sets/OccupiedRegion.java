package org.whittle.solver.engine.sets;

import java.util.BitSet;
import org.whittle.terms.Rational;

/** A Venn region, as the nodes of the sets that hold it, and its number of anonymous elements. */
record OccupiedRegion(BitSet region, Rational amount) {}

package org.whittle.solver.engine.relations;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The rows that a class of relations holds in a candidate model, and those that a false membership keeps out. */
final class RowTable {
    final Set<List<RowCell>> present = new LinkedHashSet<>();
    final Set<List<RowCell>> absent = new LinkedHashSet<>();
}

/** Relational algebra on top of sets and tuples. Start with {@link org.whittle.solver.engine.relations.RelationTheory}. */
package org.whittle.solver.engine.relations;

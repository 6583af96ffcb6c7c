/**
 * What is tried beside the search on a hard bit-vector problem. Start at {@link org.whittle.solver.bv.WordSpecialist}.
 */
package org.whittle.solver.bv;

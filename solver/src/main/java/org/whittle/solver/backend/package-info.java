/** What the pipeline needs of whatever does the search: {@link org.whittle.solver.backend.Backend}. */
package org.whittle.solver.backend;

/** Runs solvers on scripts, and records, compares and sums up the runs. Start at {@link org.whittle.bench.race.Race}. */
package org.whittle.bench.race;

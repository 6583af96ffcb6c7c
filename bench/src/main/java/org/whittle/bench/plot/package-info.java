/** Draws the runs of a race. Start at {@link org.whittle.bench.plot.CactusPlot}. */
package org.whittle.bench.plot;

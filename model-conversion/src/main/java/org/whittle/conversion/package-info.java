/**
 * The way back from a simplified goal to the input: steps, the trail that lifts a model through them, and the
 * inverters that make steps. Start at {@link org.whittle.conversion.Step}.
 */
package org.whittle.conversion;

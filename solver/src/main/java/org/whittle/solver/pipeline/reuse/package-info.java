/**
 * Answers a check from the last model, where that can be extended to what is new. Start with {@code LastModel}.
 */
package org.whittle.solver.pipeline.reuse;

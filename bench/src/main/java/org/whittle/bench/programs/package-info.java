/** Everyday programs, unrolled to any length as executors and model checkers encode them. Start at {@code Program}. */
package org.whittle.bench.programs;

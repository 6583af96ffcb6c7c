/** The commands of {@code bench/run}, one class each. Start at {@link org.whittle.bench.BenchMain}. */
package org.whittle.bench;

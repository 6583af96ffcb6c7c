/** The commands of {@code bench/run}, one class each. Start at {@link org.whittle.bench.Main}. */
package org.whittle.bench;

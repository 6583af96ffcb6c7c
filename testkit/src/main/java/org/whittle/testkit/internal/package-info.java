/**
 * Seeded sources of values and terms, and shrinking. Only {@link org.whittle.testkit.internal.ShrinkableTerm} needs
 * jqwik, so the command line can use the rest. Start at {@link org.whittle.testkit.internal.RandomTerms}.
 */
@NullMarked
package org.whittle.testkit.internal;

import org.jspecify.annotations.NullMarked;

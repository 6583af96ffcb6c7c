/**
 * Draws sorts, terms, values and models of any theory. What is particular to a theory is asked of its {@link
 * org.whittle.testkit.internal.generation.TheoryGenerator}. Start at {@link
 * org.whittle.testkit.internal.generation.RandomTerms}.
 */
@NullMarked
package org.whittle.testkit.internal.generation;

import org.jspecify.annotations.NullMarked;

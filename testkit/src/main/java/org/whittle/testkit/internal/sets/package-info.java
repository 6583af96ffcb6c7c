/** Generates finite sets and their universes. */
@NullMarked
package org.whittle.testkit.internal.sets;

import org.jspecify.annotations.NullMarked;

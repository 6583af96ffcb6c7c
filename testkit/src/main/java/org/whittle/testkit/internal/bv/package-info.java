/** Generates bit-vectors. */
@NullMarked
package org.whittle.testkit.internal.bv;

import org.jspecify.annotations.NullMarked;

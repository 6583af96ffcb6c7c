/** Generates integers and reals. */
@NullMarked
package org.whittle.testkit.internal.arith;

import org.jspecify.annotations.NullMarked;

/** Generates arrays. */
@NullMarked
package org.whittle.testkit.internal.arrays;

import org.jspecify.annotations.NullMarked;

/** Generates algebraic datatypes. */
@NullMarked
package org.whittle.testkit.internal.datatypes;

import org.jspecify.annotations.NullMarked;

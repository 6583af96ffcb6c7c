/** Generates Booleans, uninterpreted sorts and functions, quantifiers and recursive functions. */
@NullMarked
package org.whittle.testkit.internal.core;

import org.jspecify.annotations.NullMarked;

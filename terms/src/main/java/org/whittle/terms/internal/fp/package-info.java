/**
 * IEEE 754 floating point. {@link org.whittle.terms.internal.fp.FloatOp} declares the operators, and {@link
 * org.whittle.terms.internal.fp.ExactArithmetic} says what they compute.
 */
package org.whittle.terms.internal.fp;

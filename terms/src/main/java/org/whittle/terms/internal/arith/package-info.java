/** The sorts and operators of integers and reals. */
package org.whittle.terms.internal.arith;

/** The inverters for integers and reals. */
package org.whittle.conversion.internal.arith;

/** The inverters for bit-vectors. */
package org.whittle.conversion.internal.bv;

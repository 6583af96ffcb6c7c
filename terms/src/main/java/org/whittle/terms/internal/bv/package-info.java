/** The sort and operators of bit-vectors. */
package org.whittle.terms.internal.bv;

/** The sort and operators of arrays, lambdas among them. */
package org.whittle.terms.internal.arrays;

/** The rules of arrays. */
package org.whittle.proofs.internal.arrays;

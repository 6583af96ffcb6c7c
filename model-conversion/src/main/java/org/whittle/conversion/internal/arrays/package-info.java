/** The inverters for arrays. */
package org.whittle.conversion.internal.arrays;

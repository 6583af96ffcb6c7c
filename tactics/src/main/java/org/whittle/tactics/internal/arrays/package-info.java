/** What the shared tactics need to know of arrays. */
package org.whittle.tactics.internal.arrays;

/** The operators on sets of tuples. */
package org.whittle.terms.internal.relations;

/**
 * What a theory declares about its terms, and the tables that shared code asks. Start with {@link
 * org.whittle.terms.internal.theory.Theory}, then {@link org.whittle.terms.internal.theory.Op} and {@link
 * org.whittle.terms.internal.theory.SortKind}.
 */
package org.whittle.terms.internal.theory;

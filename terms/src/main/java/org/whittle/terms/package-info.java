/**
 * Sorts, symbols, hash-consed terms and the small types that every layer shares. Start at {@link
 * org.whittle.terms.Terms}, which builds terms, and {@link org.whittle.terms.Term}, which takes them apart.
 */
package org.whittle.terms;

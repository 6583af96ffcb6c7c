/**
 * Strings, sequences and regular expressions. Strings and sequences are both words, and share the operators of {@link
 * org.whittle.terms.internal.strings.StringOp}: start there.
 */
package org.whittle.terms.internal.strings;

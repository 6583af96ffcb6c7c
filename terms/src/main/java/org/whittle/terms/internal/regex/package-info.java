/**
 * Regular languages with intersection and complement, decided by derivatives. It knows nothing of terms. Start at {@link
 * org.whittle.terms.internal.regex.Languages}, which builds expressions, and {@link
 * org.whittle.terms.internal.regex.LanguageSearch}, which answers questions about them.
 */
package org.whittle.terms.internal.regex;

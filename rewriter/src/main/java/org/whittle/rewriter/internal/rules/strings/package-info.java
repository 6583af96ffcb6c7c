/** The rules of strings, sequences and regular expressions. Start at {@code StringRules}. */
package org.whittle.rewriter.internal.rules.strings;

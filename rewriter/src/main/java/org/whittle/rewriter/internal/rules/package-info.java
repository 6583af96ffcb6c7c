/**
 * The built-in rules, by theory. {@link org.whittle.rewriter.internal.rules.Theory} lists the classes; each gives its
 * rules for one head operator at a time, in the order in which they are tried.
 */
@NullMarked
package org.whittle.rewriter.internal.rules;

import org.jspecify.annotations.NullMarked;

/** The rules for datatypes. Start at {@link org.whittle.rewriter.internal.rules.datatypes.DatatypeRules}, which lists them. */
@NullMarked
package org.whittle.rewriter.internal.rules.datatypes;

import org.jspecify.annotations.NullMarked;

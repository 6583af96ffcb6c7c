/**
 * What holds of words in every model, as far as their terms show it: their {@code Pieces}, how their lengths compare,
 * and whether one is inside another. Each answer is "surely" or "not known", and takes bounded work.
 */
package org.whittle.rewriter.internal.rules.strings.facts;

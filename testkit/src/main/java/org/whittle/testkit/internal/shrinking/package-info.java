/**
 * Makes failing terms, values and models smaller, for jqwik and for the kits' own reports. Start at {@link
 * org.whittle.testkit.internal.shrinking.Shrinker}.
 */
@NullMarked
package org.whittle.testkit.internal.shrinking;

import org.jspecify.annotations.NullMarked;

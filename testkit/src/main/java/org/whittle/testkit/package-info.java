/**
 * What tests of rules and tactics need: {@link org.whittle.testkit.Generators} of terms and models for jqwik, and the
 * kits that check rules and tactics. Add this module in test scope.
 */
@NullMarked
package org.whittle.testkit;

import org.jspecify.annotations.NullMarked;

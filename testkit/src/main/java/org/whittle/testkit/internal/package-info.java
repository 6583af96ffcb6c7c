/** What the generators and both kits share: the solver as a judge, and the parts of a term. */
@NullMarked
package org.whittle.testkit.internal;

import org.jspecify.annotations.NullMarked;

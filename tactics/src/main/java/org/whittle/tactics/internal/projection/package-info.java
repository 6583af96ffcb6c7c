/**
 * Model-based projection: removes variables from a formula for the one case that a model is in. Each theory gives its
 * part through {@link org.whittle.tactics.internal.projection.ProjectionHooks}. Start at {@link
 * org.whittle.tactics.internal.projection.Projection}.
 */
package org.whittle.tactics.internal.projection;

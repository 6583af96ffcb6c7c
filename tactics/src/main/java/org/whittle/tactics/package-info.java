/**
 * Goals, and the tactics that simplify them. Start at {@link org.whittle.tactics.Tactics} to compose a pipeline, and at
 * {@link org.whittle.tactics.Tactic} and {@link org.whittle.tactics.Derivation} to write a tactic.
 */
package org.whittle.tactics;

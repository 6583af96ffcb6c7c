/**
 * The gate graph, which knows no terms and so serves any theory. {@code Gates} is the graph, {@code Circuits} builds
 * arithmetic on it, and {@code ClauseEncoder} turns what is reached into clauses.
 */
package org.whittle.tactics.internal.gates;

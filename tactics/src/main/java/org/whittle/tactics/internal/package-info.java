/**
 * The registry of the built-in tactics. Those that serve all theories have a package for each job, and name no theory:
 * they ask its {@code TheoryTactics}, which {@code BuiltInTactics} finds.
 */
package org.whittle.tactics.internal;

/** The names from Z3's tactic language that are accepted here, and what each comes to. Start at {@code Z3Names}. */
package org.whittle.tactics.internal.language;

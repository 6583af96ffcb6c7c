/** How a proof writes the terms of strings. Their lemmas are trusted. */
package org.whittle.solver.proof.strings;

/** What all parts of the string solver share: the classes of one final check, and the making of lemmas. */
package org.whittle.solver.engine.strings.words;

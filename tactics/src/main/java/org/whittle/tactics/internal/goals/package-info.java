/** What most tactics need: the subterms of a goal, the shapes of formulas, and replacing with dependencies. */
package org.whittle.tactics.internal.goals;

/** Steps while a proof is being built, many of which are worked out only if the proof turns out to need them. */
package org.whittle.solver.proof.drafts;

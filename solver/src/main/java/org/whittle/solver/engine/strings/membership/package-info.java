/** Words in regular languages. Start at {@link org.whittle.solver.engine.strings.membership.MembershipSolver}. */
package org.whittle.solver.engine.strings.membership;

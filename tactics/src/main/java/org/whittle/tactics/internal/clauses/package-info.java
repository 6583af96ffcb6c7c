/** Tactics that change the Boolean structure: normal forms, and splitting on a clause. */
package org.whittle.tactics.internal.clauses;

package org.whittle.solver;

/** What a check found. A model or core stays valid after the solver moves on. */
public sealed interface Result permits Sat, Unsat, Unknown {}

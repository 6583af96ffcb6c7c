package org.whittle.solver.optimization;

import org.whittle.terms.Rational;
import org.whittle.terms.Term;

/** A formula, and what a model pays for breaking it. */
public record SoftConstraint(Term formula, Rational weight) {}

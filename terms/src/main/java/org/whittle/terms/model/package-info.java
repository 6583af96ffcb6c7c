/** Values, models, and the evaluator, which is the oracle for everything else. Start at {@code Model}. */
package org.whittle.terms.model;

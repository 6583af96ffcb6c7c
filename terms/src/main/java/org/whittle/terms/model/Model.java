package org.whittle.terms.model;

/** An interpretation of symbols. */
public final class Model {
    private Model() {}
}

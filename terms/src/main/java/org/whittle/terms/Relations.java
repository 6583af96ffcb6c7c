package org.whittle.terms;

import org.whittle.terms.internal.relations.RelationOp;

/**
 * Constructors for relations, meant for static import. A {@linkplain Sort#relation relation} is a set of {@link Tuples},
 * so all of {@link Sets} applies too. These never simplify, and throw {@link SortException} if the arguments do not fit.
 */
public final class Relations {
    private Relations() {}

    /** Each row of the left followed by each row of the right that begins as that ends, without the field they share. */
    public static Term join(Term left, Term right) {
        return Application.of(RelationOp.REL_JOIN, left, right);
    }

    /** Each row of the left followed by each row of the right. */
    public static Term product(Term left, Term right) {
        return Application.of(RelationOp.REL_PRODUCT, left, right);
    }

    /** Each row backwards. */
    public static Term transpose(Term relation) {
        return Application.of(RelationOp.REL_TRANSPOSE, relation);
    }

    /** The pair {@code (x, x)} for each row {@code (x)} of a relation with one column. */
    public static Term identityOn(Term relation) {
        return Application.of(RelationOp.REL_IDEN, relation);
    }

    /** The pairs that a path of one step or more connects. */
    public static Term transitiveClosure(Term relation) {
        return Application.of(RelationOp.REL_TCLOSURE, relation);
    }
}

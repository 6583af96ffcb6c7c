package org.whittle.tactics.internal.probes;

/** What a theory may say of itself, so that the standard pipeline can tell which tactics pay without naming it. */
public enum TheoryTrait {
    /** Inverting its operators pays even in a part of a problem, where the next assertions may bring them back. */
    COSTLY("has-costly-operators", "operators that are costly to decide"),

    /** Inverting its operators pays in a whole problem. With only Booleans and equality, the search does as well. */
    INVERTIBLE("has-invertible-operators", "operators that are worth inverting"),

    /** It is decided by circuits, which do best with no other theory to combine with. */
    BLASTED("has-blasted-terms", "terms that the engine turns into circuits");

    final String probeName;
    final String inWords;

    TheoryTrait(String probeName, String inWords) {
        this.probeName = probeName;
        this.inWords = inWords;
    }
}

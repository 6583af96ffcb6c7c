package org.whittle.solver.engine.theory;

/** Why a theory's clause is valid. */
public enum LemmaKind {
    /** Ties a literal or a term to its parts: a gate, an {@code ite}, a quotient, an equality as two bounds. */
    DEFINITION(true),
    CONGRUENCE(false),
    TRANSITIVITY(false),
    DISTINCT(true),
    /** One bound on a term implies another. */
    BOUND_ORDER(true),
    FARKAS(false),
    NEGATIVE_CYCLE(false),
    /** Holds for integers only: a cut or a divisibility argument. */
    INTEGER_CUT(false),
    /** A fact about an abstracted bit-vector operator. */
    BIT_VECTOR_REFINEMENT(true),
    READ_OVER_WRITE(true),
    EXTENSIONALITY(true),
    DATATYPE(true),
    ACYCLICITY(false),
    SET(true),
    UNFOLDING(true),
    USER(false);

    private final boolean lasting;

    LemmaKind(boolean lasting) {
        this.lasting = lasting;
    }

    /** Whether the clause stays until its scope is popped. The core may forget the others, like learned clauses. */
    public boolean isLasting() {
        return lasting;
    }
}

package org.whittle.solver.engine.relations;

/** Compares the rows of one application with those of its operands, in one candidate model. */
interface RelationCheck {
    /** Adds a lemma for each row that follows from the operands, though a false membership keeps it out. */
    void refuteAbsent();

    /** Adds a lemma for each row that follows from the operands, and is not there. */
    void complete();

    /** Adds a lemma for each row that is there, and does not follow from the operands. */
    void justify(RelationWitnesses witnesses);
}

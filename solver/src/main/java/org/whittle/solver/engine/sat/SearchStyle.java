package org.whittle.solver.engine.sat;

/** Ways to search that differ enough for one to be lucky where another is not. */
public enum SearchStyle {
    STANDARD(false, true, false),
    /** Begins in the mode that seems to suit the formula less, and keeps to saved phases where a theory has others. */
    CONTRARY(true, false, false),
    /** Tries true first. */
    OPTIMISTIC(false, false, true),
    /** Begins in the other mode, and tries true first where no theory has a say. */
    RESTLESS(true, true, true);

    final boolean prefersOtherMode;
    final boolean followsTheory;
    final boolean triesTrueFirst;

    SearchStyle(boolean prefersOtherMode, boolean followsTheory, boolean triesTrueFirst) {
        this.prefersOtherMode = prefersOtherMode;
        this.followsTheory = followsTheory;
        this.triesTrueFirst = triesTrueFirst;
    }
}

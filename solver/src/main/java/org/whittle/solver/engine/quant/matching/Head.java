package org.whittle.solver.engine.quant.matching;

/**
 * What a pattern can ask of a member of a class: to apply one operator to arguments of given sorts, or to be one ground
 * term. Sets of heads are approximated by 64 bits, which may have bits too many, as after a pattern has gone.
 */
final class Head {
    final int number;
    final long bit;
    final boolean isCommutative;

    /** The root of the code tree of the patterns that start with this head. */
    final Instruction tree = new Instruction(Instruction.Kind.START, 0, 0, 0, null);

    /** The heads that some pattern has directly below this one, and directly above it. */
    long below;

    long above;

    /** The heads that share a variable with this one in some pattern, both as a direct argument. */
    long partners;

    Head(int number, boolean isCommutative) {
        this.number = number;
        this.bit = 1L << number % Long.SIZE;
        this.isCommutative = isCommutative;
    }
}

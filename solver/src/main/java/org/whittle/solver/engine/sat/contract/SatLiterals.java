package org.whittle.solver.engine.sat.contract;

/** A literal is twice its variable, plus one if negated. Variable 0 is always true. */
public final class SatLiterals {
    public static final int TRUE = 0;
    public static final int FALSE = 1;
    public static final int NONE = -1;

    private SatLiterals() {}

    public static int positive(int variable) {
        return variable << 1;
    }

    public static int variable(int literal) {
        return literal >> 1;
    }

    public static int negate(int literal) {
        return literal ^ 1;
    }

    public static int negateIf(boolean negated, int literal) {
        return negated ? literal ^ 1 : literal;
    }

    public static boolean isNegative(int literal) {
        return (literal & 1) != 0;
    }
}

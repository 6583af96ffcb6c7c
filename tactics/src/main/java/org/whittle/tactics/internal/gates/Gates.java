package org.whittle.tactics.internal.gates;

import org.whittle.terms.Budget;

/**
 * A structurally hashed graph of and, xor, if-then-else and majority gates. A <em>wire</em> is twice the number of a
 * gate, plus one if it is negated; gate 0 is true.
 *
 * <p>No gate has a constant operand or two operands over one gate. Negations are moved outwards where they can be, so
 * {@code xor(~a, b)} and {@code ~xor(a, b)} are one wire. Each constructor also looks at its operands' operands, and
 * applies only the identities that add at most one gate: {@code a & ~(a & b)} is {@code a & ~b}.
 */
public final class Gates extends GateTable {
    public static final int TRUE = 0;
    public static final int FALSE = 1;

    private static final int NO_WIRE = -1;
    private static final int MOST_GATES = 1 << 24;

    /** What a gate takes once the search holds its variable, clauses and watches. */
    private static final int BYTES_PER_GATE = 400;

    private Budget budget;

    /** Whether no constructor looks at its operands' operands, and circuits are those that the proof checker knows. */
    private boolean isPlain;

    /** A graph that may grow as far as the heap can carry its clauses. */
    public Gates(Budget budget) {
        this(budget, (int) Math.min(MOST_GATES, Runtime.getRuntime().maxMemory() / BYTES_PER_GATE));
    }

    public Gates(Budget budget, int limit) {
        super(limit);
        this.budget = budget;
    }

    /** Only before the first gate. */
    public Gates plain() {
        isPlain = true;
        return this;
    }

    public boolean isPlain() {
        return isPlain;
    }

    public static int gate(int wire) {
        return wire >> 1;
    }

    public static int not(int wire) {
        return wire ^ 1;
    }

    public static boolean isNegated(int wire) {
        return (wire & 1) != 0;
    }

    public static boolean isConstant(int wire) {
        return wire <= FALSE;
    }

    public Budget budget() {
        return budget;
    }

    public void chargeTo(Budget next) {
        budget = next;
    }

    public int input() {
        return append(INPUT, 0, 0, 0) << 1;
    }

    /** A gate of any kind. Operands that the kind does not take are ignored. */
    public int make(int kind, int first, int second, int third) {
        return switch (kind) {
            case AND -> and(first, second);
            case XOR -> xor(first, second);
            case ITE -> ite(first, second, third);
            case MAJORITY -> majority(first, second, third);
            default -> input();
        };
    }

    public int or(int left, int right) {
        return not(and(not(left), not(right)));
    }

    public int implies(int premise, int conclusion) {
        return not(and(premise, not(conclusion)));
    }

    public int same(int left, int right) {
        return not(xor(left, right));
    }

    public int and(int left, int right) {
        int low = Math.min(left, right);
        int high = Math.max(left, right);
        while (true) {
            if (low == TRUE || low == high) {
                return high;
            }
            if (low == FALSE || low == not(high)) {
                return FALSE;
            }
            // Only the newer gate can have the other as an operand.
            int narrowed = given(low, high);
            if (narrowed == high) {
                int merged = (!isPlain && kind(gate(low)) == AND && kind(gate(high)) == AND)
                        ? andOfAnds(low, high)
                        : NO_WIRE;
                return merged != NO_WIRE ? merged : intern(AND, low, high, 0) << 1;
            }
            if (kind(gate(high)) == AND && !isNegated(high)) {
                return narrowed == FALSE ? FALSE : high;
            }
            high = Math.max(low, narrowed);
            low = Math.min(low, narrowed);
        }
    }

    /** What is left of a wire when one of its gate's operands is known; the wire itself if the fact is none of them. */
    private int given(int fact, int wire) {
        if (isPlain) {
            return wire;
        }
        int gate = gate(wire);
        int kind = kind(gate);
        int first = operand(gate, 0);
        int second = operand(gate, 1);
        int sign = wire & 1;
        if (kind == ITE) {
            return gate(first) != gate(fact) ? wire : (first == fact ? second : operand(gate, 2)) ^ sign;
        }
        if (kind != AND || (gate(first) != gate(fact) && gate(second) != gate(fact))) {
            return wire;
        }
        return (first == fact ? second : second == fact ? first : FALSE) ^ sign;
    }

    private int andOfAnds(int left, int right) {
        for (int i = 0; i < 2; i++) {
            for (int j = 0; j < 2; j++) {
                int mine = operand(gate(left), i);
                int yours = operand(gate(right), j);
                if (mine == not(yours)) {
                    return andOfOpposed(left, right, i, j);
                }
            }
        }
        return NO_WIRE;
    }

    /** Conjoins wires over {@code c & x} and {@code ~c & y}, given where {@code c} stands in each. */
    private int andOfOpposed(int left, int right, int inLeft, int inRight) {
        if (!isNegated(left)) {
            return isNegated(right) ? left : FALSE;
        }
        if (!isNegated(right)) {
            return right;
        }
        int then = operand(gate(left), 1 - inLeft);
        int otherwise = operand(gate(right), 1 - inRight);
        return not(select(operand(gate(left), inLeft), then, otherwise));
    }

    public int xor(int left, int right) {
        int sign = (left ^ right) & 1;
        int low = Math.min(left, right) & ~1;
        int high = Math.max(left, right) & ~1;
        if (low == high) {
            return FALSE ^ sign;
        }
        if (low == TRUE) {
            return not(high) ^ sign;
        }
        if (!isPlain && kind(gate(high)) == XOR) {
            int first = operand(gate(high), 0);
            int second = operand(gate(high), 1);
            if (first == low || second == low) {
                return (first == low ? second : first) ^ sign;
            }
        }
        return intern(XOR, low, high, 0) << 1 ^ sign;
    }

    public int ite(int condition, int then, int otherwise) {
        if (isConstant(condition)) {
            return condition == TRUE ? then : otherwise;
        }
        int whenTrue = branch(condition, then);
        int whenFalse = branch(not(condition), otherwise);
        if (isConstant(whenTrue)) {
            return whenTrue == TRUE ? or(condition, whenFalse) : and(not(condition), whenFalse);
        }
        if (isConstant(whenFalse)) {
            return whenFalse == TRUE ? implies(condition, whenTrue) : and(condition, whenTrue);
        }
        return select(condition, whenTrue, whenFalse);
    }

    private int branch(int fact, int wire) {
        int narrowed = given(fact, wire);
        return gate(narrowed) == gate(fact) ? TRUE ^ narrowed ^ fact : narrowed;
    }

    /** If-then-else where neither branch is constant or over the condition's gate. */
    private int select(int condition, int then, int otherwise) {
        if (gate(then) == gate(otherwise)) {
            return then == otherwise ? then : xor(condition, otherwise);
        }
        int first = isNegated(condition) ? otherwise : then;
        int second = isNegated(condition) ? then : otherwise;
        int sign = first & 1;
        return intern(ITE, condition & ~1, first ^ sign, second ^ sign) << 1 ^ sign;
    }

    /** True if at least two operands are: the carry of a full adder. */
    public int majority(int first, int second, int third) {
        int low = Math.min(first, Math.min(second, third));
        int high = Math.max(first, Math.max(second, third));
        int middle = first ^ second ^ third ^ low ^ high;
        if (gate(low) == gate(middle)) {
            return low == middle ? low : high;
        }
        if (gate(middle) == gate(high)) {
            return middle == high ? high : low;
        }
        if (isConstant(low)) {
            return low == TRUE ? or(middle, high) : and(middle, high);
        }
        int sign = low & 1;
        return intern(MAJORITY, low ^ sign, middle ^ sign, high ^ sign) << 1 ^ sign;
    }
}

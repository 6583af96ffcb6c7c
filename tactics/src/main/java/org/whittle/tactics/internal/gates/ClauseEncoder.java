package org.whittle.tactics.internal.gates;

import static org.whittle.tactics.internal.gates.Gates.gate;
import static org.whittle.tactics.internal.gates.Gates.isNegated;
import static org.whittle.tactics.internal.gates.Gates.not;

import org.whittle.terms.internal.IntList;

/**
 * Turns the gates that are reached into clauses, each gate once. An encoded gate's literal is equivalent to it, so an
 * assignment to the clauses extends to all other gates by evaluation.
 *
 * <p>An operand with no other parent needs no variable if it is of its parent's kind: {@code a & (b & (c & d))} is one
 * variable and five clauses, and the two xors of a full adder are one variable and eight. If it is reached later by
 * itself, it is encoded then.
 */
public final class ClauseEncoder {
    public static final int NONE = -1;

    /** In a proof, each clause of a conjunction costs its whole width. */
    private static final int WIDEST_PROVED = 6;

    private final Gates gates;
    private final ClauseSink sink;
    private final IntList literalOfGate = new IntList();
    private final IntList wireOfVariable = new IntList();
    private final IntList encoded = new IntList();
    private final IntList pending = new IntList();
    private final IntList leaves = new IntList();
    private final IntList unopened = new IntList();
    private final int[] binary = new int[2];
    private final int[] ternary = new int[3];
    private final int[] quaternary = new int[4];

    public ClauseEncoder(Gates gates, ClauseSink sink) {
        this.gates = gates;
        this.sink = sink;
        literalOfGate.add(Gates.TRUE);
        wireOfVariable.add(Gates.TRUE);
    }

    /** The wire's literal if it has one, or {@link #NONE}. */
    public int find(int wire) {
        return lookUp(literalOfGate, wire);
    }

    private static int lookUp(IntList table, int signed) {
        int found = signed >> 1 < table.size() ? table.get(signed >> 1) : NONE;
        return found == NONE ? NONE : found ^ (signed & 1);
    }

    /** The wire that has this literal; a new input if the literal was made elsewhere. */
    public int wire(int literal) {
        if (lookUp(wireOfVariable, literal) == NONE) {
            bind(gate(gates.input()), literal & ~1);
        }
        return lookUp(wireOfVariable, literal);
    }

    /** The wire's literal, once all that it depends on is encoded. */
    public int literal(int wire) {
        pending.clear();
        pending.add(gate(wire));
        while (!pending.isEmpty()) {
            int gate = pending.last();
            if (find(gate << 1) != NONE) {
                pending.pop();
            } else if (leavesAreEncoded(gate)) {
                encode(gate);
            }
        }
        return find(wire);
    }

    /** The number of gates that have a literal. */
    public int size() {
        return encoded.size();
    }

    /** Forgets all but the oldest encodings. */
    public void truncate(int kept) {
        while (encoded.size() > kept) {
            int gate = encoded.pop();
            wireOfVariable.set(literalOfGate.get(gate) >> 1, NONE);
            literalOfGate.set(gate, NONE);
        }
    }

    private void bind(int gate, int literal) {
        literalOfGate.padTo(gate + 1, NONE);
        literalOfGate.set(gate, literal);
        wireOfVariable.padTo((literal >> 1) + 1, NONE);
        wireOfVariable.set(literal >> 1, gate << 1);
        encoded.add(gate);
    }

    /** Collects the wires that the gate's clauses will mention, and schedules those that have no literal. */
    private boolean leavesAreEncoded(int gate) {
        collectLeaves(gate);
        gates.budget().spend(1 + leaves.size());
        int before = pending.size();
        for (int i = leaves.size() - 1; i >= 0; i--) {
            if (find(leaves.get(i)) == NONE) {
                pending.add(gate(leaves.get(i)));
            }
        }
        return pending.size() == before;
    }

    private void collectLeaves(int gate) {
        int kind = gates.kind(gate);
        leaves.clear();
        unopened.clear();
        pushOperands(gate);
        while (!unopened.isEmpty()) {
            int wire = unopened.pop();
            int others = leaves.size() + unopened.size();
            boolean hasRoom = kind == Gates.AND
                    ? !gates.isPlain() || others < WIDEST_PROVED - 1
                    : kind == Gates.XOR && others == 1;
            if (hasRoom && isPrivate(wire, kind)) {
                pushOperands(gate(wire));
            } else {
                leaves.add(wire);
            }
        }
    }

    private boolean isPrivate(int wire, int kind) {
        return !isNegated(wire)
                && gates.kind(gate(wire)) == kind
                && gates.hasOneParent(gate(wire))
                && find(wire) == NONE;
    }

    private void pushOperands(int gate) {
        for (int i = gates.arity(gate) - 1; i >= 0; i--) {
            unopened.add(gates.operand(gate, i));
        }
    }

    private void encode(int gate) {
        int output = sink.newLiteral();
        sink.encoding(gate, output, leaves);
        switch (gates.kind(gate)) {
            case Gates.AND -> encodeAnd(output);
            case Gates.XOR -> encodeXor(output);
            case Gates.ITE -> encodeIte(output, leaf(0), leaf(1), leaf(2));
            case Gates.MAJORITY -> encodeMajority(output, leaf(0), leaf(1), leaf(2));
            default -> {
                // An input is free.
            }
        }
        bind(gate, output);
    }

    private int leaf(int position) {
        return find(leaves.get(position));
    }

    private void encodeAnd(int output) {
        int count = leaves.size();
        int[] converse = count == 2 ? ternary : new int[count + 1];
        converse[count] = output;
        for (int i = 0; i < count; i++) {
            binary[0] = not(output);
            binary[1] = leaf(i);
            sink.clause(binary);
            converse[i] = not(leaf(i));
        }
        sink.clause(converse);
    }

    /** One clause for each row of the truth table. */
    private void encodeXor(int output) {
        int count = leaves.size();
        int[] clause = count == 2 ? ternary : quaternary;
        for (int row = 0; row < 1 << count; row++) {
            for (int i = 0; i < count; i++) {
                clause[i] = leaf(i) ^ (row >> i & 1);
            }
            clause[count] = not(output) ^ (Integer.bitCount(row) & 1);
            sink.clause(clause);
        }
    }

    private void encodeIte(int output, int condition, int then, int otherwise) {
        for (int sign = 0; sign < 2; sign++) {
            clause(not(condition), then ^ sign, not(output) ^ sign);
            clause(condition, otherwise ^ sign, not(output) ^ sign);
        }
    }

    private void encodeMajority(int output, int first, int second, int third) {
        for (int sign = 0; sign < 2; sign++) {
            clause(first ^ sign, second ^ sign, not(output) ^ sign);
            clause(first ^ sign, third ^ sign, not(output) ^ sign);
            clause(second ^ sign, third ^ sign, not(output) ^ sign);
        }
    }

    private void clause(int first, int second, int third) {
        ternary[0] = first;
        ternary[1] = second;
        ternary[2] = third;
        sink.clause(ternary);
    }
}

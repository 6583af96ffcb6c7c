package org.whittle.solver.bv.circuits;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.whittle.tactics.internal.gates.Gates;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;
import org.whittle.terms.internal.IntList;

/**
 * Tries every input of a circuit that has few. Clause learning needs about a conflict for each input of a divider or
 * multiplier, while one machine instruction evaluates a gate on hundreds.
 *
 * <p>A row holds a gate's values on one block of inputs. It is used again once the gate's last reader is done, which keeps
 * the rows in the cache.
 */
public final class AllInputs {
    /** The first inputs take all their values within a block. */
    private static final int INPUTS_IN_BLOCK = 13;

    private static final int INPUTS_IN_LONG = 6;
    private static final int ROW = 1 << (INPUTS_IN_BLOCK - INPUTS_IN_LONG);
    private static final int MOST_INPUTS = 44;

    private final RootedCircuit circuit;
    private final Gates gates;
    private final List<Assertion> assertions;

    /** By gate: the number of its row. */
    private final int[] rowNumbers;

    private final int rowCount;

    /** By gate, from the first run on. */
    private long[][] rows = {};

    /** The positions of the roots, by rising gate. */
    private final int[] rootOrder;

    private final long[] alive = new long[ROW];
    private final BitSet neededRoots = new BitSet();
    private long block;

    public AllInputs(RootedCircuit circuit, List<Assertion> assertions) {
        this.circuit = circuit;
        this.gates = circuit.gates;
        this.assertions = assertions;
        this.rowNumbers = new int[gates.size()];
        this.rowCount = numberRows();
        this.rootOrder = IntStream.range(0, circuit.roots.length)
                .boxed()
                .sorted(Comparator.comparingInt(i -> circuit.roots[i]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The most work that is left to do; {@link Long#MAX_VALUE} if the inputs or the rows are too many. */
    public long cost() {
        boolean fits =
                (long) rowCount * ROW * Long.BYTES <= Runtime.getRuntime().maxMemory() / 16;
        return fits && circuit.inputs.size() <= MOST_INPUTS ? (blocks() - block) * gates.size() : Long.MAX_VALUE;
    }

    private long blocks() {
        return 1L << Math.max(0, circuit.inputs.size() - INPUTS_IN_BLOCK);
    }

    private int numberRows() {
        int[] lastReader = new int[rowNumbers.length];
        for (int gate = 1; gate < lastReader.length; gate++) {
            for (int i = 0; i < gates.arity(gate); i++) {
                lastReader[Gates.gate(gates.operand(gate, i))] = gate;
            }
        }
        IntList free = new IntList();
        int count = 0;
        for (int gate = 0; gate < lastReader.length; gate++) {
            rowNumbers[gate] = gates.arity(gate) == 0 || free.isEmpty() ? count++ : free.pop();
            for (int i = 0; i < gates.arity(gate); i++) {
                int operand = Gates.gate(gates.operand(gate, i));
                if (lastReader[operand] == gate && gates.arity(operand) > 0) {
                    free.add(rowNumbers[operand]);
                }
            }
        }
        return count;
    }

    private void makeRows() {
        long[][] distinct = new long[rowCount][ROW];
        rows = Arrays.stream(rowNumbers).mapToObj(number -> distinct[number]).toArray(long[][]::new);
        Arrays.fill(rows[0], -1);
        for (int i = 0; i < Math.min(INPUTS_IN_BLOCK, circuit.inputs.size()); i++) {
            long[] row = rows[circuit.inputs.get(i)];
            for (int pattern = 0; pattern < 1 << INPUTS_IN_BLOCK; pattern++) {
                row[pattern >> INPUTS_IN_LONG] |= (long) (pattern >> i & 1) << pattern;
            }
        }
    }

    /** If the budget runs out first, the next call goes on. */
    public CircuitAnswer run(Budget budget) {
        if (rows.length == 0) {
            makeRows();
        }
        for (; block < blocks(); block++) {
            budget.spend(1);
            for (int i = INPUTS_IN_BLOCK; i < circuit.inputs.size(); i++) {
                Arrays.fill(rows[circuit.inputs.get(i)], -(block >> (i - INPUTS_IN_BLOCK) & 1));
            }
            if (blockHasSolution(budget)) {
                long pattern = block << INPUTS_IN_BLOCK | BitSet.valueOf(alive).nextSetBit(0);
                return new CircuitAnswer.Solution(circuit.solution(i -> (pattern >> i & 1) != 0));
            }
        }
        return new CircuitAnswer.Contradiction(Dependencies.joinAll(neededRoots.stream()
                .mapToObj(i -> assertions.get(i).dependencies())
                .toArray(Dependencies[]::new)));
    }

    private boolean blockHasSolution(Budget budget) {
        Arrays.fill(alive, -1);
        int done = 0;
        for (int position : rootOrder) {
            int root = circuit.roots[position];
            budget.charge(1 + Gates.gate(root) - done);
            while (done < Gates.gate(root)) {
                evaluate(++done);
            }
            if (!survives(position, rows[done], sign(root))) {
                return false;
            }
        }
        return true;
    }

    /** Strikes out the inputs on which a root is false, and tells whether any are left. */
    private boolean survives(int position, long[] row, long sign) {
        long struck = 0;
        long left = 0;
        for (int i = 0; i < ROW; i++) {
            struck |= alive[i] & ~(row[i] ^ sign);
            alive[i] &= row[i] ^ sign;
            left |= alive[i];
        }
        if (struck != 0) {
            neededRoots.set(position);
        }
        return left != 0;
    }

    private static long sign(int wire) {
        return -(long) (wire & 1);
    }

    /** The graph negates no operand of an xor, nor the first of a choice or a majority, nor a choice's second. */
    private void evaluate(int gate) {
        int second = gates.operand(gate, 1);
        int third = gates.operand(gate, 2);
        long[] a = rows[Gates.gate(gates.operand(gate, 0))];
        long[] b = rows[Gates.gate(second)];
        long[] c = rows[Gates.gate(third)];
        switch (gates.kind(gate)) {
            case Gates.AND -> and(rows[gate], a, sign(gates.operand(gate, 0)), b, sign(second));
            case Gates.XOR -> xor(rows[gate], a, b);
            case Gates.ITE -> choose(rows[gate], a, b, c, sign(third));
            case Gates.MAJORITY -> majority(rows[gate], a, b, sign(second), c, sign(third));
            default -> {
                // An input's row is filled.
            }
        }
    }

    // Each loop is a method of its own, so that the compiler soon finds it hot and gives it vector instructions.

    private static void and(long[] into, long[] a, long signOfA, long[] b, long signOfB) {
        for (int i = 0; i < into.length; i++) {
            into[i] = (a[i] ^ signOfA) & (b[i] ^ signOfB);
        }
    }

    private static void xor(long[] into, long[] a, long[] b) {
        for (int i = 0; i < into.length; i++) {
            into[i] = a[i] ^ b[i];
        }
    }

    private static void choose(long[] into, long[] a, long[] b, long[] c, long signOfC) {
        for (int i = 0; i < into.length; i++) {
            long otherwise = c[i] ^ signOfC;
            into[i] = otherwise ^ (a[i] & (b[i] ^ otherwise));
        }
    }

    private static void majority(long[] into, long[] a, long[] b, long signOfB, long[] c, long signOfC) {
        for (int i = 0; i < into.length; i++) {
            long second = b[i] ^ signOfB;
            into[i] = second ^ ((a[i] ^ second) & (c[i] ^ signOfC ^ second));
        }
    }
}

package org.whittle.solver.engine.bv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.solver.engine.backtrack.UndoableMap;
import org.whittle.tactics.internal.bv.blasting.QuadraticCircuits;
import org.whittle.tactics.internal.gates.Circuits;
import org.whittle.tactics.internal.gates.Division;
import org.whittle.tactics.internal.gates.Multiplier;
import org.whittle.terms.internal.Counters;

/** Builds small multipliers and dividers, stands in for large ones, and refines those that an assignment gets wrong. */
final class Abstractions implements QuadraticCircuits {
    /** The full adders from which a circuit is put off: a 32-bit product has 528. */
    static final long LEAST_CELLS = 500;

    /** How many abstractions a wrong one is compared with. */
    private static final int MOST_PARTNERS = 256;

    private final Circuits circuits;
    private final WireEncoding encoding;
    private final long leastCells;

    /** In the order of their making, so each comes after those that its operands depend on. */
    private final List<Abstraction> all;

    private final UndoableMap<Operands, Abstraction> byOperands;
    private long made;
    private long laws;
    private long circuitsAdded;

    private static final class Operands {
        private final boolean isProduct;
        private final int[] left;
        private final int[] right;

        Operands(boolean isProduct, int[] left, int[] right) {
            this.isProduct = isProduct;
            this.left = left;
            this.right = right;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Operands that
                    && isProduct == that.isProduct
                    && Arrays.equals(left, that.left)
                    && Arrays.equals(right, that.right);
        }

        @Override
        public int hashCode() {
            return 0x9E3779B1 * Arrays.hashCode(left) + Arrays.hashCode(right);
        }
    }

    Abstractions(Circuits circuits, WireEncoding encoding, long leastCells, UndoStack scopes) {
        this.all = scopes.newList();
        this.byOperands = scopes.track(new UndoableMap<>());
        this.circuits = circuits;
        this.encoding = encoding;
        this.leastCells = leastCells;
    }

    @Override
    public int[] product(int[] left, int[] right) {
        return isSmall(Multiplier.cells(left, right), left.length)
                ? Multiplier.product(circuits, left, right)
                : abstractProduct(left, right).product;
    }

    @Override
    public int productCarry(int[] left, int[] right) {
        return isSmall(Multiplier.cells(left, right), left.length)
                ? Multiplier.withCarry(circuits, left, right)[left.length]
                : abstractProduct(left, right).carry;
    }

    @Override
    public Division division(int[] dividend, int[] divisor) {
        if (isSmall(Division.cells(dividend, divisor), dividend.length)) {
            return Division.of(circuits, dividend, divisor);
        }
        AbstractDivision division = (AbstractDivision) standIn(new Operands(false, dividend, divisor));
        return new Division(division.quotient, division.remainder);
    }

    /** However wide they are, a few rows cost no more than the laws would. */
    private boolean isSmall(long cells, int width) {
        return cells < Math.max(leastCells, leastCells / Long.SIZE * width);
    }

    private AbstractProduct abstractProduct(int[] left, int[] right) {
        boolean inOrder = Arrays.compare(left, right) <= 0;
        return (AbstractProduct) standIn(new Operands(true, inOrder ? left : right, inOrder ? right : left));
    }

    private Abstraction standIn(Operands operands) {
        Abstraction found = byOperands.get(operands);
        if (found == null) {
            found = operands.isProduct
                    ? new AbstractProduct(circuits, encoding, operands.left, operands.right)
                    : new AbstractDivision(circuits, encoding, operands.left, operands.right);
            byOperands.add(operands, found);
            all.add(found);
            made++;
        }
        return found;
    }

    /** Whether the assignment has every result right. If not, lemmas that it breaks have been added. */
    boolean check() {
        List<Abstraction> wrong = new ArrayList<>();
        for (Abstraction abstraction : all) {
            if (!abstraction.check()) {
                wrong.add(abstraction);
            }
        }
        long before = laws;
        for (Abstraction abstraction : wrong) {
            if (!abstraction.isBlasted() && (addSharedLaws(abstraction) || abstraction.addBrokenLaws())) {
                laws++;
            }
        }
        // Circuits wait until no law is broken anywhere, since a law elsewhere may refute the assignment.
        for (int i = 0; i < wrong.size() && laws == before; i++) {
            wrong.get(i).addCircuit();
            circuitsAdded++;
        }
        return wrong.isEmpty();
    }

    private boolean addSharedLaws(Abstraction wrong) {
        for (int i = 0; i < Math.min(all.size(), MOST_PARTNERS); i++) {
            Abstraction other = all.get(i);
            if (other != wrong && other.width == wrong.width && wrong.addBrokenLawsWith(other)) {
                return true;
            }
        }
        return false;
    }

    void scopePopped() {
        for (Abstraction remaining : all) {
            remaining.noteTruncation();
        }
    }

    void report(Counters counters) {
        counters.add("bv.abstractions", made);
        counters.add("bv.refinement-laws", laws);
        counters.add("bv.refinement-circuits", circuitsAdded);
    }
}

package org.whittle.rewriter.internal.rules.bv;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Term;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.theory.Op;

/**
 * A few bitwise operators at the top of a term, read as one truth table over the terms below them. One table stands
 * for all the identities over those leaves: absorption, xor spelt with and and not, and so on.
 */
final class BitwiseCone {
    private static final int MOST_OPERATORS = 8;
    private static final int MOST_LEAVES = 4;
    private static final int[] LEAF_TABLES = {0xAAAA, 0xCCCC, 0xF0F0, 0xFF00};

    /** Highest first, so each comes before its operands. */
    private final List<Term> operators = new ArrayList<>();

    /** In rising order. */
    private final List<Term> leaves = new ArrayList<>();

    private BitwiseCone(Term root) {
        leaves.add(root);
    }

    /** The cone down to terms that are not bitwise, if it is small. */
    static @Nullable BitwiseCone whole(Term root) {
        BitwiseCone cone = new BitwiseCone(root);
        while (cone.highestBitwiseLeaf() >= 0) {
            if (!cone.grow()) {
                return null;
            }
        }
        return cone;
    }

    /** One operator in place of several, if they come down to two leaves. */
    static @Nullable Term collapsed(Term root) {
        BitwiseCone cone = new BitwiseCone(root);
        while (cone.highestBitwiseLeaf() >= 0 && cone.grow()) {
            if (cone.operators.size() > 1 && cone.leaves.size() <= 2) {
                return ofTwo(cone.table(), cone.leaves.get(0), cone.leaves.get(cone.leaves.size() - 1));
            }
        }
        return null;
    }

    private static Term ofTwo(int table, Term first, Term second) {
        int rows = table & 0xF;
        if ((rows & 1) != 0) {
            return BitVectors.bvNot(ofTwo(~rows, first, second));
        }
        return switch (rows) {
            case 0b0000 -> Bits.zero(Bits.width(first));
            case 0b0010 -> BitVectors.bvAnd(first, BitVectors.bvNot(second));
            case 0b0100 -> BitVectors.bvAnd(BitVectors.bvNot(first), second);
            case 0b0110 -> BitVectors.bvXor(first, second);
            case 0b1000 -> BitVectors.bvAnd(first, second);
            case 0b1010 -> first;
            case 0b1100 -> second;
            default -> BitVectors.bvOr(first, second);
        };
    }

    private int highestBitwiseLeaf() {
        int position = leaves.size() - 1;
        while (position >= 0 && !Bits.isBitwise(leaves.get(position))) {
            position--;
        }
        return position;
    }

    /** Opens the highest leaf that is bitwise, and says whether the cone is still small. */
    private boolean grow() {
        Term opened = leaves.remove(highestBitwiseLeaf());
        operators.add(opened);
        for (int i = 0; i < opened.arity() && leaves.size() <= MOST_LEAVES; i++) {
            Term operand = Bits.withoutNot(opened.argument(i));
            int found = Collections.binarySearch(leaves, operand);
            if (found < 0) {
                leaves.add(-found - 1, operand);
            }
        }
        return leaves.size() <= MOST_LEAVES && operators.size() <= MOST_OPERATORS;
    }

    private int table() {
        int[] tables = new int[operators.size()];
        for (int i = tables.length - 1; i >= 0; i--) {
            Term term = operators.get(i);
            tables[i] = tableOf(term.argument(0), tables);
            for (int j = 1; j < term.arity(); j++) {
                int next = tableOf(term.argument(j), tables);
                Op op = Op.of(term);
                tables[i] = op == BitVectorOp.BV_AND
                        ? tables[i] & next
                        : op == BitVectorOp.BV_OR ? tables[i] | next : tables[i] ^ next;
            }
        }
        return tables[0];
    }

    private int tableOf(Term operand, int[] operatorTables) {
        Term plain = Bits.withoutNot(operand);
        int leaf = leaves.indexOf(plain);
        int table = leaf >= 0 ? LEAF_TABLES[leaf] : operatorTables[operators.indexOf(plain)];
        return plain == operand ? table : ~table;
    }

    /** For each subset of the leaves, the weight of its conjunction in a sum that equals the root. */
    int[] conjunctionWeights() {
        int table = table();
        int[] weights = new int[1 << leaves.size()];
        for (int row = 0; row < weights.length; row++) {
            weights[row] = table >> row & 1;
        }
        for (int leaf = 1; leaf < weights.length; leaf <<= 1) {
            for (int subset = 0; subset < weights.length; subset++) {
                weights[subset] -= (subset & leaf) != 0 ? weights[subset ^ leaf] : 0;
            }
        }
        return weights;
    }

    Term conjunction(int subset) {
        List<Term> chosen = new ArrayList<>();
        for (int i = 0; i < leaves.size(); i++) {
            if ((subset >> i & 1) != 0) {
                chosen.add(leaves.get(i));
            }
        }
        return Bits.join(BitVectorOp.BV_AND, chosen);
    }
}

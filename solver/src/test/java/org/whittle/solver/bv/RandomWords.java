package org.whittle.solver.bv;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.Model;

/** Terms over two narrow constants, whose every assignment can be tried. Much arithmetic, so that words coincide. */
final class RandomWords {
    static final int WIDTH = 7;

    private static final List<Term> CONSTANTS =
            List.of(Terms.constant("x", Sort.bitVec(4)), Terms.constant("y", Sort.bitVec(3)));
    private static final List<Op> ARITHMETIC = List.of(BitVectorOp.BV_ADD, BitVectorOp.BV_MUL, BitVectorOp.BV_SUB);
    private static final List<Op> OTHERS = List.of(
            BitVectorOp.BV_AND,
            BitVectorOp.BV_OR,
            BitVectorOp.BV_XOR,
            BitVectorOp.BV_UDIV,
            BitVectorOp.BV_UREM,
            BitVectorOp.BV_SDIV,
            BitVectorOp.BV_SMOD,
            BitVectorOp.BV_SHL,
            BitVectorOp.BV_LSHR,
            BitVectorOp.BV_ASHR);
    private static final List<Op> RELATIONS =
            List.of(CoreOp.EQ, CoreOp.DISTINCT, BitVectorOp.BV_ULT, BitVectorOp.BV_SLE, BitVectorOp.BV_UMULO);
    private static final List<Op> CONNECTIVES = List.of(CoreOp.AND, CoreOp.OR, CoreOp.XOR, CoreOp.IMPLIES, CoreOp.EQ);

    private final Random random;

    RandomWords(long seed) {
        random = new Random(seed);
    }

    static List<Model> everyModel() {
        return IntStream.range(0, 1 << 7)
                .mapToObj(bits -> Model.builder()
                        .put((Symbol) CONSTANTS.get(0).operator(), BitVecValue.of(bits, 4))
                        .put((Symbol) CONSTANTS.get(1).operator(), BitVecValue.of(bits >> 4, 3))
                        .build())
                .toList();
    }

    Term formula(int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(5)) {
            case 0, 1 -> any(RELATIONS).apply(word(WIDTH, depth), word(WIDTH, depth));
            case 2 -> Terms.not(formula(depth - 1));
            case 3 -> Terms.ite(formula(depth - 1), formula(depth - 1), formula(depth - 1));
            default -> any(CONNECTIVES).apply(formula(depth - 1), formula(depth - 1));
        };
    }

    Term word(int width, int depth) {
        if (depth == 0) {
            return random.nextInt(4) == 0 ? BitVectors.bitVec(random.nextInt(), width) : resized(any(CONSTANTS), width);
        }
        int cut = 1 + random.nextInt(width);
        return switch (random.nextInt(10)) {
            case 0 -> any(OTHERS).apply(word(width, depth - 1), word(width, depth - 1));
            case 1 -> (random.nextBoolean() ? BitVectorOp.BV_NEG : BitVectorOp.BV_NOT).apply(word(width, depth - 1));
            case 2 -> Terms.ite(formula(0), word(width, depth - 1), word(width, depth - 1));
            case 3, 4 -> resized(word(1 + random.nextInt(2 * WIDTH), depth - 1), width);
            case 5 ->
                cut == width ? word(width, 0) : BitVectors.concat(word(cut, depth - 1), word(width - cut, depth - 1));
            default -> any(ARITHMETIC).apply(word(width, depth - 1), word(width, depth - 1));
        };
    }

    private Term resized(Term word, int width) {
        int missing = width - word.sort().width();
        if (missing < 0) {
            int low = random.nextInt(4) == 0 ? 1 : 0;
            return BitVectors.extract(low + width - 1, low, word);
        }
        return random.nextInt(4) == 0 ? BitVectors.signExtend(missing, word) : BitVectors.zeroExtend(missing, word);
    }

    private <T> T any(List<T> candidates) {
        return candidates.get(random.nextInt(candidates.size()));
    }
}

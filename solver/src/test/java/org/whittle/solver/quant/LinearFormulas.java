package org.whittle.solver.quant;

import java.util.List;
import java.util.Random;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Operator;
import org.whittle.terms.Operators;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/** Draws formulas of linear arithmetic, with quotients, floors and {@code ite}, or of bit-vectors, over given constants. */
final class LinearFormulas {
    private static final List<Operator> BIT_OPERATORS = List.of(
            Operators.BV_ADD,
            Operators.BV_ADD,
            Operators.BV_MUL,
            Operators.BV_AND,
            Operators.BV_OR,
            Operators.BV_XOR,
            Operators.BV_UDIV,
            Operators.BV_UREM,
            Operators.BV_SHL,
            Operators.BV_LSHR,
            Operators.BV_ASHR,
            Operators.BV_SUB);

    private final Random random;

    LinearFormulas(Random random) {
        this.random = random;
    }

    Term formula(List<Term> constants, int depth) {
        if (depth == 0) {
            return atom(constants);
        }
        Term left = formula(constants, random.nextInt(depth));
        Term right = formula(constants, depth - 1);
        return switch (random.nextInt(8)) {
            case 0 -> Terms.eq(left, right);
            case 1 -> Terms.ite(atom(constants), left, right);
            case 2, 3, 4 -> Terms.or(left, right);
            default -> Terms.and(left, right);
        };
    }

    private Term atom(List<Term> constants) {
        Term first = any(constants);
        Term atom = first;
        if (first.sort().isNumeric()) {
            Operator relation = any(List.of(Operators.LE, Operators.LT, Operators.LE, Operators.EQ));
            atom = relation.apply(sum(first, constants, 1), sum(Terms.integer(random.nextInt(5) - 2), constants, 1));
        } else if (first.sort().isBitVec()) {
            Operator relation = any(List.of(Operators.BV_ULE, Operators.BV_SLT, Operators.EQ));
            atom = relation.apply(bits(first, constants), bits(like(first, constants), constants));
        }
        return random.nextInt(3) == 0 ? Terms.not(atom) : atom;
    }

    private Term sum(Term start, List<Term> constants, int depth) {
        List<Term> numbers = constants.stream()
                .filter(constant -> constant.sort().isNumeric())
                .toList();
        Term sum = Terms.mul(Terms.integer(any(List.of(1, 1, -1, 2, -3, 4))), start);
        if (random.nextBoolean()) {
            sum = Terms.add(sum, Terms.mul(Terms.integer(any(List.of(1, -1, -2, 3, 5))), any(numbers)));
        }
        Term divisor = Terms.integer(any(List.of(2, 3, -2, 5)));
        Term whole = sum.sort() == Sort.INT ? sum : Terms.toInt(sum);
        return switch (depth == 0 ? -1 : random.nextInt(16)) {
            case 0 -> Terms.div(whole, divisor);
            case 1 -> Terms.mod(whole, divisor);
            case 2 -> Terms.abs(whole);
            case 3 -> Terms.ite(atom(constants), sum, sum(any(numbers), constants, depth - 1));
            default -> sum;
        };
    }

    private Term bits(Term start, List<Term> constants) {
        int width = start.sort().width();
        Term other = random.nextInt(3) == 0 ? BitVectors.bitVec(random.nextInt(), width) : like(start, constants);
        return switch (random.nextInt(6)) {
            case 0, 1 -> start;
            case 2 -> BitVectors.concat(BitVectors.extract(0, 0, other), BitVectors.extract(width - 1, 1, start));
            default -> any(BIT_OPERATORS).apply(start, other);
        };
    }

    private Term like(Term model, List<Term> constants) {
        return any(constants.stream()
                .filter(constant -> constant.sort() == model.sort())
                .toList());
    }

    <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}

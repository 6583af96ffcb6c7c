package org.whittle.bench.workload;

import static org.whittle.terms.BitVectors.bitVec;
import static org.whittle.terms.BitVectors.bvAdd;
import static org.whittle.terms.BitVectors.bvAnd;
import static org.whittle.terms.BitVectors.bvUlt;
import static org.whittle.terms.BitVectors.bvXor;
import static org.whittle.terms.BitVectors.extract;
import static org.whittle.terms.BitVectors.zeroExtend;
import static org.whittle.terms.Terms.add;
import static org.whittle.terms.Terms.and;
import static org.whittle.terms.Terms.constant;
import static org.whittle.terms.Terms.eq;
import static org.whittle.terms.Terms.implies;
import static org.whittle.terms.Terms.integer;
import static org.whittle.terms.Terms.ite;
import static org.whittle.terms.Terms.le;
import static org.whittle.terms.Terms.mul;
import static org.whittle.terms.Terms.not;
import static org.whittle.terms.Terms.or;
import static org.whittle.terms.Terms.sub;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;

/** Random formulas over integers and bit-vectors, as unsimplified as a front end would leave them. */
public final class MixedFormulas {
    private static final int DEPTH = 3;
    private static final int CONSTANTS = 16;
    private static final int WIDTH = 32;

    private final Random random = new Random(1);

    private MixedFormulas() {}

    public static List<Term> generate(int count) {
        MixedFormulas source = new MixedFormulas();
        return Stream.generate(() -> source.formula(DEPTH)).limit(count).toList();
    }

    private Term formula(int depth) {
        if (depth == 0) {
            return atom(DEPTH);
        }
        return switch (random.nextInt(4)) {
            case 0 -> and(formula(depth - 1), formula(depth - 1));
            case 1 -> or(formula(depth - 1), formula(depth - 1));
            case 2 -> implies(formula(depth - 1), formula(depth - 1));
            default -> not(formula(depth - 1));
        };
    }

    private Term atom(int depth) {
        return switch (random.nextInt(4)) {
            case 0 -> le(number(depth), number(depth));
            case 1 -> eq(number(depth), number(depth));
            case 2 -> bvUlt(word(depth), word(depth));
            default -> eq(word(depth), word(depth));
        };
    }

    private Term number(int depth) {
        if (depth == 0) {
            return random.nextInt(4) == 0
                    ? integer(random.nextInt(10))
                    : constant("n" + random.nextInt(CONSTANTS), Sort.INT);
        }
        return switch (random.nextInt(4)) {
            case 0 -> add(number(depth - 1), number(depth - 1));
            case 1 -> sub(number(depth - 1), number(depth - 1));
            case 2 -> mul(integer(random.nextInt(10)), number(depth - 1));
            default -> ite(atom(0), number(depth - 1), number(depth - 1));
        };
    }

    private Term word(int depth) {
        if (depth == 0) {
            return random.nextInt(4) == 0
                    ? bitVec(random.nextInt(256), WIDTH)
                    : constant("w" + random.nextInt(CONSTANTS), Sort.bitVec(WIDTH));
        }
        return switch (random.nextInt(4)) {
            case 0 -> bvAdd(word(depth - 1), word(depth - 1));
            case 1 -> bvAnd(word(depth - 1), word(depth - 1));
            case 2 -> bvXor(word(depth - 1), word(depth - 1));
            default -> zeroExtend(WIDTH - 8, extract(7, 0, word(depth - 1)));
        };
    }
}

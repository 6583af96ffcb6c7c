package org.whittle.terms.internal.bv;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.vavr.collection.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Operator;
import org.whittle.terms.Operators;
import org.whittle.terms.Term;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;

class NarrowBitVectorMeaningTest {
    @Property(seed = "3", tries = 300)
    void longArithmeticAgreesWithBigIntegers(@ForAll long seed) {
        Random random = new Random(seed);
        int width = List.of(1, 2, 7, 31, 32, 33, 63, 64).get(random.nextInt(8));
        List<Operator> indexed = List.of(
                Operators.rotateLeft(random.nextInt(130)),
                Operators.rotateRight(random.nextInt(130)),
                Operators.repeat(1 + random.nextInt(3)),
                Operators.signExtend(random.nextInt(40)),
                Operators.extract(width - 1, random.nextInt(width)));
        for (Operator operator : indexed.appendAll(List.of(BitVectorOp.values())
                .reject(op -> op.isFamily() || (op == BitVectorOp.BV_BSWAP && width % Byte.SIZE != 0)))) {
            int arity = operator instanceof Op op && op.shape() != Op.Shape.UNARY ? 2 : 1;
            List<Term> arguments = List.fill(arity, () -> edgeValue(random, width));
            Term term = operator.apply(arguments.toJavaArray(Term[]::new));
            Value[] values =
                    arguments.map(argument -> (Value) argument.operator()).toJavaArray(Value[]::new);
            assertEquals(
                    ((BitVectorOp) term.family()).atAnyWidth(term, values),
                    Evaluator.applyToValues(term),
                    term::toString);
            if (Op.of(term).isExtension()) {
                assertEquals(
                        Evaluator.applyToValues(term),
                        Model.empty().evaluate(Op.of(term).definition(term)).get(),
                        term::toString);
            }
        }
    }

    private static Term edgeValue(Random random, int width) {
        long near =
                List.of(0L, 1L << (width - 1), (long) width, random.nextLong()).get(random.nextInt(4));
        return BitVectors.bitVec(near + random.nextInt(3) - 1, width);
    }
}

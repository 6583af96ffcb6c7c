package org.whittle.terms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.whittle.terms.BitVectors.bitVec;
import static org.whittle.terms.BitVectors.byteSwap;
import static org.whittle.terms.BitVectors.leadingZeros;
import static org.whittle.terms.BitVectors.popCount;
import static org.whittle.terms.BitVectors.rotateLeft;
import static org.whittle.terms.BitVectors.rotateRight;
import static org.whittle.terms.BitVectors.trailingZeros;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.whittle.terms.model.Model;

class BitVectorsTest {
    private static long valueOf(Term term) {
        return Model.empty().bitVec(term).lowBits();
    }

    @Test
    void countsAgreeWithJavaOnEveryNarrowVector() {
        for (int width = 1; width <= 7; width++) {
            for (long bits = 0; bits < 1 << width; bits++) {
                Term vector = bitVec(bits, width);
                assertEquals(Long.bitCount(bits), valueOf(popCount(vector)));
                assertEquals(Long.numberOfLeadingZeros(bits) - (64 - width), valueOf(leadingZeros(vector)));
                assertEquals(Math.min(width, Long.numberOfTrailingZeros(bits)), valueOf(trailingZeros(vector)));
                assertEquals(vector.sort(), popCount(vector).sort());
            }
        }
    }

    @Test
    void rotationByATermIsRotationByItsValue() {
        for (int width = 1; width <= 5; width++) {
            for (int distance = 0; distance < 1 << width; distance++) {
                Term vector = bitVec(0b01101, width);
                assertEquals(
                        valueOf(rotateLeft(distance, vector)), valueOf(rotateLeft(bitVec(distance, width), vector)));
                assertEquals(
                        valueOf(rotateRight(distance, vector)), valueOf(rotateRight(bitVec(distance, width), vector)));
            }
        }
    }

    @Test
    void byteSwapReversesWholeBytesOnly() {
        assertEquals(Long.reverseBytes(0x0123456789ABCDEFL), valueOf(byteSwap(bitVec(0x0123456789ABCDEFL, 64))));
        assertThrows(SortException.class, () -> byteSwap(bitVec(0, 12)));
        assertThrows(SortException.class, () -> popCount(Terms.integer(1)));
    }

    @Test
    void eachConstructorBuildsTheOperatorThatItIsNamedFor() throws ReflectiveOperationException {
        Term x = Terms.constant("x", Sort.bitVec(4));
        Term y = Terms.constant("y", Sort.bitVec(4));
        for (Method constructor : BitVectors.class.getMethods()) {
            if (constructor.getName().startsWith("bv")) {
                Object[] arguments = constructor.isVarArgs()
                        ? new Object[] {new Term[] {x, y}}
                        : Arrays.copyOf(new Object[] {x, y}, constructor.getParameterCount());
                String operands = constructor.isVarArgs() || arguments.length == 2 ? " x y)" : " x)";
                assertEquals(
                        "(" + constructor.getName().toLowerCase(Locale.ROOT) + operands,
                        constructor.invoke(null, arguments).toString());
            }
        }
    }
}

package org.whittle.terms.internal.fp;

import static org.junit.jupiter.api.Assertions.*;
import static org.whittle.terms.Floats.*;

import java.util.*;
import org.junit.jupiter.api.*;
import org.whittle.terms.Operators;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.FloatValue;
import org.whittle.terms.model.FunctionTable;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;
import org.whittle.terms.smtlib.SmtLibException;

class FloatSyntaxTest {
    private static final Script SYMBOLS = SmtLib.parseScript(
            "(declare-const x Float32) (declare-const m RoundingMode) (declare-const b (_ BitVec 32))");

    private static String error(String term) {
        return String.valueOf(
                assertThrows(SmtLibException.class, () -> SYMBOLS.term(term)).getMessage());
    }

    @Test
    void theArgumentsPickTheConversion() {
        assertTrue(SYMBOLS.term("((_ to_fp 8 24) b)").is(Operators.FP_FROM_BITS));
        assertTrue(SYMBOLS.term("((_ to_fp 8 24) m b)").is(Operators.FP_FROM_SBV));
        assertTrue(SYMBOLS.term("((_ to_fp 5 11) m x)").is(Operators.FP_FROM_FLOAT));
        assertSame(fromReal(FLOAT16, RTZ, Terms.real(3)), SYMBOLS.term("((_ to_fp 5 11) roundTowardZero 3)"));
    }

    @Test
    void everyValueIsCountedOnceAndReadBack() {
        for (Sort sort : List.of(Sort.floatingPoint(2, 2), Sort.floatingPoint(3, 4), Sort.roundingMode())) {
            Set<Value> seen = new HashSet<>();
            for (long ordinal = 0; ordinal < Domains.smallest().size(sort); ordinal++) {
                Value value = Domains.smallest().valueAt(sort, ordinal);
                assertTrue(seen.add(value));
                assertSame(value.term(), SYMBOLS.term(value.toString()));
            }
            for (int pattern = 0; sort.isFloat() && pattern < 1 << FloatSort.width(sort); pattern++) {
                assertTrue(seen.contains(FloatValue.ofBits(sort, pattern)));
            }
        }
    }

    @Test
    void misfitsAreExplained() {
        assertTrue(error("(fp.add x x x)").contains("argument 1 of 'fp.add' must be RoundingMode"));
        assertTrue(error("(fp.lt x (_ NaN 5 11))").contains("argument 2 of 'fp.lt' must be (_ FloatingPoint 8 24)"));
        assertTrue(error("((_ to_fp 5 11) b)").contains("must be (_ BitVec 16)"));
        assertTrue(error("((_ to_fp 5 11) m m)").contains("a float, a real or a bit-vector"));
        assertTrue(error("(_ +zero 31 24)").contains("the exponent of a float has 2 to 30 bits, not 31"));
        assertTrue(error("(_ NaN 8 1)").contains("the significand of a float has 2 to 4096 bits, not 1"));
    }

    @Test
    void usersNamesHideTheTheorys() {
        Script own = SmtLib.parseScript(
                "(declare-sort Float32 0) (declare-const RNE Float32) (declare-fun fp (Float32) Int)");
        assertTrue(own.term("RNE").sort().isUninterpreted());
        assertEquals(Sort.INT, own.term("(fp RNE)").sort());
    }

    @Test
    void theWidestExponentsCostNoMoreThanOthers() {
        Sort sort = Sort.floatingPoint(Sort.MAX_EXPONENT_WIDTH, 5);
        Term largest = FloatOrder.largest(sort).term();
        Term least = FloatValue.ofBits(sort, 1).term();
        assertTrue(Model.empty().floatingPoint(fpAdd(RTP, largest, least)).isInfinite());
        assertTrue(Model.empty().floatingPoint(fpRem(largest, least)).isZero());
        assertSame(
                least, Model.empty().floatingPoint(fpDiv(RTP, least, largest)).term());
        assertTrue(Model.empty().evaluateWithDefaults(fpToReal(largest)).isEmpty());
    }

    @Test
    void modelsChooseOpenResultsOnlyAmongThoseAllowed() {
        Term minimum = fpMin(float32(0f), float32(-0f));
        Term pattern = toBits(float32(Float.NaN));
        assertTrue(Model.empty().evaluate(minimum).isEmpty());
        Model model = Model.builder()
                .put(OpenResults.function(minimum), FunctionTable.of(Map.of(), FloatValue.of(-7f)))
                .put(OpenResults.function(pattern), FunctionTable.of(Map.of(), BitVecValue.of(5, 32)))
                .build();
        assertEquals(FloatValue.of(-0f), model.floatingPoint(minimum));
        assertTrue(model.floatingPoint(fromBits(FLOAT32, pattern)).isNaN());
    }
}

package org.whittle.rewriter;

import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.terms.BitVectors.bitVec;
import static org.whittle.terms.BitVectors.bvAdd;
import static org.whittle.terms.BitVectors.bvAnd;
import static org.whittle.terms.BitVectors.bvLshr;
import static org.whittle.terms.BitVectors.bvMul;
import static org.whittle.terms.BitVectors.bvXor;
import static org.whittle.terms.BitVectors.extract;

import org.junit.jupiter.api.Test;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

class BitVectorRulesTest {
    private static final Script SYMBOLS = SmtLib.parseScript("""
            (declare-const x (_ BitVec 8)) (declare-const y (_ BitVec 8)) (declare-const z (_ BitVec 8))
            (declare-const u (_ BitVec 4)) (declare-const v (_ BitVec 4))
            (declare-const p Bool) (declare-const q Bool)
            (declare-const memory (Array (_ BitVec 8) (_ BitVec 8)))
            """);

    private static void assertMeet(String one, String other) {
        assertSame(Rewriter.simplify(SYMBOLS.term(other)), Rewriter.simplify(SYMBOLS.term(one)));
    }

    @Test
    void sumsAndProductsHaveOneForm() {
        assertMeet("(bvsub (bvadd x y #x03) (bvsub x #x01))", "(bvadd #x04 y)");
        assertMeet("(bvadd (bvnot x) #x01)", "(bvneg x)");
        assertMeet("(bvadd x (bvshl x #x01))", "(bvmul x #x03)");
        assertMeet("(bvmul x (bvmul (bvneg y) z))", "(bvneg (bvmul z (bvmul y x)))");
    }

    @Test
    void countsComparedWithLiteralsBecomeTestsOfBits() {
        assertMeet("(= (bvpopcount x) #x00)", "(= x #x00)");
        assertMeet("(= #x00 (bvpopcount (bvnot x)))", "(= x #xff)");
        assertMeet("(bvule (bvpopcount x) #x08)", "true");
        assertMeet("(= (bvclz x) #x00)", "(bvslt x #x00)");
        assertMeet("(= (bvctz (bvneg x)) #x08)", "(= x #x00)");
        assertMeet("(= (bvctz x) #x09)", "false");
        assertMeet("(bvuge (bvctz x) #x03)", "(= ((_ extract 2 0) x) #b000)");
        assertMeet("(bvugt (bvclz x) #x03)", "(= ((_ extract 7 4) x) #x0)");
        assertMeet("(bvclz (concat #x3 u))", "#x02");
    }

    @Test
    void byteSwapsAreWiring() {
        assertMeet("(bvbswap (concat x y z))", "(concat z y x)");
        assertMeet("(bvbswap (bvbswap ((_ sign_extend 56) x)))", "((_ sign_extend 56) x)");
    }

    @Test
    void equationsCancelAndSolve() {
        assertMeet("(= (bvadd x y #x01) (bvadd z y #x01))", "(= x z)");
        assertMeet("(= (bvadd x #x01) y)", "(= x (bvsub y #x01))");
        assertMeet("(= (bvmul #x03 x) #x01)", "(= x #xab)");
        assertMeet("(= (bvmul #x02 x) #x01)", "false");
        assertMeet("(= (bvxor x y) (bvxor z x))", "(= y z)");
        assertMeet("(= ((_ zero_extend 4) u) #x15)", "false");
        assertMeet("(= (concat u v) #x15)", "(and (= u #x1) (= v #x5))");
    }

    @Test
    void identitiesThatNeedMultiplyingOutAreDecided() {
        assertMeet("(= (bvmul (bvadd x y) (bvsub x y)) (bvsub (bvmul x x) (bvmul y y)))", "true");
        assertMeet("(= (bvadd (bvxor x y) (bvshl (bvand x y) #x01)) (bvadd x y))", "true");
        assertMeet("(= (bvsub x (bvmul y (bvsdiv x y))) (bvsrem x y))", "true");
    }

    @Test
    void bitwiseIdentitiesHold() {
        assertMeet("(bvxor (bvxor x y) (bvxor y (bvxor x y)))", "y");
        assertMeet("(bvand (bvnot (bvand (bvnot x) (bvnot y))) (bvnot (bvand x y)))", "(bvxor x y)");
        assertMeet("(bvor x (bvand x y))", "x");
    }

    @Test
    void aWordThatIsTakenApartAndPutTogetherIsItself() {
        String reload = "(bvor ((_ zero_extend 4) ((_ extract 3 0) W))"
                + " (bvshl ((_ zero_extend 4) ((_ extract 3 0) (bvlshr W #x04))) #x04))";
        for (String word : new String[] {"x", "(bvadd x #x05)", "(bvmul x y)", "(bvnot x)"}) {
            assertMeet(reload.replace("W", word), word);
        }
    }

    @Test
    void lowBitsGoThroughArithmetic() {
        assertMeet("((_ extract 3 0) (bvmul ((_ sign_extend 4) u) ((_ zero_extend 4) v)))", "(bvmul u v)");
    }

    @Test
    void powersOfTwoDivideByWiring() {
        assertMeet("(bvudiv x #x10)", "((_ zero_extend 4) ((_ extract 7 4) x))");
        assertMeet("(bvurem x #x10)", "((_ zero_extend 4) ((_ extract 3 0) x))");
    }

    @Test
    void comparisonsWithExtremesAreDecided() {
        assertMeet("(bvule x #xff)", "true");
        assertMeet("(bvsle x #x80)", "(= x #x80)");
        assertMeet("(bvult ((_ zero_extend 4) u) #x10)", "true");
        assertMeet("(bvult (bvadd x y) x)", "(bvuaddo x y)");
    }

    @Test
    void singleBitsBecomeFormulas() {
        assertMeet("(= #b1 (bvand (ite p #b1 #b0) (bvnot (ite q #b1 #b0))))", "(and p (not q))");
    }

    @Test
    void aReadPassesAWriteAtAnotherOffset() {
        assertMeet("(select (store (store memory (bvadd x #x01) y) (bvsub x #x01) z) (bvadd #x01 x))", "y");
    }

    @Test
    void sharedGraphsAreRewrittenInLinearWork() {
        Term older = SYMBOLS.term("x");
        Term newer = SYMBOLS.term("y");
        int rounds = 2000;
        for (int i = 0; i < rounds; i++) {
            Term mixed = bvXor(bvAnd(newer, bvLshr(newer, bitVec(1 + i % 7, 8))), older);
            Term next = i % 3 == 0 ? bvAdd(newer, older) : i % 3 == 1 ? bvMul(bvAdd(newer, mixed), older) : mixed;
            older = newer;
            newer = next;
        }
        Budget budget = Budget.unlimited();
        Rewriter.standard().run(budget).rewrite(Terms.eq(extract(3, 0, newer), extract(3, 0, older)));
        assertTrue(budget.spent() < 100L * rounds, () -> budget.spent() + " units");
    }
}

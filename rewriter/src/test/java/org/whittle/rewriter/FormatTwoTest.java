package org.whittle.rewriter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.rewriter.Fixtures.term;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.patterns.ParameterValues;
import org.whittle.rewriter.internal.patterns.Schema;
import org.whittle.rewriter.internal.patterns.SchemaInstance;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.Model;
import org.whittle.terms.smtlib.SmtLibException;

class FormatTwoTest {
    private static final String LOW_BITS = """
            (define-rule r ((x (_ BitVec ?n)) (k (_ BitVec ?n) :value))
              (bvlshr (bvshl x k) k)
              ((_ zero_extend (ubv_to_int k)) ((_ extract (- ?n (ubv_to_int k) 1) 0) x)))""";

    private static void assertRewrites(String rules, String before, String after) {
        assertSame(term(after), Rewriter.of(RuleFile.parse(rules)).rewrite(term(before)));
    }

    private static void assertStays(String rules, String text) {
        assertRewrites(rules, text, text);
    }

    private static Schema schemaOf(String rule) {
        return Declaration.of(Rule.parse(rule)).schemas().get(0);
    }

    private static SchemaInstance atWidth(String rule, int width) {
        ParameterValues values = new ParameterValues();
        values.offer("?n", width);
        return schemaOf(rule).at(values);
    }

    @Test
    void ruleInTheManualDoesWhatItSays() throws IOException {
        String manual = Files.readString(Path.of("../docs/rules.md"));
        int start = manual.indexOf("```rules") + "```rules".length();
        String rules = manual.substring(start, manual.indexOf("```", start));
        assertRewrites(rules, "(bvand i #x0f)", "((_ zero_extend 4) ((_ extract 3 0) i))");
        assertStays(rules, "(bvand i #x00)");
        assertStays(rules, "(bvand i #x0e)");
    }

    @Test
    void resultMayNeedWholeBytesWhereThePatternDoesNot() {
        String rule = "(define-rule r ((v (_ BitVec ?n))) (bvneg (bvneg v)) (bvbswap (bvbswap v)))";
        assertRewrites(rule, "(bvneg (bvneg i))", "(bvbswap (bvbswap i))");
        assertStays(rule, "(bvneg (bvneg wide))");
    }

    @Test
    void helperTakesItsWidthFromEachUse() {
        String rules = """
                (define-fun is-zero ((v (_ BitVec ?w))) Bool (= v (_ bv0 ?w)))
                (define-rule r ((a (_ BitVec ?n)) (b (_ BitVec ?m)))
                  (is-zero (concat a b)) (and (is-zero a) (is-zero b)))""";
        assertRewrites(rules, "(= (concat i wide) (_ bv0 108))", "(and (= i #x00) (= wide (_ bv0 100)))");
        assertStays(rules, "(= (concat i wide) (_ bv1 108))");
    }

    @Test
    void helperTakesItsSortsFromEachUse() {
        String rules = """
                (define-fun pick ((c Bool) (a ?S) (b ?S)) ?S (ite (not c) b a))
                (define-rule r ((c Bool) (v ?T)) (pick c v v) v)""";
        assertRewrites(rules, "(ite (not p) t t)", "t");
        assertRewrites(rules, "(ite (not p) m m)", "m");
    }

    @Test
    void helperWithoutArgumentsTakesAnAscribedSortOrTheCallersParameter() {
        String ones = "(define-fun ones () (_ BitVec ?n) (bvnot (_ bv0 ?n)))";
        assertRewrites(ones + "(define-rule r ((a (_ BitVec ?n))) (bvand a ones) a)", "(bvand #xff i)", "i");
        assertRewrites(
                ones + "(define-rule r ((a (_ BitVec ?m))) (bvand a (as ones (_ BitVec ?m))) a)",
                "(bvand #xff i)",
                "i");
    }

    @Test
    void helpersUseEachOtherAndTheirArgumentsHideOtherNames() {
        String rules = """
                (declare-const v Bool)
                (define-fun twice ((v (_ BitVec ?w))) (_ BitVec ?w) (bvadd v v))
                (define-fun fourfold ((v (_ BitVec 8))) (_ BitVec 8) (let ((k (twice v))) (twice k)))
                (define-rule r ((k (_ BitVec 8))) (bvshl k #x02) (let ((bvadd k)) (fourfold bvadd)))""";
        assertRewrites(rules, "(bvshl i #x02)", "(bvadd i i i i)");
    }

    @Test
    void sideThatNamesAHelperIsWrittenWithIt() {
        SchemaInstance instance = atWidth("""
                (define-fun inner ((v (_ BitVec ?w))) (_ BitVec ?w) (bvadd v (_ bv300 ?w)))
                (define-fun outer ((v (_ BitVec ?w))) (_ BitVec ?w) (inner v))
                (define-rule r ((a (_ BitVec ?n))) (outer a) (bvor a (_ bv7 ?n)) :when (> ?n 17))""", 4);
        assertEquals("(outer a)", instance.written(instance.pattern()));
        assertEquals("(bvor a #x7)", instance.written(instance.result()));
    }

    @Test
    void numeralsIncludeThoseOfTheHelpersThatAreUsed() {
        Schema schema = schemaOf("""
                (define-fun unused () Int 99)
                (define-fun inner ((v (_ BitVec ?w))) (_ BitVec ?w) (bvadd v (_ bv300 ?w)))
                (define-rule r ((a1 (_ BitVec ?n))) (inner a1) a1 :when (and (> ?n 17) (= #x20 #x20)))""");
        assertEquals(
                Set.of(17, 32, 300),
                schema.numerals().stream().map(BigInteger::intValue).collect(Collectors.toSet()));
    }

    @Test
    void indexIsComputedFromTheMatchedLiterals() {
        String rule = """
                (define-rule r ((v (_ BitVec ?n)) (up (_ BitVec ?n) :value) (down (_ BitVec ?n) :value))
                  (bvor (bvshl v up) (bvlshr v down)) ((_ rotate_left (ubv_to_int up)) v)
                  :when (= (+ (ubv_to_int up) (ubv_to_int down)) ?n))""";
        assertRewrites(rule, "(bvor (bvlshr i #x05) j (bvshl i #x03))", "(bvor ((_ rotate_left 3) i) j)");
        assertRewrites(rule, "(bvor (bvshl wide (_ bv1 100)) (bvlshr wide (_ bv99 100)))", "((_ rotate_left 1) wide)");
        assertStays(rule, "(bvor (bvlshr i #x04) (bvshl i #x03))");
    }

    @Test
    void ruleDoesNotFireWhereItsComputedIndicesAreIllSorted() {
        assertRewrites(LOW_BITS, "(bvlshr (bvshl i #x03) #x03)", "((_ zero_extend 3) ((_ extract 4 0) i))");
        assertStays(LOW_BITS, "(bvlshr (bvshl i #x08) #x08)");
        assertStays(LOW_BITS, "(bvlshr (bvshl wide (_ bv4294967299 100)) (_ bv4294967299 100))");
    }

    @Test
    void indexIsComputedThroughLetAndHelpersAndInTheCondition() {
        String rule = """
                (define-fun bit ((v (_ BitVec ?w)) (at Int)) (_ BitVec 1) (let ((k at)) ((_ extract k k) v)))
                (define-rule r ((c (_ BitVec 8) :value) (k (_ BitVec 8) :value) (v (_ BitVec 8)))
                  (bvor c (bvand v (bvshl v k))) c :when (= (bit c (ubv_to_int k)) #b1))""";
        assertRewrites(rule, "(bvor #x04 (bvand i (bvshl i #x02)))", "#x04");
        assertStays(rule, "(bvor #x04 (bvand i (bvshl i #x03)))");
    }

    @Test
    void indexMayDivideAParameter() {
        String rule = "(define-rule r ((v (_ BitVec ?n))) ((_ rotate_right (div ?n 2)) v)"
                + " ((_ rotate_left (div (+ ?n 1) 2)) v))";
        assertRewrites(rule, "((_ rotate_right 4) i)", "((_ rotate_left 4) i)");
        assertStays(rule, "((_ rotate_right 3) i)");
        assertFalse(schemaOf(rule).hasLinearIndices());
    }

    @Test
    void guardOfACaseHoldsForJustTheLiteralsWithItsIndices() {
        SchemaInstance general = atWidth(LOW_BITS, 3);
        assertTrue(general.hasCases());
        for (int k = 0; k < 8; k++) {
            SchemaInstance.Case found = general.caseAt(withK(k));
            assertEquals(k < 3, found.instance() != null);
            for (int other = 0; other < 8; other++) {
                assertEquals(other == k || (k >= 3 && other >= 3), withK(other).bool(found.guard()));
            }
        }
        assertNull(general.caseAt(withK(3)).instance());
    }

    private static Model withK(int k) {
        return Model.builder()
                .put(Symbol.constant("k", Sort.bitVec(3)), BitVecValue.of(k, 3))
                .build();
    }

    @Test
    void restStandsUnderOperatorsWhoseTermsAreBinary() {
        String xor = "(define-rule r ((a Bool) (others Bool :rest)) (xor a a others) others)";
        assertRewrites(xor, "(xor p (xor q r) (xor s p))", "(xor q r s)");
        assertRewrites(xor, "(xor q p q)", "p");
        assertRewrites(xor, "(xor p p)", "false");
        assertStays(xor, "(xor p q r)");
        String xnor = "(define-rule r ((a (_ BitVec ?n)) (others (_ BitVec ?n) :rest)) (bvxnor a a others) others)";
        assertRewrites(xnor, "(bvxnor (bvxnor i j) i)", "j");
        assertRewrites(xnor, "(bvxnor i i)", "#xff");
    }

    @Test
    void emptyRestVanishesFromABinaryOperatorInTheResult() {
        String rule = "(define-rule r ((a Bool) (others Bool :rest)) (xor true (not a) others) (xor a others))";
        assertRewrites(rule, "(xor (not p) true)", "p");
        assertRewrites(rule, "(xor (not p) (xor q true))", "(xor p q)");
    }

    @Test
    void sharedNestIsNotUnfoldedWhole() {
        Term nest = term("p");
        for (int i = 0; i < 100; i++) {
            nest = Terms.xor(Terms.xor(nest, term("q")), nest);
        }
        Rule rule = Rule.parse("(define-rule r ((others Bool :rest)) (xor false others) others)");
        assertSame(nest, Rewriter.of(rule).rewrite(nest));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(define-fun g ((x (_ BitVec ?n))) Bool (= x x))",
                "(define-rule r ((a Bool) (others Bool :rest)) (xor a a others) others)",
                "(define-rule r ((x (_ BitVec ?n))) (bvnot x) ((_ rotate_left (div ?n 2)) x))",
                LOW_BITS
            })
    void formatOneRefusesWhatFormatTwoAdds(String text) {
        RuleFile.parse("(set-info :rule-format 2)" + text);
        assertThrows(SmtLibException.class, () -> RuleFile.parse("(set-info :rule-format 1)" + text));
    }

    @Test
    void nameWithAQuestionMarkThatSmtLibCanReadIsNoParameter() {
        String rules = """
                (set-info :rule-format 2)
                (define-fun same ((?v Int)) Int (let ((?w ?v)) (- (- ?w))))
                (define-rule r ((k Int)) (same k) k)""";
        assertRewrites(rules, "(- (- x))", "x");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            (define-fun g ((x (_ BitVec ?n))) Bool (bvnott x))                       | 41 | unknown symbol 'bvnott'
            (define-fun g ((x (_ BitVec ?n))) Bool x)                                | 40 | the body has sort (_ BitVec 67)
            (define-fun g ((x ?T) (x ?T)) Bool true)                                 | 16 | two arguments of 'g' have one name
            (define-fun g ((x ?T)) ?T (g x))                                         | 28 | unknown symbol 'g'
            (define-fun h ((x ?T)) ?T x)                                             | 1  | 'h' is already declared
            (define-rule r ((x (_ BitVec 8))) (h x x) x)                             | 35 | 'h' takes 1 argument, not 2
            (define-rule r ((x (_ BitVec ?n))) (h 1) x)                              | 36 | argument 1 of 'h' must be (_ BitVec 67), not Int
            (define-rule r ((x Int)) (h x) x)                                        | 26 | in 'h', line 1 column 29: no argument tells '?n'
            (define-rule r ((x (_ BitVec 8)) (k Int)) (= k (ubv_to_int x)) (= x ((_ rotate_left k) x))) | 69 | an index can use only :value
            (define-rule r ((x (_ BitVec 8)) (k Int :value)) (bvnot x) ((_ rotate_left k) x)) | 76 | the pattern does not bind 'k'
            (define-rule r ((x (_ BitVec 8) :value)) (bvnot x) ((_ rotate_left x) x)) | 52 | an index must have sort Int
            (define-rule r ((x (_ BitVec 8) :value)) ((_ rotate_left (ubv_to_int x)) x) x) | 42 | an index in a pattern cannot be computed
            (define-rule r ((x (_ BitVec 8) :value)) (bvnot x) (= x ((_ rotate_left (ubv_to_int x)) x))) | 52 | the result has sort Bool
            (define-rule r ((x Bool) (y Bool :rest)) (=> x y) y)                     | 42 | 'y' is a :rest variable
            """)
    void badFileGetsLineColumnAndCause(String command, int column, String cause) {
        String helper = "(define-fun h ((v (_ BitVec ?n))) (_ BitVec ?n) (bvneg v))\n";
        String message = assertThrows(SmtLibException.class, () -> RuleFile.parse(helper + command))
                .getMessage();
        String expected = "line 2 column " + column + ": " + cause;
        assertEquals(expected, message.substring(0, Math.min(message.length(), expected.length())));
    }

    @ParameterizedTest
    @CsvSource({"(h%1$d x), 100 deep", "(h%1$d (h%1$d x)), 10000 uses"})
    void helpersPastALimitAreRefused(String body, String limit) {
        StringBuilder text = new StringBuilder("(define-fun h0 ((x ?T)) ?T (ite (= x x) x x))");
        for (int i = 0; i < 200; i++) {
            text.append("(define-fun h" + (i + 1) + " ((x ?T)) ?T " + body.formatted(i) + ")");
        }
        String message = assertThrows(SmtLibException.class, () -> RuleFile.parse(text.toString()))
                .getMessage();
        assertTrue(message.contains(limit), message);
    }
}

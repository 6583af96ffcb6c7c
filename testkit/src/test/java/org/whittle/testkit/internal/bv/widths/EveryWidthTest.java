package org.whittle.testkit.internal.bv.widths;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whittle.rewriter.Rule;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.patterns.ParameterValues;
import org.whittle.rewriter.internal.patterns.Schema;
import org.whittle.rewriter.internal.patterns.SchemaInstance;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.Model;
import org.whittle.terms.smtlib.SmtLibException;

class EveryWidthTest {
    private static final int WIDEST_ENUMERATED = 4;

    private static final String HELPERS = """
            (define-fun ones () (_ BitVec ?n) (bvnot (_ bv0 ?n)))
            (define-fun last () (_ BitVec ?n) ((_ int_to_bv ?n) (- ?n 1)))
            (define-fun top () (_ BitVec ?n) (bvshl (_ bv1 ?n) last))
            (define-fun sign ((v (_ BitVec ?w))) (_ BitVec 1) ((_ extract (- ?w 1) (- ?w 1)) v))
            """;

    private static final List<String> WORDS = List.of(
            "(bvnot %s)",
            "(bvneg %s)",
            "(bvadd %s %s)",
            "(bvsub %s %s)",
            "(bvand %s %s)",
            "(bvor %s %s)",
            "(bvxor %s %s)",
            "(bvnand %s %s)",
            "(bvnor %s %s)",
            "(bvxnor %s %s)",
            "(bvmul (_ bv3 ?n) %s)",
            "(bvmul %s (bvneg (_ bv6 ?n)))",
            "(bvshl %s (_ bv1 ?n))",
            "(bvshl %s (_ bv4 ?n))",
            "(bvshl %s last)",
            "(bvlshr %s (_ bv2 ?n))",
            "(bvlshr %s last)",
            "(bvashr %s (_ bv1 ?n))",
            "(bvashr %s (_ bv2 ?n))",
            "(bvashr %s last)",
            "((_ repeat ?n) (sign %s))",
            "((_ zero_extend (- ?n 1)) (bvcomp %s %s))",
            "((_ sign_extend (- ?n 1)) (bvredor %s))",
            "(concat (bvredand %s) ((_ extract (- ?n 2) 0) %s))",
            "(concat ((_ extract (- ?n 1) 1) %s) (sign %s))",
            "((_ extract ?n 1) ((_ sign_extend 1) %s))",
            "((_ extract (+ ?n 1) 2) (bvadd ((_ zero_extend 2) %s) (concat #b10 %s)))",
            "((_ sign_extend (- ?n 2)) ((_ extract 2 1) %s))",
            "((_ zero_extend (- ?n 1)) ((_ extract 2 2) %s))",
            "((_ extract (- ?n 1) 0) (concat %s #b101))");

    private static final List<String> RELATIONS = List.of(
            "=",
            "distinct",
            "bvult",
            "bvule",
            "bvugt",
            "bvuge",
            "bvslt",
            "bvsle",
            "bvsgt",
            "bvsge",
            "bvuaddo",
            "bvusubo",
            "bvsaddo",
            "bvssubo",
            "bvsdivo");

    private static final List<String> PLAIN_FORMULAS = List.of(
            "p", "(> ?n 2)", "(<= (* 2 ?n) 5)", "(= (mod (+ ?n 1) 3) 0)", "(>= (- 4 ?n) (mod ?n 2))", "(bvnego x)");

    private static Schema schema(String pattern, String result, String condition) {
        String text = HELPERS + "(define-rule r ((x (_ BitVec ?n)) (y (_ BitVec ?n)) (z (_ BitVec ?n)) (p Bool)) "
                + pattern + " " + result + " :when " + condition + ")";
        return Declaration.of(Rule.parse(text)).schemas().get(0);
    }

    /** The pattern binds every variable, and is true just where the formula is. */
    private static Schema claim(String formula, String condition) {
        return schema("(and (= x x) (= y y) (= p p) " + formula + ")", "true", condition);
    }

    private static Arbitrary<String> words(int depth) {
        Arbitrary<String> leaves = Arbitraries.of("x", "y", "x", "y", "(_ bv1 ?n)", "(_ bv10 ?n)", "ones", "top");
        if (depth == 0) {
            return leaves;
        }
        Arbitrary<String> part = words(depth - 1);
        Arbitrary<String> applied =
                Combinators.combine(Arbitraries.of(WORDS), part, part).as(String::formatted);
        Arbitrary<String> choice =
                Combinators.combine(formulas(depth - 1), part, part).as("(ite %s %s %s)"::formatted);
        return Arbitraries.oneOf(leaves, applied, applied, applied, choice);
    }

    private static Arbitrary<String> formulas(int depth) {
        Arbitrary<String> word = words(depth);
        Arbitrary<String> atoms =
                Combinators.combine(Arbitraries.of(RELATIONS), word, word).as("(%s %s %s)"::formatted);
        return Arbitraries.oneOf(Arbitraries.of(PLAIN_FORMULAS), atoms, atoms);
    }

    @Provide
    Arbitrary<String> word() {
        return words(2);
    }

    @Provide
    Arbitrary<String> formula() {
        Arbitrary<String> part = formulas(1);
        Arbitrary<String> shapes = Arbitraries.of(
                "(or %s %s)", "(=> %s %s)", "(xor %s %s)", "(= %s %s)", "(not (and %s %s))", "(ite p %s %s)");
        return Combinators.combine(shapes, part, part).as(String::formatted);
    }

    private static SchemaInstance at(Schema schema, int width) {
        ParameterValues values = new ParameterValues();
        values.offer("?n", width);
        try {
            return schema.at(values);
        } catch (SmtLibException illSorted) {
            return null;
        }
    }

    private static Model model(int width, int x, int y, boolean p) {
        return Model.builder()
                .put(Symbol.constant("x", Sort.bitVec(width)), BitVecValue.of(x, width))
                .put(Symbol.constant("y", Sort.bitVec(width)), BitVecValue.of(y, width))
                .put(Symbol.constant("p", Sort.BOOL), BoolValue.of(p))
                .build();
    }

    /** The first by width, and then by the bits of x, y and p from the highest position down. */
    private static String leastByEnumeration(Schema schema) {
        for (int width = 1; width <= WIDEST_ENUMERATED; width++) {
            SchemaInstance instance = at(schema, width);
            String least = null;
            for (int bits = 0; instance != null && bits < 2 << (2 * width); bits++) {
                Model model = model(width, bits >> 1, bits >> (1 + width), bits % 2 == 1);
                if (model.bool(instance.condition()) && !model.bool(instance.pattern())) {
                    String found = interleaved(model, width);
                    least = least == null || found.compareTo(least) < 0 ? found : least;
                }
            }
            if (least != null) {
                return least;
            }
        }
        return null;
    }

    private static String interleaved(Model model, int width) {
        StringBuilder digits = new StringBuilder();
        for (int i = width - 1; i >= 0; i--) {
            for (String name : List.of("x", "y")) {
                BitVecValue value =
                        model.bitVec(Symbol.constant(name, Sort.bitVec(width)).apply());
                digits.append(value.unsigned().testBit(i) ? 1 : 0);
            }
            digits.append(model.bool(Symbol.constant("p", Sort.BOOL).apply()) ? 't' : 'f');
        }
        return digits.toString();
    }

    /** Few cases may be, and the property must see proofs. */
    private static boolean isPastTheLimit(EveryWidth.Outcome outcome) {
        boolean isPast = outcome.equals(new EveryWidth.Undecided("the automaton is too large"));
        Statistics.collect(isPast ? "past the limit" : outcome.getClass().getSimpleName());
        Statistics.coverage(share -> {
            share.check("past the limit").percentage(percent -> percent < 3);
            share.check("Proved").percentage(percent -> percent > 5);
        });
        return isPast;
    }

    @Property(tries = 200, seed = "1")
    void verdictAndLeastCounterexampleAreThoseOfEnumeration(
            @ForAll("formula") String formula, @ForAll @IntRange(min = 0, max = WIDEST_ENUMERATED) int narrowest) {
        Schema schema = claim(formula, "(>= ?n " + narrowest + ")");
        EveryWidth.Outcome outcome = EveryWidth.decide(schema);
        if (isPastTheLimit(outcome)) {
            return;
        }

        if (outcome instanceof EveryWidth.Refuted refuted) {
            int width = refuted.instance().parameters().number("?n");
            assertEquals(
                    leastByEnumeration(schema), width > WIDEST_ENUMERATED ? null : interleaved(refuted.model(), width));
        } else {
            assertEquals(new EveryWidth.Proved(), outcome);
            assertNull(leastByEnumeration(schema));
        }
    }

    @Property(tries = 200, seed = "2")
    void wordHasTheEvaluatorsValueAndNoOther(
            @ForAll("word") String word,
            @ForAll @IntRange(min = 1, max = 9) int width,
            @ForAll @IntRange(max = 511) int x,
            @ForAll @IntRange(max = 511) int y,
            @ForAll boolean p) {
        SchemaInstance instance = at(schema("(bvor x (bvnot " + word + "))", "x", "true"), width);
        String where = "(and (= ?n %d) (= x (_ bv%d ?n)) (= y (_ bv%d ?n)) (= p %b))".formatted(width, x, y, p);
        BitVecValue value = instance == null
                ? BitVecValue.of(0, width)
                : model(width, x, y, p)
                        .bitVec(instance.unfoldedPattern().argument(1).argument(0));
        EveryWidth.Outcome outcome =
                EveryWidth.decide(claim("(= " + word + " (_ bv" + value.unsigned() + " ?n))", where));
        if (!isPastTheLimit(outcome)) {
            assertEquals(instance == null ? new EveryWidth.Vacuous() : new EveryWidth.Proved(), outcome);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (bvsub (bvor x y) (bvand x y))                          | (bvxor x y)             | true
            (bvadd x y z)  | (bvadd (bvxor x y z) (bvshl (bvor (bvand x y) (bvand z (bvor x y))) (_ bv1 ?n))) | true
            (bvmul (_ bv1000003 ?n) (bvsub x y)) | (bvsub (bvmul x (_ bv1000003 ?n)) (bvmul y (_ bv1000003 ?n))) | true
            (bvslt x y)                                             | (bvult (bvxor x top) (bvadd y top)) | true
            (bvsub (bvxor x (bvashr x last)) (bvashr x last))       | (ite (bvslt x (_ bv0 ?n)) (bvneg x) x) | true
            (= #b1 (sign (bvadd ((_ zero_extend 1) x) ((_ zero_extend 1) y)))) | (bvuaddo x y) | true
            (bvand x (concat #b1 (_ bv0 (- ?n 1))))                 | (bvand x (bvnot (bvlshr ones (_ bv1 ?n)))) | true
            (bvult (bvand x y) z)                                   | true                    | (bvult y z)
            (bvmul x (_ bv256 ?n))                                  | (_ bv0 ?n)              | (<= ?n 8)
            (= (bvmul x (_ bv3 ?n)) ones)                           | (bvsgt x (_ bv0 ?n))    | (and (= (mod ?n 2) 0) (= (bvadd x x x) ones))
            """)
    void soundRuleIsProved(String pattern, String result, String condition) {
        assertEquals(new EveryWidth.Proved(), EveryWidth.decide(schema(pattern, result, condition)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (bvadd x y)                  | (bvxor x y)      | true                          | 2
            (bvmul x (_ bv4 ?n))         | (bvshl x (_ bv2 ?n)) | true                      | 1
            (bvand x (_ bv18446744073709551615 ?n)) | x     | true                          | 65
            (bvneg x)                    | x                | (> ?n 5000)                   | 5001
            (bvneg x)                    | x                | (and (> ?n 64) (= (mod ?n 24) 5)) | 77
            (= ((_ extract 11 11) x) #b0) | true            | true                          | 12
            """)
    void wrongRuleIsRefutedAtItsLeastWidth(String pattern, String result, String condition, int width) {
        EveryWidth.Outcome outcome = EveryWidth.decide(schema(pattern, result, condition));
        assertEquals(
                width,
                outcome instanceof EveryWidth.Refuted refuted
                        ? refuted.instance().parameters().number("?n")
                        : 0);
    }

    @ParameterizedTest
    @CsvSource({"(bvult x x)", "(and (> ?n 9) (< ?n 10))", "(= (bvadd x x) (_ bv1 ?n))"})
    void conditionThatNeverHoldsIsNoProof(String condition) {
        assertEquals(new EveryWidth.Vacuous(), EveryWidth.decide(schema("(bvneg x)", "x", condition)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (= (bvmul x y) y)                                        | neither factor
            (= (bvudiv x y) y)                                       | 'bvudiv'
            (= (bvshl x y) y)                                        | a shift is neither
            (= x ((_ int_to_bv ?n) ?n))                              | the width is used as a bit-vector
            (= (concat x x) (concat y y))                            | bits move
            (= (_ bv0 (* 2 ?n)) ((_ zero_extend ?n) x))              | neither fixed nor
            (= (_ bv1 1) ((_ extract (mod ?n 4) (mod ?n 4)) x))      | not linear
            (> (* ?n ?n) 100)                                        | multiplied by itself
            (bvule (bvand y (bvmul x (_ bv1099511627777 ?n))) y)     | too large
            """)
    void ruleOutsideTheFragmentIsLeftUndecided(String formula, String reason) {
        String given = assertInstanceOf(EveryWidth.Undecided.class, EveryWidth.decide(claim(formula, "true")))
                .reason();
        assertTrue(given.contains(reason), given);
    }
}

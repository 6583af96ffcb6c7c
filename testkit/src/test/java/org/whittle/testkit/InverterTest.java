package org.whittle.testkit;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.whittle.conversion.Inversion;
import org.whittle.conversion.Inverter;
import org.whittle.conversion.Site;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Operator;
import org.whittle.terms.Operators;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.smtlib.SmtLib;

/** The direct check of an inverter passes each built-in one on each of its families, and catches careless ones. */
class InverterTest {
    private static final String WORDS =
            "(declare-const x String) (declare-const y String) (declare-const z String) (declare-const q (Seq Int))";
    private static final java.util.Map<String, String> SHAPES_THAT_CHANCE_MISSES = java.util.Map.of(
            "word-membership",
            "(assert (xor (str.in_re x (re.+ (str.to_re \"ab\"))) (str.in_re y (re.* re.allchar))))",
            "word-free-ends",
            "(assert (not (= (str.++ x \"ab\" y) (str.++ z z))))",
            "length-compared",
            "(assert (xor (<= (str.len x) 3) (= (seq.len q) 2) (= (str.len y) (str.len (str.rev z)))))");

    @TestFactory
    Seq<DynamicTest> everyInverterFiresAndMeetsItsConditions() {
        return Inverter.standard().flatMap(inverter -> inverter.families()
                .map(family -> dynamicTest(
                        inverter + " on " + family,
                        kitFor(inverter, family).withSeed(Explored.SEED).withTries(40 * Explored.FACTOR)::check)));
    }

    private static TacticKit kitFor(Inverter inverter, Operator family) {
        return withExample(TacticKit.of(Inverter.of(inverter.name(), inverter::invert, family)), inverter);
    }

    /** The kit, with a goal on which the built-in inverter fires if chance would not find one. */
    static TacticKit withExample(TacticKit kit, Inverter inverter) {
        String example = SHAPES_THAT_CHANCE_MISSES.get(inverter.name());
        return example == null
                ? kit
                : kit.withExample(SmtLib.parseScript(WORDS + example).assertions());
    }

    private static void assertCaught(String expected, Function<Site, Option<Inversion>> invert, Operator family) {
        String message = assertThrows(
                        AssertionError.class, TacticKit.of(Inverter.of("careless", invert, family))::check)
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    /** Claims that the first argument, if it is free, gives the term any value. */
    static Option<Inversion> anything(Site site) {
        Term first = site.term().argument(0);
        if (!site.isFree(first)) {
            return Option.none();
        }
        Term result = site.fresh();
        return Option.some(Inversion.to(result).defining(first, result));
    }

    @Test
    void invertingAnyMultipleIsCaught() {
        assertCaught("the definitions do not give the term that value", InverterTest::anything, Operators.BV_MUL);
    }

    @Test
    void aFaultAtOneValueInFourBillionIsCaught() {
        Term odd = BitVectors.bitVec(0x1badcafe, 32);
        assertCaught(
                "#x1badcafe",
                site -> site.term().sort() != odd.sort()
                        ? Option.none()
                        : anything(site).map(Inversion::replacement).map(result -> Inversion.to(result)
                                .defining(
                                        site.term().argument(0),
                                        Terms.ite(Terms.eq(result, odd), result, BitVectors.bvNot(result)))),
                Operators.BV_NOT);
    }

    @Test
    void assumingTheWrongPolarityIsCaught() {
        assertCaught(
                "the replacement loses the term's value",
                site -> Option.when(site.firstFree() == 0, () -> Inversion.to(Terms.TRUE)
                        .defining(site.term().argument(0), site.term().argument(1))),
                Operators.EQ);
    }

    @Test
    void definingASymbolThatIsUsedElsewhereIsCaught() {
        assertCaught(
                "only ones that then occur nowhere",
                site -> Option.when(site.term().argument(0).isConstant(), site::fresh)
                        .map(result -> Inversion.to(result).defining(site.term().argument(0), Terms.not(result))),
                Operators.NOT);
    }

    @Test
    void anInverterThatNeverFiresOrThrowsFails() {
        assertCaught("'careless' never fired", site -> Option.none(), Operators.ADD);
        assertCaught(
                "throws java.lang.IndexOutOfBounds",
                site -> anything(site).filter(it -> site.isFree(site.term().argument(1))),
                Operators.NOT);
    }

    @Test
    void anExampleLeadsToAShapeThatChanceMisses() {
        Term key = Terms.integer(8_675_309);
        TacticKit kit = TacticKit.of(Inverter.of(
                "keyed", site -> site.term().argument(1) == key ? anything(site) : Option.none(), Operators.MOD));
        assertTrue(assertThrows(AssertionError.class, kit::check).getMessage().contains("never fired"));
        Term example = Terms.lt(Terms.mod(Terms.constant("x", Sort.INT), key), Terms.constant("y", Sort.INT));
        String message = assertThrows(AssertionError.class, kit.withExample(List.of(example))::check)
                .getMessage();
        assertTrue(message.contains("inverts (mod x 8675309)"), message);
    }
}

package org.whittle.tactics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.tactics.Fixture.apply;
import static org.whittle.tactics.Fixture.goal;
import static org.whittle.tactics.Fixture.names;
import static org.whittle.tactics.Fixture.term;
import static org.whittle.terms.BitVectors.bitVec;
import static org.whittle.terms.BitVectors.bvAnd;
import static org.whittle.terms.BitVectors.bvAshr;
import static org.whittle.terms.BitVectors.bvLshr;
import static org.whittle.terms.BitVectors.bvNot;
import static org.whittle.terms.BitVectors.bvOr;
import static org.whittle.terms.BitVectors.bvShl;
import static org.whittle.terms.BitVectors.bvXnor;
import static org.whittle.terms.BitVectors.bvXor;
import static org.whittle.terms.BitVectors.concat;
import static org.whittle.terms.BitVectors.extract;
import static org.whittle.terms.BitVectors.repeat;
import static org.whittle.terms.BitVectors.rotateLeft;
import static org.whittle.terms.BitVectors.rotateRight;
import static org.whittle.terms.BitVectors.signExtend;
import static org.whittle.terms.BitVectors.zeroExtend;

import io.vavr.collection.List;
import io.vavr.control.Option;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.whittle.conversion.Inversion;
import org.whittle.conversion.Inverter;
import org.whittle.terms.Operators;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.Model;
import org.whittle.terms.smtlib.SmtLib;

class XorShiftsTest {
    private static final int WIDTH = 5;
    private static final Term X = Terms.constant("x", Sort.bitVec(WIDTH));
    private static final Term Y = Terms.constant("y", Sort.bitVec(WIDTH));

    private static Goal eliminated(String... formulas) {
        return apply("(then simplify elim-unconstrained)", formulas);
    }

    @Test
    void roundsOfAHashAreUndoneOneByOne() {
        Goal input = Goal.of(SmtLib.parseScript("""
                (declare-const h (_ BitVec 64))
                (define-fun mix ((v (_ BitVec 64))) (_ BitVec 64) (bvxor v (bvlshr v (_ bv33 64))))
                (assert (= (mix (bvmul #xc4ceb9fe1a85ec53 (mix (bvmul #xff51afd7ed558ccd (mix h))))) #x0123456789abcdef))
                """).assertions().head());
        Goal left = apply(Tactics.standard(), input);
        assertEquals(0, left.size());
        assertTrue(left.lift(Model.empty()).bool(input.toTerm()));
    }

    @Test
    void constantThatIsUsedElsewhereOrFrozenStays() {
        String mixed = "(= (bvxor u (bvlshr u #x03)) #x55)";
        assertFalse(names(eliminated(mixed)).contains("u"));
        assertTrue(names(eliminated(mixed, "(= (bvmul u u) #x01)")).contains("u"));
        assertTrue(names(eliminated("(= (bvxor u (bvlshr u #x03) (bvmul u u)) #x55)"))
                .contains("u"));
        assertTrue(names(apply(Tactics.elimUnconstrained(), goal(mixed).freeze(Fixture.symbol("u"))))
                .contains("u"));
    }

    @Test
    void usersInverterIsOfferedTheTermThatHoldsAllUses() {
        Inverter squareMinusSquare = Inverter.of(
                "cancel",
                site -> site.term() == term("(- (* x x) (* x x))") && site.occursOnlyWithin(term("x"))
                        ? Option.some(Inversion.to(term("0")).defining(term("x"), term("0")))
                        : Option.none(),
                Operators.SUB);
        Tactic tactic = Tactics.elimUnconstrained(List.of(squareMinusSquare));
        assertFalse(
                names(apply(tactic, goal("(= (- (* x x) (* x x)) (* y y))"))).contains("x"));
        assertTrue(names(apply(tactic, goal("(= (- (* x x) (* x x)) (* x y))"))).contains("x"));
    }

    @Property(seed = "1", tries = 400)
    void termIsInvertedJustIfItTakesEveryValue(@ForAll("sumsOfShifts") Term sum) {
        boolean onto = List.range(0, 1 << WIDTH)
                        .map(x -> Model.empty().bitVec(sum.substitute(X, bitVec(x, WIDTH))))
                        .toSet()
                        .size()
                == 1 << WIDTH;
        Term result = Terms.constant("result", sum.sort());
        Goal input = Goal.of(Terms.eq(sum, result)).freeze((Symbol) Y.operator(), (Symbol) result.operator());
        Goal left = apply(Tactics.elimUnconstrained(), input);
        assertEquals(onto, left.size() == 0);
        for (int wanted = 0; onto && wanted < 1 << WIDTH; wanted++) {
            Model model = Model.builder()
                    .put((Symbol) result.operator(), Model.empty().bitVec(bitVec(wanted, WIDTH)))
                    .put((Symbol) Y.operator(), Model.empty().bitVec(bitVec(7L * wanted, WIDTH)))
                    .build();
            assertTrue(left.lift(model).bool(input.toTerm()));
        }
    }

    @Provide
    Arbitrary<Term> sumsOfShifts() {
        Arbitrary<Term> shifted = Arbitraries.integers()
                .between(1, WIDTH - 1)
                .flatMap(k -> Arbitraries.of(
                        bvShl(X, bitVec(k, WIDTH)),
                        bvLshr(X, bitVec(k, WIDTH)),
                        bvAshr(X, bitVec(k, WIDTH)),
                        rotateLeft(k, X),
                        rotateRight(k + WIDTH, X),
                        zeroExtend(k, extract(WIDTH - 1, k, X)),
                        signExtend(k, extract(WIDTH - 1, k, X)),
                        concat(extract(k - 1, 0, X), extract(WIDTH - 1, k, Y)),
                        repeat(WIDTH, extract(k, k, X)),
                        bvAnd(bitVec(5L * k, WIDTH), rotateLeft(1, X)),
                        bvOr(bvNot(X), bitVec(7L * k, WIDTH)),
                        bvXnor(Y, rotateLeft(k, X))));
        return shifted.list()
                .ofMinSize(1)
                .ofMaxSize(3)
                .uniqueElements()
                .map(parts -> bvXor(List.ofAll(parts).prepend(X).append(Y).toJavaArray(Term[]::new)));
    }
}

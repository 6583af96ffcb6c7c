package org.whittle.javasmt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sosy_lab.java_smt.api.FormulaType.BooleanType;
import static org.sosy_lab.java_smt.api.FormulaType.IntegerType;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sosy_lab.common.rationals.Rational;
import org.sosy_lab.java_smt.SolverContextFactory;
import org.sosy_lab.java_smt.api.BitvectorFormula;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.EnumerationFormula;
import org.sosy_lab.java_smt.api.EnumerationFormulaManager;
import org.sosy_lab.java_smt.api.FloatingPointFormula;
import org.sosy_lab.java_smt.api.FloatingPointNumber;
import org.sosy_lab.java_smt.api.FloatingPointRoundingMode;
import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.api.Model;
import org.sosy_lab.java_smt.api.NumeralFormula.IntegerFormula;
import org.sosy_lab.java_smt.api.SolverContext;
import org.sosy_lab.java_smt.api.StringFormula;
import org.sosy_lab.java_smt.api.Tactic;
import org.sosy_lab.java_smt.api.visitors.FormulaTransformationVisitor;

class WhittleFormulaManagerTest extends Managers {
    @Test
    void nameHasOneMeaning() {
        assertEquals(x, formulas.makeVariable(IntegerType, "x"));
        assertThrows(IllegalArgumentException.class, () -> bools.makeVariable("x"));
        assertThrows(IllegalArgumentException.class, () -> functions.declareUF("x", IntegerType, IntegerType));
    }

    @Test
    void textMayUseAndRepeatDeclarations() {
        assertEquals(
                ints.lessThan(x, y),
                formulas.parse("(declare-fun x () Int)(declare-fun x () Int)(assert (< x y)) ; end"));
        BooleanFormula first = formulas.parse("(declare-const q Bool)(assert q)");
        assertEquals(bools.not(first), formulas.parse("(assert (not q))"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(assert nothing)",
                "(declare-const z Int)(assert (< z",
                "(declare-const z Int)(declare-const x Bool)(assert x)",
                "(declare-const z Int)",
                ")(",
                "(declare-fun z () Int)(declare-fun z (Int) Bool)(assert (z 1))"
            })
    void badTextIsRefusedAndDeclaresNothing(String text) {
        assertThrows(IllegalArgumentException.class, () -> formulas.parse(text));
        assertEquals(BooleanType, formulas.getFormulaType(bools.makeVariable("z")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "main::a", "@x", ".def", "sqrt", "assert", "_", "as", "forall", " ", "(", "\"", "\n", "\u1234", "1",
                "?x1", "abs"
            })
    void oddNameSurvivesADump(String name) {
        IntegerFormula sum = ints.add(ints.makeVariable(name), ints.multiply(n(100_000), ints.add(x, y)));
        BooleanFormula formula = ints.lessThan(sum, ints.add(sum, sum));
        assertEquals(
                formula,
                WhittleSolverContext.create()
                        .getFormulaManager()
                        .parse(formulas.dumpFormula(formula).toString()));
        assertEquals(Set.of(name, "x", "y"), formulas.extractVariables(formula).keySet());
    }

    @Test
    void formulasPassToAnotherSolverAndBack() throws Exception {
        IntegerFormula read = arrays.select(arrays.makeArray("memory", IntegerType, IntegerType), x);
        BooleanFormula formula = bools.or(
                p, reals.lessThan(functions.declareAndCallUF("f", IntegerType, read), reals.makeNumber("-1/3")));
        try (SolverContext other = SolverContextFactory.createSolverContext(SolverContextFactory.Solvers.SMTINTERPOL)) {
            BooleanFormula theirs = other.getFormulaManager().translateFrom(formula, formulas);
            assertThrows(IllegalArgumentException.class, () -> context.newProverEnvironment()
                    .addConstraint(theirs));
            assertTrue(isValid(bools.equivalence(formula, formulas.translateFrom(theirs, other.getFormulaManager()))));
        }
    }

    @Test
    void renamingLeavesBoundVariablesAlone() {
        BooleanFormula formula =
                bools.and(ints.lessThan(x, n(0)), quantifiers.exists(x, quantifiers.forall(y, ints.lessThan(x, y))));
        BooleanFormula expected =
                bools.and(ints.lessThan(y, n(0)), quantifiers.exists(x, quantifiers.forall(y, ints.lessThan(x, y))));
        assertEquals(expected, formulas.substitute(formula, Map.of(x, y)));
        assertEquals(expected, formulas.transformRecursively(formula, new FormulaTransformationVisitor(formulas) {
            @Override
            public Formula visitFreeVariable(Formula variable, String name) {
                return y;
            }
        }));
        assertEquals(Map.of("x", x), formulas.extractVariables(formula));
    }

    @Test
    void quantifiersAreEliminatedAndClausesGetNames() throws Exception {
        BooleanFormula even = quantifiers.eliminateQuantifiers(quantifiers.exists(y, ints.equal(x, ints.add(y, y))));
        assertFalse(even.toString().contains("exists"));
        assertTrue(isValid(bools.equivalence(even, ints.modularCongruence(x, n(0), 2))));
        BooleanFormula bound = formulas.applyTactic(
                quantifiers.exists(y, bools.and(ints.equal(y, n(1)), ints.lessThan(x, y))), Tactic.QE_LIGHT);
        assertFalse(bound.toString().contains("exists"));
        BooleanFormula cases = bools.or(bools.and(p, even), bools.and(bools.not(p), bound));
        BooleanFormula clauses = formulas.applyTactic(cases, Tactic.TSEITIN_CNF);
        assertTrue(isValid(bools.implication(clauses, cases)));
        assertTrue(modelOf(clauses).evaluate(cases));
        assertEquals(clauses, formulas.parse(formulas.dumpFormula(clauses).toString()));
    }

    @Test
    void wideVectorsCanBeDistinct() throws Exception {
        BitvectorFormula a = vectors.makeVariable(64, "a");
        Model model = modelOf(vectors.distinct(List.of(a, vectors.makeBitvector(64, 0))));
        assertNotEquals(BigInteger.ZERO, model.evaluate(a));
        assertEquals(64, vectors.getLength(a));
    }

    @Test
    void enumerationIsVisitedDumpedAndModelled() throws Exception {
        EnumerationFormulaManager enumerations = formulas.getEnumerationFormulaManager();
        var colour = enumerations.declareEnumeration("Colour", "red", "green");
        EnumerationFormula c = formulas.makeVariable(colour, "c");
        BooleanFormula notRed = bools.not(enumerations.equivalence(c, enumerations.makeConstant("red", colour)));
        assertEquals("green", modelOf(notRed).evaluate(c));
        assertEquals("c: green", modelOf(notRed).toString());
        assertEquals(Map.of("c", c), formulas.extractVariablesAndUFs(notRed));
        assertEquals(notRed, formulas.parse(formulas.dumpFormula(notRed).toString()));
        assertEquals(notRed, formulas.parse("(assert (not (= c red)))"));
        assertTrue(isValid(formulas.parse("(declare-const d Colour)(assert (or (= d red) (= d green)))")));
    }

    @Test
    void floatsAreRoundedAndReadBack() throws Exception {
        FormulaType.FloatingPointType single = FormulaType.getSinglePrecisionFloatingPointType();
        Model model = modelOf();
        for (String text : List.of("0.1", "-0.0", "-1e-60", "1e60", "NaN", "-Infinity", "1.4e-45")) {
            assertEquals(
                    Float.parseFloat(text),
                    model.evaluate(floats.makeNumber(text, single)).floatValue());
            assertEquals(floats.makeNumber(text, single), floats.makeNumber(Double.parseDouble(text), single));
        }
        FloatingPointFormula third =
                floats.makeNumber(Rational.ofString("1/3"), single, FloatingPointRoundingMode.TOWARD_ZERO);
        FloatingPointNumber fields = model.evaluate(third);
        assertEquals(Math.nextDown(1f / 3), fields.floatValue());
        assertEquals(third, floats.makeNumber(fields.getExponent(), fields.getMantissa(), false, single));
        assertEquals(
                BigInteger.valueOf(-2),
                model.evaluate(floats.castTo(floats.makeNumber(-2.5, single), true, IntegerType)));
        assertEquals(3f, model.evaluate(floats.castFrom(n(3), true, single)).floatValue());
        assertThrows(IllegalArgumentException.class, () -> floats.castFrom(p, true, single));
    }

    @Test
    void stringsHaveSmtLibsEscapes() throws Exception {
        Model model = modelOf();
        assertEquals("a{\"\\", model.evaluate(strings.makeString("a\\u{7B}\"\\")));
        StringFormula spelled = strings.concat(strings.makeString("\\"), strings.makeString("u{41}"));
        assertTrue(model.evaluate(strings.equal(spelled, strings.makeString(model.evaluate(spelled)))));
        assertTrue(model.evaluate(strings.in(strings.makeString(""), strings.times(strings.allChar(), 0))));
        assertTrue(model.evaluate(strings.greaterThan(strings.makeString("b"), strings.makeString("ab"))));
        assertTrue(model.evaluate(strings.prefix(strings.makeString("a"), strings.makeString("ab"))));
    }
}

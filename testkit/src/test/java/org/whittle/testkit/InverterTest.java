package org.whittle.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.whittle.conversion.Definition;
import org.whittle.conversion.Inversion;
import org.whittle.conversion.Inverter;
import org.whittle.conversion.Polarity;
import org.whittle.conversion.Site;
import org.whittle.conversion.Step;
import org.whittle.conversion.Trail;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Operator;
import org.whittle.terms.Operators;
import org.whittle.terms.Sets;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.Model;
import org.whittle.testkit.internal.Subterms;
import org.whittle.testkit.internal.generation.RandomTerms;
import org.whittle.testkit.internal.generation.RandomValues;
import org.whittle.testkit.internal.generation.SampleSignature;

/** Checks the two conditions of {@link Inverter} with the evaluator, for each family of each declared inverter. */
class InverterTest {
    private static final int SITES = 300;
    private static final int MODELS = 4;
    private static final Map<Operator, List<Term>> TERMS_BY_FAMILY = drawTerms();

    @TestFactory
    Seq<DynamicTest> everyInverterFiresAndMeetsItsConditions() {
        return Inverter.standard().flatMap(inverter -> inverter.families()
                .map(family -> dynamicTest(inverter + " on " + family, () -> check(inverter, family))));
    }

    @Test
    void invertingAnEvenMultipleIsCaught() {
        Inverter careless = Inverter.of(
                "any-multiple",
                site -> site.firstFree() < 0 ? Option.none() : Option.some(definingFirstFree(site, site.fresh())),
                Operators.BV_MUL);
        assertThrows(AssertionError.class, () -> check(careless, Operators.BV_MUL));
    }

    @Test
    void assumingTheWrongPolarityIsCaught() {
        Inverter careless = Inverter.of(
                "always-equal",
                site -> site.firstFree() != 0
                        ? Option.none()
                        : Option.some(Inversion.to(Terms.TRUE)
                                .defining(site.term().argument(0), site.term().argument(1))),
                Operators.EQ);
        assertThrows(AssertionError.class, () -> check(careless, Operators.EQ));
    }

    private static Inversion definingFirstFree(Site site, Term result) {
        return Inversion.to(result).defining(site.term().argument(site.firstFree()), result);
    }

    private static Map<Operator, List<Term>> drawTerms() {
        Random random = new Random(1);
        SampleSignature signature = SampleSignature.of(SampleSignature.THEORIES, 2);
        Map<Operator, List<Term>> terms = new HashMap<>();
        for (int i = 0; i < 6000; i++) {
            Sort sort = signature.sorts().get(random.nextInt(signature.sorts().size()));
            for (Term term : Subterms.of(new RandomTerms(signature, random).term(sort, 2))) {
                terms.computeIfAbsent(term.family(), family -> new ArrayList<>())
                        .add(term);
            }
        }
        return terms;
    }

    private static void check(Inverter inverter, Operator family) {
        Random random = new Random(2);
        List<Term> candidates = TERMS_BY_FAMILY.get(family);
        int fired = 0;
        for (int i = 0; i < SITES && fired < SITES / 5; i++) {
            DrawnSite site = new DrawnSite(candidates.get(random.nextInt(candidates.size())), random);
            for (Inversion inversion : inverter.invert(site)) {
                fired++;
                for (int j = 0; j < MODELS; j++) {
                    checkConditions(site, inversion, random);
                }
            }
        }
        assertTrue(fired > 0, "it never fired");
    }

    private static void checkConditions(DrawnSite site, Inversion inversion, Random random) {
        Term term = site.term();
        Term replacement = inversion.replacement();
        String message = term + " to " + inversion + " at " + site.polarity();
        for (Definition definition : inversion.definitions()) {
            assertFalse(replacement.freeSymbols().contains(definition.symbol()), message);
            assertTrue(site.isFree(definition.symbol()), message);
        }
        Model model = new RandomValues(random).modelOf(List.of(term, replacement));
        Model lifted = Trail.empty()
                .append(Step.chosen(inversion.definitions(), List.of()))
                .lift(model);
        assertEquals(model.evaluateWithDefaults(replacement), lifted.evaluateWithDefaults(term), message);
        Term read = replacement.transform(part ->
                part.operator() instanceof Symbol symbol ? symbol.standsFor().getOrElse(part) : part);
        Term relation =
                switch (site.polarity()) {
                    case MIXED -> Terms.eq(term, read);
                    case POSITIVE -> atMost(term, read);
                    case NEGATIVE -> atMost(read, term);
                };
        assertTrue(model.bool(relation), message + " in " + model);
    }

    private static Term atMost(Term left, Term right) {
        Sort sort = left.sort();
        if (sort.isBool()) {
            return Terms.implies(left, right);
        }
        if (sort.isSet()) {
            return Sets.subset(left, right);
        }
        return sort.isNumeric()
                ? Terms.le(left, right)
                : sort.isBitVec() ? BitVectors.bvUle(left, right) : Terms.eq(left, right);
    }

    /** A term in which some arguments are free constants, multiples of them, or sums with those. */
    private static final class DrawnSite implements Site {
        private final Set<Term> unshared = new HashSet<>();
        private final Random random;
        private final Polarity polarity;
        private final Term term;

        DrawnSite(Term pattern, Random random) {
            this.random = random;
            this.polarity = Polarity.values()[random.nextInt(Polarity.values().length)];
            Term[] arguments = pattern.argumentArray();
            for (int i = 0; i < arguments.length; i++) {
                arguments[i] = random.nextInt(3) == 0 ? arguments[i] : loosened(arguments[i]);
            }
            this.term = pattern.sort().isBitVec() && pattern.arity() > 1 && random.nextInt(4) == 0
                    ? mixed(pattern, arguments)
                    : pattern.withArguments(arguments);
        }

        /** The operator over shifted copies, or over the pieces, of one constant. */
        private Term mixed(Term pattern, Term[] arguments) {
            int width = pattern.sort().width();
            Term repeated = Terms.constant("repeated", pattern.sort());
            int low = 0;
            for (int i = 0; i < arguments.length; i++) {
                if (arguments[i].sort() == pattern.sort()) {
                    arguments[i] = BitVectors.bvLshr(repeated, BitVectors.bitVec(i, width));
                } else if (pattern.is(Operators.CONCAT)) {
                    arguments[i] = BitVectors.extract(low + arguments[i].sort().width() - 1, low, repeated);
                    low += arguments[i].sort().width();
                }
            }
            return pattern.withArguments(arguments);
        }

        @Override
        public boolean occursOnlyWithin(Term constant) {
            return isFree(constant) || constant == Terms.constant("repeated", constant.sort());
        }

        private Term loosened(Term argument) {
            Term loose = own(Terms.constant("free" + unshared.size(), argument.sort()));
            if (argument.sort().isNumeric() && random.nextInt(3) == 0) {
                loose = own(Terms.mul(Terms.integer(random.nextInt(13) - 6), loose));
                loose = random.nextInt(3) == 0 ? own(Terms.add(argument, loose)) : loose;
            }
            return loose;
        }

        private Term own(Term subterm) {
            unshared.add(subterm);
            return subterm;
        }

        boolean isFree(Symbol symbol) {
            return symbol == term.operator() ? headIsFree() : occursOnlyWithin(symbol.apply());
        }

        @Override
        public Term term() {
            return term;
        }

        @Override
        public Polarity polarity() {
            return polarity;
        }

        @Override
        public boolean isUnshared(Term subterm) {
            return unshared.contains(subterm);
        }

        @Override
        public boolean isFree(Term subterm) {
            return subterm.isConstant() && isUnshared(subterm);
        }

        @Override
        public boolean headIsFree() {
            return term.operator() instanceof Symbol head
                    && term.arguments()
                            .forAll(argument -> !argument.freeSymbols().contains(head));
        }

        @Override
        public Term fresh(Term standsFor) {
            return Symbol.fresh("k", 0, standsFor).apply();
        }

        @Override
        public Term any(Sort sort) {
            return Model.empty().defaultValue(sort).term();
        }
    }
}

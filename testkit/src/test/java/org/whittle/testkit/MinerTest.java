package org.whittle.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.whittle.rewriter.Rewriter;
import org.whittle.rewriter.Rule;
import org.whittle.testkit.internal.generation.TheoryGenerator.MiningDomain;
import org.whittle.testkit.internal.mining.Adequacy;
import org.whittle.testkit.internal.mining.Census;
import org.whittle.testkit.internal.mining.Grammar;
import org.whittle.testkit.internal.mining.Miner;

class MinerTest {
    private static Census census(MiningDomain domain, String operators, int variables, int size) {
        return new Census(new Grammar(domain, operators, variables), size, 0, line -> {});
    }

    private static List<Rule> mine(Census census) {
        return new Miner(census, Miner.bare(), line -> {}).mine();
    }

    @Test
    void adequacyCountsPairsOfEqualTerms() {
        // a = (and a a), b = (and b b), and (and a b) = (and b a), which ordering the arguments alone finds.
        Adequacy adequacy = Adequacy.of(Miner.bare(), census(Grammar.domainNamed("booleans"), "and", 2, 3));
        assertEquals("33.33% (1 of 3 equalities)", adequacy.toString());
        assertEquals(List.of("(and a a) = a", "(and b b) = b"), adequacy.smallestMissed());
    }

    @Test
    void latticeLawsAreMinedWithoutTheirSpecialCases() {
        Census census = census(Grammar.domainNamed("booleans"), "and or", 3, 5);
        List<Rule> rules = mine(census);
        assertEquals(4, rules.size(), rules::toString);
        Adequacy adequacy = Adequacy.of(Miner.bare().with(rules), census);
        assertEquals(adequacy.equalities(), adequacy.known());
    }

    @Test
    void bitVectorRulesAreWrittenForEveryWidth() {
        List<Rule> rules = mine(census(Grammar.domainNamed("bit-vectors"), "bvxor (_ bv0 ?n)", 2, 3));
        assertTrue(rules.toString().contains("((a (_ BitVec ?n)))\n  (bvxor a a) (_ bv0 ?n))"), rules::toString);
    }

    @Test
    void termsThatAgreeOnEverySampleAreNotEqualWithoutAProof() {
        Adequacy adequacy =
                Adequacy.of(Rewriter.standard(), census(Grammar.domainNamed("integers"), "= 123456789 false", 1, 3));
        assertEquals(adequacy.equalities(), adequacy.known(), adequacy.smallestMissed()::toString);
    }

    @Test
    void builtInRulesKnowAllSetEqualitiesOverFourVariablesUpToSizeSeven() {
        Adequacy adequacy = Adequacy.of(
                Rewriter.standard(),
                census(Grammar.domainNamed("sets"), Grammar.domainNamed("sets").operators(), 4, 7));
        assertEquals(adequacy.equalities(), adequacy.known(), adequacy.smallestMissed()::toString);
    }

    @Test
    void setRulesMinedFromScratchAreAdequateAtTheirSize() {
        Census census =
                census(Grammar.domainNamed("sets"), Grammar.domainNamed("sets").operators(), 3, 5);
        Adequacy adequacy = Adequacy.of(Miner.bare().with(mine(census)), census);
        assertEquals(adequacy.equalities(), adequacy.known(), adequacy.smallestMissed()::toString);
    }

    @Test
    void builtInRulesKnowAllSmallEqualitiesOfStrings() {
        MiningDomain strings = Grammar.domainNamed("strings");
        Adequacy adequacy = Adequacy.of(Rewriter.standard(), census(strings, strings.operators(), 3, 5));
        assertEquals(adequacy.equalities(), adequacy.known(), adequacy.smallestMissed()::toString);
    }

    @Test
    void stringRulesAreMinedOverPositionsAndThreeArguments() {
        String rules = mine(census(Grammar.domainNamed("strings"), "str.replace str.substr str.len 0", 2, 5))
                .toString();
        assertTrue(rules.contains("(str.replace a a b) b"), rules);
        assertTrue(rules.contains("(str.substr a 0 (str.len a)) a"), rules);
    }

    @Test
    void builtInRulesKnowAllSmallLinearEqualities() {
        Adequacy adequacy =
                Adequacy.of(Rewriter.standard(), census(Grammar.domainNamed("integers"), "+ - <= 0 1", 2, 5));
        assertEquals(adequacy.equalities(), adequacy.known(), adequacy.smallestMissed()::toString);
    }

    @Test
    void builtInRulesKnowAllSmallEqualitiesOfBagsAndRelations() {
        for (MiningDomain domain : List.of(Grammar.domainNamed("bags"), Grammar.domainNamed("relations"))) {
            Adequacy adequacy = Adequacy.of(Rewriter.standard(), census(domain, domain.operators(), 3, 4));
            assertEquals(adequacy.equalities(), adequacy.known(), adequacy.smallestMissed()::toString);
        }
    }
}

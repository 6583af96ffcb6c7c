package org.whittle.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.vavr.collection.Seq;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.whittle.examples.AccessPolicy;
import org.whittle.examples.ArrayVerifier;
import org.whittle.examples.BoundedModelChecker;
import org.whittle.examples.CustomPipeline;
import org.whittle.examples.JobShop;
import org.whittle.examples.PeepholeRules;
import org.whittle.examples.SwapKeepsElements;
import org.whittle.examples.SymbolicExecutor;
import org.whittle.examples.WildcardPolicies;
import org.whittle.solver.Sat;
import org.whittle.solver.Unknown;
import org.whittle.solver.Unsat;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Sets;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.Model;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;
import org.whittle.testkit.RuleReport;

class ExampleProgramsTest {
    @Test
    void executorFindsTheOverflowAndNoneOnceItIsFixed() {
        Model inputs = SymbolicExecutor.failures(SymbolicExecutor.copyIntoBuffer(false))
                .single();
        long end = inputs.bitVec(SymbolicExecutor.OFFSET).lowBits()
                + inputs.bitVec(SymbolicExecutor.LENGTH).lowBits();
        assertTrue(end >= 1L << 32 && end - (1L << 32) <= SymbolicExecutor.BUFFER_SIZE, "the end is " + end);
        assertTrue(
                SymbolicExecutor.failures(SymbolicExecutor.copyIntoBuffer(true)).isEmpty());
    }

    @Test
    void executorFindsAnAngleWithoutASectorThatJavaConfirms() {
        Seq<Model> failures = SymbolicExecutor.failures(SymbolicExecutor.sectorOfAngle(false));
        assertEquals(1, failures.size());
        for (Model inputs : failures) {
            double turn = inputs.floatingPoint(SymbolicExecutor.ANGLE).doubleValue() % 360;
            assertEquals(SymbolicExecutor.SECTORS, (int) ((turn < 0 ? turn + 360 : turn) / 30));
        }
        assertTrue(
                SymbolicExecutor.failures(SymbolicExecutor.sectorOfAngle(true)).isEmpty());
    }

    @Test
    void executorFindsAFileNameThatPassesTheValidatorAndLeavesItsFolder() {
        String name = SymbolicExecutor.failures(SymbolicExecutor.storeUpload(false))
                .single()
                .string(SymbolicExecutor.FILE_NAME);
        assertTrue(
                name.matches(SymbolicExecutor.SAFE_NAME)
                        && name.replace("../", "").startsWith("../"),
                name);
        assertTrue(SymbolicExecutor.failures(SymbolicExecutor.storeUpload(true)).isEmpty());
    }

    @Test
    void auditorMayDoNoMoreThanAReaderButAReaderMayDoMore() {
        assertTrue(WildcardPolicies.findExcess(WildcardPolicies.AUDITOR, WildcardPolicies.READER) instanceof Unsat);
        Model request = ((Sat) WildcardPolicies.findExcess(WildcardPolicies.READER, WildcardPolicies.AUDITOR)).model();
        String asked = request.string(WildcardPolicies.ACTION) + " " + request.string(WildcardPolicies.RESOURCE);
        assertTrue(asked.matches("(?s)(Get|List).* logs/.*") && !asked.endsWith(".key"), asked);
    }

    @Test
    void modelCheckerMeasuresFourInSixStepsAndNeverAnOddAmountWithEvenJugs() {
        Seq<BoundedModelChecker.State> run =
                new BoundedModelChecker(3, 5).reach(4, 10).get();
        assertEquals(7, run.size());
        assertEquals(new BoundedModelChecker.State(0, 0), run.head());
        assertEquals(4, run.last().large());
        assertTrue(new BoundedModelChecker(2, 6).reach(3, 5).isEmpty());
    }

    @Test
    void shortestScheduleTakesElevenMinutesAndSharesNoMachine() {
        List<JobShop.Slot> slots = JobShop.schedule(JobShop.JOBS);
        assertEquals(11, slots.stream().mapToInt(JobShop.Slot::end).max().orElseThrow());
        for (JobShop.Slot one : slots) {
            for (JobShop.Slot other : slots) {
                boolean compete = one.job() == other.job()
                        || one.task().machine().equals(other.task().machine());
                assertTrue(one == other || !compete || one.end() <= other.start() || other.end() <= one.start());
            }
        }
    }

    @Test
    void kitRefutesOnlyTheWrongPeepholeRule() {
        Seq<RuleReport> reports = PeepholeRules.check();
        assertEquals(
                List.of(false, false, true), reports.map(RuleReport::isRefuted).asJava());
        Script words = SmtLib.parseScript("(declare-const a (_ BitVec 8)) (declare-const b (_ BitVec 8))");
        assertEquals(
                words.term("(bvxor a b)"),
                PeepholeRules.optimiser(reports).rewrite(words.term("(bvsub (bvor a b) (bvand a b))")));
    }

    @Test
    void customTacticDecidesWhatTheStandardPipelineCannot() {
        assertTrue(CustomPipeline.sumOfSquares(Tactics.standard()) instanceof Unknown);
        Unsat unsat = (Unsat) CustomPipeline.sumOfSquares(CustomPipeline.PIPELINE);
        assertEquals(List.of("leaves-3"), unsat.core().names().asJava());
    }

    @Test
    void policyGuaranteesTwoDeployersButLetsAContractorIn() {
        AccessPolicy policy = new AccessPolicy();
        Unsat guaranteed = (Unsat) policy.refute(Terms.ge(Sets.cardinality(AccessPolicy.CAN_DEPLOY), Terms.integer(2)));
        assertTrue(guaranteed.core().names().containsAll(List.of("two-on-call", "who-deploys")));
        Term outsiders = Sets.intersection(AccessPolicy.CAN_DEPLOY, AccessPolicy.CONTRACTORS);
        Model organisation = ((Sat) policy.refute(Sets.isEmpty(outsiders))).model();
        assertFalse(organisation.set(outsiders).isEmpty());
        assertTrue(organisation.bool(Sets.subset(outsiders, AccessPolicy.ON_CALL)));
    }

    @Test
    void verifierProvesTheLoopAndNotAWrongBody() {
        assertEquals(
                java.util.List.of("proved", "proved", "proved", "might not hold"),
                ArrayVerifier.verdicts().stream()
                        .map(line -> line.substring(line.indexOf(": ") + 2))
                        .toList());
    }

    @Test
    void ownersReadThroughTheHierarchyButReadersNeedNotOwn() {
        AccessPolicy policy = new AccessPolicy();
        Term owners = AccessPolicy.holdersOf(AccessPolicy.OWNER);
        Term readers = AccessPolicy.holdersOf(AccessPolicy.READER);
        Unsat guaranteed = (Unsat) policy.refute(Sets.subset(owners, readers));
        assertTrue(guaranteed.core().names().containsAll(List.of("owners-maintain", "maintainers-read")));
        Model organisation = ((Sat) policy.refute(Sets.subset(readers, owners))).model();
        assertFalse(organisation.relation(owners).containsAll(organisation.relation(readers)));
    }

    @Test
    void swapKeepsTheElementsOnlyWithItsTemporary() {
        assertTrue(SwapKeepsElements.lostElements(true).isEmpty());
        assertEquals(1, SwapKeepsElements.lostElements(false).get().size().intValue());
    }
}

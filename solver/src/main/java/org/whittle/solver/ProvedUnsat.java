package org.whittle.solver;

import io.vavr.Lazy;
import java.util.List;
import java.util.function.ObjLongConsumer;
import org.whittle.proofs.Proof;
import org.whittle.proofs.ProofReport;
import org.whittle.rewriter.Rewriter;
import org.whittle.solver.proof.ProofBuilder;
import org.whittle.tactics.TacticContext;
import org.whittle.terms.Assertion;
import org.whittle.terms.Reason;
import org.whittle.terms.Term;

/** The result of a check that was recorded for a proof. */
final class ProvedUnsat {
    private ProvedUnsat() {}

    static Result of(
            Core core,
            List<Assertion> assumptions,
            Settings settings,
            ProofBuilder builder,
            ObjLongConsumer<String> counts) {
        Unsat unsat = new Unsat(core, Lazy.of(() -> build(core, assumptions, settings, builder)));
        if (!settings.checksProofs()) {
            return unsat;
        }
        ProofReport report;
        try {
            report = unsat.proof().check();
        } catch (OutOfMemoryError exhausted) {
            return new Unknown(Reason.OUT_OF_MEMORY, null);
        }
        counts.accept("proofs.checked", 1);
        counts.accept("proofs.steps", unsat.proof().steps().size());
        report.trusted().forEach((kind, count) -> counts.accept("proofs.trusted." + kind, count));
        return report.holds() ? unsat : new Unknown(Reason.failure("the proof is " + report), null);
    }

    private static Proof build(Core core, List<Assertion> assumptions, Settings settings, ProofBuilder builder) {
        List<Term> inputs = core.stack()
                .reverse()
                .appendAll(assumptions)
                .map(Assertion::formula)
                .toJavaList();
        Rewriter rewriter = settings.context().map(TacticContext::rewriter).getOrElse(Rewriter.standard());
        return builder.build(inputs, core.dependencies(), rewriter, settings.newBudget());
    }
}

package org.whittle.solver.script;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.proofs.internal.ProofWriter;
import org.whittle.solver.Core;
import org.whittle.solver.Optimization;
import org.whittle.solver.Optimum;
import org.whittle.solver.Result;
import org.whittle.solver.Sat;
import org.whittle.solver.Solver;
import org.whittle.solver.Unknown;
import org.whittle.solver.Unsat;
import org.whittle.tactics.Tactic;
import org.whittle.terms.Reason;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Names;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;
import org.whittle.terms.smtlib.SmtLibException;

/** The checks, and the last one's result, which lasts until the assertions change. */
final class Checks {
    private final ScriptRun script;
    private final @Nullable CheckWrapper wrapper;
    private @Nullable Result last;
    private @Nullable Reason undecided;
    private @Nullable Optimization optimization;

    /** The last check's assumptions, each with its text as it was sent. */
    private TermMap<String> assumptions = new TermMap<>();

    Checks(ScriptRun script, @Nullable CheckWrapper wrapper) {
        this.wrapper = wrapper;
        this.script = script;
    }

    /** Checks with the assumptions, and with another pipeline if one is given. */
    void run(TermMap<String> assumed, @Nullable Tactic tactic) {
        List<Term> formulas = new ArrayList<>(assumed.size());
        for (int i = 0; i < assumed.size(); i++) {
            formulas.add(assumed.termAt(i));
        }
        forget();
        if (script.headroom.isFull()) {
            giveUp(Reason.OUT_OF_MEMORY);
            return;
        }
        assumptions = assumed;
        script.replies.beforeLongWork();
        Solver solver = script.solver();
        Supplier<Result> check = new Supplier<>() {
            @Override
            public Result get() {
                if (tactic != null) {
                    return solver.checkUsing(tactic);
                }
                return solver.objectives().isEmpty() ? solver.check(formulas) : optimize(solver, formulas);
            }
        };
        Result result = wrapper == null ? check.get() : wrapper.run(solver, check);
        last = result;
        Reason loss = script.losses.reason();
        if (result instanceof Unknown unknown) {
            undecided = unknown.reason();
            optimization = loss == null ? optimization : null;
            script.replies.line("unknown");
        } else if (loss != null && (result instanceof Sat || script.losses.includeADeclaration())) {
            giveUp(loss);
        } else {
            script.replies.line(result.toString());
            if (result instanceof Sat sat && script.options.printsEachModel()) {
                script.replies.line(script.notation.model(sat.model()));
            }
        }
    }

    private Result optimize(Solver solver, List<Term> formulas) {
        Term[] assumed = formulas.toArray(new Term[0]);
        optimization = script.options.optimizesEach() ? solver.optimizeEach(assumed) : solver.optimize(assumed);
        return optimization.result();
    }

    /** What the last check found for each objective. */
    Seq<Optimum> optima() {
        if (optimization != null) {
            return optimization.optima();
        }
        if (!script.solver().objectives().isEmpty()) {
            throw script.reader.error("there are no optima: check-sat has not dealt with the present objectives");
        }
        return Vector.empty();
    }

    void giveUp(Reason reason) {
        forget();
        undecided = reason;
        script.replies.line("unknown");
    }

    void forget() {
        if (last instanceof Sat sat) {
            sat.release();
        } else if (last instanceof Unknown unknown) {
            unknown.release();
        }
        last = null;
        undecided = null;
        optimization = null;
    }

    /** The last check's model, or its candidate. */
    Model model() {
        if (valuesOf(last) == null) {
            throw missing("model", "model");
        }
        return last instanceof Sat sat
                ? sat.model()
                : ((Unknown) Objects.requireNonNull(last)).candidate().get();
    }

    /** The values of terms in that model. */
    Function<Term, Option<Value>> values() {
        Function<Term, Option<Value>> values = valuesOf(last);
        if (values == null) {
            throw missing("model", "model");
        }
        return values;
    }

    static @Nullable Function<Term, Option<Value>> valuesOf(@Nullable Result result) {
        if (result instanceof Sat sat) {
            return sat::value;
        }
        return result instanceof Unknown unknown && unknown.hasCandidate() ? unknown::candidateValue : null;
    }

    String labels() {
        List<Term> assumed = new ArrayList<>();
        for (int i = 0; i < assumptions.size(); i++) {
            assumed.add(assumptions.termAt(i));
        }
        // Boogie asks after a timeout too, and takes an error for a crash.
        if (undecided != null && valuesOf(last) == null) {
            return "(labels)";
        }
        return PositionLabels.reply(script.reader.environment().positionLabels(), script.solver(), assumed, values());
    }

    /** Why the last check gave no answer; empty if it gave one. */
    String reasonUnknown() {
        if (undecided == null) {
            return "";
        }
        if (script.isInZ3Dialect()) {
            return Z3Dialect.words(undecided);
        }
        // Clients compare the reason with "timeout" and the like, so only the open-ended kinds get their details.
        String kind = undecided.kind();
        return kind.equals("incomplete") || kind.equals("failure") ? undecided.toString() : kind;
    }

    /** The assumptions of the last refutation, after its names if they are wanted. */
    String core(boolean withNames) {
        if (!(last instanceof Unsat unsat)) {
            throw missing("core", withNames ? "unsat core" : "unsat assumptions");
        }
        Core core = script.options.minimizesCores() ? script.solver().minimize(unsat.core()) : unsat.core();
        List<String> members = new ArrayList<>();
        if (withNames) {
            for (String name : core.names()) {
                members.add(Names.quoted(name));
            }
        }
        for (Term assumption : core.assumptions()) {
            members.add(String.valueOf(assumptions.get(assumption)));
        }
        return "(" + String.join(" ", members) + ")";
    }

    String proof() {
        if (!(last instanceof Unsat unsat)) {
            throw missing("proof", "proof");
        }
        if (!unsat.hasProof()) {
            throw script.reader.error("there is no proof: set :produce-proofs to true before the check");
        }
        script.replies.beforeLongWork();
        return ProofWriter.print(unsat.proof(), script.reader.environment());
    }

    private SmtLibException missing(String what, String inZ3sWords) {
        return script.reader.error(
                script.isInZ3Dialect()
                        ? inZ3sWords + " is not available"
                        : "there is no " + what + ": " + lastAnswer());
    }

    private String lastAnswer() {
        if (undecided != null) {
            return "the last check answered unknown";
        }
        return last == null ? "the present assertions have not been checked" : "the last check answered " + last;
    }
}

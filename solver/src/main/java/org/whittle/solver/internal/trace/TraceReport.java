package org.whittle.solver.internal.trace;

import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import org.whittle.conversion.Definition;
import org.whittle.conversion.Step;
import org.whittle.proofs.Proof;
import org.whittle.proofs.ProofStep;
import org.whittle.proofs.internal.ProofRules;
import org.whittle.solver.Sat;
import org.whittle.solver.Stage;
import org.whittle.solver.Trace;
import org.whittle.solver.Unknown;
import org.whittle.solver.Unsat;
import org.whittle.solver.internal.QuantifierStatistics;
import org.whittle.tactics.TacticResult;
import org.whittle.terms.Binder;
import org.whittle.terms.Term;
import org.whittle.terms.Variable;
import org.whittle.terms.internal.theory.Theory;

/** The words of one check's explanation, which {@link TraceTable} and the command line's page lay out. */
public record TraceReport(Trace trace) {
    public static final int TERM_WIDTH = 80;
    private static final int LISTED = 4;

    public String heading() {
        String answer = trace.result() instanceof Unknown unknown
                ? "unknown, since " + unknown.reason().message()
                : trace.result() + ", from the " + (trace.answeredByFreshLane() ? "fresh" : "incremental") + " lane";
        return answer + ", after " + milliseconds(trace.time()) + " ms";
    }

    /** The quantifiers by their instances, and the matching loops; empty if there was no instance. */
    public String instances() {
        return QuantifierStatistics.table(trace.statistics().counts().toJavaMap());
    }

    /** What the proof has used, a line each; empty if there is no proof. */
    public String proof() {
        if (!(trace.result() instanceof Unsat unsat) || !unsat.hasProof()) {
            return "";
        }
        Proof proof = unsat.proof();
        Set<String> used = proof.steps().map(ProofStep::rule).toJavaSet();
        Seq<String> theories = List.of(Theory.values())
                .filter(theory -> Arrays.stream(ProofRules.of(theory))
                        .flatMap(Arrays::stream)
                        .anyMatch(rule -> used.contains(rule.spelling())))
                .map(Theory::packageName);
        Seq<String> inputs = proof.usedInputs()
                .map(input -> input + ": " + abridged(proof.inputs().get(input)) + "\n");
        return "proof: " + proof.check() + theories.mkString("\ntheories: ", ", ", "\n")
                + inputs.map(line -> "input " + line).mkString();
    }

    public static String milliseconds(Duration time) {
        return String.format(Locale.ROOT, "%.1f", time.toNanos() / 1e6);
    }

    /** What a stage did, in a few phrases. */
    public static Seq<String> notes(Stage stage) {
        Seq<String> notes = stage.skipped().map(reason -> "skipped: " + reason);
        notes = notes.appendAll(stage.result().toList().flatMap(TraceReport::verdict));
        Seq<String> eliminated = stage.eliminated().map(Object::toString);
        return notes.appendAll(listed("eliminated ", eliminated))
                .appendAll(listed("inverters ", commonestFirst(stage.inverters())))
                .appendAll(listed("rules ", commonestFirst(stage.rules())));
    }

    private static Seq<String> commonestFirst(Map<String, Long> firings) {
        return firings.toList().sortBy(each -> -each._2()).map(each -> each._1() + " (" + each._2() + ")");
    }

    private static Seq<String> verdict(TacticResult result) {
        if (result.failure().isDefined()) {
            return List.of("failed: " + result.failure().get().message());
        }
        if (result.model().isDefined() || result.refutation().isDefined()) {
            return List.of(result.model().isDefined() ? "found a model" : "refuted the goal");
        }
        return result.subgoals().size() > 1
                ? List.of("split into " + result.subgoals().size() + " goals")
                : List.empty();
    }

    private static Seq<String> listed(String prefix, Seq<String> items) {
        String rest = items.size() > LISTED ? " and " + (items.size() - LISTED) + " more" : "";
        return items.isEmpty() ? List.empty() : List.of(items.take(LISTED).mkString(prefix, ", ", rest));
    }

    /** One symbol's part in the way back. */
    public record Lifted(String kind, Definition definition) {}

    public Seq<Lifted> wayBack() {
        return trace.wayBack().flatMap(step -> step.definitions()
                .reverse()
                .map(definition -> new Lifted(step instanceof Step.Equal ? "equal" : "chosen", definition)));
    }

    /** The value that a declared constant ends up with; empty for a function, and for a fresh symbol, which is dropped. */
    public String value(Definition definition) {
        if (definition.symbol().arity() > 0 || definition.symbol().isFresh() || !(trace.result() instanceof Sat sat)) {
            return "";
        }
        return sat.value(definition.symbol().apply())
                .map(value -> abridged(value.term()))
                .getOrElse("");
    }

    /** The term that a symbol is defined as; none for a table. */
    public static Option<Term> body(Definition definition) {
        return definition.rows().isEmpty() ? definition.otherwise() : Option.none();
    }

    public static String table(Definition function) {
        return "a table of " + function.rows().size() + (function.rows().size() == 1 ? " row" : " rows");
    }

    /** The term's beginning, in time that does not depend on its size. It ends in "..." if it was cut. */
    public static String abridged(Term term) {
        StringBuilder text = new StringBuilder();
        write(term, text);
        return text.length() > TERM_WIDTH ? text.substring(0, TERM_WIDTH) + "..." : text.toString();
    }

    /** Each level writes a character, so the width bounds the recursion. */
    private static void write(Term term, StringBuilder text) {
        text.append(term.arity() == 0 ? "" : "(").append(head(term));
        for (int i = 0; i < term.arity() && text.length() <= TERM_WIDTH; i++) {
            write(term.argument(i), text.append(' '));
        }
        text.append(term.arity() == 0 ? "" : ")");
    }

    private static String head(Term term) {
        if (term instanceof Binder binder) {
            return binder.family() + " " + binder.variableSort();
        }
        return term instanceof Variable ? term.toString() : term.operator().toString();
    }
}

package org.whittle.solver.backend.process;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.backend.Outcome;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Feature;
import org.whittle.terms.Reason;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.printing.PeerDependence;
import org.whittle.terms.internal.printing.SessionWriter;
import org.whittle.terms.internal.theory.Peer;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.Model;
import org.whittle.terms.smtlib.SExpression;
import org.whittle.terms.smtlib.SmtLibException;

/**
 * What one child has been told, and the reading of its answers. An assumption, or an assertion with dependencies, is
 * sent as {@code guard => formula} and its guard is assumed, since every solver can say which assumptions it used.
 */
final class ChildDialogue {
    private static final String PREAMBLE = "(set-option :print-success false)\n" + SessionWriter.OPTIONS
            + "(set-option :produce-models true)\n(set-option :produce-unsat-assumptions true)\n(set-logic ALL)\n";
    /** How long to wait for a model outside a check, where the user's limits do not reach. */
    private static final Duration MODEL_PATIENCE = Duration.ofMinutes(1);

    private final ChildProcess child;
    private final SessionWriter writer = SessionWriter.forAnotherSolver();
    private final StringBuilder unsent = new StringBuilder(PREAMBLE);
    // The assertions that the child has, and after them the assumptions of its last check.
    private final List<Sent> sent = new ArrayList<>();
    // Some solvers end at a get-info, so the child is asked for its name only once that matters; then this is dropped.
    private @Nullable PeerDependence dependence = new PeerDependence();
    private int asserted;
    private int depth;
    private Stage stage = Stage.IDLE;
    private @Nullable Model model;

    private record Sent(Assertion assertion, @Nullable String guard) {}

    private enum Stage {
        IDLE,
        AWAITING_NAME,
        WRITING,
        AWAITING_ANSWER,
        AWAITING_CORE,
        AWAITING_MODEL
    }

    ChildDialogue(ChildProcess child) {
        this.child = child;
    }

    boolean isChecking() {
        return stage != Stage.IDLE;
    }

    /** Whether the child has been sent the check that is under way. */
    boolean hasAsked() {
        return stage != Stage.IDLE && stage != Stage.AWAITING_NAME;
    }

    /** Whether a check that was cut short can be waited for again. */
    boolean canResume() {
        return stage == Stage.AWAITING_NAME || stage == Stage.AWAITING_ANSWER || stage == Stage.AWAITING_CORE;
    }

    void popTo(int scopes, int assertions) {
        for (; depth > scopes; depth--) {
            unsent.append("(pop 1)\n");
        }
        asserted = Math.min(asserted, assertions);
    }

    /** Sends what is new on the stack, and a check. */
    void ask(List<Assertion> stack, IntList ends, List<Assertion> assumptions, Budget budget) {
        learnNameIfNeeded(stack.subList(asserted, stack.size()), assumptions, budget);
        stage = Stage.WRITING;
        model = null;
        sent.subList(asserted, sent.size()).clear();
        // Writing is not stopped by the end of a turn, which would cost the child; it is one pass over what is new.
        Budget writing = Budget.unlimited();
        while (asserted < stack.size() || depth < ends.size()) {
            if (depth < ends.size() && asserted == ends.get(depth)) {
                unsent.append("(push 1)\n");
                depth++;
            } else {
                Assertion next = stack.get(asserted++);
                write(next, !next.dependencies().isEmpty(), writing);
            }
        }
        for (Assertion assumption : assumptions) {
            write(assumption, true, writing);
        }
        budget.charge(writing.spent());
        String guards = String.join(" ", guards().keySet());
        child.send(unsent + (guards.isEmpty() ? "(check-sat)\n" : "(check-sat-assuming (" + guards + "))\n"));
        unsent.setLength(0);
        stage = Stage.AWAITING_ANSWER;
    }

    private void learnNameIfNeeded(List<Assertion> added, List<Assertion> assumptions, Budget budget) {
        PeerDependence search = dependence;
        if (search == null) {
            return;
        }
        Stream.concat(added.stream(), assumptions.stream())
                .map(Assertion::formula)
                .forEach(search::walk);
        if (search.isFound()) {
            if (stage != Stage.AWAITING_NAME) {
                child.send("(get-info :name)\n");
                stage = Stage.AWAITING_NAME;
            }
            writer.writeFor(Peer.calling(child.reply(budget)));
            dependence = null;
        }
    }

    private void write(Assertion assertion, boolean guarded, Budget budget) {
        String formula = writer.prepare(assertion.formula(), unsent, budget);
        String guard = guarded ? writer.newName("guard") : null;
        if (guard != null) {
            unsent.append("(declare-fun " + guard + " () Bool)\n");
        }
        unsent.append("(assert " + (guard == null ? formula : "(=> " + guard + " " + formula + ")") + ")\n");
        sent.add(new Sent(assertion, guard));
    }

    private Map<String, Dependencies> guards() {
        Map<String, Dependencies> guards = new LinkedHashMap<>();
        for (Sent each : sent) {
            if (each.guard != null) {
                guards.put(each.guard, each.assertion.dependencies());
            }
        }
        return guards;
    }

    Outcome answer(Budget budget) {
        String reply = stage == Stage.AWAITING_CORE ? "unsat" : child.reply(budget);
        Outcome outcome =
                switch (reply) {
                    case "sat" -> satisfied(budget);
                    case "unsat" -> new Outcome.Refuted(core(budget));
                    case "unknown" -> new Outcome.Undecided(Reason.incomplete("the backend answered unknown"));
                    default -> throw ChildFailure.unexpected(reply);
                };
        stage = Stage.IDLE;
        return outcome;
    }

    private Dependencies core(Budget budget) {
        Map<String, Dependencies> guards = guards();
        if (guards.isEmpty()) {
            return Dependencies.NONE;
        }
        if (stage != Stage.AWAITING_CORE) {
            child.send("(get-unsat-assumptions)\n");
            stage = Stage.AWAITING_CORE;
        }
        SExpression reply = list(child.reply(budget));
        Dependencies core = Dependencies.NONE;
        for (SExpression guard : reply.items()) {
            Dependencies dependencies = guards.get(guard.text());
            if (dependencies == null) {
                throw ChildFailure.unexpected(reply);
            }
            core = core.join(dependencies);
        }
        return core;
    }

    // A model is read off the closed terms, which says too little about a function under a binder or in a body.
    private Outcome satisfied(Budget budget) {
        List<Term> formulas = formulas();
        if (formulas.stream().noneMatch(it -> it.uses(Feature.BINDERS) || it.uses(Feature.RECURSION))) {
            return new Outcome.Satisfied();
        }
        Evaluator evaluator = Evaluator.withDefaults(model(), budget);
        return formulas.stream().allMatch(evaluator::holds)
                ? new Outcome.Satisfied()
                : new Outcome.Undecided(
                        Reason.incomplete("the backend answered sat, with a model that cannot be checked"));
    }

    private List<Term> formulas() {
        return sent.stream().map(each -> each.assertion.formula()).toList();
    }

    /** The model of the last check, which has found one. */
    Model model() {
        if (model == null) {
            Stage before = stage;
            stage = Stage.AWAITING_MODEL;
            model = new ModelQuery(formulas(), writer, this::request).ask();
            stage = before == Stage.IDLE ? before : stage;
        }
        return model;
    }

    private SExpression request(String command) {
        child.send(command);
        try {
            return list(child.reply(Budget.unlimited().limitedTo(MODEL_PATIENCE)));
        } catch (Budget.Exhausted silent) {
            throw new ChildFailure("did not give its model");
        }
    }

    private static SExpression list(String reply) {
        try {
            SExpression parsed = SExpression.parse(reply);
            if (parsed.isList() && !reply.startsWith("(error")) {
                return parsed;
            }
        } catch (SmtLibException malformed) {
            // Reported below, with the text.
        }
        throw ChildFailure.unexpected(reply);
    }
}

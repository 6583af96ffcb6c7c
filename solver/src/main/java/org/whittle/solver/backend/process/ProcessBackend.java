package org.whittle.solver.backend.process;

import java.lang.ref.Cleaner;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.backend.Backend;
import org.whittle.solver.backend.Outcome;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Reason;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.model.Model;

/**
 * Hands the search to another solver. It keeps the stack itself, so a child that fails, or must be stopped in the
 * middle of a check, is just ended: the next check starts a new one and sends it everything.
 */
public final class ProcessBackend implements Backend {
    private static final Cleaner CLEANER = Cleaner.create();

    private final List<String> command;
    private final List<Assertion> assertions = new ArrayList<>();
    private final IntList ends = new IntList();
    private List<Assertion> assumptions = List.of();
    private @Nullable ChildDialogue dialogue;
    private Cleaner.@Nullable Cleanable ending;
    private long started;

    public ProcessBackend(List<String> command) {
        this.command = command;
    }

    @Override
    public void add(Assertion assertion) {
        pause();
        assertions.add(assertion);
    }

    @Override
    public void push() {
        pause();
        ends.add(assertions.size());
    }

    @Override
    public void pop() {
        pause();
        assertions.subList(ends.pop(), assertions.size()).clear();
        if (dialogue != null) {
            dialogue.popTo(ends.size(), assertions.size());
        }
    }

    @Override
    public Outcome check(List<Assertion> assumed, Budget budget) {
        if (!assumed.equals(assumptions)) {
            pause();
        }
        assumptions = List.copyOf(assumed);
        try {
            ChildDialogue current = dialogue != null ? dialogue : start();
            if (!current.hasAsked()) {
                current.ask(assertions, ends, assumptions, budget);
            }
            return current.answer(budget);
        } catch (Budget.Exhausted exhausted) {
            if (dialogue != null && !dialogue.canResume()) {
                close();
            }
            return new Outcome.Undecided(exhausted.reason());
        } catch (ChildFailure failure) {
            close();
            return new Outcome.Undecided(Reason.failure(describe(failure)));
        }
    }

    private ChildDialogue start() {
        ChildProcess child = ChildProcess.start(command);
        started++;
        ending = CLEANER.register(this, child::kill);
        dialogue = new ChildDialogue(child);
        return dialogue;
    }

    private String describe(ChildFailure failure) {
        return "the backend '" + command.get(0) + "' " + failure.getMessage();
    }

    @Override
    public Supplier<Model> snapshot() {
        try {
            Model model = Objects.requireNonNull(dialogue).model();
            return () -> model;
        } catch (ChildFailure failure) {
            close();
            String problem = "there is no model: " + describe(failure);
            return () -> {
                throw new MissingModelException(problem);
            };
        }
    }

    @Override
    public void pause() {
        if (dialogue != null && dialogue.isChecking()) {
            close();
        }
    }

    @Override
    public void close() {
        if (ending != null) {
            ending.clean();
        }
        ending = null;
        dialogue = null;
    }

    @Override
    public void report(Counters counters) {
        counters.add("backend.processes", started);
    }
}

package org.whittle.solver;

import java.io.Flushable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.Tactic;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Names;
import org.whittle.terms.internal.printing.SessionWriter;

/** Writes a solver's calls as a script. Each is flushed before it runs, so a check that never ends is there too. */
final class CallLog {
    private final Appendable out;
    private final SessionWriter writer = SessionWriter.forPeople();
    private final StringBuilder pending = new StringBuilder();
    private String options = optionsOf(Settings.defaults());

    CallLog(Appendable out) {
        this.out = out;
        write(SessionWriter.OPTIONS + "(set-logic ALL)");
    }

    void add(@Nullable String name, Term formula) {
        String text = writer.prepare(formula, pending, Budget.unlimited());
        write(name == null ? "(assert " + text + ")" : "(assert (! " + text + " :named " + writer.newName(name) + "))");
    }

    void add(Objective objective) {
        String text = writer.prepare(objective.term().get(), pending, Budget.unlimited());
        write(objective.command(text));
    }

    void addSoft(Term formula, Rational weight, String group) {
        String text = writer.prepare(formula, pending, Budget.unlimited());
        String id = group.isEmpty() ? "" : " :id " + Names.quoted(group);
        write("(assert-soft " + text + " :weight " + Terms.real(weight) + id + ")");
    }

    void check(@Nullable Tactic pipeline, Iterable<Term> assumptions, Settings settings) {
        StringBuilder assumed = new StringBuilder();
        for (Term assumption : assumptions) {
            assumed.append(' ').append(writer.prepare(assumption, pending, Budget.unlimited()));
        }
        String wanted = optionsOf(settings);
        pending.append(wanted.equals(options) ? "" : wanted);
        options = wanted;
        if (pipeline != null) {
            pending.append("; with the pipeline " + pipeline.toString().replaceAll("\\R", " ") + "\n");
        }
        write(assumed.isEmpty() ? "(check-sat)" : "(check-sat-assuming (" + assumed.substring(1) + "))");
    }

    // In a script, a limit of zero is no limit.
    private static String optionsOf(Settings settings) {
        long milliseconds = settings.timeLimit()
                .map(limit -> limit.compareTo(Duration.ofDays(365)) > 0 ? 0 : Math.max(1, limit.toMillis()))
                .getOrElse(0L);
        long work = settings.workLimit().map(limit -> Math.max(1, limit)).getOrElse(0L);
        return "(set-option :timeout " + milliseconds + ")\n(set-option :rlimit " + work + ")\n";
    }

    void write(String line) {
        try {
            out.append(pending.append(line).append('\n'));
            if (out instanceof Flushable flushable) {
                flushable.flush();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } finally {
            pending.setLength(0);
        }
    }
}

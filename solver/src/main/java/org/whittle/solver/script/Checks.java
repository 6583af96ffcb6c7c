package org.whittle.solver.script;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.Core;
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
import org.whittle.terms.internal.smtlib.Lexer;
import org.whittle.terms.internal.smtlib.Token;

/** The checks, and the last one's result, which lasts until the assertions change. */
final class Checks {
    private final Session session;
    private final @Nullable CheckWrapper wrapper;
    private @Nullable Result last;
    private @Nullable Reason undecided;

    /** The last check's assumptions, each with its text as it was sent. */
    private TermMap<String> assumptions = new TermMap<>();

    Checks(Session session, @Nullable CheckWrapper wrapper) {
        this.wrapper = wrapper;
        this.session = session;
    }

    /** Z3 lets assumptions follow {@code check-sat} directly. */
    void check() {
        run(readAssumptions(), null);
    }

    void checkAssuming() {
        session.lexer.open();
        TermMap<String> assumed = readAssumptions();
        session.reader.end();
        run(assumed, null);
    }

    void checkUsing(Tactic tactic) {
        run(new TermMap<>(), tactic);
    }

    private TermMap<String> readAssumptions() {
        Lexer lexer = session.lexer;
        TermMap<String> assumed = new TermMap<>();
        while (!lexer.accept(Token.CLOSE)) {
            lexer.startRecording();
            assumed.put(session.reader.formula(), lexer.stopRecording());
        }
        return assumed;
    }

    private void run(TermMap<String> assumed, @Nullable Tactic tactic) {
        List<Term> formulas = new ArrayList<>(assumed.size());
        for (int i = 0; i < assumed.size(); i++) {
            formulas.add(assumed.termAt(i));
        }
        forget();
        if (session.headroom.isFull()) {
            giveUp(Reason.OUT_OF_MEMORY);
            return;
        }
        assumptions = assumed;
        session.replies.beforeLongWork();
        Solver solver = session.solver();
        Supplier<Result> check = new Supplier<>() {
            @Override
            public Result get() {
                return tactic == null ? solver.check(formulas) : solver.checkUsing(tactic);
            }
        };
        Result result = wrapper == null ? check.get() : wrapper.run(solver, check);
        last = result;
        Reason loss = session.losses.reason();
        if (result instanceof Unknown unknown) {
            giveUp(unknown.reason());
        } else if (loss != null && (result instanceof Sat || session.losses.includeADeclaration())) {
            giveUp(loss);
        } else {
            session.replies.line(result.toString());
        }
    }

    void giveUp(Reason reason) {
        forget();
        undecided = reason;
        session.replies.line("unknown");
    }

    void forget() {
        if (last instanceof Sat sat) {
            sat.release();
        }
        last = null;
        undecided = null;
    }

    Sat sat() {
        if (last instanceof Sat sat) {
            return sat;
        }
        throw session.reader.error("there is no model: " + lastAnswer());
    }

    /** Why the last check gave no answer; empty if it gave one. */
    String reasonUnknown() {
        if (undecided == null) {
            return "";
        }
        // Clients compare the reason with "timeout" and the like, so only the open-ended kinds get their details.
        String kind = undecided.kind();
        return kind.equals("incomplete") || kind.equals("failure") ? undecided.toString() : kind;
    }

    /** Like Z3, a core lists the assumptions too. */
    void getCore(boolean withNames) {
        session.reader.end();
        if (!(last instanceof Unsat unsat)) {
            throw session.reader.error("there is no core: " + lastAnswer());
        }
        Core core = session.options.minimizesCores() ? session.solver().minimize(unsat.core()) : unsat.core();
        List<String> members = new ArrayList<>();
        if (withNames) {
            for (String name : core.names()) {
                members.add(Names.quoted(name));
            }
        }
        for (Term assumption : core.assumptions()) {
            members.add(String.valueOf(assumptions.get(assumption)));
        }
        session.replies.line("(" + String.join(" ", members) + ")");
    }

    private String lastAnswer() {
        if (undecided != null) {
            return "the last check answered unknown";
        }
        return last == null ? "the present assertions have not been checked" : "the last check answered " + last;
    }
}

package org.whittle.solver.script;

import java.math.BigInteger;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.whittle.solver.Settings;
import org.whittle.solver.Solver;
import org.whittle.terms.internal.smtlib.SExpressionReader;
import org.whittle.terms.internal.smtlib.Token;

/**
 * A script's options. Clients set many that mean something only to another solver, and stop at {@code unsupported};
 * those are kept for {@code get-option} and have no effect.
 */
final class Options {
    /** Z3's clients send this, or 0, for no limit. */
    private static final long Z3_NO_LIMIT = 0xFFFF_FFFFL;

    private final Session session;
    private final Map<String, String> presets;
    private final Map<String, String> values = new LinkedHashMap<>();
    private final Settings initial;
    private boolean printsSuccess;

    Options(Session session, Map<String, String> presets) {
        this.session = session;
        this.presets = presets;
        this.initial = session.solver().settings();
    }

    boolean printsSuccess() {
        return printsSuccess;
    }

    boolean minimizesCores() {
        return isOn(":smt.core.minimize") || isOn(":sat.core.minimize") || isOn(":minimal-unsat-cores");
    }

    /** Z3 drops the quotes that the standard asks for, and its clients expect that. */
    boolean quotesEchoes() {
        return !"false".equals(values.get(":smtlib2_compliant"));
    }

    private boolean isOn(String option) {
        return "true".equals(values.get(option));
    }

    void reset() {
        printsSuccess = false;
        values.clear();
        values.putAll(presets);
        reapply();
    }

    /** Gives a new solver the options that were set. */
    void reapply() {
        for (Map.Entry<String, String> option : values.entrySet()) {
            apply(option.getKey(), option.getValue());
        }
    }

    void set() {
        String option = session.lexer.take(Token.KEYWORD, "an option");
        String value = session.lexer.peek() == Token.CLOSE ? "" : SExpressionReader.text(session.lexer);
        session.reader.end();
        if (option.equals(":regular-output-channel") && !value.equals("\"stdout\"")) {
            session.replies.line("unsupported");
            return;
        }
        apply(option, value);
        // The latest setting goes last, since two names may mean one thing.
        values.remove(option);
        values.put(option, value);
    }

    private void apply(String option, String value) {
        check(option, value);
        Solver solver = session.solver();
        switch (option) {
            case ":print-success" -> printsSuccess = value.equals("true");
            case ":global-declarations", ":global-decls" -> session.reader.setGlobalDeclarations(value.equals("true"));
            case ":timeout", ":tlimit-per" -> solver.configure(withTimeLimit(solver.settings(), limit(value)));
            case ":reproducible-resource-limit", ":rlimit" ->
                solver.configure(solver.settings()
                        .withWorkLimit(
                                limit(value) > 0
                                        ? limit(value)
                                        : initial.workLimit().getOrElse(Long.MAX_VALUE)));
            case ":random-seed", ":smt.random_seed", ":sat.random_seed" ->
                solver.configure(solver.settings().withSeed(new BigInteger(value).longValue()));
            default -> {}
        }
    }

    private Settings withTimeLimit(Settings settings, long milliseconds) {
        if (milliseconds > 0) {
            return settings.withTimeLimit(Duration.ofMillis(milliseconds));
        }
        return initial.timeLimit().isDefined()
                ? settings.withTimeLimit(initial.timeLimit().get())
                : settings.withoutTimeLimit();
    }

    /** Throws {@link IllegalArgumentException} if the option is a known one that cannot take the value. */
    static void check(String option, String value) {
        String standard = defaultOf(option);
        if ((standard.equals("true") || standard.equals("false")) && !value.equals("true") && !value.equals("false")) {
            throw new IllegalArgumentException("option " + option + " is true or false, not '" + value + "'");
        }
        if (standard.equals("0") && !isNumeral(value)) {
            throw new IllegalArgumentException("option " + option + " is a numeral, not '" + value + "'");
        }
    }

    private static boolean isNumeral(String value) {
        for (int i = 0; i < value.length(); i++) {
            if (value.charAt(i) < '0' || value.charAt(i) > '9') {
                return false;
            }
        }
        return !value.isEmpty();
    }

    /** 0 if the script sets no limit of its own. */
    private static long limit(String numeral) {
        long limit = numeral.length() > 18 ? 0 : Long.parseLong(numeral);
        return limit == Z3_NO_LIMIT ? 0 : limit;
    }

    void get() {
        String option = session.lexer.take(Token.KEYWORD, "an option");
        session.reader.end();
        String value = values.getOrDefault(option, "");
        session.replies.line(value.isEmpty() ? defaultOf(option) : value);
    }

    private static String defaultOf(String option) {
        return switch (option) {
            case ":produce-models",
                    ":produce-assignments",
                    ":produce-assertions",
                    ":produce-unsat-cores",
                    ":produce-unsat-assumptions",
                    ":interactive-mode",
                    ":smtlib2_compliant" -> "true";
            case ":print-success",
                    ":global-declarations",
                    ":global-decls",
                    ":produce-proofs",
                    ":smt.core.minimize",
                    ":sat.core.minimize",
                    ":minimal-unsat-cores" -> "false";
            case ":timeout",
                    ":tlimit-per",
                    ":reproducible-resource-limit",
                    ":rlimit",
                    ":random-seed",
                    ":smt.random_seed",
                    ":sat.random_seed",
                    ":verbosity" -> "0";
            case ":regular-output-channel" -> "\"stdout\"";
            case ":diagnostic-output-channel" -> "\"stderr\"";
            default -> "unsupported";
        };
    }
}

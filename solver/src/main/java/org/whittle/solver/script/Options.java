package org.whittle.solver.script;

import java.io.IOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.Settings;
import org.whittle.solver.Solver;

/**
 * A script's options. Clients set many that mean something only to another solver, and stop at {@code unsupported};
 * those are kept for {@code get-option} and have no effect.
 */
final class Options {
    /** Z3's clients send this, or 0, for no limit. */
    private static final long Z3_NO_LIMIT = 0xFFFF_FFFFL;

    private static final String UNSUPPORTED = "unsupported";
    private static final String PRIORITY = ":opt.priority";
    private static final String DECIMAL_PLACES = ":pp.decimal_precision";
    private static final String REGULAR_CHANNEL = ":regular-output-channel";
    private static final String DIAGNOSTIC_CHANNEL = ":diagnostic-output-channel";

    private final ScriptRun script;
    private final Map<String, String> presets;
    private final @Nullable OutputChannels channels;
    private final Map<String, String> values = new LinkedHashMap<>();
    private final Settings initial;
    private boolean printsSuccess;

    Options(ScriptRun script, Map<String, String> presets, @Nullable OutputChannels channels) {
        this.script = script;
        this.presets = presets;
        this.channels = channels;
        this.initial = script.solver().settings();
    }

    boolean printsSuccess() {
        return printsSuccess;
    }

    boolean minimizesCores() {
        return is(":smt.core.minimize", "true")
                || is(":sat.core.minimize", "true")
                || is(":minimal-unsat-cores", "true");
    }

    /** Z3 drops the quotes that the standard asks for, and its clients expect that. */
    boolean quotesEchoes() {
        return script.isInZ3Dialect() ? is(":smtlib2_compliant", "true") : !is(":smtlib2_compliant", "false");
    }

    /** The texts can be far larger than the terms, so they are kept only on request. */
    boolean keepsAssertionTexts() {
        return is(":produce-assertions", "true") || is(":interactive-mode", "true");
    }

    boolean optimizesEach() {
        return is(PRIORITY, "box");
    }

    boolean printsEachModel() {
        return is(":dump-models", "true");
    }

    boolean printsIndexedLiterals() {
        return script.isInZ3Dialect() && is(":pp.bv_literals", "false");
    }

    boolean printsDecimals() {
        return is(":pp.decimal", "true");
    }

    int decimalPlaces() {
        return Integer.parseInt(values.getOrDefault(DECIMAL_PLACES, "10"));
    }

    boolean printsModelsAsTables() {
        return script.isInZ3Dialect() && is(":model.v2", "true");
    }

    private boolean is(String option, String value) {
        return value.equals(values.get(option));
    }

    /** In Z3's dialect, neither case nor the choice between a hyphen and an underscore matters. */
    private String canonical(String option) {
        if (!script.isInZ3Dialect()) {
            return option;
        }
        String hyphenated = option.toLowerCase(Locale.ROOT).replace('_', '-');
        // Boogie sends the names from before Z3 had modules, unless it recognises the version.
        return switch (hyphenated) {
            case ":mbqi" -> ":smt.mbqi";
            case ":qi-eager-threshold" -> ":smt.qi.eager_threshold";
            case ":qi-max-instances" -> ":smt.qi.max_instances";
            default -> defaultOf(hyphenated).equals(UNSUPPORTED) ? hyphenated.replace('-', '_') : hyphenated;
        };
    }

    /** Goes back to the options that the script started with. */
    void reset() {
        for (String channel : List.of(REGULAR_CHANNEL, DIAGNOSTIC_CHANNEL)) {
            if (values.containsKey(channel)) {
                set(channel, defaultOf(channel));
            }
        }
        printsSuccess = false;
        values.clear();
        for (Map.Entry<String, String> option : presets.entrySet()) {
            set(option.getKey(), option.getValue());
        }
    }

    /** Gives a new solver, or a reader that was reset, the options that are set. */
    void reapply() {
        for (Map.Entry<String, String> option : values.entrySet()) {
            apply(option.getKey(), option.getValue());
        }
    }

    /** False if the option is one that cannot be ignored, and is not supported. */
    boolean set(String written, String value) {
        String option = canonical(written);
        check(option, value);
        if ((option.equals(REGULAR_CHANNEL) || option.equals(DIAGNOSTIC_CHANNEL)) && !redirect(option, value)) {
            return false;
        }
        apply(option, value);
        // The latest setting goes last, since two names may mean one thing.
        values.remove(option);
        values.put(option, value);
        return true;
    }

    private boolean redirect(String option, String value) {
        if (channels == null) {
            return option.equals(DIAGNOSTIC_CHANNEL) || value.equals(defaultOf(option));
        }
        String name = value.length() > 1 && value.startsWith("\"") ? Replies.unquoted(value) : value;
        try {
            if (option.equals(REGULAR_CHANNEL)) {
                script.replies.redirect(channels.regular(name));
            } else {
                channels.diagnostic(name);
            }
            return true;
        } catch (IOException closed) {
            throw new IllegalArgumentException("cannot write to " + closed.getMessage(), closed);
        }
    }

    private void apply(String option, String value) {
        Solver solver = script.solver();
        switch (option) {
            case ":print-success" -> printsSuccess = value.equals("true");
            case ":global-declarations", ":global-decls" -> script.reader.setGlobalDeclarations(value.equals("true"));
            case ":random-seed", ":smt.random_seed", ":sat.random_seed" ->
                solver.configure(solver.settings().withSeed(new BigInteger(value).longValue()));
            case ":produce-proofs" -> solver.configure(solver.settings().withProofs(value.equals("true")));
            case ":smt.mbqi" -> solver.configure(solver.settings().withPatternsOnly(value.equals("false")));
            case ":smt.qi.eager_threshold" ->
                solver.configure(solver.settings().withEagerInstances((int) Double.parseDouble(value)));
            case ":smt.qi.max_instances" ->
                solver.configure(solver.settings().withInstanceLimit((long) Double.parseDouble(value)));
            default -> solver.configure(withLimit(solver.settings(), option, value));
        }
    }

    /** The settings with the limit that the option sets, if it sets one. */
    Settings withLimit(Settings settings, String option, String numeral) {
        return switch (option) {
            case ":timeout", ":tlimit-per" -> withTimeLimit(settings, limit(numeral));
            case ":reproducible-resource-limit", ":rlimit" ->
                settings.withWorkLimit(
                        limit(numeral) > 0
                                ? limit(numeral)
                                : initial.workLimit().getOrElse(Long.MAX_VALUE));
            default -> settings;
        };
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
        if (option.equals(PRIORITY) && !value.equals("lex") && !value.equals("box")) {
            throw new IllegalArgumentException("option " + option + " is lex or box, not '" + value + "'");
        }
        if (option.equals(":smt.qi.eager_threshold") && !isNumeral(value.replaceFirst("\\.(?=.)", ""))) {
            throw new IllegalArgumentException("option " + option + " is a number, not '" + value + "'");
        }
        if (option.equals(DECIMAL_PLACES)
                && (!isNumeral(value) || value.length() > 9 || Integer.parseInt(value) > DecimalNotation.MOST_PLACES)) {
            throw new IllegalArgumentException("option " + option + " is a numeral up to " + DecimalNotation.MOST_PLACES
                    + ", not '" + value + "'");
        }
        if ((standard.equals("0") || option.equals(":smt.qi.max_instances")) && !isNumeral(value)) {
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

    String get(String written) {
        String option = canonical(written);
        String value = values.getOrDefault(option, "");
        if (!value.isEmpty()) {
            return value;
        }
        String inZ3 = script.isInZ3Dialect() ? Z3Dialect.defaultOf(option.replace('-', '_')) : null;
        return inZ3 != null ? inZ3 : defaultOf(option);
    }

    private static String defaultOf(String option) {
        return switch (option) {
            case ":produce-models",
                    ":produce-assignments",
                    ":produce-assertions",
                    ":produce-unsat-cores",
                    ":produce-unsat-assumptions",
                    ":interactive-mode",
                    ":smt.mbqi",
                    ":smtlib2_compliant" -> "true";
            case ":print-success",
                    ":global-declarations",
                    ":global-decls",
                    ":produce-proofs",
                    ":dump-models",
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
            case PRIORITY -> "lex";
            case REGULAR_CHANNEL -> "\"stdout\"";
            case DIAGNOSTIC_CHANNEL -> "\"stderr\"";
            default -> UNSUPPORTED;
        };
    }
}

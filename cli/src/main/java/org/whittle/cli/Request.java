package org.whittle.cli;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.Settings;
import org.whittle.solver.Solver;
import org.whittle.solver.script.Interpreter;
import org.whittle.tactics.Tactic;
import org.whittle.tactics.Tactics;

/** What the arguments ask for. A bad value is an {@link IllegalArgumentException} that names its flag. */
final class Request {
    static final String STANDARD_INPUT = "-";

    private final Set<Flag> given = EnumSet.noneOf(Flag.class);

    String file = STANDARD_INPUT;
    Settings settings = Settings.defaults();
    final Map<String, String> options = new LinkedHashMap<>();
    boolean statistics;
    boolean html;
    boolean inZ3Dialect;

    @Nullable
    Duration deadline;

    @Nullable
    String proofFile;

    private @Nullable Tactic tactic;

    /** Reads some of these flags and at most one file. Null for anything else, which is left to {@link Usage}. */
    static @Nullable Request ofPlain(List<String> arguments, Flag[] allowed) {
        Request request = new Request();
        for (int i = 0; i < arguments.size(); i++) {
            String argument = arguments.get(i);
            int equals = argument.indexOf('=');
            Flag flag = Flag.spelled(equals < 0 ? argument : argument.substring(0, equals), allowed);
            if (flag == null && request.readsStandardInput() && looksLikeFile(argument)) {
                request.file = argument;
            } else if (flag != null && flag.takesValue() && (equals >= 0 || i + 1 < arguments.size())) {
                request.set(flag, equals >= 0 ? argument.substring(equals + 1) : arguments.get(++i));
            } else if (flag != null && !flag.takesValue() && equals < 0) {
                request.set(flag, "");
            } else {
                return null;
            }
        }
        return request;
    }

    /** A bare word may be a subcommand. */
    private static boolean looksLikeFile(String argument) {
        return !argument.startsWith("-") && (argument.indexOf('.') >= 0 || argument.indexOf('/') >= 0);
    }

    /** Throws {@link IllegalArgumentException} if a flag was given that this use would ignore. */
    void allowOnly(String use, Flag... allowed) {
        for (Flag flag : given) {
            if (!List.of(allowed).contains(flag)) {
                throw new IllegalArgumentException(flag.spelling + " does not apply to " + use);
            }
        }
    }

    void set(Flag flag, String value) {
        given.add(flag);
        try {
            switch (flag) {
                case TACTIC -> tactic = Tactics.parse(value);
                case RULES -> settings = RuleFiles.addedTo(settings, value);
                case BACKEND -> settings = settings.withBackend(words(value));
                case CHECK -> settings = settings.withModelChecking(true);
                case CHECK_PROOFS -> settings = settings.withProofChecking(true);
                case PROOF -> proofFile = value;
                case TIMEOUT -> settings = settings.withTimeLimit(seconds(value));
                case DEADLINE -> deadline = seconds(value);
                case THREADS -> settings = settings.withThreads(Integer.parseInt(value));
                case SEED -> settings = settings.withSeed(Long.parseLong(value));
                case OPTION -> setOption(value);
                case DIALECT -> inZ3Dialect = isZ3(value);
                case DIMACS -> {}
                case HTML -> html = true;
                case STATS -> statistics = true;
            }
        } catch (NumberFormatException notANumber) {
            String expected =
                    flag == Flag.SEED || flag == Flag.THREADS ? "a whole number" : "a positive number of seconds";
            throw new IllegalArgumentException(
                    flag.spelling + " takes " + expected + ", not '" + value + "'", notANumber);
        } catch (IllegalArgumentException bad) {
            throw new IllegalArgumentException(flag.spelling + ": " + bad.getMessage(), bad);
        }
    }

    /** Splits a command at its spaces, but for those inside single or double quotes. */
    private static String[] words(String command) {
        String[] words = Pattern.compile("\"([^\"]*)\"|'([^']*)'|\\S+")
                .matcher(command)
                .results()
                .map(word -> word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 0))
                .toArray(String[]::new);
        if (words.length == 0) {
            throw new IllegalArgumentException("expected a command");
        }
        return words;
    }

    private static boolean isZ3(String dialect) {
        if (!dialect.equals("z3") && !dialect.equals("standard")) {
            throw new IllegalArgumentException("expected standard or z3, not '" + dialect + "'");
        }
        return dialect.equals("z3");
    }

    private static Duration seconds(String value) {
        double seconds = Double.parseDouble(value);
        if (!(seconds > 0)) {
            throw new NumberFormatException();
        }
        return Duration.ofNanos((long) (seconds * 1e9));
    }

    private void setOption(String setting) {
        int equals = setting.indexOf('=');
        if (equals <= 0) {
            throw new IllegalArgumentException("expected NAME=VALUE, not '" + setting + "'");
        }
        options.put((setting.startsWith(":") ? "" : ":") + setting.substring(0, equals), setting.substring(equals + 1));
    }

    Request withZ3AsDefault(boolean namedZ3) {
        inZ3Dialect = given.contains(Flag.DIALECT) ? inZ3Dialect : namedZ3;
        return this;
    }

    Tactic tactic() {
        return tactic != null ? tactic : Tactics.standard();
    }

    Solver newSolver() {
        return Solver.with(tactic()).configure(settings);
    }

    Interpreter interpreter(Supplier<Solver> solvers) {
        Interpreter interpreter = Interpreter.of(solvers);
        for (Map.Entry<String, String> option : options.entrySet()) {
            interpreter = interpreter.withOption(option.getKey(), option.getValue());
        }
        return inZ3Dialect ? interpreter.inZ3Dialect() : interpreter;
    }

    boolean readsStandardInput() {
        return file.equals(STANDARD_INPUT);
    }

    boolean isDimacs() {
        String name = file.toLowerCase(Locale.ROOT);
        name = name.endsWith(".gz") ? name.substring(0, name.length() - ".gz".length()) : name;
        return given.contains(Flag.DIMACS) || name.endsWith(".cnf") || name.endsWith(".dimacs");
    }

    String inputName() {
        return readsStandardInput() ? "standard input" : file;
    }

    /** What went wrong, after the name of the stream at fault. */
    String describe(Exception failure) {
        return (failure instanceof NamedOutput.WriteFailure ? "" : inputName() + ": ") + failure.getMessage();
    }

    /** The input; if it cannot be opened, the exception's message is the bare cause. */
    InputStream open(Console console) throws IOException {
        if (readsStandardInput()) {
            return console.in();
        }
        File path = WorkingFolder.resolve(file);
        if (path.isDirectory() || !path.canRead()) {
            throw new IOException(
                    path.isDirectory() ? "is a folder" : path.exists() ? "permission denied" : "no such file");
        }
        return new FileInputStream(path);
    }
}

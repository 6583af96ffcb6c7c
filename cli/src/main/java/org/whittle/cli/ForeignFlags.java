package org.whittle.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Translates the arguments that clients pass to Z3 and cvc5, so that a link to the launcher can take their place. */
final class ForeignFlags {
    /** The flags of cvc5 whose value may be the next argument. */
    private static final String TAKE_A_VALUE = " --lang -L --input-language --output-lang --output-language --tlimit"
            + " --tlimit-per --rlimit --rlimit-per -s --random-seed --sat-random-seed --verbosity --force-logic ";

    /** The switches of cvc5 that ask for what is always on here, or steer its own search. Each also has a "no-" form. */
    private static final String WITHOUT_EFFECT = " incremental interactive interactive-prompt quiet verbose verbosity"
            + " lang input-language output-lang output-language force-logic strict-parsing strict-parse"
            + " condense-function-values dag-thresh print-cores-full continued-execution produce-models"
            + " produce-unsat-cores produce-unsat-assumptions produce-assignments model-cores model-u-print"
            + " full-saturate-quant finite-model-find e-matching mbqi cbqi cegqi user-pat trigger-sel relevant-triggers"
            + " multi-trigger-priority multi-trigger-when-single term-db-mode pre-skolem-quant prenex-quant macros-quant"
            + " miniscope-quant simplification decision ite-simp repeat-simp static-learning unconstrained-simp"
            + " bitblast solve-bv-as-int symmetry-breaker theoryof-mode rewrite-divk type-checking ";

    /** The beginnings of whole families of such switches. */
    private static final String[] FAMILIES = {
        "arith-",
        "arrays-",
        "bv-",
        "cegqi-",
        "dt-",
        "enum-inst",
        "fmf-",
        "fp-",
        "inst-",
        "nl-",
        "quant-",
        "sets-",
        "stats-",
        "strings-",
        "uf-"
    };

    private ForeignFlags() {}

    static List<String> translate(String[] arguments) {
        List<String> ours = new ArrayList<>();
        for (int i = 0; i < arguments.length; i++) {
            String argument = arguments[i];
            Flag flag = Flag.spelled(argument, Flag.values());
            boolean valueFollows = i + 1 < arguments.length;
            // No other solver has this command, and its operators may hold an equals sign.
            if (argument.equals("--") || (i == 0 && argument.equals("rules"))) {
                ours.addAll(List.of(arguments).subList(i, arguments.length));
                break;
            } else if (flag != null && flag.takesValue() && valueFollows) {
                ours.add(argument);
                ours.add(arguments[++i]);
            } else if (isAmong(TAKE_A_VALUE, argument) && valueFollows) {
                ours.addAll(translate(argument + "=" + arguments[++i]));
            } else {
                ours.addAll(translate(argument));
            }
        }
        return ours;
    }

    private static List<String> translate(String argument) {
        if (!argument.startsWith("-")) {
            return argument.indexOf('=') > 0 && !isFile(argument) ? parameterOfZ3(argument) : List.of(argument);
        }
        // Z3 takes its flags with one hyphen or two.
        List<String> ours = flagOfZ3(argument.substring(argument.startsWith("--") ? 2 : 1));
        ours = ours != null ? ours : flagOfCvc5(argument);
        return ours != null ? ours : List.of(argument);
    }

    private static @Nullable List<String> flagOfZ3(String flag) {
        int colon = flag.indexOf(':');
        String value = flag.substring(colon + 1);
        return switch (colon < 0 ? flag : flag.substring(0, colon + 1)) {
            case "in", "smt2" -> List.of(Flag.DIALECT.spelling, "z3");
            case "dimacs" -> List.of(Flag.DIMACS.spelling);
            case "st" -> List.of(Flag.STATS.spelling);
            case "model" -> option("dump-models=true");
            case "version" -> List.of("--version");
            case "?" -> List.of("--help");
            case "file:" -> List.of(value);
            case "T:" -> value.equals("0") ? List.of() : List.of(Flag.DEADLINE.spelling, value);
            case "t:" -> option("timeout=" + value);
            // The launcher has sized the heap by -memory, and acted on --resident.
            case "memory:", "resident", "v:", "nw" -> List.of();
            default -> null;
        };
    }

    private static List<String> parameterOfZ3(String setting) {
        // Z3 confirms each command when it is told to follow the standard.
        if (setting.toLowerCase(Locale.ROOT).equals("smtlib2_compliant=true")) {
            return List.of(Flag.OPTION.spelling, "smtlib2_compliant=true", Flag.OPTION.spelling, "print-success=true");
        }
        return option(setting);
    }

    private static @Nullable List<String> flagOfCvc5(String flag) {
        int equals = flag.indexOf('=');
        String name = equals < 0 ? flag : flag.substring(0, equals);
        String value = flag.substring(equals + 1);
        return switch (name) {
            case "--print-success",
                    "--dump-models",
                    "--produce-assertions",
                    "--global-declarations",
                    "--minimal-unsat-cores" -> option(name.substring(2) + "=true");
            case "--check-models" -> List.of(Flag.CHECK.spelling);
            case "--tlimit-per" -> option("tlimit-per=" + value);
            case "--tlimit" -> value.equals("0") ? List.of() : List.of(Flag.DEADLINE.spelling, inSeconds(value));
            case "--rlimit", "--rlimit-per" -> option("rlimit=" + value);
            case "-s", "--random-seed", "--sat-random-seed" -> List.of(Flag.SEED.spelling, value);
            case "-i", "-m", "-q", "-v", "-L", "--no-print-success" -> List.of();
            default ->
                name.startsWith("--") && hasNoEffect(name.substring(name.startsWith("--no-") ? 5 : 2))
                        ? List.of()
                        : null;
        };
    }

    private static boolean hasNoEffect(String name) {
        for (String family : FAMILIES) {
            if (name.startsWith(family)) {
                return true;
            }
        }
        return isAmong(WITHOUT_EFFECT, name);
    }

    private static boolean isAmong(String words, String word) {
        return word.indexOf(' ') < 0 && words.contains(" " + word + " ");
    }

    private static String inSeconds(String milliseconds) {
        try {
            return BigDecimal.valueOf(Long.parseLong(milliseconds), 3).toPlainString();
        } catch (NumberFormatException notANumber) {
            throw new IllegalArgumentException(
                    "--tlimit takes a number of milliseconds, not '" + milliseconds + "'", notANumber);
        }
    }

    private static List<String> option(String setting) {
        return List.of(Flag.OPTION.spelling, setting);
    }

    private static boolean isFile(String argument) {
        return argument.endsWith(".smt2") || WorkingFolder.resolve(argument).exists();
    }
}

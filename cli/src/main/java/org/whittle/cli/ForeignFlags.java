package org.whittle.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.List;

/** Translates the arguments that clients pass to Z3 and cvc5, so that a link to the launcher can take their place. */
final class ForeignFlags {
    private ForeignFlags() {}

    static List<String> translate(String[] arguments) {
        List<String> ours = new ArrayList<>();
        for (int i = 0; i < arguments.length; i++) {
            String argument = arguments[i];
            Flag flag = Flag.spelled(argument, Flag.values());
            boolean valueFollows = i + 1 < arguments.length;
            if (flag != null && flag.takesValue() && valueFollows) {
                ours.add(argument);
                ours.add(arguments[++i]);
            } else if ((argument.equals("--lang") || argument.equals("-L")) && valueFollows) {
                i++;
            } else {
                ours.addAll(translate(argument));
            }
        }
        return ours;
    }

    private static List<String> translate(String argument) {
        return switch (argument) {
            case "-in", "-smt2" -> List.of(Flag.OPTION.spelling, "smtlib2_compliant=false");
            case "-st" -> List.of(Flag.STATS.spelling);
            case "-version" -> List.of("--version");
            case "--print-success" -> List.of(Flag.OPTION.spelling, "print-success=true");
            case "-nw",
                    "-i",
                    "-m",
                    "-q",
                    "--quiet",
                    "--incremental",
                    "--interactive",
                    "--no-interactive",
                    "--produce-models",
                    "--produce-unsat-cores" -> List.of();
            default -> translateWithValue(argument);
        };
    }

    private static List<String> translateWithValue(String argument) {
        if (argument.startsWith("-T:")) {
            return List.of(Flag.DEADLINE.spelling, argument.substring(3));
        }
        if (argument.startsWith("-t:")) {
            return List.of(Flag.OPTION.spelling, "timeout=" + argument.substring(3));
        }
        if (argument.startsWith("--tlimit-per=")) {
            return List.of(Flag.OPTION.spelling, argument.substring(2));
        }
        if (argument.startsWith("--lang=") || argument.startsWith("-v:")) {
            return List.of();
        }
        if (argument.indexOf('=') <= 0 || argument.startsWith("-") || isFile(argument)) {
            return List.of(argument);
        }
        // Z3 confirms each command when it is told to follow the standard.
        return argument.equals("smtlib2_compliant=true")
                ? List.of(Flag.OPTION.spelling, argument, Flag.OPTION.spelling, "print-success=true")
                : List.of(Flag.OPTION.spelling, argument);
    }

    private static boolean isFile(String argument) {
        return argument.endsWith(".smt2") || new File(argument).exists();
    }
}

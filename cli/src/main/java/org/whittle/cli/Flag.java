package org.whittle.cli;

import org.jspecify.annotations.Nullable;

/** The options of a run. {@link Request} gives them their effect, and {@link Usage} their help. */
enum Flag {
    TACTIC("--tactic", "EXPR", "The pipeline, in the tactic language. See 'whittle tactics'."),
    RULES("--rules", "FILE", "Rewrite rules to use before the built-in ones, unchecked. May be repeated."),
    BACKEND("--backend", "COMMAND", "Search with another SMT-LIB solver, such as 'z3 -in', behind the pipeline."),
    CHECK("--check", "", "Evaluate each model on the assertions before answering sat."),
    CHECK_PROOFS("--check-proofs", "", "Build and check a proof before answering unsat."),
    PROOF("--proof", "FILE", "Write an LRAT proof there, if a DIMACS file is unsatisfiable."),
    TIMEOUT("--timeout", "SECONDS", "The time limit of each check, after which it answers unknown."),
    DEADLINE("--deadline", "SECONDS", "The time limit of the whole run, after which it prints timeout and ends."),
    THREADS("--threads", "N", "Race this many searches on a hard check (default: 1)."),
    SEED("--seed", "N", "The seed of the search's random choices (default: 0)."),
    OPTION("--option", "NAME=VALUE", "An SMT-LIB option that holds from the start. May be repeated."),
    DIALECT("--dialect", "NAME", "Whose replies to give where they differ: standard (the default) or z3."),
    DIMACS("--dimacs", "", "Read DIMACS, whatever the input's name."),
    HTML("--html", "", "Print one page of HTML, with a chart and terms that fold."),
    STATS("--stats", "", "Print statistics on standard error at the end.");

    final String spelling;

    /** What the help calls the value; empty if the flag takes none. */
    final String valueLabel;

    final String description;

    Flag(String spelling, String valueLabel, String description) {
        this.spelling = spelling;
        this.valueLabel = valueLabel;
        this.description = description;
    }

    boolean takesValue() {
        return !valueLabel.isEmpty();
    }

    static @Nullable Flag spelled(String argument, Flag[] among) {
        for (Flag flag : among) {
            if (flag.spelling.equals(argument)) {
                return flag;
            }
        }
        return null;
    }
}

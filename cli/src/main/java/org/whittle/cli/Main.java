package org.whittle.cli;

import java.util.List;

/** The entry point. */
public final class Main {
    public static final int SUCCEEDED = 0;
    public static final int FAILED = 1;
    static final int WRONG_USAGE = 2;
    public static final int INTERRUPTED = 130;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(arguments, Console.system(), Boolean.getBoolean("whittle.z3")));
    }

    static int run(String[] arguments, Console console) {
        return run(arguments, console, false);
    }

    /** Runs a command line, and returns its exit status. The launcher says whether it was called by Z3's name. */
    public static int run(String[] arguments, Console console, boolean namedZ3) {
        try {
            return dispatch(ForeignFlags.translate(arguments), console, namedZ3);
        } catch (IllegalArgumentException wrong) {
            console.fail(String.valueOf(wrong.getMessage()));
            return WRONG_USAGE;
        } catch (OutOfMemoryError exhausted) {
            return console.fail("memory ran out; give Java more, as in JAVA_OPTS=-Xmx8g");
        } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError fault) {
            return console.fail("internal error: " + fault);
        }
    }

    /** Setting picocli up takes longer than most scripts do, so the plain uses of the main commands go without it. */
    private static int dispatch(List<String> arguments, Console console, boolean namedZ3) {
        if (arguments.size() == 4
                && arguments.subList(0, 2).equals(List.of("proof", "check"))
                && !arguments.get(2).startsWith("-")
                && !arguments.get(3).startsWith("-")) {
            return new ProofCommand(console).check(arguments.get(2), arguments.get(3));
        }
        boolean simplify = !arguments.isEmpty() && arguments.get(0).equals(SimplifyCommand.NAME);
        Request plain = simplify
                ? Request.ofPlain(arguments.subList(1, arguments.size()), SimplifyCommand.flags())
                : Request.ofPlain(arguments, SolveCommand.flags());
        if (plain == null) {
            return Usage.run(arguments, console, namedZ3);
        }
        return simplify
                ? SimplifyCommand.run(plain, console)
                : new SolveCommand(plain.withZ3AsDefault(namedZ3), console).run();
    }
}

package org.whittle.cli;

import java.util.List;

/** The entry point. */
public final class Main {
    static final int SUCCEEDED = 0;
    static final int FAILED = 1;
    static final int WRONG_USAGE = 2;
    static final int INTERRUPTED = 130;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(arguments, Console.system()));
    }

    /** Runs a command line, and returns its exit status. */
    static int run(String[] arguments, Console console) {
        try {
            return dispatch(ForeignFlags.translate(arguments), console);
        } catch (IllegalArgumentException wrong) {
            console.fail(String.valueOf(wrong.getMessage()));
            return WRONG_USAGE;
        } catch (OutOfMemoryError exhausted) {
            return console.fail("memory ran out; give Java more, as in JAVA_OPTS=-Xmx8g");
        } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError fault) {
            return console.fail("internal error: " + fault);
        }
    }

    /** Setting picocli up takes longer than most scripts do, so the plain uses of the two main commands go without it. */
    private static int dispatch(List<String> arguments, Console console) {
        boolean simplify = !arguments.isEmpty() && arguments.get(0).equals(Simplify.NAME);
        Invocation plain = simplify
                ? Invocation.ofPlain(arguments.subList(1, arguments.size()), Simplify.flags())
                : Invocation.ofPlain(arguments, Solve.flags());
        if (plain == null) {
            return Usage.run(arguments, console);
        }
        return simplify ? Simplify.run(plain, console) : new Solve(plain, console).run();
    }
}

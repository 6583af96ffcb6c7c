package org.whittle.cli;

import java.util.List;

/** The entry point. */
public final class Main {
    static final int SUCCEEDED = 0;
    static final int FAILED = 1;
    static final int WRONG_USAGE = 2;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(arguments, Console.system()));
    }

    /** Runs a command line, and returns its exit status. */
    static int run(String[] arguments, Console console) {
        try {
            List<String> translated = ForeignFlags.translate(arguments);
            // Setting picocli up takes longer than most scripts do.
            Invocation plain = Invocation.ofPlain(translated);
            return plain != null ? new Solve(plain, console).run() : Usage.run(translated, console);
        } catch (IllegalArgumentException wrong) {
            console.fail(String.valueOf(wrong.getMessage()));
            return WRONG_USAGE;
        } catch (OutOfMemoryError exhausted) {
            return console.fail("memory ran out; give Java more, as in JAVA_OPTS=-Xmx8g");
        } catch (RuntimeException | StackOverflowError | AssertionError fault) {
            return console.fail("internal error: " + fault);
        }
    }
}

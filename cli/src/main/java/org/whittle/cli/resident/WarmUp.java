package org.whittle.cli.resident;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.whittle.cli.Main;

/**
 * The runs that a resident JVM gives itself while it has no client, so that its code is loaded and compiled. The
 * launcher's training script reaches nearly all of the code, but briefly. Random clauses keep the searches busy.
 */
public final class WarmUp {
    private static final int ROUNDS = Integer.getInteger("whittle.resident.rounds", 12);

    /** Warming up must not fill the heap, which could spoil the JVM for its clients. */
    private static final long LEAST_HEAP_BYTES = 100 << 20;

    private static final int CONSTANTS = 24;
    private static final int CLAUSES = 400;
    private static final int WORK_LIMIT = 1_000_000;
    private static final Pattern HOLE = Pattern.compile("[?$]");

    /** In an atom, a question mark stands for a constant of the sort, and a dollar for a digit. */
    private record Family(String sort, String preamble, List<String> atoms) {}

    private static final List<Family> FAMILIES = List.of(
            new Family("U", "(declare-sort U 0) (declare-fun f (U U) U)", List.of("(= ? ?)", "(= (f ? ?) ?)")),
            new Family("Int", "", List.of("(<= (- ? ?) $)")),
            new Family("Real", "", List.of("(<= (+ ? (* $ ?)) (- ? $))")),
            new Family(
                    "Int",
                    "(declare-fun f (Int) Int) (declare-const a (Array Int Int))",
                    List.of("(< (+ ? (* $ ?)) (f ?))", "(= (select (store a ? $) ?) (ite (< ? $) ? ?))")),
            new Family(
                    "(_ BitVec 8)",
                    "",
                    List.of("(bvult (bvadd ? ?) (bvand ? #x$$))", "(= (bvmul ? #x0$) (bvxor ? ?))")),
            new Family(
                    "L",
                    "(declare-datatype L ((nil) (cons (head Int) (tail L))))",
                    List.of("(= ? (cons $ (tail ?)))", "(< (head ?) (head ?))", "((_ is nil) ?)")),
            new Family(
                    "Int",
                    "(declare-fun f (Int) Int) (declare-fun p (Int Int) Bool)"
                            + " (assert (forall ((i Int) (j Int)) (=> (p i j) (< (f i) (f j)))))",
                    List.of("(p ? ?)", "(< (f ?) ?)")));

    private final Path training;
    private volatile int finished;

    WarmUp(Path launcher) {
        this.training = launcher.resolve("training.smt2");
    }

    boolean isDone() {
        return finished >= ROUNDS * (FAMILIES.size() + 1)
                || Runtime.getRuntime().maxMemory() < LEAST_HEAP_BYTES;
    }

    /** A run that is halted as interrupted does not count. */
    HostedRun startNext() {
        int number = finished;
        int family = number % (FAMILIES.size() + 1) - 1;
        String[] arguments = family < 0 ? new String[] {training.toString()} : new String[0];
        InputStream script =
                new ByteArrayInputStream((family < 0 ? "" : script(family, number)).getBytes(StandardCharsets.UTF_8));
        OutputStream nowhere = OutputStream.nullOutputStream();
        HostedRun run = new HostedRun(status -> finished = status == Main.INTERRUPTED ? number : number + 1);
        run.start(arguments, script, nowhere, new PrintStream(nowhere), false, false);
        return run;
    }

    public static int families() {
        return FAMILIES.size();
    }

    public static String script(int index, int seed) {
        Family family = FAMILIES.get(index);
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder("(set-option :rlimit " + WORK_LIMIT + ")" + family.preamble);
        for (int i = 0; i < CONSTANTS; i++) {
            text.append("(declare-const x" + i + " " + family.sort + ")");
        }
        for (int i = 0; i < CLAUSES; i++) {
            text.append("(assert (or");
            for (int literal = 0; literal < 3; literal++) {
                String atom = family.atoms.get(random.nextInt(family.atoms.size()));
                text.append(random.nextInt(4) > 0 ? " " + atom : " (not " + atom + ")");
            }
            text.append("))\n");
        }
        return HOLE.matcher(text.append("(check-sat)"))
                .replaceAll(hole -> hole.group().equals("?")
                        ? "x" + random.nextInt(CONSTANTS)
                        : Integer.toString(random.nextInt(10)));
    }
}

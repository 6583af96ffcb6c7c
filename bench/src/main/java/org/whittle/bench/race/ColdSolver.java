package org.whittle.bench.race;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A solver that is a new process for each script, timed by the wall clock from its start to its end. */
public final class ColdSolver implements Contestant {
    /** Long enough for a launcher that builds its solver first. */
    private static final Duration FIRST_START = Duration.ofMinutes(10);

    private final SolverCommand command;

    public ColdSolver(SolverCommand command) {
        this.command = command;
    }

    @Override
    public String name() {
        return command.name();
    }

    /** One run on a trivial script finds a mistyped command early, and keeps builds and disk reads out of the times. */
    @Override
    public void prepare(List<Problem> problems, Duration limit) throws IOException, InterruptedException {
        try (ScratchFile script = new ScratchFile(".smt2")) {
            Files.writeString(script.path, "(set-logic QF_UF)\n(check-sat)\n");
            Process process = start(new ProcessBuilder(wordsFor(script.path))
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.INHERIT));
            try {
                if (!process.waitFor(FIRST_START.toSeconds(), TimeUnit.SECONDS)) {
                    throw new IOException(name() + " did not finish a trivial script");
                }
            } finally {
                kill(process, false);
            }
        }
    }

    @Override
    public Attempt attempt(Path script, Duration limit) throws IOException, InterruptedException {
        // Replies go to a file, since a pipe would make the solver wait for its reader.
        try (ScratchFile replies = new ScratchFile(".out");
                ScratchFile memory = new ScratchFile(".rss")) {
            ProcessBuilder builder = new ProcessBuilder(PeakMemory.measuring(wordsFor(script), memory.path))
                    .redirectOutput(replies.path.toFile())
                    .redirectError(Redirect.DISCARD);
            long started = System.nanoTime();
            Process process = start(builder);
            long nanos;
            boolean ended;
            try {
                ended = process.waitFor(limit.toNanos() - (System.nanoTime() - started), TimeUnit.NANOSECONDS);
                nanos = System.nanoTime() - started;
            } finally {
                kill(process, PeakMemory.isAvailable());
            }
            Answers answers = Answers.in(Files.readString(replies.path, StandardCharsets.ISO_8859_1));
            return new Attempt(answers, nanos / 1e9, !ended, PeakMemory.read(memory.path));
        }
    }

    private List<String> wordsFor(Path script) {
        List<String> words = new ArrayList<>(command.words());
        words.add(script.toAbsolutePath().toString());
        return words;
    }

    private static Process start(ProcessBuilder builder) throws IOException {
        Process process = builder.start();
        process.getOutputStream().close();
        return process;
    }

    /** A process that only measures the solver gets a moment to report on it. */
    private static void kill(Process process, boolean isMeasuring) throws InterruptedException {
        if (!process.isAlive()) {
            return;
        }
        // Listed first, since an orphan is no longer a descendant.
        List<ProcessHandle> descendants = process.descendants().toList();
        if (!isMeasuring) {
            process.destroyForcibly();
        }
        descendants.forEach(ProcessHandle::destroyForcibly);
        if (!process.waitFor(1, TimeUnit.SECONDS)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
        }
    }
}

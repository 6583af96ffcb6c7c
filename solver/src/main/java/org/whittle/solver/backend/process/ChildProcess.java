package org.whittle.solver.backend.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.whittle.terms.Budget;

/**
 * A solver's process. Two threads of its own do the reading and writing, so that a child that neither reads nor
 * answers cannot keep a check from its limits. Waiting counts as work, by the clock.
 */
final class ChildProcess {
    private static final long NANOS_PER_UNIT_OF_WORK = 50;
    private static final long LONGEST_WAIT_NANOS = 5_000_000;
    private static final int MOST_UNREAD_REPLIES = 16;
    private static final int LONGEST_REPLY = 1 << 28;
    private static final String END = "";
    private static final Set<ChildProcess> RUNNING = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> RUNNING.forEach(ChildProcess::kill)));
    }

    private final Process process;
    private final BlockingQueue<String> commands = new LinkedBlockingQueue<>();
    private final BlockingQueue<String> replies = new LinkedBlockingQueue<>();

    private ChildProcess(Process process) {
        this.process = process;
    }

    static ChildProcess start(List<String> command) {
        try {
            ChildProcess child = new ChildProcess(new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start());
            RUNNING.add(child);
            inBackground(child::writeCommands);
            inBackground(child::readReplies);
            return child;
        } catch (IOException failure) {
            throw new ChildFailure("could not be started: " + failure.getMessage());
        }
    }

    private static void inBackground(Runnable task) {
        Thread thread = new Thread(task, "whittle-backend");
        thread.setDaemon(true);
        thread.start();
    }

    void send(String text) {
        commands.add(text);
    }

    /**
     * The next atom or list that the child prints.
     *
     * @throws Budget.Exhausted if the budget runs out first; the reply can still be waited for
     */
    String reply(Budget budget) {
        boolean interrupted = false;
        try {
            while (true) {
                long start = System.nanoTime();
                long units = Math.min(budget.remaining(), LONGEST_WAIT_NANOS / NANOS_PER_UNIT_OF_WORK);
                String reply = null;
                try {
                    reply = replies.poll(units * NANOS_PER_UNIT_OF_WORK, TimeUnit.NANOSECONDS);
                } catch (InterruptedException interruption) {
                    // The budget decides whether that ends the wait: it ends a check, but not the reading of a model.
                    interrupted = true;
                    Thread.currentThread().interrupt();
                    budget.spend(units);
                    Thread.interrupted();
                }
                if (END.equals(reply)) {
                    throw new ChildFailure("ended without an answer");
                }
                budget.charge(1 + (System.nanoTime() - start) / NANOS_PER_UNIT_OF_WORK);
                if (reply != null) {
                    return reply;
                }
                budget.spend(0);
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Ends the process, and those that it has started. */
    void kill() {
        if (RUNNING.remove(this)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.toHandle().destroyForcibly();
            commands.add(END);
        }
    }

    private void writeCommands() {
        try (OutputStream input = process.getOutputStream()) {
            for (String text = commands.take(); !text.equals(END); text = commands.take()) {
                input.write(text.getBytes(UTF_8));
                input.flush();
            }
        } catch (IOException | InterruptedException gone) {
            // The reader meets the end of the child's output, after any last words, and reports it.
        }
    }

    private void readReplies() {
        try (Reader output = new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8))) {
            for (String reply = readReply(output); !reply.equals(END); reply = readReply(output)) {
                // Some solvers confirm the very command that turns confirmations off.
                if (!reply.equals("success")) {
                    replies.add(reply);
                }
                if (replies.size() > MOST_UNREAD_REPLIES) {
                    break;
                }
            }
        } catch (IOException gone) {
            // The same as the end of the output.
        } finally {
            replies.add(END);
        }
    }

    private static String readReply(Reader output) throws IOException {
        StringBuilder reply = new StringBuilder();
        int depth = 0;
        int closing = 0;
        for (int next = output.read(); next >= 0 && reply.length() < LONGEST_REPLY; next = output.read()) {
            if (closing != 0) {
                reply.append(closing == '\n' ? ' ' : (char) next);
                closing = next == closing ? 0 : closing;
            } else if (next == ';') {
                closing = '\n';
            } else if (depth > 0 || !Character.isWhitespace(next)) {
                reply.append((char) next);
                closing = next == '"' || next == '|' ? next : 0;
                depth += next == '(' ? 1 : next == ')' ? -1 : 0;
                if (next == ')' && depth <= 0) {
                    break;
                }
            } else if (!reply.toString().isBlank()) {
                break;
            }
        }
        return reply.toString().strip();
    }
}

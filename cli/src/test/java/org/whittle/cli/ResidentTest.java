package org.whittle.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.cli.Installation.Outcome;

/** The promises of the resident solver, with real launchers and JVMs. The limit on time only ends a test that hangs. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ResidentTest {
    private static final String SETUP =
            "export WHITTLE_RESIDENT=1" + " JAVA_OPTS='-XX:ActiveProcessorCount=2 -XX:TieredStopAtLevel=1 -Xmx64m'; ";
    private static final Outcome SAT = new Outcome(0, "sat", "");

    @TempDir
    private static Path home;

    private static Installation installation;

    @BeforeAll
    static void install() throws Exception {
        installation = Installation.in(home);
        Files.createDirectory(home.resolve("a b"));
        Files.writeString(home.resolve("easy.smt2"), "(check-sat)");
        Files.writeString(home.resolve("a b/x=1"), """
                (declare-const x (_ BitVec 12)) (declare-const y (_ BitVec 12)) (declare-const i Int)
                (assert (and (= (bvmul x y) #x6b5) (bvult #x001 x) (bvult x y) (< 3 (* 2 i) 9)))
                (check-sat) (get-model) (assert missing)""");
        Files.writeString(home.resolve("a b/p.cnf"), "p cnf 1 2\n1 0\n-1 0\n");
        Files.writeString(home.resolve("a b/to.smt2"), """
                (set-option :regular-output-channel "no/where") (set-option :regular-output-channel "/dev/stderr")
                (echo "a") (set-option :regular-output-channel "stdout") (echo "b")
                (set-option :regular-output-channel "log") (echo "c")""");
        Files.writeString(home.resolve("hard.smt2"), """
                (declare-const x (_ BitVec 128)) (declare-const y (_ BitVec 128))
                (assert (and (bvult (_ bv1 128) x) (bvult x y) (bvult y (_ bv18446744073709551615 128))))
                (assert (= (bvmul x y) (_ bv170141183460469231731687303715884105727 128)))
                (echo "started") (check-sat)""");
        // The JVM that most tests meet was started in another folder than theirs.
        assertEquals(SAT, run("cd lib; whittle ../easy.smt2"));
    }

    @AfterAll
    static void stop() throws Exception {
        run("whittle resident stop");
    }

    private static Outcome run(String line) throws Exception {
        return installation.run(SETUP + line);
    }

    private static List<Long> jvms(String state) throws Exception {
        return Pattern.compile("process (\\d+): " + state)
                .matcher(run("whittle resident status").out())
                .results()
                .map(found -> Long.valueOf(found.group(1)))
                .toList();
    }

    private static int runsServed() throws Exception {
        return Pattern.compile("runs: (\\d+)")
                .matcher(run("whittle resident status").out())
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .sum();
    }

    private static void awaitEnd(long jvm) throws Exception {
        while (jvms("").contains(jvm)) {
            Thread.sleep(50);
        }
    }

    /** A client in the middle of its run. */
    private record Client(Process process) {
        static Client start(String command) throws IOException {
            Client client = new Client(installation.shell(SETUP + command).start());
            assertEquals("\"started\"", client.ask("(echo \"started\")"));
            return client;
        }

        static Client waiting() throws IOException {
            return start("exec whittle");
        }

        /** An ignored signal would be inherited, and could not be trapped. */
        static Client searching() throws IOException {
            return start("exec env --default-signal=INT whittle hard.smt2");
        }

        String ask(String command) throws IOException {
            process.getOutputStream().write((command + "\n").getBytes(UTF_8));
            process.getOutputStream().flush();
            return process.inputReader().readLine();
        }

        Outcome finish() throws Exception {
            process.getOutputStream().close();
            String out = String.join("\n", process.inputReader().lines().toList());
            return new Outcome(
                    process.waitFor(), out, new String(process.getErrorStream().readAllBytes(), UTF_8).strip());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "whittle --stats --seed 3 x=1 2>&1 | grep -v milliseconds",
                "whittle --option 'print-success=true' <x=1",
                "whittle p.cnf --proof p.proof; echo $?; cat p.proof; rm p.proof",
                "whittle proof check ../easy.smt2 missing",
                "whittle 'no\n*.smt2'",
                "whittle --seed '' p.cnf",
                "whittle to.smt2; cat log; rm log",
                "ln -sf ../bin/whittle z3; ./z3 ../easy.smt2 --version",
                "echo left | { whittle ../easy.smt2; cat; }",
            })
    void aRunIsAsAColdOne(String line) throws Exception {
        int before = runsServed();
        assertEquals(run("cd 'a b'; WHITTLE_RESIDENT=0; " + line), run("cd 'a b'; " + line));
        assertEquals(before + 1, runsServed());
    }

    @Test
    void theFlagAsksForItToo() throws Exception {
        int before = runsServed();
        assertEquals(SAT, run("unset WHITTLE_RESIDENT; whittle easy.smt2 --resident"));
        assertEquals(before + 1, runsServed());
    }

    @Test
    void commandsAreAnsweredOneByOneAndNothingIsKept() throws Exception {
        Client client = Client.waiting();
        assertEquals("unsat", client.ask("(declare-const p Bool) (assert (and p (not p))) (check-sat)"));
        assertEquals(new Outcome(0, "", ""), client.finish());
        assertEquals(SAT, run("echo '(declare-const p Int) (check-sat)' | whittle"));
        assertEquals(
                "", run("find whittle-tester -name '*.reply' -o -name '*.in'").out());
    }

    @Test
    void anOutputThatCannotBeWrittenFailsTheRun() throws Exception {
        assertEquals(
                new Outcome(1, "", "whittle: cannot write to standard output"), run("whittle easy.smt2 >/dev/full"));
    }

    @Test
    void aDescriptorOfTheClientIsRead() throws Exception {
        assertEquals(SAT, run("whittle /dev/fd/7 7<easy.smt2"));
    }

    @Test
    void clientsThatComeTogetherGetAJvmForEachCoreAndOneDeathCostsOneRun() throws Exception {
        Client first = Client.waiting();
        long firstJvm = jvms("busy").get(0);
        Client second = Client.waiting();
        Client third = Client.waiting();
        assertEquals(2, jvms("busy").size());
        assertTrue(third.process.info().command().orElseThrow().endsWith("java"));
        assertTrue(second.process
                .descendants()
                .allMatch(child -> !child.info().command().orElse("").endsWith("java")));

        ProcessHandle.of(firstJvm).orElseThrow().destroyForcibly();
        assertEquals(new Outcome(1, "", "whittle: the resident JVM died during this run"), first.finish());
        for (Client client : List.of(second, third)) {
            assertEquals("sat", client.ask("(check-sat)"));
            assertEquals(0, client.finish().status());
        }
    }

    @Test
    void theCheckOfAKilledClientStops() throws Exception {
        Client client = Client.searching();
        String search = "grep -q whittle-run /proc/" + jvms("busy").get(0) + "/task/*/comm";
        assertEquals(0, run(search).status());
        client.process.destroyForcibly();
        while (run(search).status() == 0) {
            Thread.sleep(50);
        }
        assertEquals(SAT, run("whittle easy.smt2"));
    }

    @Test
    void ctrlCEndsTheRun() throws Exception {
        Client client = Client.searching();
        run("kill -s INT " + client.process.pid());
        assertEquals(Main.INTERRUPTED, client.finish().status());
        assertEquals(List.of(), jvms("busy"));
    }

    @Test
    void aDeadlineEndsTheRunButNotTheJvm() throws Exception {
        run("whittle easy.smt2");
        List<Long> serving = jvms("");
        Client client =
                new Client(installation.shell(SETUP + "exec whittle -in -T:0.1").start());
        assertEquals(Main.FAILED, client.process.waitFor());
        assertEquals(new Outcome(1, "timeout", "whittle: interrupted by timeout"), client.finish());
        assertEquals(SAT, run("whittle easy.smt2"));
        assertTrue(jvms("").containsAll(serving));
    }

    @Test
    void aLimitOnProcessorTimeHoldsForTheRun() throws Exception {
        run("whittle easy.smt2");
        assertEquals(
                "XCPU",
                run("ulimit -c 0; ulimit -t 1; whittle hard.smt2 >/dev/null; kill -l $?")
                        .out());
    }

    @Test
    void aJvmWhoseHeapWasFullIsReplaced() throws Exception {
        Client client = Client.start("{ cat; yes | tr -d '\\n' | head -c 200000000; } | whittle");
        long jvm = jvms("busy").get(0);
        List<Long> before = jvms("");
        Outcome outcome = client.finish();
        assertTrue(outcome.toString().contains("memory"), outcome.toString());
        awaitEnd(jvm);
        while (before.containsAll(jvms(""))) {
            Thread.sleep(50);
        }
        assertEquals(SAT, run("whittle easy.smt2"));
    }

    @Test
    void aRebuildNeverMeetsAnOldJvm() throws Exception {
        String command = "WHITTLE_CLASSPATH=$WHITTLE_CLASSPATH:$PWD/own.jar exec whittle";
        Client before = Client.start(command);
        long old = jvms("busy").get(0);
        before.finish();
        Files.writeString(home.resolve("own.jar"), "rebuilt");
        Client after = Client.start(command);
        assertNotEquals(old, jvms("busy").get(0));
        assertEquals(0, after.finish().status());
        awaitEnd(old);
    }

    @Test
    void otherOptionsGetAnotherJvmWhichHoldsNoPipeOfItsClientAndEndsWhenIdle() throws Exception {
        List<Long> others = jvms("");
        Client client = Client.start("JAVA_OPTS=-Dwhittle.resident.idle=1 exec bash -c 'exec whittle 5>&1 20>&1'");
        long jvm = jvms("busy").get(0);
        assertFalse(others.contains(jvm));
        String open = run("ls -l /proc/" + jvm + "/fd").out();
        String output = Files.readSymbolicLink(Path.of("/proc/" + client.process.pid() + "/fd/1"))
                .toString();
        assertFalse(open.contains(output), open);
        // Java keeps one socket of its own, which is connected to nothing.
        assertEquals(
                "",
                run("ls -l /proc/" + jvm
                                + "/fd | sed -n 's/.*socket:.\\([0-9]*\\).*/ \\1 /p' | grep -hFf - /proc/net/tcp* /proc/net/udp*")
                        .out());
        client.finish();
        awaitEnd(jvm);
    }

    @Test
    void itWarmsItselfAndStopsWhenAsked() throws Exception {
        String command = "JAVA_OPTS='-XX:TieredStopAtLevel=1 -Dwhittle.resident.rounds=1' exec whittle";
        Client client = Client.start(command);
        long jvm = jvms("busy").get(0);
        client.finish();
        while (!jvms("idle").contains(jvm)) {
            Thread.sleep(200);
        }
        client = Client.start(command);
        assertTrue(run("whittle resident stop").out().contains(jvm + ": stops after its run"));
        assertEquals("sat", client.ask("(check-sat)"));
        client.finish();
        awaitEnd(jvm);
        assertEquals(new Outcome(0, "no resident JVM is running", ""), run("whittle resident status"));
        assertEquals(Main.WRONG_USAGE, run("whittle resident").status());
    }

    @Test
    void aRunGoesColdIfNoJvmCanStart() throws Exception {
        Path java = Files.createDirectories(home.resolve("broken/bin")).resolve("java");
        Files.writeString(
                java,
                "#!/bin/sh\ncase $* in *ResidentServer*) exit 1 ;; esac\nexec " + System.getProperty("java.home")
                        + "/bin/java \"$@\"\n");
        assertTrue(java.toFile().setExecutable(true));
        assertEquals(SAT, run("JAVA_HOME=$PWD/broken whittle easy.smt2"));
    }

    @Test
    void onlyAPrivateFolderIsUsed() throws Exception {
        assertEquals(
                "rwx------",
                PosixFilePermissions.toString(Files.getPosixFilePermissions(home.resolve("whittle-tester"))));
        Outcome outcome = run("mkdir -m 755 whittle-open; USER=open whittle easy.smt2; ls whittle-open");
        assertEquals("sat", outcome.out());
        assertTrue(outcome.err().contains("is not a folder for this user alone"), outcome.err());
    }
}

package org.whittle.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Starts the archive's launcher, over the classes of this test, in the surroundings that clients give it. */
@EnabledOnOs(OS.LINUX)
class LauncherTest {
    @TempDir
    private Path home;

    /** Returns what the shell line prints on standard output. */
    private String run(String line) throws IOException, InterruptedException {
        Path lib = Files.createDirectory(home.resolve("lib"));
        Path launcher = Files.copy(
                Path.of("src/main/archive/whittle"),
                Files.createDirectory(home.resolve("bin")).resolve("whittle"));
        assertTrue(launcher.toFile().setExecutable(true));
        for (String file : new String[] {"start.sh", "jvm.options"}) {
            Files.copy(Path.of("src/main/launcher", file), lib.resolve(file));
        }
        Files.writeString(home.resolve("a.smt2"), "(echo \"a\")");
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", line)
                .directory(home.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        shell.environment()
                .putAll(Map.of(
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "JAVA_OPTS",
                        "",
                        "WHITTLE_CLASSPATH",
                        System.getProperty("java.class.path")));
        Process process = shell.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        process.waitFor();
        return output.strip();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ulimit -v 1024000; bin/whittle -memory:4000 a.smt2                      | "a"
            JAVA_TOOL_OPTIONS=-XX:+UseG1GC bin/whittle a.smt2                       | "a"
            JDK_JAVA_OPTIONS=-XX:+UseParallelGC bin/whittle a.smt2                  | "a"
            JAVA_OPTS='-Xmx64m -XX:NewSize=90m' bin/whittle a.smt2                  | "a"
            f=$(printf '\\303\\251.smt2'); mv a.smt2 $f; LC_ALL=C bin/whittle $f    | "a"
            ln -s bin/whittle z3; ./z3 a.smt2                                       | a
            """)
    void standardOutputHoldsJustTheReply(String line, String reply) throws Exception {
        assertEquals(reply, run(line));
    }

    @Test
    void aDimacsFileIsUnknownAtTheDeadline() throws Exception {
        assertEquals("c timeout\ns UNKNOWN", run("mkfifo never.cnf; bin/whittle --deadline 0.1 never.cnf"));
    }

    @Test
    void theCheckoutsLauncherGivesUpIfItCannotMakeItsLock() throws Exception {
        Files.copy(Path.of("../whittle"), home.resolve("whittle"));
        Files.createFile(
                Files.createDirectories(home.resolve("target/launcher")).resolve("lock"));
        assertTrue(run("sh whittle 2>&1").startsWith("whittle: cannot make the lock"));
    }
}

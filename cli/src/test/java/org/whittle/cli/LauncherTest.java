package org.whittle.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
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
        Files.writeString(home.resolve("a.smt2"), "(echo \"a\")");
        return Installation.in(home).run(line).out();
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
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void theFirstUseMakesAClassDataArchiveInTheCache() throws Exception {
        Installation installation = Installation.in(home);
        // Only jars can be archived, and the test's classes may be in folders.
        String[] classpath = System.getProperty("java.class.path").split(":", -1);
        for (int i = 0; i < classpath.length; i++) {
            Path entry = Path.of(classpath[i]).toAbsolutePath();
            Path jar = home.resolve("lib/" + i + ".jar");
            if (Files.isDirectory(entry)) {
                ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(System.out, System.err, "-c0Mf", jar.toString(), "-C", entry.toString(), ".");
            } else if (Files.exists(entry) && entry.toString().matches(".*(whittle|vavr|picocli|/target/).*")) {
                Files.copy(entry, jar);
            }
        }
        Files.writeString(home.resolve("lib/training.smt2"), "(echo \"a\")");
        String loaded = installation.run("""
                unset WHITTLE_CLASSPATH
                whittle lib/training.smt2 || exit
                until [ -f cache/whittle/*/classes.jsa ]; do sleep 0.1; done
                JAVA_OPTS=-verbose:class whittle lib/training.smt2 | grep 'cli.Main source'
                """).out();
        assertTrue(loaded.startsWith("\"a\"") && loaded.endsWith("shared objects file"), loaded);
    }

    @Test
    void theCheckoutsLauncherGivesUpIfItCannotMakeItsLock() throws Exception {
        Files.copy(Path.of("../whittle"), home.resolve("whittle"));
        Files.createFile(
                Files.createDirectories(home.resolve("target/launcher")).resolve("lock"));
        assertTrue(run("sh whittle 2>&1").startsWith("whittle: cannot make the lock"));
    }
}

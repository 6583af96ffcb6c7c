package org.whittle.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class TermMemoryTest {
    /** A header, two arguments and a hash: a figure below this means that the measurement is broken. */
    private static final int LEAST_POSSIBLE = 24;

    /** In a JVM of its own, since other tests leave garbage and a grown table behind. */
    @Test
    void aMillionBinaryTermsTakeUnderAHundredBytesEach() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path");
        Process process = new ProcessBuilder(
                        java, "-XX:+UseSerialGC", "-Xmx512m", "-cp", classPath, BenchMain.class.getName(), "memory")
                .redirectError(Redirect.INHERIT)
                .start();
        String report = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(BenchMain.SUCCEEDED, process.waitFor());
        assertTrue(report.contains("of 1000000 terms"), report);
        double bytes = Double.parseDouble(report.substring(0, report.indexOf(' ')));
        assertTrue(LEAST_POSSIBLE < bytes && bytes < 100, report);
    }
}

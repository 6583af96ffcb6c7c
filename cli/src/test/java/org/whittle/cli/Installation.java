package org.whittle.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The archive's launcher in a folder of its own, over the classes of the tests. It writes only there. */
record Installation(Path home) {
    record Outcome(int status, String out, String err) {}

    static Installation in(Path home) throws IOException {
        Path lib = Files.createDirectory(home.resolve("lib"));
        Path launcher = Files.copy(
                Path.of("src/main/archive/whittle"),
                Files.createDirectory(home.resolve("bin")).resolve("whittle"));
        Files.setPosixFilePermissions(launcher, PosixFilePermissions.fromString("rwx------"));
        try (Stream<Path> files = Files.list(Path.of("src/main/launcher"))) {
            for (Path file : files.toList()) {
                Files.copy(file, lib.resolve(file.getFileName()));
            }
        }
        return new Installation(home);
    }

    /** The line finds {@code whittle} on its path. */
    ProcessBuilder shell(String line) {
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", line).directory(home.toFile());
        Map<String, String> environment = shell.environment();
        environment.put("PATH", home.resolve("bin") + ":" + environment.get("PATH"));
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("WHITTLE_CLASSPATH", System.getProperty("java.class.path"));
        environment.put("XDG_RUNTIME_DIR", home.toString());
        environment.put("XDG_CACHE_HOME", home.resolve("cache").toString());
        environment.put("USER", "tester");
        environment
                .keySet()
                .removeAll(List.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "WHITTLE_RESIDENT"));
        return shell;
    }

    Outcome run(String line) throws IOException, InterruptedException {
        Path errors = Files.createTempFile(home, "errors", "");
        Process process = shell(line).redirectError(errors.toFile()).start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Outcome(
                process.waitFor(), output.strip(), Files.readString(errors).strip());
    }
}

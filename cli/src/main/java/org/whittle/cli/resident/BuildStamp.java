package org.whittle.cli.resident;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The state of the files that this JVM was started from, by which it tells that a new one would differ. */
final class BuildStamp {
    private final List<Path> roots = new ArrayList<>();
    private final Map<Path, List<Object>> atStart;

    BuildStamp(Path launcher) throws IOException {
        roots.add(launcher);
        roots.add(Path.of(System.getProperty("java.home"), "lib", "modules"));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (!entry.isEmpty()) {
                roots.add(Path.of(entry));
            }
        }
        atStart = read();
    }

    boolean isCurrent() throws IOException {
        return read().equals(atStart);
    }

    private Map<Path, List<Object>> read() throws IOException {
        Map<Path, List<Object>> files = new HashMap<>();
        for (Path root : roots) {
            Files.walkFileTree(
                    root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                        @Override
                        public FileVisitResult visitFile(Path file, BasicFileAttributes state) {
                            files.put(file, Arrays.asList(state.fileKey(), state.size(), state.lastModifiedTime()));
                            return FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFileFailed(Path file, IOException missing) {
                            return FileVisitResult.CONTINUE;
                        }
                    });
        }
        return files;
    }
}

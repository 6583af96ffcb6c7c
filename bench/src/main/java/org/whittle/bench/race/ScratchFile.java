package org.whittle.bench.race;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary file that is deleted on closing. */
public final class ScratchFile implements AutoCloseable {
    public final Path path;

    public ScratchFile(String suffix) throws IOException {
        path = Files.createTempFile("whittle-bench", suffix);
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(path);
    }
}

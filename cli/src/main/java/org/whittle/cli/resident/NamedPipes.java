package org.whittle.cli.resident;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/** Opening one end of a named pipe waits for the other, for ever if that process has died. These methods never wait. */
@SuppressWarnings("try") // Both ends are held only so that one can be opened.
final class NamedPipes {
    private NamedPipes() {}

    /** Makes those that are missing, which Java cannot do by itself. Another process may be making them too. */
    static void make(List<Path> pipes) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("mkfifo"));
        for (Path pipe : pipes) {
            if (!Files.exists(pipe)) {
                command.add(pipe.toString());
            }
        }
        if (command.size() > 1) {
            new ProcessBuilder(command).inheritIO().start().waitFor();
        }
    }

    static FileChannel bothEnds(Path pipe) throws IOException {
        return FileChannel.open(pipe, StandardOpenOption.READ, StandardOpenOption.WRITE);
    }

    static FileInputStream reader(Path pipe) throws IOException {
        try (FileChannel held = bothEnds(pipe)) {
            return new FileInputStream(pipe.toFile());
        }
    }

    static FileOutputStream writer(Path pipe) throws IOException {
        try (FileChannel held = bothEnds(pipe)) {
            return new FileOutputStream(pipe.toFile());
        }
    }
}

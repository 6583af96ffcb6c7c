package org.whittle.cli.resident;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A JVM's place in its pool, which has one for each core. The JVM locks the file {@code N.lock}, reads the clients'
 * knocks from the pipe {@code N.door}, and keeps the pipe {@code N.alive} open without ever writing to it. The system
 * lets go of all three when the JVM ends, however it does, so nothing is ever stale.
 *
 * @param held what must stay open, among it a writing end of the door, without which the knocks would end
 */
record ResidentSlot(BufferedReader door, List<FileChannel> held) {
    /** Null if every place is taken. */
    static @Nullable ResidentSlot take(Path pool) throws IOException, InterruptedException {
        int cores = Runtime.getRuntime().availableProcessors();
        Files.createDirectories(pool);
        for (int place = 0; place < cores; place++) {
            FileChannel lock = FileChannel.open(
                    pool.resolve(place + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() != null) {
                makePipes(pool, cores);
                Path door = pool.resolve(place + ".door");
                return new ResidentSlot(
                        new BufferedReader(new InputStreamReader(NamedPipes.reader(door), StandardCharsets.UTF_8)),
                        List.of(lock, NamedPipes.bothEnds(door), NamedPipes.bothEnds(pool.resolve(place + ".alive"))));
            }
            lock.close();
        }
        return null;
    }

    /** For all places, since a door that nobody answers tells a client that there is room for another JVM. */
    private static void makePipes(Path pool, int cores) throws IOException, InterruptedException {
        List<Path> pipes = new ArrayList<>();
        for (int place = 0; place < cores; place++) {
            pipes.add(pool.resolve(place + ".alive"));
            pipes.add(pool.resolve(place + ".door"));
        }
        NamedPipes.make(pipes);
    }
}

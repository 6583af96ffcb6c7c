package org.whittle.bench.race;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** A solver, and the way in which it is run. */
public interface Contestant {
    String name();

    /** Does the work that is not to be timed. */
    void prepare(List<Problem> problems, Duration limit) throws IOException, InterruptedException;

    Attempt attempt(Path script, Duration limit) throws IOException, InterruptedException;
}

package org.whittle.solver.script;

import java.io.IOException;
import java.io.OutputStream;

/**
 * The places that a script may send its output to. A name is {@code stdout}, {@code stderr} or that of a file. The
 * interpreter closes no stream.
 */
public interface OutputChannels {
    /** The stream for the replies that follow {@code :regular-output-channel}. */
    OutputStream regular(String name) throws IOException;

    /** Hears of {@code :diagnostic-output-channel}. The interpreter itself writes no diagnostics. */
    default void diagnostic(String name) throws IOException {}
}

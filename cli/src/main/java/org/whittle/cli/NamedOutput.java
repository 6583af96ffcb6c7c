package org.whittle.cli;

import java.io.IOException;
import java.io.OutputStream;

/** A stream whose failures say which it is, since reading and writing end a run with the same kind of exception. */
final class NamedOutput extends OutputStream {
    private final String name;
    private final OutputStream target;

    static final class WriteFailure extends IOException {
        private static final long serialVersionUID = 1;

        private WriteFailure(String name, IOException cause) {
            super("cannot write to " + name + ": " + cause.getMessage(), cause);
        }
    }

    NamedOutput(String name, OutputStream target) {
        this.name = name;
        this.target = target;
    }

    @Override
    public void write(int single) throws IOException {
        write(new byte[] {(byte) single}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            target.write(bytes, offset, length);
            target.flush();
        } catch (IOException failure) {
            throw new WriteFailure(name, failure);
        }
    }

    @Override
    public void close() throws IOException {
        target.close();
    }
}

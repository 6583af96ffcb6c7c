package org.whittle.terms.internal.smtlib;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * All the members of a gzip stream. Java's own reader looks for another member only if bytes are available at that
 * moment, and takes whatever else follows for the end; either would drop assertions without a word.
 */
final class GzipMembers extends GZIPInputStream {
    private static final int TRAILER_BYTES = 8;

    GzipMembers(InputStream compressed, int bufferSize) throws IOException {
        super(new Source(compressed), bufferSize);
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        int count = super.read(target, offset, length);
        if (count < 0 && inf.getRemaining() + ((Source) in).bytesAfterBuffer > TRAILER_BYTES) {
            throw new ZipException("the compressed data is followed by bytes that are not gzip");
        }
        return count;
    }

    @Override
    protected void fill() throws IOException {
        super.fill();
        ((Source) in).bytesAfterBuffer = 0;
    }

    private static final class Source extends FilterInputStream {
        /** What was read for a trailer and a header, beyond the inflater's last buffer. */
        int bytesAfterBuffer;

        Source(InputStream compressed) {
            super(compressed);
        }

        @Override
        public int available() {
            return 1;
        }

        @Override
        public int read() throws IOException {
            int next = in.read();
            bytesAfterBuffer += next < 0 ? 0 : 1;
            return next;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int count = in.read(target, offset, length);
            bytesAfterBuffer += Math.max(0, count);
            return count;
        }
    }
}

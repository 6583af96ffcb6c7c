package org.whittle.terms.internal.smtlib;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Turns gzip, UTF-16 and byte-order marks into plain UTF-8, by a look at the first bytes. */
public final class Encodings {
    private static final int CHUNK = 1 << 13;

    private Encodings() {}

    /** The stream as UTF-8. Ordinary text is not read past its second byte, so a client on a pipe is not waited for. */
    public static InputStream utf8(InputStream raw) throws IOException {
        return decoded(raw, true);
    }

    private static InputStream decoded(InputStream raw, boolean mayBeCompressed) throws IOException {
        PushbackInputStream input = new PushbackInputStream(raw, 3);
        int first = input.read();
        int second = first < 0 ? -1 : input.read();
        if ((first == 0xFF && second == 0xFE) || (first == 0xFE && second == 0xFF)) {
            return Utf16.of(input, first == 0xFF);
        }
        if (first == 0xEF && second == 0xBB) {
            int third = input.read();
            if (third == 0xBF) {
                return input;
            }
            putBack(input, third);
        }
        putBack(input, second);
        putBack(input, first);
        if (first == 0x1F && second == 0x8B && mayBeCompressed) {
            return decoded(new GzipMembers(input, CHUNK), false);
        }
        return (first == 0 && second > 0) || (first > 0 && second == 0) ? Utf16.of(input, second == 0) : input;
    }

    private static void putBack(PushbackInputStream input, int read) throws IOException {
        if (read >= 0) {
            input.unread(read);
        }
    }

    /** UTF-16 text, re-encoded a chunk at a time. */
    private static final class Utf16 extends InputStream {
        private final Reader reader;
        private final char[] characters = new char[CHUNK + 1];
        private byte[] pending = {};
        private int position;

        private Utf16(InputStream input, Charset charset) {
            reader = new InputStreamReader(input, charset);
        }

        static InputStream of(InputStream input, boolean littleEndian) {
            return new Utf16(input, littleEndian ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
        }

        private boolean fill() throws IOException {
            int count = reader.read(characters, 0, CHUNK);
            if (count <= 0) {
                return false;
            }
            if (Character.isHighSurrogate(characters[count - 1]) && reader.read(characters, count, 1) > 0) {
                count++;
            }
            pending = new String(characters, 0, count).getBytes(StandardCharsets.UTF_8);
            position = 0;
            return true;
        }

        @Override
        public int read() throws IOException {
            return position < pending.length || fill() ? pending[position++] & 0xFF : -1;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            if (position == pending.length && !fill()) {
                return -1;
            }
            int count = Math.min(length, pending.length - position);
            System.arraycopy(pending, position, target, offset, count);
            position += count;
            return count;
        }
    }
}

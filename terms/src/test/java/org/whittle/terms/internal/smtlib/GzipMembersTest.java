package org.whittle.terms.internal.smtlib;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GzipMembersTest {
    private static byte[] members(String... texts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (String text : texts) {
            try (OutputStream member = new GZIPOutputStream(bytes)) {
                member.write(text.getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    /** Reads as from a pipe, which gives a few bytes at a time and promises no more. */
    private static String read(byte[] bytes, int atOnce) throws IOException {
        InputStream pipe = new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int available() {
                return 0;
            }

            @Override
            public synchronized int read(byte[] target, int offset, int length) {
                return super.read(target, offset, Math.min(length, atOnce));
            }
        };
        return new String(Encodings.utf8(pipe).readAllBytes(), UTF_8);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 30, 1000})
    void everyMemberIsRead(int atOnce) throws IOException {
        assertEquals("(push)(assert false)(pop)", read(members("(push)", "", "(assert false)", "(pop)"), atOnce));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 30, 1000})
    void aLaterMemberThatIsCutShortIsAnError(int atOnce) throws IOException {
        byte[] both = members("(push)", "(pop)");
        for (int length = members("(push)").length + 1; length < both.length; length++) {
            byte[] cut = Arrays.copyOf(both, length);
            assertThrows(IOException.class, () -> read(cut, atOnce));
        }
    }
}

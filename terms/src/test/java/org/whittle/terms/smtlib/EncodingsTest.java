package org.whittle.terms.smtlib;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.whittle.terms.Term;
import org.whittle.terms.internal.smtlib.CommandReader;
import org.whittle.terms.internal.smtlib.Lexer;
import org.whittle.terms.internal.smtlib.ScriptContents;

class EncodingsTest {
    private static final String CLEAN = """
            (set-info :source "a ""quoted"" ) word") ; größe (
            (declare-const |größe 𝛼| Int)
            (assert (< 12345 |größe 𝛼| 1.25))
            """;
    private final List<Term> expected = SmtLib.parseScript(CLEAN).assertions().toJavaList();

    private static List<Term> read(InputStream input) {
        return new ScriptContents(new CommandReader(Lexer.of(input))).read();
    }

    @Test
    void everyEncodingReadsLikeTheCleanText() throws IOException {
        List<String> texts = List.of(CLEAN, "\uFEFF" + CLEAN, CLEAN.replace("\n", "\r\n\t"), CLEAN.replace('\n', '\r'));
        for (String text : texts) {
            for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
                ByteArrayOutputStream compressed = new ByteArrayOutputStream();
                try (OutputStream gzip = new GZIPOutputStream(compressed)) {
                    gzip.write(text.getBytes(charset));
                }
                assertEquals(expected, read(new ByteArrayInputStream(text.getBytes(charset))));
                assertEquals(expected, read(new ByteArrayInputStream(compressed.toByteArray())));
            }
        }
    }

    @Property(seed = "1", tries = 20)
    void tokensMayArriveInPieces(@ForAll @IntRange(min = 1, max = 20) int piece) {
        assertEquals(expected, read(new ByteArrayInputStream(CLEAN.getBytes(UTF_8)) {
            @Override
            public synchronized int read(byte[] target, int offset, int length) {
                return super.read(target, offset, Math.min(piece, length));
            }
        }));
    }

    @Test
    void aTokenMayBeLongerThanTheBuffer() {
        String name = "n".repeat(200_000);
        byte[] text = ("(declare-const " + name + " Bool)(assert |" + name + "|)").getBytes(UTF_8);
        assertEquals(name, read(new ByteArrayInputStream(text)).get(0).toString());
    }
}

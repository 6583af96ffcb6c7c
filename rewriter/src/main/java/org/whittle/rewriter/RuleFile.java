package org.whittle.rewriter;

import io.vavr.collection.List;
import io.vavr.collection.Seq;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.whittle.rewriter.internal.patterns.RuleReader;
import org.whittle.terms.internal.smtlib.Lexer;
import org.whittle.terms.smtlib.SmtLibException;

/**
 * Reads rule files: {@code (define-rule NAME (VARIABLE...) PATTERN RESULT [:when CONDITION])}, among SMT-LIB
 * declarations and definitions. A bad file gives a {@link SmtLibException} with the line, the column and the cause.
 */
public final class RuleFile {
    private RuleFile() {}

    public static Seq<Rule> parse(String text) {
        return List.ofAll(RuleReader.read(Lexer.of(text)));
    }

    /** Reads a file in UTF-8 or UTF-16, compressed with gzip or not. */
    public static Seq<Rule> read(Path file) throws IOException {
        try (InputStream input = Files.newInputStream(file)) {
            return read(input);
        }
    }

    /** Reads a stream to its end, and leaves it open. */
    public static Seq<Rule> read(InputStream input) throws IOException {
        try {
            return List.ofAll(RuleReader.read(Lexer.of(input)));
        } catch (UncheckedIOException unreadable) {
            throw unreadable.getCause();
        }
    }
}

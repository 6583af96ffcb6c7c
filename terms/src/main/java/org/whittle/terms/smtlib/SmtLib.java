package org.whittle.terms.smtlib;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.printing.ScriptWriter;
import org.whittle.terms.internal.smtlib.Environment;
import org.whittle.terms.internal.smtlib.Lexer;
import org.whittle.terms.internal.smtlib.TermReader;

/**
 * Reads and prints SMT-LIB 2.6. Text that cannot be read gives a {@link SmtLibException}. The reader takes {@code (- 1)}
 * and {@code (/ 1 3)} as the literals that they spell; apart from that it builds terms as they are written.
 */
public final class SmtLib {
    private SmtLib() {}

    /** Reads one term over these symbols, their sorts, and the constructors and selectors of those sorts. */
    public static Term parseTerm(String text, Iterable<Symbol> symbols) {
        Environment environment = new Environment();
        for (Symbol symbol : symbols) {
            environment.adopt(symbol);
        }
        return TermReader.readAll(text, environment);
    }

    /** Reads a script's declarations and assertions. It follows {@code push} and {@code pop}, and runs no request. */
    public static Script parseScript(String text) {
        return parseScript(text, List.of());
    }

    /** As {@link #parseScript(String)}, with these symbols and their sorts declared beforehand. */
    public static Script parseScript(String text, Iterable<Symbol> symbols) {
        return Script.read(Lexer.of(text), symbols);
    }

    /** As {@link #parseScript(String)}, from a file in UTF-8 or UTF-16, compressed with gzip or not. */
    public static Script parseScript(Path file) throws IOException {
        try (InputStream input = Files.newInputStream(file)) {
            return Script.read(Lexer.of(input), List.of());
        } catch (UncheckedIOException unreadable) {
            throw unreadable.getCause();
        }
    }

    /**
     * A script that declares all that the formulas need, asserts them, and ends in {@code (check-sat)}. Its length is
     * linear in the number of distinct subterms. Symbols that share a name are given different ones.
     */
    public static String print(Iterable<Term> formulas) {
        ScriptWriter script = new ScriptWriter();
        for (Term formula : formulas) {
            script.add(formula);
        }
        return script.text() + "(check-sat)\n";
    }
}

package org.whittle.terms.smtlib;

import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import java.util.List;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.smtlib.CommandReader;
import org.whittle.terms.internal.smtlib.Environment;
import org.whittle.terms.internal.smtlib.Lexer;
import org.whittle.terms.internal.smtlib.ScriptContents;
import org.whittle.terms.internal.smtlib.SortReader;
import org.whittle.terms.internal.smtlib.TermReader;

/** The declarations and assertions in force at the end of a script. {@link SmtLib#parseScript} makes one. */
public final class Script {
    private final Environment environment;
    private final Seq<Symbol> symbols;
    private final Seq<Term> assertions;

    private Script(Environment environment, List<Term> assertions) {
        this.environment = environment;
        this.symbols = Array.ofAll(environment.symbols());
        this.assertions = Array.ofAll(assertions);
    }

    static Script read(Lexer lexer, Iterable<Symbol> known) {
        CommandReader reader = new CommandReader(lexer);
        for (Symbol symbol : known) {
            reader.environment().adopt(symbol);
        }
        return new Script(reader.environment(), new ScriptContents(reader).read());
    }

    /** The declared constants and functions, in order. Definitions are expanded, and so are not among them. */
    public Seq<Symbol> symbols() {
        return symbols;
    }

    public Seq<Term> assertions() {
        return assertions;
    }

    /** Reads one more term against the script's declarations and definitions. */
    public Term term(String text) {
        synchronized (environment) {
            return TermReader.readAll(text, environment);
        }
    }

    /** Reads a sort against the script's declarations and definitions. */
    public Sort sort(String text) {
        synchronized (environment) {
            Lexer lexer = Lexer.of(text, environment);
            Sort sort = new SortReader(lexer, environment).read();
            lexer.expectEnd();
            return sort;
        }
    }

    /** The assertions as a script that stands alone. */
    @Override
    public String toString() {
        return SmtLib.print(assertions);
    }
}

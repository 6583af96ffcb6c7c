package org.whittle.terms.internal.smtlib;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.Suggestions;
import org.whittle.terms.internal.theory.Spelling;
import org.whittle.terms.smtlib.SmtLibException;

/**
 * Reads a script a command at a time, and keeps its declarations and their scopes. The caller takes a command's name
 * from {@link #next}, reads its arguments, calls {@link #end}, and only then acts; after an error it calls {@link
 * #recover}. So a bad command changes nothing.
 */
public final class CommandReader {
    public static final int MAX_SCOPES = 1_000_000;

    private final Lexer lexer;
    private final Environment environment;
    private TermReader terms;
    private DeclarationReader declarations;
    private final IntList scopes = new IntList();
    private boolean globalDeclarations;
    private boolean refusedAssertion;
    private int mark;
    private int line = 1;
    private int column = 1;

    public CommandReader(Lexer lexer) {
        this.lexer = lexer;
        this.environment = lexer.environment();
        dropScratch();
    }

    /** Lets go of the stacks and half-built terms that a huge command has left behind. */
    public void dropScratch() {
        environment.dropExpansion();
        SortReader sorts = new SortReader(lexer, environment);
        terms = new TermReader(lexer, sorts);
        declarations = new DeclarationReader(lexer, sorts, terms);
    }

    public ReadingLimit limit() {
        return environment.limit;
    }

    public Lexer lexer() {
        return lexer;
    }

    public Environment environment() {
        return environment;
    }

    /** Opens the next command and returns its name; null at the end of the input. */
    public @Nullable String next() {
        environment.limit.beginCommand();
        environment.beginCommand();
        refusedAssertion = false;
        mark = environment.mark();
        Token token = lexer.peek();
        line = lexer.line();
        column = lexer.column();
        if (token == Token.END) {
            return null;
        }
        if (token != Token.OPEN) {
            throw strayText();
        }
        lexer.advance();
        String command = lexer.symbol("a command").text();
        environment.names.sweep();
        return command;
    }

    /** Between commands, lets go of the spellings whose declarations have been popped. */
    public void forgetUnusedNames() {
        environment.names.forgetUnused();
    }

    public static boolean isDeclaration(String command) {
        return List.of(DeclarationReader.COMMANDS).contains(command);
    }

    /** One error for all the stray words on a line. */
    private SmtLibException strayText() {
        SmtLibException error = lexer.unexpected("'(' to begin a command");
        lexer.advance();
        lexer.skipStrayText();
        return error;
    }

    /** Reads the command's closing bracket. */
    public void end() {
        lexer.close();
    }

    /** Skips any further arguments, and the closing bracket. */
    public void skipRest() {
        if (!lexer.skipCommand()) {
            throw lexer.error("expected ')', but the input ends");
        }
    }

    /** Forgets what a failed command declared, and skips the rest of it. */
    public void recover() {
        environment.undoTo(mark);
        environment.abandonCommand();
        lexer.skipCommand();
    }

    /** An error at the start of the command. */
    public SmtLibException error(String problem) {
        return new SmtLibException(line, column, problem);
    }

    public SmtLibException unknownCommand(String command, Collection<String> others) {
        List<String> known = new ArrayList<>(others);
        known.addAll(List.of(DeclarationReader.COMMANDS));
        return error("unknown command '" + command + "'" + Suggestions.didYouMean(command, known));
    }

    /** Reads the whole of a declaration or definition. False, with nothing read, for any other command. */
    public boolean declaration(String command) {
        try {
            if (!declarations.read(command)) {
                return false;
            }
        } catch (SortException misfit) {
            throw error(String.valueOf(misfit.getMessage()));
        }
        end();
        return true;
    }

    public Term term() {
        return terms.read();
    }

    public Term formula() {
        lexer.peek();
        int termLine = lexer.line();
        int termColumn = lexer.column();
        Term term = terms.read();
        if (term.sort() != Sort.BOOL) {
            throw new SmtLibException(termLine, termColumn, "expected a term of sort Bool, not " + term.sort());
        }
        if (environment.hasSortParameters && !Polymorphic.parametersIn(term).isEmpty()) {
            refusedAssertion = true;
            throw new SmtLibException(
                    termLine,
                    termColumn,
                    "a formula over a sort parameter is not supported; state it for each sort that you need");
        }
        return term;
    }

    /** Whether the failed command was right, but held a formula that Whittle cannot represent. */
    public boolean refusedAssertion() {
        return refusedAssertion;
    }

    /** The {@code :named} label of the whole of the last term. */
    public @Nullable String label() {
        return terms.label();
    }

    public int scopes() {
        return scopes.size();
    }

    public boolean hasGlobalDeclarations() {
        return globalDeclarations;
    }

    /** Whether declarations outlive their scope. */
    public void setGlobalDeclarations(boolean global) {
        globalDeclarations = global;
    }

    /** Reads the rest of a {@code push}, opens the scopes, and returns their number. */
    public int push() {
        int count = count();
        if (count > MAX_SCOPES - scopes.size()) {
            throw error("at most " + MAX_SCOPES + " scopes can be open");
        }
        scopes.padTo(scopes.size() + count, environment.mark());
        return count;
    }

    /** Reads the rest of a {@code pop}, closes the scopes, and returns their number. */
    public int pop() {
        int count = count();
        if (count > scopes.size()) {
            throw error(
                    "cannot pop " + count + (count == 1 ? " scope" : " scopes") + " with " + scopes.size() + " open");
        }
        if (count > 0 && !globalDeclarations) {
            environment.undoTo(scopes.get(scopes.size() - count));
        }
        scopes.truncate(scopes.size() - count);
        return count;
    }

    private int count() {
        int count = lexer.peek() == Token.CLOSE ? 1 : lexer.numeral("the number of scopes", MAX_SCOPES);
        end();
        return count;
    }

    public void resetAssertions() {
        scopes.clear();
        if (!globalDeclarations) {
            environment.forgetDeclarations();
        }
    }

    /** Z3's {@code reset-assertions}: the scopes stay open, and the declarations stay, though they may be made again. */
    public void keepDeclarations() {
        environment.keepDeclarations();
        int open = scopes.size();
        scopes.clear();
        scopes.padTo(open, environment.mark());
    }

    public void reset() {
        globalDeclarations = false;
        environment.setLogic("ALL");
        environment.spelling = Spelling.CVC5;
        environment.longSpellings.clear();
        resetAssertions();
    }
}

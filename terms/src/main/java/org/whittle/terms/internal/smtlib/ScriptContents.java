package org.whittle.terms.internal.smtlib;

import java.util.ArrayList;
import java.util.List;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;

/** Follows a script without running it, to find the assertions that are in force at its end. */
public class ScriptContents {
    private final CommandReader reader;
    private final Lexer lexer;
    private final List<Term> assertions = new ArrayList<>();
    private final IntList scopes = new IntList();

    public ScriptContents(CommandReader reader) {
        this.reader = reader;
        this.lexer = reader.lexer();
    }

    /** Reads to the end or to {@code exit}, and stops at the first error. The declarations stay in the reader. */
    public final List<Term> read() {
        for (String command = reader.next(); command != null && !command.equals("exit"); command = reader.next()) {
            if (!reader.declaration(command)) {
                follow(command);
            }
            if (hasReadEnough()) {
                break;
            }
        }
        return assertions;
    }

    /** Asked after each command. */
    protected boolean hasReadEnough() {
        return false;
    }

    /** The assertions in force at this point. */
    protected final List<Term> assertions() {
        return assertions;
    }

    private void follow(String command) {
        switch (command) {
            case "assert" -> {
                assertions.add(reader.formula());
                reader.end();
            }
            case "push" -> scopes.padTo(scopes.size() + reader.push(), assertions.size());
            case "pop" -> keepScopes(scopes.size() - reader.pop());
            case "reset", "reset-assertions" -> reset(command.equals("reset"));
            case "set-logic" -> {
                reader.environment().setLogic(lexer.symbol("a logic").text());
                reader.end();
            }
            case "set-option" -> {
                if (lexer.take(Token.KEYWORD, "an option").startsWith(":global-decl")) {
                    reader.setGlobalDeclarations(lexer.acceptWord("true"));
                }
                reader.skipRest();
            }
            default -> request(command);
        }
    }

    private void keepScopes(int kept) {
        if (kept < scopes.size()) {
            assertions.subList(scopes.get(kept), assertions.size()).clear();
            scopes.truncate(kept);
        }
    }

    private void reset(boolean everything) {
        reader.end();
        assertions.clear();
        scopes.clear();
        if (everything) {
            reader.reset();
        } else {
            reader.resetAssertions();
        }
    }

    /** Reads the rest of a command that changes nothing, such as a check. */
    protected void request(String command) {
        List<String> requests = List.of("set-info", "echo", "apply", "simplify", "eval");
        if (!command.startsWith("get-") && !command.startsWith("check-sat") && !requests.contains(command)) {
            throw reader.unknownCommand(
                    command, List.of("assert", "push", "pop", "check-sat", "set-logic", "set-option", "set-info"));
        }
        reader.skipRest();
    }
}

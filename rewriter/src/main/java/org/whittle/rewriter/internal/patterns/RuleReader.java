package org.whittle.rewriter.internal.patterns;

import io.vavr.collection.IndexedSeq;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.terms.internal.smtlib.Environment;
import org.whittle.terms.internal.smtlib.Lexer;
import org.whittle.terms.internal.smtlib.SExpressionReader;
import org.whittle.terms.internal.smtlib.Token;
import org.whittle.terms.smtlib.SExpression;

/** Reads the commands of a rule file. */
public final class RuleReader {
    /** Code here recurses on a rule's text. */
    private static final int DEEPEST_COMMAND = 200;

    private static final String FORMAT = "1";

    private final Source declarations = new Source(new Environment(), List.of(), new ParameterValues());
    private final Set<String> names = new HashSet<>();
    private final List<Declaration> rules = new ArrayList<>();
    private String preamble = "";

    private RuleReader() {}

    public static List<Declaration> read(Lexer lexer) {
        RuleReader reader = new RuleReader();
        while (lexer.peek() != Token.END) {
            reader.command(SExpressionReader.read(lexer));
        }
        return reader.rules;
    }

    private void command(SExpression command) {
        if (command.items().isEmpty()) {
            throw command.error("expected a command, such as (define-rule ...)");
        }
        checkDepth(command, 0);
        switch (command.items().get(0).text()) {
            case "define-rule" -> rules.add(rule(command));
            case "set-info" -> checkFormat(command.items());
            default -> {
                declarations.declare(command);
                preamble += command;
            }
        }
    }

    private static void checkDepth(SExpression expression, int depth) {
        if (depth > DEEPEST_COMMAND) {
            throw expression.error("a rule file nests at most " + DEEPEST_COMMAND + " deep");
        }
        for (SExpression item : expression.items()) {
            checkDepth(item, depth + 1);
        }
    }

    private static void checkFormat(IndexedSeq<SExpression> info) {
        SExpression version = info.last();
        if (info.size() > 1
                && info.get(1).text().equals(":rule-format")
                && !version.text().equals(FORMAT)) {
            throw version.error("this release reads rule format " + FORMAT + ", not " + version);
        }
    }

    private Declaration rule(SExpression command) {
        IndexedSeq<SExpression> parts = command.items();
        if (parts.size() < 5 || !parts.get(1).isSymbol() || !parts.get(2).isList()) {
            throw command.error("expected (define-rule NAME (VARIABLE...) PATTERN RESULT [:when CONDITION])");
        }
        if (parts.size() > 5 && (parts.size() != 7 || !parts.get(5).text().equals(":when"))) {
            throw parts.get(5).error("expected ':when' and one condition, or ')'");
        }
        if (!names.add(parts.get(1).text())) {
            throw parts.get(1)
                    .error("there is already a rule named '" + parts.get(1).text() + "'");
        }
        checkVariables(parts.get(2));
        SExpression condition = parts.size() == 7 ? parts.get(6) : null;
        return PatternRule.checked(
                parts.get(1).text(), new TextSchema(preamble, parts.get(2), parts.get(3), parts.get(4), condition));
    }

    private static void checkVariables(SExpression variables) {
        Set<String> declared = new HashSet<>();
        for (SExpression variable : variables.items()) {
            IndexedSeq<SExpression> parts = variable.items();
            if (parts.size() < 2 || parts.size() > 3 || !parts.get(0).isSymbol()) {
                throw variable.error("expected (NAME SORT), (NAME SORT :rest) or (NAME SORT :value)");
            }
            if (parts.size() == 3
                    && !List.of(":rest", ":value").contains(parts.get(2).text())) {
                throw parts.get(2).error("expected ':rest', ':value' or ')'");
            }
            if (!declared.add(parts.get(0).text())) {
                throw variable.error("'" + parts.get(0).text() + "' is already declared");
            }
        }
    }
}

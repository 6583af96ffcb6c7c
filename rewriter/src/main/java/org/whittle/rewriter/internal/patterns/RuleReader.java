package org.whittle.rewriter.internal.patterns;

import io.vavr.collection.IndexedSeq;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.terms.SortException;
import org.whittle.terms.internal.smtlib.Environment;
import org.whittle.terms.internal.smtlib.Lexer;
import org.whittle.terms.internal.smtlib.SExpressionReader;
import org.whittle.terms.internal.smtlib.Token;
import org.whittle.terms.smtlib.SExpression;
import org.whittle.terms.smtlib.SmtLibException;

/** Reads the commands of a rule file. */
public final class RuleReader {
    /** Code here recurses on a rule's text. */
    private static final int DEEPEST_COMMAND = 200;

    /** Reads each declaration once as it comes, for its errors. */
    private final Source declarations =
            new Source(new Environment(), new Wording(List.of(), List.of()), new ParameterValues(), null);

    private final Set<String> names = new HashSet<>();
    private final List<Declaration> rules = new ArrayList<>();
    private Preamble preamble = Preamble.of("");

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
        try {
            switch (Wording.headOf(command)) {
                case "define-rule" -> rules.add(rule(command));
                case "set-info" -> readFormat(command.items());
                default -> declare(command);
            }
        } catch (Expansions.TooMany tooMany) {
            throw command.error(String.valueOf(tooMany.getMessage()));
        }
    }

    /** What SMT-LIB can say is read as SMT-LIB, so that a file in format 1 means the same in format 2. */
    private void declare(SExpression command) {
        boolean mayBeHelper = !preamble.isFormatOne() && Helper.isWellShaped(command);
        int mark = declarations.environment().mark();
        try {
            declarations.declare(command);
        } catch (SmtLibException misfit) {
            Helper helper = mayBeHelper ? new Helper(command, preamble, true) : null;
            if (helper == null || !helper.isBeyondSmtLib()) {
                throw misfit;
            }
            declarations.environment().undoTo(mark);
            define(helper, command);
            return;
        }
        preamble = preamble.declaring(command.toString());
        if (mayBeHelper) {
            preamble = preamble.defining(new Helper(command, preamble, false));
        }
    }

    private void define(Helper helper, SExpression command) {
        helper.check();
        try {
            declarations.environment().defineMacro(helper.name(), (arguments, ascribed) -> {
                throw new SortException("only a define-fun or a rule can use '" + helper.name() + "'");
            });
        } catch (SortException clash) {
            throw command.error(String.valueOf(clash.getMessage()));
        }
        preamble = preamble.defining(helper);
    }

    private static void checkDepth(SExpression expression, int depth) {
        if (depth > DEEPEST_COMMAND) {
            throw expression.error("a rule file nests at most " + DEEPEST_COMMAND + " deep");
        }
        for (SExpression item : expression.items()) {
            checkDepth(item, depth + 1);
        }
    }

    private void readFormat(IndexedSeq<SExpression> info) {
        if (info.size() > 1 && info.get(1).text().equals(":rule-format")) {
            SExpression version = info.last();
            if (!List.of("1", "2").contains(version.text())) {
                throw version.error("this release reads rule formats 1 and 2, not " + version);
            }
            preamble = preamble.inFormatOne(version.text().equals("1"));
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

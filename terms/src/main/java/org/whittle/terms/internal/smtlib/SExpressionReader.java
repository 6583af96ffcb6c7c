package org.whittle.terms.internal.smtlib;

import java.util.ArrayList;
import java.util.List;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.smtlib.SExpression;

/** Reads or skips one s-expression, of any depth. */
public final class SExpressionReader {
    private SExpressionReader() {}

    public static SExpression read(Lexer lexer) {
        List<SExpression> done = new ArrayList<>();
        // For each open list: where its items start, its line and its column.
        IntList open = new IntList();
        do {
            Token token = checked(lexer, open.isEmpty());
            if (token == Token.OPEN) {
                open.add(done.size());
                open.add(lexer.line());
                open.add(lexer.column());
            } else if (token == Token.CLOSE) {
                int column = open.pop();
                int line = open.pop();
                List<SExpression> items = done.subList(open.pop(), done.size());
                SExpression list = SExpression.list(items, line, column);
                items.clear();
                done.add(list);
            } else {
                done.add(SExpression.atom(lexer.written(), lexer.line(), lexer.column()));
            }
            lexer.advance();
        } while (!open.isEmpty());
        return done.get(0);
    }

    /** Reads an expression as its text, with one space between items. */
    public static String text(Lexer lexer) {
        lexer.startRecording();
        skip(lexer);
        return lexer.stopRecording();
    }

    /** Skips a value that nobody looks at, and so lets any word pass. */
    public static void skip(Lexer lexer) {
        int depth = 0;
        do {
            Token token = lexer.peek() == Token.MALFORMED ? Token.SYMBOL : checked(lexer, depth == 0);
            depth += token == Token.OPEN ? 1 : token == Token.CLOSE ? -1 : 0;
            lexer.advance();
        } while (depth > 0);
    }

    private static Token checked(Lexer lexer, boolean first) {
        Token token = lexer.peek();
        if (token == Token.END
                || token == Token.UNCLOSED
                || token == Token.MALFORMED
                || (first && token == Token.CLOSE)) {
            throw lexer.unexpected(first ? "an expression" : "')'");
        }
        return token;
    }
}

package org.whittle.terms.internal.smtlib;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.smtlib.SmtLibException;

/**
 * Splits UTF-8 into tokens. A token is scanned only when {@link #peek} asks for it, so after a command's last bracket
 * nothing more is read. The bytes of the token that was peeked stay in the buffer until the next one is.
 */
public final class Lexer {
    private static final int CHUNK = 1 << 16;
    private static final int LONGEST_QUOTE = 40;
    private static final int DIGITS_THAT_FIT = 18;

    /** In UTF-8, the bytes below this one continue a character. */
    private static final byte FIRST_LEADING_BYTE = (byte) 0xC0;

    private final Environment environment;
    private final NameTable names;
    private @Nullable InputStream source;
    private boolean decoded;
    private byte[] buffer;
    private int limit;
    private int position;

    private @Nullable Token current;
    private int start;
    private int hash;
    private int tokenLine = 1;
    private int tokenColumn = 1;

    private int line = 1;
    /** Where the line began in the buffer, moved on by one for each byte that continues a character. */
    private long lineStart;

    /** Set if the token that was peeked did not fit in memory, and only its two ends were kept. */
    private @Nullable OutOfMemoryError overflow;

    private int depth;
    private @Nullable StringBuilder recording;

    private Lexer(@Nullable InputStream source, byte[] buffer, int limit, Environment environment) {
        this.source = source;
        this.buffer = buffer;
        this.limit = limit;
        this.environment = environment;
        this.names = environment.names;
    }

    /** Reads a stream in any of the {@link Encodings}; a failure to read is an {@link UncheckedIOException}. */
    public static Lexer of(InputStream source) {
        return of(source, new Environment());
    }

    public static Lexer of(InputStream source, Environment environment) {
        return new Lexer(source, new byte[CHUNK], 0, environment);
    }

    public static Lexer of(String text) {
        return of(text, new Environment());
    }

    public static Lexer of(String text, Environment environment) {
        byte[] bytes = (text.startsWith("\uFEFF") ? text.substring(1) : text).getBytes(StandardCharsets.UTF_8);
        return new Lexer(null, bytes, bytes.length, environment);
    }

    Environment environment() {
        return environment;
    }

    /** The next token, which stays next until {@link #advance}. */
    public Token peek() {
        Token token = current;
        if (token == null) {
            overflow = null;
            token = scan();
            token = overflow == null ? token : Token.MALFORMED;
            current = token;
        }
        return token;
    }

    public void advance() {
        Token token = peek();
        // First, since it can run out of memory, and recovery would then count the same bracket twice.
        if (recording != null) {
            record(recording, token);
        }
        if (token == Token.OPEN) {
            depth++;
        } else if (token == Token.CLOSE && depth > 0) {
            depth--;
        }
        current = null;
    }

    /** Takes the next token if it is of this kind. */
    public boolean accept(Token kind) {
        if (peek() != kind) {
            return false;
        }
        advance();
        return true;
    }

    public void open() {
        if (!accept(Token.OPEN)) {
            throw unexpected("'('");
        }
    }

    public void close() {
        if (!accept(Token.CLOSE)) {
            throw unexpected("')'");
        }
    }

    public void expectEnd() {
        if (peek() != Token.END) {
            throw unexpected("the end of the input");
        }
    }

    /** Takes a symbol; the argument says what was expected, for the error. */
    public Name symbol(String expected) {
        if (peek() != Token.SYMBOL) {
            throw unexpected(expected);
        }
        Name name = name();
        advance();
        return name;
    }

    /** Takes a token of this kind, and returns it as it is written. */
    public String take(Token kind, String expected) {
        if (peek() != kind) {
            throw unexpected(expected);
        }
        String text = written();
        advance();
        return text;
    }

    /** Takes a numeral that is at most the bound. */
    public int numeral(String expected, int most) {
        if (peek() != Token.NUMERAL) {
            throw unexpected(expected);
        }
        long value = smallNumeral();
        if (value < 0 || value > most) {
            throw error(expected + " can be at most " + most + ", not " + shortened(written()));
        }
        advance();
        return (int) value;
    }

    /** Takes this reserved word if it is next. Between bars it is an ordinary symbol. */
    boolean acceptWord(String word) {
        if (peek() != Token.SYMBOL || position - start != word.length()) {
            return false;
        }
        for (int i = 0; i < word.length(); i++) {
            if (buffer[start + i] != word.charAt(i)) {
                return false;
            }
        }
        advance();
        return true;
    }

    boolean acceptZero() {
        return peek() == Token.NUMERAL && smallNumeral() == 0 && accept(Token.NUMERAL);
    }

    /** If the word that was peeked holds a colon, ends it before the last one, where a keyword then begins. */
    void splitAtColon() {
        int colon = position - 1;
        while (colon > start && buffer[colon] != ':') {
            colon--;
        }
        if (colon > start && !isQuoted() && overflow == null) {
            position = colon;
            hash = NameTable.hash(buffer, start, position);
            current = kindOfWord(buffer[start]);
        }
    }

    /** The symbol that was peeked. */
    Name name() {
        return isQuoted()
                ? names.find(buffer, start + 1, position - 1, hash)
                : names.find(buffer, start, position, hash);
    }

    boolean isQuoted() {
        return buffer[start] == '|';
    }

    /** The token that was peeked, as it is written. */
    String written() {
        return new String(buffer, start, position - start, StandardCharsets.UTF_8);
    }

    /** The numeral that was peeked, or -1 if it may not fit a {@code long}. */
    long smallNumeral() {
        if (position - start > DIGITS_THAT_FIT) {
            return -1;
        }
        long value = 0;
        for (int i = start; i < position; i++) {
            value = 10 * value + (buffer[i] - '0');
        }
        return value;
    }

    /** The line of the token that was last peeked. */
    public int line() {
        return tokenLine;
    }

    public int column() {
        return tokenColumn;
    }

    /** An error at the token that was last peeked. */
    public SmtLibException error(String problem) {
        return new SmtLibException(tokenLine, tokenColumn, problem);
    }

    public SmtLibException unexpected(String expected) {
        Token token = peek();
        if (overflow != null) {
            throw overflow;
        }
        return switch (token) {
            case END -> error("expected " + expected + ", but the input ends");
            case UNCLOSED -> error("the input ends in a " + (isQuoted() ? "quoted symbol" : "string"));
            case MALFORMED -> error("'" + shortened(written()) + "' is neither a symbol nor a literal");
            default -> error("expected " + expected + ", not '" + shortened(written()) + "'");
        };
    }

    private static String shortened(String text) {
        return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    }

    /** Skips what is left of a command; false if the input ends first. */
    public boolean skipCommand() {
        recording = null;
        while (depth > 0 && peek() != Token.END) {
            advance();
        }
        boolean closed = depth == 0;
        depth = 0;
        return closed;
    }

    /** Skips what has arrived of this line, up to an opening bracket. */
    void skipStrayText() {
        while (position < limit && buffer[position] != '(' && buffer[position] != '\n' && buffer[position] != ';') {
            position++;
        }
    }

    /** Starts to keep the tokens that are taken, as they are written, with one space between them. */
    public void startRecording() {
        recording = new StringBuilder();
    }

    public String stopRecording() {
        String text = String.valueOf(recording);
        recording = null;
        return text;
    }

    private void record(StringBuilder text, Token token) {
        if (token != Token.CLOSE && text.length() > 0 && text.charAt(text.length() - 1) != '(') {
            text.append(' ');
        }
        text.append(written());
    }

    private Token scan() {
        boolean more = skipBlanks();
        start = position;
        tokenLine = line;
        tokenColumn = (int) (position - lineStart + 1);
        if (!more) {
            return Token.END;
        }
        byte first = buffer[position];
        if (first == '(' || first == ')') {
            position++;
            return first == '(' ? Token.OPEN : Token.CLOSE;
        }
        if (first == '|' || first == '"') {
            return scanQuoted(first);
        }
        scanWord();
        return kindOfWord(first);
    }

    private Token kindOfWord(byte first) {
        if (first > '9' || (first < '0' && first > ' ' && first != '#')) {
            return first == ':' ? Token.KEYWORD : Token.SYMBOL;
        }
        return first < 0 ? Token.SYMBOL : Literals.classify(buffer, start, position);
    }

    private boolean skipBlanks() {
        boolean inComment = false;
        while (true) {
            if (position == limit) {
                start = position;
                if (!refill()) {
                    return false;
                }
            }
            byte next = buffer[position];
            if (next == '\n') {
                line++;
                lineStart = position + 1L;
                inComment = false;
            } else if (next == ';' || next == '\r') {
                inComment = next == ';';
            } else if (!inComment && next != ' ' && next != '\t' && next != '\f') {
                return true;
            }
            position++;
        }
    }

    /** A word ends at a blank, a bracket, a quote, a bar or a comment. The test is ordered so that a letter passes soonest. */
    private void scanWord() {
        int sum = 0;
        byte next = buffer[position];
        do {
            if (next < FIRST_LEADING_BYTE) {
                lineStart++;
            }
            sum = NameTable.extend(sum, next);
            if (++position == limit && !refill()) {
                break;
            }
            next = buffer[position];
        } while (next > ')' ? next != ';' && next != '|' : next < 0 || (next > ' ' && next < '(' && next != '"'));
        hash = sum;
    }

    private Token scanQuoted(byte quote) {
        position++;
        boolean escapes = quote == '|' && environment.escapesInBars;
        boolean isEscaped = false;
        while (position < limit || refill()) {
            byte next = buffer[position++];
            boolean closes = next == quote && !isEscaped;
            isEscaped = escapes && next == '\\' && !isEscaped;
            if (next == '\n') {
                line++;
                lineStart = position;
            } else if (next < FIRST_LEADING_BYTE) {
                lineStart++;
            } else if (closes) {
                if (quote == '|') {
                    hash = NameTable.hash(buffer, start + 1, position - 1);
                    return Token.SYMBOL;
                }
                if ((position == limit && !refill()) || buffer[position] != quote) {
                    return Token.STRING;
                }
                position++;
            }
        }
        return Token.UNCLOSED;
    }

    /** Reads more after the token in progress, which moves to the front of the buffer. False at the end. */
    private boolean refill() {
        InputStream input = source;
        if (input == null) {
            return false;
        }
        if (start > 0) {
            System.arraycopy(buffer, start, buffer, 0, limit - start);
            limit -= start;
            position -= start;
            lineStart -= start;
            start = 0;
        } else if (limit == buffer.length) {
            makeRoom();
        }
        long before = System.nanoTime();
        try {
            input = decoded ? input : Encodings.utf8(input);
            decoded = true;
            int count = input.read(buffer, limit, buffer.length - limit);
            source = count < 0 ? null : input;
            limit += Math.max(count, 0);
            return count > 0;
        } catch (IOException unreadable) {
            source = null;
            throw new UncheckedIOException(unreadable);
        } finally {
            environment.limit.waited(System.nanoTime() - before);
        }
    }

    /** A token too long for memory is still scanned to its end, or the rest of a string would be taken for commands. */
    private void makeRoom() {
        if (overflow == null) {
            try {
                buffer = Arrays.copyOf(buffer, (int) Math.min(2L * limit, Integer.MAX_VALUE));
                return;
            } catch (OutOfMemoryError exhausted) {
                overflow = exhausted;
                buffer = Arrays.copyOf(buffer, CHUNK);
            }
        }
        lineStart -= limit - LONGEST_QUOTE;
        limit = LONGEST_QUOTE;
        position = limit;
    }
}

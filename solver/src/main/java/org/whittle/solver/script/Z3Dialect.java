package org.whittle.solver.script;

import io.vavr.Lazy;
import io.vavr.Tuple2;
import io.vavr.collection.Seq;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Reason;
import org.whittle.terms.Symbol;
import org.whittle.terms.model.FunctionTable;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;

/** Z3's words and forms, where its clients match them exactly. */
final class Z3Dialect {
    private static final String QUOTED = "\\|[^|]*+\\||\"[^\"]*+\"";
    private static final Pattern LITERAL = Pattern.compile(QUOTED + "|#([xb])(\\p{XDigit}++)");
    private static final Pattern ELEMENT =
            Pattern.compile("\\(as (\\|?)@([^|]*?)_(\\d+)\\1 (?:\\|[^|]*+\\||[^ ()]++)\\)|" + QUOTED);
    private static final Lazy<Properties> DEFAULTS = Lazy.of(Z3Dialect::readDefaults);

    private Z3Dialect() {}

    /** Boogie takes any reason that it does not know for a crash of the prover. */
    static String words(Reason reason) {
        String message = reason.message();
        return switch (reason.kind()) {
            case "resourceout" -> "max. resource limit exceeded";
            case "interrupted" -> "canceled";
            case "failure" -> message;
            case "incomplete" ->
                message.contains("quantifier")
                        ? "(incomplete quantifiers)"
                        : message.contains("nonlinear") ? "(incomplete (theory arithmetic))" : "incomplete";
            default -> reason.kind();
        };
    }

    /** Z3's default for an option, given in small letters and with underscores; null if it has no such option. */
    static @Nullable String defaultOf(String option) {
        return DEFAULTS.get().getProperty(option.substring(1));
    }

    private static Properties readDefaults() {
        try (InputStream file = Objects.requireNonNull(Z3Dialect.class.getResourceAsStream("z3-options.properties"))) {
            Properties defaults = new Properties();
            defaults.load(file);
            return defaults;
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }

    /** Turns {@code #x05} into {@code (_ bv5 8)}. */
    static String withIndexedLiterals(String text) {
        return replaced(LITERAL, text, literal -> {
            int bitsPerDigit = literal.group(1).equals("x") ? 4 : 1;
            String digits = literal.group(2);
            return "(_ bv" + new BigInteger(digits, 1 << bitsPerDigit) + " " + bitsPerDigit * digits.length() + ")";
        });
    }

    /** Turns {@code (as @U_0 U)} into {@code U!val!0}. */
    static String withElementNames(String text) {
        return replaced(
                ELEMENT,
                text,
                element -> element.group(1) + element.group(2) + "!val!" + element.group(3) + element.group(1));
    }

    /** A match with no group is quoted text, which stays. */
    private static String replaced(Pattern pattern, String text, Function<MatchResult, String> replacement) {
        return pattern.matcher(text)
                .replaceAll(match ->
                        Matcher.quoteReplacement(match.group(1) == null ? match.group() : replacement.apply(match)));
    }

    /** A model under {@code :model.v2}: one string, with a line for each constant and a block of rows for each function. */
    static String tables(Model model, List<Symbol> symbols, Notation notation) {
        StringJoiner lines = new StringJoiner("\n");
        for (Symbol symbol : symbols) {
            Value fallback = model.defaultValue(symbol.range());
            if (symbol.arity() == 0) {
                lines.add(symbol.symbolName() + " -> "
                        + (model.has(symbol)
                                ? model.value(symbol).map(notation::value).getOrElse(() -> model.body(symbol)
                                        .get()
                                        .toString())
                                : notation.value(fallback)));
                continue;
            }
            lines.add(symbol.symbolName() + " -> {");
            if (model.has(symbol) && model.table(symbol).isEmpty()) {
                lines.add("  else -> "
                                + withElementNames(notation.terms(
                                                List.of(model.body(symbol).get()))
                                        .get(0)))
                        .add("}");
                continue;
            }
            if (model.has(symbol)) {
                FunctionTable table = model.table(symbol).get();
                for (Tuple2<Seq<Value>, Value> row : table.entries()) {
                    lines.add(row._1().map(notation::value).mkString("  ", " ", " -> ") + notation.value(row._2()));
                }
                fallback = table.otherwise();
            }
            lines.add("  else -> " + notation.value(fallback)).add("}");
        }
        return Replies.quoted(lines.toString());
    }
}

package org.whittle.terms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.vavr.control.Try;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.terms.internal.Hashing;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.StringValue;

class JavaPatternsTest {
    private static final String[] ATOMS = {"a", "a", "b", "b", "\\n", "\r", "\\.", "\\Qa.\\E", "^", "$", "\\z", ""};
    private static final String[] OPENINGS = {"(", "(", "(?:", "(?=", "(?!"};
    private static final String[] REPETITIONS = {"", "", "", "", "*", "+", "?", "*?", "{2}", "{0,2}", "{1,}"};

    private static void assertAgrees(String pattern, int flags, Term regex, Stream<String> texts) {
        Pattern java = Pattern.compile(pattern, flags);
        Evaluator evaluator = Evaluator.of(Model.empty());
        texts.forEach(text -> assertEquals(
                java.matcher(text).matches(),
                evaluator.holds(Strings.matches(Strings.string(text), regex)),
                () -> StringValue.of(pattern) + " on " + StringValue.of(text)));
    }

    private static Stream<String> textsOver(String alphabet, int longest) {
        return longest == 0
                ? Stream.of("")
                : Stream.concat(Stream.of(""), textsOver(alphabet, longest - 1).flatMap(text -> alphabet.codePoints()
                        .mapToObj(code -> text + Character.toString(code))));
    }

    private static String pattern(Random random, int depth) {
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(3); i >= 0; i--) {
            String atom = depth > 0 && random.nextInt(3) == 0
                    ? OPENINGS[random.nextInt(OPENINGS.length)] + pattern(random, depth - 1) + ")"
                    : ATOMS[random.nextInt(ATOMS.length)];
            text.append(atom).append(atom.isEmpty() ? "|" : REPETITIONS[random.nextInt(REPETITIONS.length)]);
        }
        return text.toString();
    }

    @Property(tries = 300, seed = "4")
    void translationMatchesWhatJavaMatches(@ForAll long seed) {
        String pattern = pattern(new Random(Hashing.combine(0, seed)), 2);
        Try<Term> regex = Try.of(() -> Regexes.fromJava(pattern));
        Assume.that(!(regex.isFailure() && regex.getCause().getMessage().contains("anchor")));
        assertAgrees(pattern, 0, regex.get(), textsOver("ab.\r\n", 3));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[a-z&&[^k]]\\d?",
                "[]\\]a][^]]?",
                "(?i)k(?-i)k?",
                "(?iu:k)+.",
                "(?s).|\\p{Lu}\\PL",
                "\\0141\\x31?|\\cJ|\\uD83D\\uDE00|\\N{DIGIT ONE}{2}",
                "^(?=.*\\d)(?!.*K$)(?<rest>\\S{2,})$",
                "[\\Q]\\E]\\Q\\E+|\uD83D\uDE00{2}"
            })
    void charactersMeanWhatTheyDoInJava(String pattern) {
        assertAgrees(pattern, 0, Regexes.fromJava(pattern), textsOver("akK\u212a1]\n\uD83D\uDE00", 3));
    }

    @Test
    void flagsApply() {
        int flags = Pattern.LITERAL | Pattern.CASE_INSENSITIVE;
        assertAgrees("a*", flags, Regexes.fromJava("a*", flags), textsOver("aA*", 2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (a)\\1      | a backreference
            a*+         | a possessive quantifier
            (?>a)       | an atomic group
            a(?<!b)     | a lookbehind
            \\bword     | a word boundary
            (?x)a b     | the flag COMMENTS
            (?m)^a      | MULTILINE
            a?^b        | an anchor for the beginning
            ((?!ab).)*  | a lookahead inside a repetition
            a{2}{3}     | a quantifier that follows no character
            (a          | Unclosed group
            """)
    void refusalNamesTheConstruct(String pattern, String construct) {
        String message = assertThrows(PatternSyntaxException.class, () -> Regexes.fromJava(pattern))
                .getMessage();
        assertTrue(message.contains(construct), message);
    }
}

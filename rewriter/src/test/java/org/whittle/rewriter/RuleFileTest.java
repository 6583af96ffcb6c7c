package org.whittle.rewriter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.vavr.collection.Seq;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.terms.smtlib.SmtLibException;

class RuleFileTest {
    private static final String RULE = "(define-rule small ((x (_ BitVec ?n)) (y (_ BitVec ?n) :value))\n"
            + "  (bvule (bvand x y) y) true\n  :when (= x x))";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            (define-rule r ((x Int)) (- x) true)                    | 32 | the result has sort Bool, but must have sort Int
            (define-rule r ((x (_ BitVec ?n))) (bvneg x) #x00)      | 46 | the result has sort (_ BitVec 8), but must
            (define-rule r ((x Int) (y Int)) (- x) (+ x y))         | 45 | the pattern does not bind 'y'
            (define-rule r ((x Int) (y Int)) (- x) x :when (= y 0)) | 51 | the pattern does not bind 'y'
            (define-rule r ((x Int)) (- x) x :when x)               | 40 | the condition has sort Int
            (define-rule r ((x Int)) (abz x) x)                     | 27 | unknown symbol 'abz'; did you mean 'abs'?
            (define-rule r ((x Itn)) (- x) x)                       | 20 | unknown sort 'Itn'
            (define-rule r ((x Int)) x 1)                           | 26 | a pattern must apply an operator
            (define-rule r ((x Int :rest)) (- x) x)                 | 32 | 'x' is a :rest variable
            (define-rule r ((x Int :all)) (- x) x)                  | 24 | expected ':rest', ':value' or ')'
            (define-rule r ((x Int) (x Int)) (- x) x)               | 25 | 'x' is already declared
            (define-rule r ((x Int)) (- x) x :if true)              | 34 | expected ':when'
            (define-rule r ((x Int)) (- x))                         | 1  | expected (define-rule NAME
            (define-rule r ((x Int)) (= x 0) (= (_ bv0 ?k) (_ bv1 ?k))) | 44 | the pattern does not determine '?k'
            (define-rule r ((p Bool)) (forall ((x Int)) p) p)       | 27 | a rule cannot hold a quantifier
            (define-rule small ((x Int)) (- x) x)                   | 14 | there is already a rule named 'small'
            (define-fun g ((x Int)) Int (h x))                      | 30 | unknown symbol 'h'
            (define-rul r () 1 1)                                   | 1  | unknown command 'define-rul'; did you mean
            (set-info :rule-format 3)                               | 24 | this release reads rule formats 1 and 2, not 3
            """)
    void badFileGetsLineColumnAndCause(String command, int column, String cause) {
        String message = assertThrows(SmtLibException.class, () -> RuleFile.parse(RULE + "\n" + command))
                .getMessage();
        String expected = "line 4 column " + column + ": " + cause;
        assertEquals(expected, message.substring(0, Math.min(message.length(), expected.length())));
    }

    @Test
    void textNestedTooDeepIsRefused() {
        String pattern = "(not ".repeat(100_000) + "p" + ")".repeat(100_000);
        assertThrows(SmtLibException.class, () -> RuleFile.parse("(define-rule r ((p Bool)) " + pattern + " p)"));
    }

    @Test
    void byteOrderMarkAndWindowsLineEndsReadTheSame(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("windows.rules");
        Files.writeString(file, "\uFEFF" + RULE.replace("\n", "\r\n"), StandardCharsets.UTF_8);
        assertEquals(RULE, RuleFile.read(file).single().toString());
    }

    @Test
    void listingOfTheBuiltInRulesIsAWellFormedRuleFile() {
        Seq<Rule> rules = Rewriter.standard().rules();
        assertEquals(
                rules.filter(rule -> Declaration.of(rule).isDeclarative()).map(Rule::toString),
                RuleFile.parse(rules.mkString("\n")).map(Rule::toString));
    }
}

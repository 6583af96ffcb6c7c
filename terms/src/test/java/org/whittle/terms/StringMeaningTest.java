package org.whittle.terms;

import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.terms.Strings.string;
import static org.whittle.terms.Terms.integer;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BinaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.StringValue;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

class StringMeaningTest {
    private static final Script EMPTY = SmtLib.parseScript("");

    private static Term term(String text) {
        return EMPTY.term(text.replace('`', '"'));
    }

    private static Term valueOf(Term term) {
        return Model.empty().evaluate(term).get().term();
    }

    @Provide
    Arbitrary<String> words() {
        return Arbitraries.strings().withChars("aabB0").ofMaxLength(7);
    }

    @Provide
    Arbitrary<String> parts() {
        return Arbitraries.strings().withChars("ab").ofMaxLength(3);
    }

    @Property(tries = 600, seed = "1")
    void operatorsAgreeWithJavaWhereBothAreDefined(
            @ForAll("words") String text, @ForAll("parts") String part, @ForAll @IntRange(max = 7) int place) {
        Term word = string(text);
        Term sought = string(part);
        int from = Math.min(place, text.length());
        assertSame(string(text + part), valueOf(Strings.strConcat(word, sought)));
        assertSame(string(text.substring(from)), valueOf(Strings.substring(word, integer(from), Strings.length(word))));
        assertSame(Terms.bool(text.startsWith(part)), valueOf(Strings.startsWith(word, sought)));
        assertSame(Terms.bool(text.endsWith(part)), valueOf(Strings.endsWith(word, sought)));
        assertSame(Terms.bool(text.contains(part)), valueOf(Strings.contains(word, sought)));
        assertSame(Terms.bool(text.compareTo(part) < 0), valueOf(Strings.strLt(word, sought)));
        assertSame(integer(text.indexOf(part, from)), valueOf(Strings.indexOf(word, sought, integer(from))));
        assertSame(integer(text.lastIndexOf(part)), valueOf(Strings.lastIndexOf(word, sought)));
        assertSame(string(text.replaceFirst(part, "-")), valueOf(Strings.replaceFirst(word, sought, string("-"))));
        assertSame(
                string(part.isEmpty() ? text : text.replace(part, "-")),
                valueOf(Strings.replaceAll(word, sought, string("-"))));
        assertSame(string(new StringBuilder(text).reverse().toString()), valueOf(Strings.reverse(word)));
        assertSame(string(text.toUpperCase(Locale.ROOT)), valueOf(Strings.toUpperCase(word)));
        assertSame(string(text.toLowerCase(Locale.ROOT)), valueOf(Strings.toLowerCase(word)));
        assertSame(
                string(text.replaceAll("ab*?0", "-")),
                valueOf(Strings.replaceAllMatches(word, Regexes.fromJava("ab*0"), string("-"))));
    }

    @Property(tries = 200, seed = "2")
    void sequencesOfCodesBehaveAsTheirStrings(@ForAll("words") String text, @ForAll("parts") String part) {
        List<BinaryOperator<Term>> operations = List.of(
                Strings::contains,
                Strings::isSuffix,
                Strings::lastIndexOf,
                (word, sought) -> Strings.indexOf(word, sought, integer(1)),
                (word, sought) -> Strings.replaceAll(word, sought, Strings.reverse(word)),
                (word, sought) -> Strings.update(word, integer(2), sought));
        for (BinaryOperator<Term> operation : operations) {
            Term expected = valueOf(operation.apply(string(text), string(part)));
            assertSame(
                    expected.sort().isString() ? codes(Model.empty().string(expected)) : expected,
                    valueOf(operation.apply(codes(text), codes(part))));
        }
    }

    private static Term codes(String text) {
        return Sequences.sequence(
                Sort.INT, text.chars().mapToObj(code -> integer(code)).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (str.substr `abc` (- 1) 2)                                  | ``
            (str.substr `abc` 3 1)                                      | ``
            (str.substr `abc` 1 (- 1))                                  | ``
            (str.substr `abc` 1 100000000000000000000)                  | `bc`
            (str.at `abc` 4294967296)                                   | ``
            (str.indexof `abc` `` 3)                                    | 3
            (str.indexof `abc` `` 4)                                    | (- 1)
            (str.indexof `abc` `a` (- 1))                               | (- 1)
            (str.replace `abc` `` `x`)                                  | `xabc`
            (str.replace_all `abc` `` `x`)                              | `abc`
            (str.replace_all `aaa` `aa` `b`)                            | `ba`
            (str.replace_re `abc` (re.* (str.to_re `b`)) `x`)           | `xabc`
            (str.replace_re `abbc` (re.+ (str.to_re `b`)) `x`)          | `axbc`
            (str.replace_re_all `abbc` (re.* (str.to_re `b`)) `x`)      | `axxc`
            (str.indexof_re `abb` (re.+ (str.to_re `b`)) 2)             | 2
            (str.update `abc` 2 `xy`)                                   | `abx`
            (str.update `abc` (- 1) `xy`)                               | `abc`
            (str.to_int `007`)                                          | 7
            (str.to_int ``)                                             | (- 1)
            (str.to.int `-7`)                                           | (- 1)
            (int.to.str (- 7))                                          | ``
            (str.to_code `ab`)                                          | (- 1)
            (str.from_code 196607)                                      | (_ char #x2FFFF)
            (str.from_code 196608)                                      | ``
            (str.is_digit `12`)                                         | false
            (str.to_upper `\\u{e9}z`)                                   | `\\u00e9Z`
            (str.len `\\u{1F600}\\u{30000}\\n`````)                     | 14
            (str.< `\\u{ffff}` `\\u{10000}`)                            | true
            (str.in_re `a` (re.range `a` `bc`))                         | false
            (str.in.re `` ((_ re.loop 2 1) re.all))                     | false
            (str.in_re `` ((_ re.^ 0) re.none))                         | true
            (str.in_re `aaa` ((_ re.loop 2 4000000000) re.allchar))     | true
            (= (re.comp re.none) (re.* re.allchar))                     | true
            (distinct (re.+ re.all) re.none (re.* re.allchar))          | false
            (seq.nth `abc` 1)                                           | 98
            """)
    void edgeCaseHasTheValueThatTheStandardGives(String application, String value) {
        assertSame(valueOf(term(value)), valueOf(term(application)));
    }

    @Property(tries = 200, seed = "3")
    void literalIsPrintedSoThatItReadsBack(@ForAll long seed) {
        int[] alphabet = {'\\', 'u', '{', '}', '"', '4', '1', 0, 0x7f, 0xd800, 0xdc00, StringValue.MAX_CODE_POINT};
        Term literal = StringValue.of(new Random(seed)
                        .ints(8, 0, alphabet.length)
                        .map(i -> alphabet[i])
                        .toArray())
                .term();
        assertSame(literal, EMPTY.term(literal.toString()));
    }

    @Test
    void valuePastTheLimitIsUnknownThoughItsTermIsSmall() {
        Term word = string("ab");
        for (int i = 0; i < 40; i++) {
            word = Strings.strConcat(word, word);
        }
        assertTrue(Model.empty().evaluate(word).isEmpty());
    }
}

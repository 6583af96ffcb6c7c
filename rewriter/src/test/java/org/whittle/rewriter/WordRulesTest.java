package org.whittle.rewriter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whittle.rewriter.internal.RewriteEngine;
import org.whittle.rewriter.internal.RuleTable;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Strings;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Hashing;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.Model;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

class WordRulesTest {
    private static final int MODELS = 24;
    private static final Script SCRIPT = SmtLib.parseScript("""
            (declare-const x String) (declare-const y String) (declare-const z String)
            (declare-const i Int) (declare-const j Int) (declare-const p (Seq Int)) (declare-const q (Seq Int))
            """);

    private static Term term(String text) {
        return SCRIPT.term(text.replace('`', '"'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (str.++ x `a` (str.++ `` `b` y))                                  | (str.++ x `ab` y)
            (exists ((v String)) (= x (str.++ y v)))                          | (str.prefixof y x)
            (forall ((v (Seq Int))) (distinct p (seq.++ v q)))                | (not (seq.suffixof q p))
            (exists ((u String) (v String)) (= x (str.++ u y v)))             | (str.contains x y)
            (exists ((v String)) (str.prefixof (str.++ v y) x))               | (str.contains x y)
            (exists ((v String)) (str.suffixof (str.++ v y) x))               | (str.suffixof y x)
            (str.++ (str.substr x 0 2) (str.substr x 2 (str.len x)))          | x
            (str.len (str.++ x `ab` (str.rev y)))                             | (+ (str.len y) (str.len x) 2)
            (str.len (str.replace x `ab` `cd`))                               | (str.len x)
            (= (str.++ `ab` x z) (str.++ `a` y z))                            | (= (str.++ `b` x) y)
            (= (str.++ x `a` y) (str.++ y `b` x))                             | false
            (= (str.++ x x `a`) (str.++ y y))                                 | false
            (= (str.++ x `-` x) `ab-ab`)                                      | (= x `ab`)
            (= (str.++ x `a` y) (str.++ `a` x z))                             | (and (= y z) (= (str.++ x `a`) (str.++ `a` x)))
            (= `abcb` (str.++ x `c` y `a` z))                                 | false
            (= (str.from_int i) `007`)                                        | false
            (= (seq.++ (seq.unit i) p) (seq.++ (seq.unit j) q))               | (and (= i j) (= p q))
            (str.substr (str.++ x `abc` y) (+ (str.len x) 1) 2)               | `bc`
            (str.substr (str.substr x 1 (str.len x)) 2 i)                     | (str.substr x 3 i)
            (str.substr (str.substr x 0 i) i j)                               | ``
            (str.substr x (str.indexof y z 0) (- (str.indexof x y 0) (str.len x))) | ``
            (str.contains (str.substr x i j) (str.++ x `a`))                  | false
            (str.contains (str.++ x y) (str.at y i))                          | true
            (str.contains (str.++ `ab` x `-` y) `cd`)                         | (or (str.contains x `cd`) (str.contains y `cd`))
            (str.contains (str.++ `id` (str.from_int i)) `x`)                 | false
            (str.contains (str.replace_all x `<` `&lt;`) `<`)                 | false
            (str.prefixof (str.substr x 0 i) (str.++ x y))                    | true
            (str.indexof (str.++ `ab` x `:` y) `:` 0)                         | (+ 2 (str.indexof (str.++ x `:`) `:` 0))
            (str.indexof x (str.++ x `a`) i)                                  | (- 1)
            (< (str.indexof x y 0) 0)                                         | (not (str.contains x y))
            (< (str.indexof x `a` i) (str.len x))                             | true
            (<= (str.len (str.replace x `ab` `c`)) (str.len x))               | true
            (= (str.len x) 0)                                                 | (= x ``)
            (str.replace (str.++ `ab` x `c` y) `c` z)                         | (str.++ `ab` (str.replace (str.++ x `c`) `c` z) y)
            (= (str.replace x `a` `b`) x)                                     | (not (str.contains x `a`))
            (seq.nth (seq.update (seq.++ (seq.unit i) p) 0 (seq.unit j)) 0)   | j
            (seq.indexof (seq.++ (seq.unit 1) (seq.unit 2)) (seq.unit 2) 0)   | 1
            (str.< (str.++ x `a` y) (str.++ x `b`))                           | true
            (str.to_int (str.++ x `-` y))                                     | (- 1)
            (str.in_re `abab` (re.+ (str.to_re `ab`)))                        | true
            (str.in_re (str.++ x `-` y) (re.+ (re.range `0` `9`)))            | false
            (str.in_re (str.from_int (str.len x)) (re.+ (re.range `0` `9`)))  | true
            (str.in_re x (re.++ re.all (str.to_re y) re.all))                 | (str.contains x y)
            (str.in_re x (re.++ re.all re.allchar re.all re.allchar))         | (>= (str.len x) 2)
            (re.union (str.to_re `c`) (re.range `a` `b`) re.none)             | (re.range `a` `c`)
            (re.* (re.opt (re.+ (str.to_re x))))                              | (re.* (str.to_re x))
            (= (re.* (str.to_re `a`)) (re.opt (re.+ (str.to_re `a`))))        | true
            """)
    void bothHaveOneNormalForm(String left, String right) {
        assertSame(Rewriter.simplify(term(right)), Rewriter.simplify(term(left)));
    }

    @Property(tries = 1500, seed = "18")
    void everyStepKeepsTheValueAndTheResultIsFinal(@ForAll long seed) {
        RelatedWords words = new RelatedWords(new Random(Hashing.combine(0, seed)));
        Term formula = words.formula(1 + Math.floorMod(seed, 3));
        List<Evaluator> models = Stream.generate(words::model)
                .limit(MODELS)
                .map(Evaluator::withDefaults)
                .toList();
        RewriteEngine engine = new RewriteEngine(RuleTable.STANDARD, Budget.unlimited());
        engine.reportTo((rule, before, after) -> {
            for (Evaluator model : models) {
                assertEquals(
                        model.evaluate(before),
                        model.evaluate(after),
                        () -> rule.name() + ": " + before + " to " + after);
            }
        });
        Term result = engine.rewrite(formula);
        assertSame(result, Rewriter.simplify(result));
    }

    /** A witness is a part of {@code x}, so trying all words that are as short is exact. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (= x (str.++ y v))
            (= (str.++ v y) x)
            (= x (str.++ y v `a`))
            (and (= x (str.++ `a` v y)) (not (str.contains v `b`)))
            (and (= x (str.++ v y)) (str.< v y))
            (str.prefixof (str.++ y v) x)
            (str.prefixof (str.++ v y) x)
            (str.suffixof (str.++ y v) x)
            (str.suffixof (str.++ v y) x)
            (str.contains x (str.++ y v))
            (and (str.contains x (str.++ v y)) (distinct x y))
            """)
    void boundWordIsRemovedWithoutChangingTheTruth(String body) {
        Term free = Rewriter.simplify(term("(exists ((v String)) " + body + ")"));
        assertFalse(free.uses(Feature.BINDERS), free::toString);
        List<String> words = IntStream.range(1, 16)
                .mapToObj(n -> "`"
                        + Integer.toBinaryString(n)
                                .substring(1)
                                .replace('0', 'a')
                                .replace('1', 'b') + "`")
                .toList();
        Term tried = Terms.or(words.stream()
                .map(v -> term("(let ((v " + v + ")) " + body + ")"))
                .toList());
        for (String x : words) {
            for (String y : words) {
                Term claim =
                        Terms.eq(free, tried).substitute(term("x"), term(x)).substitute(term("y"), term(y));
                assertTrue(Model.empty().bool(claim), () -> x + " and " + y + " in " + free);
            }
        }
    }

    @Test
    void wordThatDoublesIsNotSpeltOut() {
        Term word = term("(str.++ x `a`)");
        for (int i = 0; i < 200; i++) {
            word = Strings.strConcat(word, word);
        }
        Term claim = Terms.and(Terms.le(Strings.length(word), term("i")), Strings.contains(word, term("`b`")));
        assertTrue(simplifyWithin(2_000_000, claim).height() < 1000);
    }

    @Test
    void deepNestOfSlicesAndReplacementsCostsLittleForEach() {
        int depth = 3000;
        Term word = term("x");
        for (int i = 0; i < depth; i++) {
            Term position = Terms.add(Strings.indexOf(word, term("`/`"), term("0")), term("1"));
            word = i % 2 == 0
                    ? Strings.substring(word, position, Terms.sub(Strings.length(word), position))
                    : Strings.replaceFirst(word, term("y"), term("`..`"));
        }
        assertTrue(simplifyWithin(5000L * depth, word).height() > depth);
    }

    private static Term simplifyWithin(long work, Term term) {
        return Rewriter.standard().run(Budget.unlimited().limitedTo(work)).rewrite(term);
    }
}

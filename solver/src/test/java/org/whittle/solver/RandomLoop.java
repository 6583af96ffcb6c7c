package org.whittle.solver;

import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.Model;
import org.whittle.terms.smtlib.SmtLib;

/**
 * A random loop over two variables {@code a} and {@code b}, which reads a small {@code x} and a flag {@code p} in each
 * round. Its states are few enough to list, so the greatest value of a measure at its end is known exactly.
 */
final class RandomLoop {
    /** How a sort spells numbers, sums and order. Words are narrow, so that some loops wrap around. */
    enum Numerals {
        INTEGERS("Int", "+", "-", "*", "<"),
        REALS("Real", "+", "-", "*", "<"),
        SIGNED("(_ BitVec 6)", "bvadd", "bvsub", "bvmul", "bvslt"),
        UNSIGNED("(_ BitVec 6)", "bvadd", "bvsub", "bvmul", "bvult");

        final String sort;
        final String plus;
        final String minus;
        final String times;
        final String less;

        Numerals(String sort, String plus, String minus, String times, String less) {
            this.sort = sort;
            this.plus = plus;
            this.minus = minus;
            this.times = times;
            this.less = less;
        }

        boolean areWords() {
            return this == SIGNED || this == UNSIGNED;
        }

        String number(int value) {
            String digits = Math.abs(value) + (this == REALS ? ".0" : "");
            return areWords() ? "(_ bv" + (value & 63) + " 6)" : value < 0 ? "(- " + digits + ")" : digits;
        }
    }

    private final Random random;
    private final Numerals numerals;
    private final Term a;
    private final Term b;
    private final Term x;
    private final Term p = Terms.constant("p", Sort.BOOL);
    private final List<Term> assertions = new ArrayList<>();
    private final Term measure;
    private final Term greatest;

    RandomLoop(Numerals numerals, int rounds, long seed) {
        this.random = new Random(seed);
        this.numerals = numerals;
        this.a = parse("a");
        this.b = parse("b");
        this.x = parse("x");
        int least = numerals == Numerals.UNSIGNED ? 0 : -1 - random.nextInt(2);
        List<Term> inputs = Stream.of(0, 1, 2, 3)
                .map(i -> parse(numerals.number(least + i)))
                .toList();
        Term nextA = parse(choice("a", 2));
        Term nextB = parse(choice("b", 1));
        Term atEnd =
                parse(pick("a", "b", minus("a", "b"), minus("b", "a"), minus(numerals.number(0), "a"), plus("a", "b")));

        Term start = parse(numerals.number(random.nextInt(3)));
        Map<Term, Term> current = HashMap.of(a, start, b, start);
        Set<List<Term>> states = Set.of(List.of(start, start));
        for (int i = 0; i < rounds && states.size() < 200; i++) {
            Term input = Terms.constant("x" + i, x.sort());
            assertions.add(Terms.not(less(input, inputs.get(0))));
            assertions.add(Terms.not(less(inputs.get(3), input)));
            if (numerals == Numerals.REALS) {
                assertions.add(Terms.or(
                        inputs.stream().map(value -> Terms.eq(input, value)).toList()));
            }
            Map<Term, Term> before = HashMap.of(
                    a, current.get(a).get(), b, current.get(b).get(), x, input, p, Terms.constant("p" + i, Sort.BOOL));
            current = HashMap.of(a, Terms.constant("a" + i, a.sort()), b, Terms.constant("b" + i, a.sort()));
            assertions.add(Terms.eq(current.get(a).get(), nextA.substitute(before)));
            assertions.add(Terms.eq(current.get(b).get(), nextB.substitute(before)));
            states = successors(states, inputs, nextA, nextB);
        }
        this.measure = atEnd.substitute(current);
        this.greatest = states.stream()
                .map(state -> evaluate(atEnd, HashMap.of(a, state.get(0), b, state.get(1))))
                .reduce((one, other) -> evaluate(less(one, other), HashMap.empty()) == Terms.TRUE ? other : one)
                .orElseThrow();
    }

    List<Term> assertions() {
        return assertions;
    }

    /** Satisfiable with the assertions. */
    Term reachesGreatest() {
        return Terms.not(less(measure, greatest));
    }

    /** Unsatisfiable with the assertions. */
    Term exceedsGreatest() {
        return less(greatest, measure);
    }

    private Set<List<Term>> successors(Set<List<Term>> states, List<Term> inputs, Term nextA, Term nextB) {
        Set<List<Term>> next = new HashSet<>();
        for (List<Term> state : states) {
            for (Term input : inputs) {
                for (Term flag : List.of(Terms.TRUE, Terms.FALSE)) {
                    Map<Term, Term> values = HashMap.of(a, state.get(0), b, state.get(1), x, input, p, flag);
                    next.add(List.of(evaluate(nextA, values), evaluate(nextB, values)));
                }
            }
        }
        return next;
    }

    private static Term evaluate(Term term, Map<Term, Term> values) {
        return Model.empty().evaluate(term.substitute(values)).get().term();
    }

    private String choice(String own, int depth) {
        String other = depth > 1 && random.nextInt(3) == 0 ? choice(own, depth - 1) : pick(own, own, value(own));
        String chosen = value(own);
        String condition = random.nextInt(3) == 0 ? pick(less(own, chosen), less(chosen, own)) : condition();
        return "(ite " + condition + " " + chosen + " " + other + ")";
    }

    private String condition() {
        String one = atom();
        return pick(
                one, one, "(not " + one + ")", "(and " + one + " " + atom() + ")", "(or " + one + " " + atom() + ")");
    }

    private String atom() {
        String left = pick("a", "b", "x", plus("a", "x"));
        String right = pick("a", "b", "x", literal(), literal());
        return pick("p", less(left, right), less(right, left), "(= " + left + " " + right + ")");
    }

    private String value(String own) {
        String sum = pick(plus(own, "x"), minus(own, "x"), plus(own, literal()), plus("a", "b"), minus(literal(), own));
        String two = numerals.number(2);
        String other = numerals.areWords()
                ? "(" + pick("bvudiv", "bvurem", "bvlshr", "bvashr", "bvshl", "bvand", "bvor", "bvxor", "bvmul") + " "
                        + sum + " " + pick(two, numerals.number(3), "x") + ")"
                : numerals == Numerals.INTEGERS
                        ? "(" + pick("div", "mod") + " " + sum + " " + pick("2", "3") + ")"
                        : sum;
        return pick("x", "a", "b", literal(), sum, sum, sum, other, "(" + numerals.times + " " + two + " x)");
    }

    private String literal() {
        return numerals.number(random.nextInt(7) - 2);
    }

    private String plus(String left, String right) {
        return "(" + numerals.plus + " " + left + " " + right + ")";
    }

    private String minus(String left, String right) {
        return "(" + numerals.minus + " " + left + " " + right + ")";
    }

    private String less(String left, String right) {
        return "(" + numerals.less + " " + left + " " + right + ")";
    }

    private Term less(Term left, Term right) {
        return parse(less("a", "b")).withArguments(left, right);
    }

    private String pick(String... options) {
        return options[random.nextInt(options.length)];
    }

    private Term parse(String term) {
        String declarations = "(declare-const a S)(declare-const b S)(declare-const x S)(declare-const p Bool)";
        String script = declarations.replace("S)", numerals.sort + ")") + "(assert (= " + term + " " + term + "))";
        return SmtLib.parseScript(script).assertions().get(0).argument(0);
    }
}

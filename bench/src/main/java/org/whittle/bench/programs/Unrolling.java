package org.whittle.bench.programs;

import org.whittle.terms.BitVectors;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/** The script of one run of a program, in which each assignment gets a constant of its own. */
public final class Unrolling {
    private final Numbers numbers;
    private final Delivery delivery;
    private final StringBuilder script = new StringBuilder("(set-logic ALL)\n");
    private final StringBuilder answers = new StringBuilder();
    private Term lastQuestion = Terms.TRUE;
    private char lastAnswer = 's';
    private int constants;

    Unrolling(Numbers numbers, Delivery delivery) {
        this.numbers = numbers;
        this.delivery = delivery;
    }

    public String script() {
        return delivery == Delivery.STEPWISE
                ? script.toString()
                : script + "(assert " + lastQuestion + ")\n(check-sat)\n";
    }

    /** A letter for each check, by construction: {@code s} or {@code u}. */
    public String answers() {
        return delivery == Delivery.STEPWISE ? answers.toString() : String.valueOf(lastAnswer);
    }

    /** States what holds on every path. */
    void claim(Term invariant) {
        ask(Terms.not(invariant), 'u');
    }

    /** States what holds on some path. */
    void reach(Term target) {
        ask(target, 's');
    }

    private void ask(Term question, char answer) {
        lastQuestion = question;
        lastAnswer = answer;
        if (delivery == Delivery.STEPWISE) {
            script.append("(push 1)\n(assert " + question + ")\n(check-sat)\n(pop 1)\n");
            answers.append(answer);
        }
    }

    void assume(Term fact) {
        script.append("(assert " + fact + ")\n");
    }

    Term unknown(Sort sort) {
        Term constant = Terms.constant("v" + constants++, sort);
        script.append("(declare-const " + constant + " " + sort + ")\n");
        return constant;
    }

    Term input() {
        return unknown(numbers.sort);
    }

    Term input(int least, int greatest) {
        Term input = input();
        assume(within(input, least, greatest));
        return input;
    }

    Term flag() {
        return unknown(Sort.BOOL);
    }

    Term memory() {
        return unknown(Sort.array(numbers.sort, numbers.sort));
    }

    Term assign(Term value) {
        Term constant = unknown(value.sort());
        assume(Terms.eq(constant, value));
        return constant;
    }

    Term assignIf(Term condition, Term then, Term otherwise) {
        return assign(Terms.ite(condition, then, otherwise));
    }

    Term number(int value) {
        return onWords() ? BitVectors.bitVec(value, numbers.sort.width()) : Terms.integer(value);
    }

    Term plus(Term left, Term right) {
        return onWords() ? BitVectors.bvAdd(left, right) : Terms.add(left, right);
    }

    Term plus(Term left, int right) {
        return plus(left, number(right));
    }

    Term minus(Term left, Term right) {
        return onWords() ? BitVectors.bvSub(left, right) : Terms.sub(left, right);
    }

    Term times(int factor, Term term) {
        return onWords() ? BitVectors.bvMul(number(factor), term) : Terms.mul(number(factor), term);
    }

    /** Of a number that is not negative. */
    Term quotient(Term term, int divisor) {
        return onWords() ? BitVectors.bvUdiv(term, number(divisor)) : Terms.div(term, number(divisor));
    }

    /** Of a number that is not negative. */
    Term remainder(Term term, int divisor) {
        return onWords() ? BitVectors.bvUrem(term, number(divisor)) : Terms.mod(term, number(divisor));
    }

    Term less(Term left, Term right) {
        return onWords() ? BitVectors.bvSlt(left, right) : Terms.lt(left, right);
    }

    Term atMost(Term left, Term right) {
        return onWords() ? BitVectors.bvSle(left, right) : Terms.le(left, right);
    }

    Term within(Term term, int least, int greatest) {
        return Terms.and(atMost(number(least), term), atMost(term, number(greatest)));
    }

    Term max(Term one, Term other) {
        return assignIf(less(one, other), other, one);
    }

    Term min(Term one, Term other) {
        return assignIf(less(other, one), other, one);
    }

    /** The number as a word of 32 bits, whichever the encoding. */
    Term asWord(Term number) {
        return onWords() ? number : BitVectors.intToBitVec(32, number);
    }

    Term ofWord(Term word) {
        return onWords() ? word : BitVectors.unsignedToInt(word);
    }

    private boolean onWords() {
        return numbers == Numbers.WORDS;
    }
}

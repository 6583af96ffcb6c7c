package org.whittle.testkit.internal.bv.widths;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Builds {@link Signal}s, each once, and knows them by their numbers. */
final class SerialCircuit {
    static final int CLEAR = 0;
    static final int SET = 1;

    private static final int MOST_SIGNALS = 2000;

    private final List<Signal> signals = new ArrayList<>();
    private final Map<Signal, Integer> numbers = new HashMap<>();
    private int guessesAreRight = SET;

    SerialCircuit() {
        literal(BigInteger.ZERO);
        literal(BigInteger.ONE.negate());
    }

    List<Signal> signals() {
        return signals;
    }

    int add(Signal signal) {
        if (signals.size() == MOST_SIGNALS) {
            throw new OutOfReach("the rule is too large");
        }
        return numbers.computeIfAbsent(signal, added -> {
            signals.add(added);
            return signals.size() - 1;
        });
    }

    /** The bits of a number in two's complement, without end. */
    int literal(BigInteger number) {
        return add(new Signal.Periodic(number, number.bitLength(), 1));
    }

    int below(BitPosition end) {
        return add(new Signal.Below(end));
    }

    int onlyAt(BitPosition position) {
        return and(below(position.plus(1)), not(below(position)));
    }

    int select(int condition, int then, int otherwise) {
        if (condition == SET || then == otherwise) {
            return then;
        }
        if (then == SET && otherwise == CLEAR) {
            return condition;
        }
        return condition == CLEAR ? otherwise : add(new Signal.Select(condition, then, otherwise));
    }

    int not(int signal) {
        return select(signal, CLEAR, SET);
    }

    int and(int one, int other) {
        return select(Math.min(one, other), Math.max(one, other), CLEAR);
    }

    int or(int one, int other) {
        return select(Math.min(one, other), SET, Math.max(one, other));
    }

    int xor(int one, int other) {
        int last = Math.max(one, other);
        return one == other ? CLEAR : select(Math.min(one, other), not(last), last);
    }

    int latest(int trigger, int source) {
        return trigger == CLEAR || source == CLEAR ? CLEAR : add(new Signal.Latest(trigger, source));
    }

    /** The formula that a signal is set at a position. */
    int isSetAt(int signal, BitPosition position) {
        return latest(onlyAt(position), signal);
    }

    /**
     * A formula's truth at every position. It is known only at the last, so it is guessed at the first, and a run
     * counts only if {@link #guessesAreRight}.
     */
    int foreseen(int formula) {
        if (formula == CLEAR || formula == SET || signals.get(formula) instanceof Signal.Guess) {
            return formula;
        }
        int guess = add(new Signal.Guess(formula));
        guessesAreRight = and(guessesAreRight, not(xor(guess, formula)));
        return guess;
    }

    int guessesAreRight() {
        return guessesAreRight;
    }
}

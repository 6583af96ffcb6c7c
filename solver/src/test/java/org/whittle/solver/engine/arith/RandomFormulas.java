package org.whittle.solver.engine.arith;

import java.math.BigInteger;
import java.util.Random;
import java.util.function.Supplier;

/** Random formulas as SMT-LIB text, over three unknowns that may themselves be terms. */
final class RandomFormulas {
    private static final String[] COMPARISONS = {"<=", "<", ">=", ">", "=", "distinct"};

    private final Random random;
    private final String[] unknowns;

    RandomFormulas(Random random, String... unknowns) {
        this.random = random;
        this.unknowns = unknowns;
    }

    static String numeral(BigInteger number) {
        return number.signum() < 0 ? "(- " + number.negate() + ")" : number.toString();
    }

    String number(int limit) {
        return numeral(BigInteger.valueOf(random.nextInt(2 * limit + 1) - limit));
    }

    private String unknown() {
        return pick(unknowns);
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String compare(String left, String right) {
        return "(" + pick(COMPARISONS) + " " + left + " " + right + ")";
    }

    /** A bound on one unknown, or on two joined by one of the operators. */
    String pairAtom(String... operators) {
        String pair = "(" + pick(operators) + " " + unknown() + " " + unknown() + ")";
        return compare(random.nextInt(4) == 0 ? unknown() : pair, number(3));
    }

    String linearAtom() {
        return compare(sum(() -> number(7)), number(9));
    }

    /** Its coefficients are near multiples of one power of two, so that both their high and low parts matter. */
    String hugeAtom() {
        int bits = new int[] {30, 61, 62, 63, 64, 256}[random.nextInt(6)];
        Supplier<String> coefficient = () -> numeral(BigInteger.valueOf(random.nextInt(5) - 2L)
                .shiftLeft(bits)
                .add(BigInteger.valueOf(random.nextInt(5) - 2L)));
        return compare(sum(coefficient), coefficient.get());
    }

    private String sum(Supplier<String> coefficient) {
        StringBuilder sum = new StringBuilder("(+");
        for (String unknown : unknowns) {
            sum.append(" (* ")
                    .append(coefficient.get())
                    .append(' ')
                    .append(unknown)
                    .append(')');
        }
        return sum.append(')').toString();
    }

    /** An atom that may use every operator that the theory decides. */
    String richAtom() {
        return random.nextInt(8) == 0 ? "(is_int (/ " + term(1) + " 2))" : compare(term(2), term(1));
    }

    private String term(int depth) {
        if (depth == 0) {
            return random.nextInt(4) == 0 ? number(4) : unknown();
        }
        String inner = term(depth - 1);
        String divisor = pick("2", "3", "(- 2)", "1", "(+ 2 2)");
        return switch (random.nextInt(9)) {
            case 0 -> "(+ " + inner + " " + term(depth - 1) + ")";
            case 1 -> "(- " + inner + " " + term(depth - 1) + ")";
            case 2 -> "(* " + divisor + " " + inner + ")";
            case 3 -> "(div " + inner + " " + divisor + ")";
            case 4 -> "(mod " + inner + " " + divisor + ")";
            case 5 -> "(abs (- " + inner + "))";
            case 6 -> "(to_int (/ " + inner + " " + divisor + "))";
            case 7 -> "(ite " + pairAtom("-") + " " + inner + " " + term(depth - 1) + ")";
            default -> inner;
        };
    }

    String formula(Supplier<String> atom) {
        return switch (random.nextInt(6)) {
            case 0 -> "(not " + atom.get() + ")";
            case 1 -> "(or " + atom.get() + " " + atom.get() + ")";
            case 2 -> "(or " + atom.get() + " (and " + atom.get() + " (not " + atom.get() + ")))";
            case 3 -> "(xor " + atom.get() + " " + atom.get() + ")";
            default -> atom.get();
        };
    }
}

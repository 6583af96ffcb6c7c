package org.whittle.tactics.internal.bv.blasting;

import static org.whittle.tactics.internal.gates.Gates.FALSE;
import static org.whittle.tactics.internal.gates.Words.sign;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.internal.gates.Circuits;
import org.whittle.tactics.internal.gates.Division;
import org.whittle.tactics.internal.gates.Gates;
import org.whittle.tactics.internal.gates.Words;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.BitVecValue;

/**
 * Gives bit-vector terms their wires, one term at a time and each after its arguments. The caller walks the terms, and
 * supplies the words of those that have no circuit.
 */
public final class Blaster {
    /** A stored wire takes a hundredth of the memory of an encoded gate, and wiring alone can fill the heap. */
    private static final int WIRES_PER_GATE = 64;

    private final TermMap<int[]> words = new TermMap<>();

    /** For the sums and choices whose bounds are known, which can say more than their wires. */
    private final TermMap<SignedRange> intervals = new TermMap<>();

    private final Circuits circuits;
    private final QuadraticCircuits nonlinear;
    private final PredicateCircuits predicates;
    private final PartialResults partials = new PartialResults();
    private long storedWires;

    public Blaster(Circuits circuits, QuadraticCircuits nonlinear) {
        this.circuits = circuits;
        this.nonlinear = nonlinear;
        this.predicates = new PredicateCircuits(circuits, nonlinear);
    }

    /** Whether a term of a bit-vector sort is a literal or an operator over bit-vectors alone. */
    public static boolean hasCircuit(Term term) {
        Op op = Op.of(term);
        return op == CoreOp.VALUE || ((op instanceof BitVectorOp) && op != BitVectorOp.INT_TO_BV);
    }

    public boolean knows(Term term) {
        return words.containsKey(term);
    }

    public int[] word(Term known) {
        return Objects.requireNonNull(words.get(known));
    }

    public void define(Term term, int[] word) {
        circuits.gates().requireRoom((storedWires + word.length) / WIRES_PER_GATE);
        circuits.gates().budget().spend(1 + word.length / WIRES_PER_GATE);
        storedWires += word.length;
        words.put(term, word);
    }

    /** Defines an {@code ite}, given the wire of its condition. */
    public void defineChoice(Term ite, int condition) {
        define(ite, circuits.ite(condition, word(ite.argument(1)), word(ite.argument(2))));
        SignedRange then = interval(ite.argument(1));
        SignedRange otherwise = then == null ? null : interval(ite.argument(2));
        if (then != null && otherwise != null) {
            intervals.put(ite, then.hull(otherwise));
        }
    }

    /** Defines a term that {@link #hasCircuit}. */
    public void defineCircuit(Term term) {
        if (term.operator() instanceof BitVecValue value) {
            define(term, Words.constant(value.unsigned(), value.width()));
            return;
        }
        int[] word = term.arity() == 1 ? unary(term) : combined(term);
        SignedRange bounds =
                (Op.of(term) == BitVectorOp.BV_ADD && !circuits.gates().isPlain()) ? intervalOfSum(term) : null;
        define(term, bounds == null ? word : bounds.fixing(word));
        if (bounds != null) {
            intervals.put(term, bounds);
        }
    }

    private @Nullable SignedRange intervalOfSum(Term sum) {
        SignedRange total = new SignedRange(0, 0);
        for (int i = 0; i < sum.arity() && total != null; i++) {
            boolean negated = Op.of(sum.argument(i)) == BitVectorOp.BV_NEG;
            SignedRange next = interval(negated ? sum.argument(i).argument(0) : sum.argument(i));
            total = next == null ? null : total.plus(next, negated, sum.sort().width());
        }
        return total;
    }

    private @Nullable SignedRange interval(Term term) {
        SignedRange known = intervals.get(term);
        return known != null ? known : SignedRange.of(word(term));
    }

    /** The wire of a binary equality, a comparison or an overflow test. */
    public int predicate(Term atom) {
        return predicates.holds(Op.of(atom), word(atom.argument(0)), word(atom.argument(atom.arity() - 1)));
    }

    /** The number of terms defined. */
    public int size() {
        return words.size();
    }

    /** Forgets all but the oldest terms. */
    public void truncate(int kept) {
        for (int i = words.size() - 1; i >= kept; i--) {
            if (intervals.containsKey(words.termAt(i))) {
                intervals.truncate(intervals.size() - 1);
            }
            storedWires -= words.valueAt(i).length;
        }
        words.truncate(kept);
        partials.truncate(kept);
    }

    private int[] unary(Term term) {
        int[] word = word(term.argument(0));
        int width = term.sort().width();
        return switch ((BitVectorOp) term.family()) {
            case EXTRACT -> Arrays.copyOfRange(word, term.index(1), term.index(0) + 1);
            case ZERO_EXTEND -> Words.resized(word, width);
            case SIGN_EXTEND -> Words.signExtended(word, width);
            case REPEAT -> Words.cycled(word, 0, width);
            case ROTATE_LEFT -> Words.cycled(word, width - term.index(0) % width, width);
            case ROTATE_RIGHT -> Words.cycled(word, term.index(0) % width, width);
            case BV_POPCOUNT -> new CountingCircuits(circuits, word).ones();
            case BV_CLZ -> new CountingCircuits(circuits, Words.reversed(word)).zerosAtStart();
            case BV_CTZ -> new CountingCircuits(circuits, word).zerosAtStart();
            case BV_BSWAP -> Words.bytesReversed(word);
            case BV_NOT -> Words.not(word);
            case BV_NEG -> circuits.negate(word);
            case BV_REDOR -> new int[] {Gates.not(circuits.isZero(word))};
            case BV_REDAND -> new int[] {circuits.all(word)};
            default -> throw noCircuit(Op.of(term));
        };
    }

    private int[] combined(Term term) {
        Op op = Op.of(term);
        if (op == BitVectorOp.CONCAT) {
            return concatenation(term);
        }
        if (op.isAssociative() && !circuits.gates().isPlain()) {
            return associative(op, term);
        }
        int[] result = word(term.argument(0));
        for (int i = 1; i < term.arity(); i++) {
            result = binary(op, result, word(term.argument(i)));
        }
        return result;
    }

    /** Literals are applied last, so that terms that differ only in an offset or a coefficient share the rest. */
    private int[] associative(Op op, Term term) {
        List<Term> unknowns = new ArrayList<>();
        List<Term> literals = new ArrayList<>();
        for (int number : argumentsByAge(term)) {
            Term argument = words.termAt(number);
            (argument.isValue() ? literals : unknowns).add(argument);
        }
        List<Term> rest = new ArrayList<>(unknowns);
        int[] result = Words.constant(neutral(op), term.sort().width());
        for (int[] part = partials.take(op, rest); part != null; part = partials.take(op, rest)) {
            result = binary(op, result, part);
        }
        result = op == BitVectorOp.BV_ADD ? plus(result, rest) : folded(op, result, rest);
        if (unknowns.size() > 1) {
            partials.remember(op, unknowns, result, words.size());
        }
        return folded(op, result, literals);
    }

    /**
     * Two copies of a design meet their operands in the same order, whatever those are called. Their adders then have
     * one shape, and the search can match them up.
     */
    private int[] argumentsByAge(Term term) {
        int[] numbers = new int[term.arity()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = words.numberOf(term.argument(i));
        }
        Arrays.sort(numbers);
        return numbers;
    }

    private static BigInteger neutral(Op op) {
        return BigInteger.valueOf(op == BitVectorOp.BV_MUL ? 1 : op == BitVectorOp.BV_AND ? -1 : 0);
    }

    /** A run of one operand is combined by doubling, so that a high power takes few multipliers. */
    private int[] folded(Op op, int[] start, List<Term> operands) {
        int[] result = start;
        int next = 0;
        while (next < operands.size()) {
            Term operand = operands.get(next);
            int first = next;
            while (next < operands.size() && operands.get(next) == operand) {
                next++;
            }
            int[] power = word(operand);
            for (int count = next - first; count > 0; count >>= 1) {
                result = (count & 1) != 0 ? binary(op, result, power) : result;
                power = count > 1 ? binary(op, power, power) : power;
            }
        }
        return result;
    }

    /** Negated summands come last, as subtractions, which need no circuit for the negation. */
    private int[] plus(int[] start, List<Term> summands) {
        int[] total = start;
        for (Term summand : summands) {
            total = Op.of(summand) == BitVectorOp.BV_NEG ? total : circuits.add(total, word(summand));
        }
        for (Term summand : summands) {
            total = Op.of(summand) == BitVectorOp.BV_NEG ? circuits.subtract(total, word(summand.argument(0))) : total;
        }
        return total;
    }

    private int[] concatenation(Term term) {
        int[] result = new int[term.sort().width()];
        int end = result.length;
        for (int i = 0; i < term.arity(); i++) {
            int[] part = word(term.argument(i));
            end -= part.length;
            System.arraycopy(part, 0, result, end, part.length);
        }
        return result;
    }

    private int[] binary(Op op, int[] left, int[] right) {
        return switch ((BitVectorOp) op) {
            case BV_AND -> circuits.and(left, right);
            case BV_OR -> circuits.or(left, right);
            case BV_XOR -> circuits.xor(left, right);
            case BV_NAND -> Words.not(circuits.and(left, right));
            case BV_NOR -> Words.not(circuits.or(left, right));
            case BV_XNOR -> Words.not(circuits.xor(left, right));
            case BV_COMP -> new int[] {circuits.equal(left, right)};
            case BV_ADD -> circuits.add(left, right);
            case BV_SUB -> circuits.subtract(left, right);
            case BV_MUL -> nonlinear.product(left, right);
            case BV_UDIV -> nonlinear.division(left, right).quotient();
            case BV_UREM -> nonlinear.division(left, right).remainder();
            case BV_SDIV ->
                circuits.negateIf(
                        signsDiffer(left, right), ofMagnitudes(left, right).quotient());
            case BV_SREM -> signedRemainder(left, right);
            case BV_SMOD -> signedModulus(left, right);
            case BV_SHL -> circuits.shiftLeft(left, right);
            case BV_LSHR -> circuits.shiftRight(left, right, FALSE);
            case BV_ASHR -> circuits.shiftRight(left, right, sign(left));
            default -> throw noCircuit(op);
        };
    }

    private int signsDiffer(int[] left, int[] right) {
        return circuits.gates().xor(sign(left), sign(right));
    }

    private Division ofMagnitudes(int[] dividend, int[] divisor) {
        return nonlinear.division(circuits.magnitude(dividend), circuits.magnitude(divisor));
    }

    private int[] signedRemainder(int[] dividend, int[] divisor) {
        return circuits.negateIf(sign(dividend), ofMagnitudes(dividend, divisor).remainder());
    }

    /** The remainder, moved by one divisor if it is not zero and has the wrong sign. */
    private int[] signedModulus(int[] dividend, int[] divisor) {
        int[] remainder = signedRemainder(dividend, divisor);
        int moves = circuits.gates().and(signsDiffer(dividend, divisor), Gates.not(circuits.isZero(remainder)));
        return circuits.add(remainder, circuits.and(divisor, Words.filled(moves, divisor.length)));
    }

    private static IllegalArgumentException noCircuit(Op op) {
        return new IllegalArgumentException("'" + op + "' has no circuit");
    }
}

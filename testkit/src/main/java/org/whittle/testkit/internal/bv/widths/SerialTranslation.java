package org.whittle.testkit.internal.bv.widths;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.NumberValue;

/**
 * Turns a rule's terms into signals. A term has one width, so each is given twice: as the rule reads at some large
 * value of its parameter, and at the next. Widths, indices and integers are linear in the parameter, so the two tell
 * them at every value: an index of 4098 and then 4099, at 4099 and 4100, is the parameter less one.
 */
final class SerialTranslation {
    private final int parameter;
    private final SerialCircuit circuit;
    private final SerialOperations words;
    private final Map<Twins, Object> meanings = new HashMap<>();
    private final Map<String, Integer> variables = new LinkedHashMap<>();

    /** One place in the rule, at the value of the parameter and at the next. */
    private record Twins(Term term, Term next) {
        Twins argument(int position) {
            return new Twins(term.argument(position), next.argument(position));
        }
    }

    SerialTranslation(int parameter, SerialCircuit circuit) {
        this.parameter = parameter;
        this.circuit = circuit;
        this.words = new SerialOperations(circuit);
    }

    /** The signal of each variable that was met, by name. */
    Map<String, Integer> variables() {
        return variables;
    }

    int formula(Term term, Term next) {
        Twins root = new Twins(term, next);
        Deque<Twins> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Twins place = pending.element();
            if (place.term.family() != place.next.family() || place.term.arity() != place.next.arity()) {
                throw new OutOfReach("the rule reads differently at different widths");
            }
            int before = pending.size();
            for (int i = place.term.arity() - 1; i >= 0; i--) {
                if (!meanings.containsKey(place.argument(i))) {
                    pending.push(place.argument(i));
                }
            }
            if (pending.size() == before) {
                meanings.computeIfAbsent(pending.pop(), this::meaning);
            }
        }
        return (Integer) Objects.requireNonNull(meanings.get(root));
    }

    /** A signal's number for a formula, a word for a bit-vector, and a function of the width for an integer. */
    private Object meaning(Twins place) {
        if (place.term.family() instanceof BitVectorOp op) {
            return ofBitVectors(op, place);
        }
        return place.term.family() instanceof CoreOp op ? ofCore(op, place) : ofIntegers(place);
    }

    private Object ofCore(CoreOp op, Twins place) {
        return switch (op) {
            case SYMBOL -> variable(place);
            case VALUE -> literal(place);
            case NOT -> circuit.not(truth(place, 0));
            case AND -> joined(place, Integer.class, circuit::and);
            case OR -> joined(place, Integer.class, circuit::or);
            case XOR -> joined(place, Integer.class, circuit::xor);
            case IMPLIES -> circuit.or(circuit.not(truth(place, 0)), truth(place, 1));
            case EQ -> areEqual(place, 0, 1);
            case DISTINCT -> areDistinct(place);
            case ITE ->
                place.term.sort().isBool()
                        ? (Object) circuit.select(truth(place, 0), truth(place, 1), truth(place, 2))
                        : words.choice(truth(place, 0), word(place, 1), word(place, 2));
            case RECURSIVE, VARIABLE, FORALL, EXISTS -> throw unsupported(place);
        };
    }

    /** An operator that is not listed leaves the rule undecided, so no omission can lead to a proof. */
    private Object ofBitVectors(BitVectorOp op, Twins place) {
        if (op == BitVectorOp.INT_TO_BV) {
            return number(place, 0).asWord(width(place));
        }
        SerialWord first = word(place, 0);
        SerialWord last = word(place, place.term.arity() - 1);
        return switch (op) {
            case BV_NOT -> first.complement();
            case BV_NEG -> first.negated();
            case BV_ADD -> joined(place, SerialWord.class, SerialWord::plus);
            case BV_SUB -> first.minus(last);
            case BV_MUL -> joined(place, SerialWord.class, words::product);
            case BV_AND -> bitwise(place, circuit::and);
            case BV_OR -> bitwise(place, circuit::or);
            case BV_XOR -> bitwise(place, circuit::xor);
            case BV_NAND -> bitwise(place, circuit::and).complement();
            case BV_NOR -> bitwise(place, circuit::or).complement();
            case BV_XNOR -> bitwise(place, circuit::xor).complement();
            case BV_COMP -> words.filledWith(words.areEqual(first, last), width(place));
            case BV_REDOR -> words.filledWith(circuit.not(words.isZero(first)), width(place));
            case BV_REDAND -> words.filledWith(words.isZero(first.complement()), width(place));
            case BV_SHL -> words.shiftedLeft(first, last);
            case BV_LSHR, BV_ASHR -> words.shiftedRight(first, last, op == BitVectorOp.BV_ASHR);
            case CONCAT -> concatenation(place);
            case EXTRACT -> words.slice(first, position(place.term.index(1), place.next.index(1)), width(place));
            case ZERO_EXTEND -> words.zeroExtended(first, width(place));
            case SIGN_EXTEND -> words.signExtended(first, width(place));
            case REPEAT -> repeatedBit(place, first);
            case BV_ULT, BV_USUBO -> words.isLess(first, last);
            case BV_UGT -> words.isLess(last, first);
            case BV_ULE -> circuit.not(words.isLess(last, first));
            case BV_UGE -> circuit.not(words.isLess(first, last));
            case BV_SLT -> words.isSignedLess(first, last);
            case BV_SGT -> words.isSignedLess(last, first);
            case BV_SLE -> circuit.not(words.isSignedLess(last, first));
            case BV_SGE -> circuit.not(words.isSignedLess(first, last));
            case BV_UADDO -> words.isLess(first.complement(), last);
            case BV_SADDO ->
                circuit.and(circuit.not(words.signsDiffer(first, last)), words.signsDiffer(first, first.plus(last)));
            case BV_SSUBO -> circuit.and(words.signsDiffer(first, last), words.signsDiffer(first, first.minus(last)));
            case BV_NEGO -> isLeastSigned(first);
            case BV_SDIVO -> circuit.and(isLeastSigned(first), words.isZero(last.complement()));
            default -> throw unsupported(place);
        };
    }

    private Object ofIntegers(Twins place) {
        if (!(place.term.family() instanceof ArithOp op)) {
            throw unsupported(place);
        }
        return switch (op) {
            case ADD -> joined(place, WidthFunction.class, WidthFunction::plus);
            case SUB -> difference(place, 0, 1);
            case NEG -> WidthFunction.of(0).minus(number(place, 0));
            case MUL -> joined(place, WidthFunction.class, WidthFunction::times);
            case MOD -> number(place, 0).remainder(number(place, 1));
            case LT -> difference(place, 0, 1).hasSign(-1, circuit);
            case GT -> difference(place, 0, 1).hasSign(1, circuit);
            case LE -> circuit.not(difference(place, 0, 1).hasSign(1, circuit));
            case GE -> circuit.not(difference(place, 0, 1).hasSign(-1, circuit));
            default -> throw unsupported(place);
        };
    }

    private Object variable(Twins place) {
        Sort sort = place.term.sort();
        if (place.term.arity() > 0 || !(sort.isBool() || sort.isBitVec())) {
            throw unsupported(place);
        }
        String name = place.term.operator().symbolName();
        int signal = circuit.add(
                sort.isBool() ? new Signal.Guess(name) : new Signal.Input(name, circuit.below(width(place))));
        variables.put(name, signal);
        return sort.isBool() ? (Object) signal : SerialWord.of(width(place), signal);
    }

    private Object literal(Twins place) {
        if (place.term.sort().isBool() && place.term == place.next) {
            return place.term == Terms.TRUE ? SerialCircuit.SET : SerialCircuit.CLEAR;
        }
        if (place.term.operator() instanceof BitVecValue bits
                && place.next.operator() instanceof BitVecValue next
                && bits.unsigned().equals(next.unsigned())) {
            BitPosition width = width(place);
            if (width.grows() && bits.width() <= EveryWidth.LONGEST_NUMERAL) {
                throw new OutOfReach("a literal may have been cut to its width");
            }
            // Of the two readings of a fixed width, the one nearer to zero gives the smaller carries.
            return SerialWord.literal(width, width.grows() ? bits.unsigned() : bits.signed());
        }
        if (place.term.sort() != Sort.INT) {
            throw unsupported(place);
        }
        BigInteger number = ((NumberValue) place.term.operator()).rational().numerator();
        BigInteger slope =
                ((NumberValue) place.next.operator()).rational().numerator().subtract(number);
        return WidthFunction.linear(slope, number.subtract(slope.multiply(BigInteger.valueOf(parameter))));
    }

    private int areEqual(Twins place, int one, int other) {
        Sort sort = place.term.argument(0).sort();
        if (sort.isBool()) {
            return circuit.not(circuit.xor(truth(place, one), truth(place, other)));
        }
        return sort.isBitVec()
                ? words.areEqual(word(place, one), word(place, other))
                : difference(place, one, other).hasSign(0, circuit);
    }

    private int areDistinct(Twins place) {
        int distinct = SerialCircuit.SET;
        for (int i = 0; i < place.term.arity(); i++) {
            for (int j = 0; j < i; j++) {
                distinct = circuit.and(distinct, circuit.not(areEqual(place, i, j)));
            }
        }
        return distinct;
    }

    private int isLeastSigned(SerialWord word) {
        return circuit.and(words.sign(word), words.sign(word.negated()));
    }

    private SerialWord bitwise(Twins place, IntBinaryOperator gate) {
        return joined(place, SerialWord.class, (one, other) -> words.bitwise(gate, one, other));
    }

    private SerialWord concatenation(Twins place) {
        return joined(place, SerialWord.class, words::concatenation);
    }

    private SerialWord repeatedBit(Twins place, SerialWord bit) {
        if (!bit.width().equals(BitPosition.fixed(1))) {
            throw unsupported(place);
        }
        return words.signExtended(bit, width(place));
    }

    private WidthFunction difference(Twins place, int one, int other) {
        return number(place, one).minus(number(place, other));
    }

    private <T> T joined(Twins place, Class<T> kind, BinaryOperator<T> operation) {
        return IntStream.range(0, place.term.arity())
                .mapToObj(position -> argument(place, position, kind))
                .reduce(operation)
                .orElseThrow();
    }

    private int truth(Twins place, int position) {
        return argument(place, position, Integer.class);
    }

    private SerialWord word(Twins place, int position) {
        return argument(place, position, SerialWord.class);
    }

    private WidthFunction number(Twins place, int position) {
        return argument(place, position, WidthFunction.class);
    }

    private <T> T argument(Twins place, int position, Class<T> kind) {
        Object meaning = Objects.requireNonNull(meanings.get(place.argument(position)));
        if (!kind.isInstance(meaning)) {
            throw unsupported(place);
        }
        return kind.cast(meaning);
    }

    private BitPosition width(Twins place) {
        return position(place.term.sort().width(), place.next.sort().width());
    }

    private BitPosition position(int number, int next) {
        if (next != number && next != number + 1) {
            throw new OutOfReach("a width or an index is neither fixed nor the parameter plus a number");
        }
        return next == number ? BitPosition.fixed(number) : new BitPosition(true, number - parameter);
    }

    private static OutOfReach unsupported(Twins place) {
        return new OutOfReach(
                "no automaton is known for '" + place.term.operator().symbolName() + "' as it is used here");
    }
}

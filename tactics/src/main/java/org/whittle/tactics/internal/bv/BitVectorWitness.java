package org.whittle.tactics.internal.bv;

import static org.whittle.terms.BitVectors.bitVec;
import static org.whittle.terms.BitVectors.bvAdd;
import static org.whittle.terms.BitVectors.bvLshr;
import static org.whittle.terms.BitVectors.bvMul;
import static org.whittle.terms.BitVectors.bvShl;
import static org.whittle.terms.BitVectors.bvSub;
import static org.whittle.terms.BitVectors.bvUdiv;
import static org.whittle.terms.BitVectors.bvXor;
import static org.whittle.terms.BitVectors.concat;
import static org.whittle.terms.BitVectors.extract;

import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Dependents;
import org.whittle.terms.internal.Substitution;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.Value;

/**
 * Finds a term for a bit-vector variable that keeps some literals true in a model. Its value would do, but would take
 * one round for each of 2^32 cases. So each literal is solved for the variable: as the equation that it is, or at its
 * boundary. An operator that has no inverse gets a guess, such as {@code x = t} for {@code x & s = t}, which is right
 * whenever anything is. No guess needs to be right, since each is tried in the model.
 */
final class BitVectorWitness {
    /** A candidate with a new value costs a pass over the literals. */
    private static final int MOST_VALUES_TRIED = 24;

    private final Term variable;
    private final List<Term> literals;
    private final Evaluator model;
    private final Dependents dependents;
    private final Map<Value, Boolean> tried = new HashMap<>();

    /** The best term so far. Solving a literal about some of the bits keeps the others from it. */
    private Term current;

    private boolean isPartial;

    private BitVectorWitness(Term variable, List<Term> literals, Evaluator model, Budget budget) {
        this.variable = variable;
        this.literals = literals;
        this.model = model;
        this.dependents = new Dependents(List.of(variable), budget);
        this.current = valueOf(variable).term();
        tried.put(valueOf(variable), true);
    }

    static Term find(Term variable, List<Term> literals, Evaluator model, Budget budget) {
        return new BitVectorWitness(variable, literals, model, budget).find();
    }

    private Term find() {
        Term value = current;
        List<Term> comparisons = literals.stream()
                .filter(literal -> Connectives.atom(literal).arity() == 2
                        && Connectives.atom(literal).argument(0).sort().isBitVec())
                .sorted(Comparator.comparing(literal -> !literal.is(CoreOp.EQ)))
                .toList();
        for (Term literal : comparisons) {
            if (solves(literal, false)) {
                return current;
            }
        }
        if (current != value) {
            return current;
        }
        for (Term plain : edges(variable).appendAll(constantsLikeVariable())) {
            if (accepts(plain)) {
                return current;
            }
        }
        for (Term literal : comparisons) {
            if (!literal.is(CoreOp.EQ) && solves(literal, true)) {
                break;
            }
        }
        return current;
    }

    /** The ends of both orders, for the term's sort. */
    private static Seq<Term> edges(Term term) {
        int width = term.sort().width();
        BigInteger sign = BigInteger.ONE.shiftLeft(width - 1);
        return Array.of(BigInteger.ZERO, BigInteger.ONE.negate(), sign, sign.subtract(BigInteger.ONE))
                .map(edge -> bitVec(edge, width));
    }

    private Seq<Term> constantsLikeVariable() {
        return Terms.and(literals)
                .freeSymbols()
                .toList()
                .filter(symbol -> symbol.arity() == 0 && symbol.range() == variable.sort())
                .map(symbol -> symbol.apply())
                .remove(variable);
    }

    /** Whether the literal gives a whole witness: at an end or its boundary, or else at the distance that it has in the model. */
    private boolean solves(Term literal, boolean keepsDistance) {
        Term atom = Connectives.atom(literal);
        int side = dependents.occurIn(atom.argument(0)) ? 0 : 1;
        Term own = atom.argument(side);
        Term other = withCurrent(atom.argument(1 - side));
        int width = own.sort().width();
        Seq<Term> targets = keepsDistance
                ? Array.of(bvAdd(other, valueOf(bvSub(own, other)).term()))
                : literal.is(CoreOp.EQ)
                        ? Array.of(other)
                        : edges(own)
                                .appendAll(List.of(
                                        other, bvAdd(other, bitVec(1, width)), bvAdd(other, bitVec(-1, width))));
        for (Term target : targets) {
            Term candidate = inverse(own, target);
            if (candidate != null && accepts(candidate)) {
                return !isPartial;
            }
        }
        return false;
    }

    private boolean accepts(Term candidate) {
        Value value = valueOf(candidate);
        if (!tried.containsKey(value) && tried.size() < MOST_VALUES_TRIED) {
            Substitution substitution = new Substitution(dependents.budget());
            substitution.put(variable, value.term());
            tried.put(value, literals.stream().allMatch(literal -> model.holds(substitution.transform(literal))));
        }
        boolean fits = tried.getOrDefault(value, false);
        current = fits ? candidate : current;
        return fits;
    }

    /** A term for the variable that may make the whole equal the target. Its other occurrences keep their value. */
    private @Nullable Term inverse(Term whole, Term target) {
        isPartial = false;
        Term term = whole;
        Term wanted = target;
        while (wanted != null && term != variable) {
            int position = term.arguments().indexWhere(dependents::occurIn);
            wanted = term.family() instanceof BitVectorOp head
                            && term.argument(position).sort().isBitVec()
                    ? argumentFor(head, term, position, wanted)
                    : null;
            term = term.argument(position);
        }
        return wanted;
    }

    private @Nullable Term argumentFor(BitVectorOp head, Term term, int position, Term wanted) {
        Term[] others =
                term.arguments().removeAt(position).map(this::withCurrent).toJavaArray(Term[]::new);
        int width = term.argument(position).sort().width();
        // An operator that is left out only leaves the variable to another literal, or to its value.
        return switch (head) {
            case BV_NOT, BV_NEG -> term.withArguments(wanted);
            case BV_ADD -> bvSub(wanted, bvAdd(others));
            case BV_XOR -> bvXor(wanted, bvXor(others));
            case BV_MUL -> factor(wanted, bvMul(others));
            case BV_AND, BV_OR -> wanted;
            case BV_UDIV -> position == 0 ? bvMul(wanted, others[0]) : bvUdiv(others[0], wanted);
            case BV_UREM -> position == 0 ? wanted : bvSub(others[0], wanted);
            case BV_SHL -> position == 0 ? bvLshr(wanted, others[0]) : null;
            case BV_LSHR, BV_ASHR -> position == 0 ? bvShl(wanted, others[0]) : null;
            case ZERO_EXTEND, SIGN_EXTEND, REPEAT -> extract(width - 1, 0, wanted);
            case CONCAT -> {
                int low = term.arguments()
                        .drop(position + 1)
                        .map(part -> part.sort().width())
                        .sum()
                        .intValue();
                yield extract(low + width - 1, low, wanted);
            }
            case EXTRACT -> withField(withCurrent(term.argument(0)), term.index(0), term.index(1), wanted);
            default -> null;
        };
    }

    /** What gives the product when multiplied by the other factor, if that is a literal and anything does. */
    private static Term factor(Term product, Term other) {
        if (!(other.operator() instanceof BitVecValue literal) || literal.isZero()) {
            return bvUdiv(product, other);
        }
        int zeros = literal.unsigned().getLowestSetBit();
        BigInteger reciprocal =
                literal.unsigned().shiftRight(zeros).modInverse(BigInteger.ONE.shiftLeft(literal.width()));
        return bvMul(bitVec(reciprocal, literal.width()), bvLshr(product, bitVec(zeros, literal.width())));
    }

    private Term withField(Term vector, int high, int low, Term field) {
        isPartial = true;
        int top = vector.sort().width() - 1;
        Term upper = high == top ? field : concat(extract(top, high + 1, vector), field);
        return low == 0 ? upper : concat(upper, extract(low - 1, 0, vector));
    }

    private Term withCurrent(Term term) {
        if (!dependents.occurIn(term)) {
            return term;
        }
        Substitution substitution = new Substitution(dependents.budget());
        substitution.put(variable, current);
        return substitution.transform(term);
    }

    private Value valueOf(Term term) {
        return model.evaluate(term).get();
    }
}

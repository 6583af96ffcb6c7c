package org.whittle.proofs.internal.bv;

import static org.whittle.proofs.internal.bv.BitTerms.and;
import static org.whittle.proofs.internal.bv.BitTerms.not;
import static org.whittle.proofs.internal.bv.BitTerms.or;
import static org.whittle.proofs.internal.bv.BitTerms.xor;
import static org.whittle.proofs.internal.bv.TextbookCircuits.bits;
import static org.whittle.proofs.internal.bv.TextbookCircuits.bitsOverflow;
import static org.whittle.proofs.internal.bv.TextbookCircuits.carries;
import static org.whittle.proofs.internal.bv.TextbookCircuits.division;
import static org.whittle.proofs.internal.bv.TextbookCircuits.inverted;
import static org.whittle.proofs.internal.bv.TextbookCircuits.isBelow;
import static org.whittle.proofs.internal.bv.TextbookCircuits.isZero;
import static org.whittle.proofs.internal.bv.TextbookCircuits.negatedIf;
import static org.whittle.proofs.internal.bv.TextbookCircuits.product;
import static org.whittle.proofs.internal.bv.TextbookCircuits.resized;
import static org.whittle.proofs.internal.bv.TextbookCircuits.reversed;
import static org.whittle.proofs.internal.bv.TextbookCircuits.shiftedRight;
import static org.whittle.proofs.internal.bv.TextbookCircuits.sum;
import static org.whittle.proofs.internal.bv.TextbookCircuits.top;
import static org.whittle.proofs.internal.bv.TextbookCircuits.zip;
import static org.whittle.terms.Terms.FALSE;
import static org.whittle.terms.Terms.TRUE;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.whittle.proofs.internal.ProofRule;
import org.whittle.proofs.internal.core.TruthValues;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.model.BitVecValue;

/** Reads vectors as their bits, and predicates as gates. The condition of an {@code ite} is taken as it is. */
public final class BitReader extends Traversal {
    private static final int WIDEST_QUADRATIC = 2048;
    private static final Set<BitVectorOp> WITHOUT_CIRCUIT = EnumSet.of(
            BitVectorOp.INT_TO_BV,
            BitVectorOp.UBV_TO_INT,
            BitVectorOp.SBV_TO_INT,
            BitVectorOp.BV_POPCOUNT,
            BitVectorOp.BV_CLZ,
            BitVectorOp.BV_CTZ);

    private final TermSet opaque;
    private final TermMap<Term[]> words = new TermMap<>();

    /** An opaque vector, like one that has no circuit, has the bits that {@link BitTerms#bit} names. */
    public BitReader(TermSet opaque) {
        super(Budget.unlimited());
        this.opaque = opaque;
    }

    /** Whether a vector's bits are made from those of its arguments. */
    public static boolean hasCircuit(Term vector) {
        return vector.is(CoreOp.ITE) || (vector.family() instanceof BitVectorOp op && !WITHOUT_CIRCUIT.contains(op));
    }

    public static boolean isPredicate(Term formula) {
        return formula.is(CoreOp.EQ) ? formula.argument(0).sort().isBitVec() : formula.family() instanceof BitVectorOp;
    }

    /** From now on, the first vector has the bits of the second. */
    void equate(Term vector, Term other) {
        words.put(vector, bitsOf(other));
    }

    public Term[] bitsOf(Term vector) {
        ProofRule.require(vector.sort().isBitVec());
        walk(vector);
        return Objects.requireNonNull(words.get(vector));
    }

    /** The gate of a predicate under any negations; any other formula is its own. */
    public Term gateOf(Term formula) {
        Term atom = TruthValues.atomOf(formula);
        Term gate = isPredicate(atom)
                ? predicate(atom, bitsOf(atom.argument(0)), bitsOf(atom.argument(atom.arity() - 1)))
                : atom;
        return TruthValues.isPositive(formula) ? gate : not(gate);
    }

    @Override
    protected boolean enter(Term term) {
        if (!term.sort().isBitVec() || words.containsKey(term)) {
            return false;
        }
        if (term.operator() instanceof BitVecValue value) {
            words.put(term, bits(value.width(), i -> Terms.bool(value.bit(i))));
        } else if (opaque.contains(term) || !hasCircuit(term)) {
            words.put(term, bits(term.sort().width(), i -> BitTerms.bit(term, i)));
        }
        return !words.containsKey(term);
    }

    @Override
    protected void leave(Term term) {
        if (term.is(CoreOp.ITE)) {
            Term condition = BitTerms.of(term.argument(0));
            words.put(
                    term,
                    zip(
                            bitsOf(term.argument(1)),
                            bitsOf(term.argument(2)),
                            (then, otherwise) -> BitTerms.ite(condition, then, otherwise)));
        } else if (term.is(BitVectorOp.CONCAT)) {
            words.put(
                    term,
                    term.arguments()
                            .reverse()
                            .flatMap(part -> Arrays.asList(bitsOf(part)))
                            .toJavaArray(Term[]::new));
        } else {
            Term[] result = term.arity() == 1 ? unary(term, bitsOf(term.argument(0))) : bitsOf(term.argument(0));
            for (int i = 1; i < term.arity(); i++) {
                result = binary((BitVectorOp) term.family(), result, bitsOf(term.argument(i)));
            }
            words.put(term, result);
        }
    }

    private static Term[] unary(Term term, Term[] word) {
        int width = term.sort().width();
        return switch ((BitVectorOp) term.family()) {
            case EXTRACT -> bits(width, i -> word[term.index(1) + i]);
            case ZERO_EXTEND -> resized(word, width, FALSE);
            case SIGN_EXTEND -> resized(word, width, top(word));
            case REPEAT -> bits(width, i -> word[i % word.length]);
            case ROTATE_LEFT -> bits(width, i -> word[Math.floorMod(i - term.index(0), width)]);
            case ROTATE_RIGHT -> bits(width, i -> word[(i + term.index(0) % width) % width]);
            case BV_BSWAP -> bits(width, i -> word[width - Byte.SIZE - i + 2 * (i % Byte.SIZE)]);
            case BV_NOT -> inverted(word);
            case BV_NEG -> negatedIf(TRUE, word);
            case BV_REDOR -> new Term[] {not(isZero(word))};
            case BV_REDAND -> new Term[] {isZero(inverted(word))};
            default -> throw new IllegalArgumentException("no circuit for " + term.operator());
        };
    }

    private static Term[] binary(BitVectorOp op, Term[] left, Term[] right) {
        return switch (op) {
            case BV_AND -> zip(left, right, BitTerms::and);
            case BV_OR -> zip(left, right, BitTerms::or);
            case BV_XOR -> zip(left, right, BitTerms::xor);
            case BV_NAND -> inverted(zip(left, right, BitTerms::and));
            case BV_NOR -> inverted(zip(left, right, BitTerms::or));
            case BV_XNOR -> inverted(zip(left, right, BitTerms::xor));
            case BV_COMP -> new Term[] {isZero(zip(left, right, BitTerms::xor))};
            case BV_ADD -> sum(left, right, FALSE);
            case BV_SUB -> sum(left, inverted(right), TRUE);
            case BV_SHL -> reversed(shiftedRight(reversed(left), right, FALSE));
            case BV_LSHR -> shiftedRight(left, right, FALSE);
            case BV_ASHR -> shiftedRight(left, right, top(left));
            default -> quadratic(op, left, right);
        };
    }

    private static Term[] quadratic(BitVectorOp op, Term[] left, Term[] right) {
        ProofRule.require(left.length <= WIDEST_QUADRATIC);
        return switch (op) {
            case BV_MUL -> product(left, right);
            case BV_UDIV -> division(left, right)[0];
            case BV_UREM -> division(left, right)[1];
            case BV_SDIV -> negatedIf(xor(top(left), top(right)), ofMagnitudes(left, right)[0]);
            case BV_SREM -> negatedIf(top(left), ofMagnitudes(left, right)[1]);
            case BV_SMOD -> {
                Term[] remainder = quadratic(BitVectorOp.BV_SREM, left, right);
                Term hasWrongSign = and(xor(top(left), top(right)), not(isZero(remainder)));
                yield sum(remainder, bits(right.length, i -> and(right[i], hasWrongSign)), FALSE);
            }
            default -> throw new IllegalArgumentException("no circuit for " + op);
        };
    }

    private static Term[][] ofMagnitudes(Term[] left, Term[] right) {
        return division(negatedIf(top(left), left), negatedIf(top(right), right));
    }

    private static Term predicate(Term atom, Term[] left, Term[] right) {
        if (atom.is(CoreOp.EQ)) {
            return isZero(zip(left, right, BitTerms::xor));
        }
        return switch ((BitVectorOp) atom.family()) {
            case BV_ULT, BV_USUBO -> isBelow(left, right);
            case BV_UGT -> isBelow(right, left);
            case BV_ULE -> not(isBelow(right, left));
            case BV_UGE -> not(isBelow(left, right));
            case BV_SLT -> isBelow(biased(left), biased(right));
            case BV_SGT -> isBelow(biased(right), biased(left));
            case BV_SLE -> not(isBelow(biased(right), biased(left)));
            case BV_SGE -> not(isBelow(biased(left), biased(right)));
            case BV_NEGO -> isLeast(left);
            case BV_SDIVO -> and(isLeast(left), isZero(inverted(right)));
            case BV_UADDO -> top(carries(left, right, FALSE));
            case BV_SADDO -> changesSign(left, right, FALSE);
            case BV_SSUBO -> changesSign(left, inverted(right), TRUE);
            case BV_UMULO -> or(bitsOverflow(left, right), top(widerProduct(left, FALSE, right, FALSE)));
            case BV_SMULO -> {
                Term[] wider = widerProduct(left, top(left), right, top(right));
                yield or(bitsOverflow(unlikeSign(left), unlikeSign(right)), xor(top(wider), wider[left.length - 1]));
            }
            default -> throw new IllegalArgumentException("no circuit for " + atom.operator());
        };
    }

    /** With the sign flipped, the signed order is the unsigned one. */
    private static Term[] biased(Term[] word) {
        return bits(word.length, i -> i == word.length - 1 ? not(word[i]) : word[i]);
    }

    private static Term isLeast(Term[] word) {
        return and(top(word), isZero(Arrays.copyOf(word, word.length - 1)));
    }

    private static Term changesSign(Term[] left, Term[] right, Term carry) {
        return and(not(xor(top(left), top(right))), xor(top(left), top(sum(left, right, carry))));
    }

    private static Term[] widerProduct(Term[] left, Term leftFiller, Term[] right, Term rightFiller) {
        return quadratic(
                BitVectorOp.BV_MUL,
                resized(left, left.length + 1, leftFiller),
                resized(right, left.length + 1, rightFiller));
    }

    private static Term[] unlikeSign(Term[] word) {
        return bits(word.length - 1, i -> xor(word[i], top(word)));
    }
}

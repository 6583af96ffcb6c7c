package org.whittle.solver.engine.bv;

import static org.whittle.terms.BitVectors.bitVec;
import static org.whittle.terms.BitVectors.extract;
import static org.whittle.terms.BitVectors.unsignedToInt;
import static org.whittle.terms.Terms.add;
import static org.whittle.terms.Terms.eq;
import static org.whittle.terms.Terms.ge;
import static org.whittle.terms.Terms.integer;
import static org.whittle.terms.Terms.le;
import static org.whittle.terms.Terms.mod;
import static org.whittle.terms.Terms.mul;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.solver.engine.backtrack.UndoableInt;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Reason;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.BitVecValue;

/**
 * Defines the conversions between bit-vectors and integers by lemmas. First come those about whole words: ranges, what
 * an operator is in arithmetic, and that a comparison of converted vectors is that of their integers. Only if they
 * leave an assignment does each integer become a weighted sum of digits that are tied to the bits. That is complete,
 * but alone it takes exponentially many conflicts to show that {@code x < y} carries over.
 */
final class IntegerBridge {
    /** The weights of a vector's digits take memory quadratic in its width. */
    private static final int WIDEST = 4096;

    /** An operator is restated only over operands this low, or one conversion would bring in those of a whole graph. */
    private static final int HIGHEST_OPERAND = 2;

    /** Each takes an atom with a number as long as its position. */
    private static final int MOST_LIMITED_BITS = 256;

    private final TheoryContext context;
    private final TermSet conversions;
    private final List<Term> atoms;
    private final TermSet linked;
    private final UndoableInt described;
    private final UndoableInt spelt;
    private final UndoableInt atomsSeen;

    IntegerBridge(TheoryContext context) {
        UndoStack scopes = context.scopes();
        this.context = context;
        this.conversions = scopes.terms(new TermSet());
        this.atoms = scopes.newList();
        this.linked = scopes.terms(new TermSet());
        this.described = scopes.newInt();
        this.spelt = scopes.newInt();
        this.atomsSeen = scopes.newInt();
    }

    static boolean isConversion(Term term) {
        return term.is(BitVectorOp.INT_TO_BV) || term.is(BitVectorOp.UBV_TO_INT) || term.is(BitVectorOp.SBV_TO_INT);
    }

    /** Takes a conversion on, or says why it cannot. */
    @Nullable
    Reason addConversion(Term conversion) {
        if (width(conversion) > WIDEST) {
            return Reason.incomplete("a conversion between an integer and more than " + WIDEST + " bits");
        }
        conversions.add(conversion);
        return null;
    }

    void addAtom(Term atom) {
        atoms.add(atom);
    }

    private static int width(Term conversion) {
        return (conversion.sort().isBitVec() ? conversion : conversion.argument(0))
                .sort()
                .width();
    }

    /** These lemmas mention the terms that they are about, so this is called once those are internalised. */
    void addWordLemmas() {
        while (described.get() < conversions.size()) {
            describe(conversions.termAt(described.advance()));
            atomsSeen.set(0);
        }
        while (atomsSeen.get() < atoms.size() && described.get() > 0) {
            context.budget().charge(1);
            link(atoms.get(atomsSeen.advance()));
        }
    }

    /** Completes the definitions, and says whether there was anything to add. */
    boolean addDigits() {
        boolean adds = spelt.get() < conversions.size();
        addWordLemmas();
        while (spelt.get() < conversions.size()) {
            Term conversion = conversions.termAt(spelt.advance());
            if (conversion.is(BitVectorOp.UBV_TO_INT)) {
                require(eq(conversion, weightedDigits(conversion.argument(0))));
            }
        }
        return adds;
    }

    private void describe(Term conversion) {
        Term argument = conversion.argument(0);
        int width = width(conversion);
        if (conversion.is(BitVectorOp.INT_TO_BV)) {
            require(eq(known(unsignedToInt(conversion)), mod(argument, power(width))));
            limitBits(conversion);
        } else if (conversion.is(BitVectorOp.SBV_TO_INT)) {
            Term unsigned = known(unsignedToInt(argument));
            Term isNegative = ge(unsigned, power(width - 1));
            require(eq(isNegative, isSet(argument, width - 1)));
            require(eq(conversion, Terms.ite(isNegative, Terms.sub(unsigned, power(width)), unsigned)));
        } else {
            require(ge(conversion, integer(0)));
            require(Terms.lt(conversion, power(width)));
            Term unwrapped = hasLowOperands(argument) ? asArithmetic(argument) : null;
            if (unwrapped != null) {
                require(eq(conversion, mod(unwrapped, power(width))));
            }
        }
    }

    /** An integer within 0 and 2^i has no bit i, so its bounds clear the high bits before any digit is spelt out. */
    private void limitBits(Term converted) {
        Term integer = converted.argument(0);
        int negative = context.literal(le(integer, integer(-1)));
        for (int i = 0; i < Math.min(width(converted), MOST_LIMITED_BITS); i++) {
            int isClear = SatLiterals.negate(context.literal(isSet(converted, i)));
            context.lemma(BitVectorInferences.CONVERSION, isClear, negative, context.literal(ge(integer, power(i))));
        }
    }

    private boolean hasLowOperands(Term vector) {
        for (int i = 0; i < vector.arity(); i++) {
            Term operand = vector.argument(i);
            if (operand.sort().isBitVec()
                    && (operand.sort().width() > WIDEST
                            || (operand.height() > HIGHEST_OPERAND && !conversions.contains(unsignedToInt(operand))))) {
                return false;
            }
        }
        return true;
    }

    /** A linear term that equals the vector modulo 2 to its width, if there is one. */
    private @Nullable Term asArithmetic(Term vector) {
        if (vector.is(CoreOp.ITE)) {
            return Terms.ite(vector.argument(0), number(vector, 1), number(vector, 2));
        }
        if (!(vector.family() instanceof BitVectorOp op)) {
            return null;
        }
        boolean byLiteral =
                vector.arity() == 2 && vector.argument(1).operator() instanceof BitVecValue value && !value.isZero();
        return switch (op) {
            case BV_ADD, CONCAT -> weightedOperands(vector);
            case BV_NEG -> Terms.neg(number(vector, 0));
            case BV_NOT -> Terms.sub(integer(-1), number(vector, 0));
            case BV_MUL ->
                vector.arity() == 2 && vector.argument(0).isValue() ? mul(number(vector, 0), number(vector, 1)) : null;
            case BV_UDIV -> byLiteral ? Terms.div(number(vector, 0), number(vector, 1)) : null;
            case BV_UREM -> byLiteral ? mod(number(vector, 0), number(vector, 1)) : null;
            case EXTRACT -> Terms.div(number(vector, 0), power(vector.index(1)));
            // The digits define any operator, so one that is missing here only gets no shortcut.
            default -> null;
        };
    }

    private Term weightedOperands(Term vector) {
        Term[] summands = new Term[vector.arity()];
        int position = 0;
        for (int i = summands.length - 1; i >= 0; i--) {
            summands[i] = mul(power(position), number(vector, i));
            position +=
                    vector.is(BitVectorOp.CONCAT) ? vector.argument(i).sort().width() : 0;
        }
        return add(summands);
    }

    private Term number(Term application, int position) {
        return known(converted(BitVectorOp.UBV_TO_INT, application.argument(position)));
    }

    /** The rewriter must not turn a lemma about a conversion back into one about vectors. */
    private Term known(Term conversion) {
        context.internalize(conversion);
        return conversion;
    }

    private static Term converted(Op conversion, Term vector) {
        if (vector.operator() instanceof BitVecValue value) {
            return integer(conversion == BitVectorOp.UBV_TO_INT ? value.unsigned() : value.signed());
        }
        return conversion.apply(vector);
    }

    private void link(Term atom) {
        Op op = Op.of(atom);
        if ((op != CoreOp.EQ && op != BitVectorOp.BV_ULT && op != BitVectorOp.BV_SLT) || linked.contains(atom)) {
            return;
        }
        Op conversion = op == BitVectorOp.BV_SLT ? BitVectorOp.SBV_TO_INT : BitVectorOp.UBV_TO_INT;
        Term left = knownNumber(conversion, atom.argument(0));
        Term right = knownNumber(conversion, atom.argument(1));
        if (left != null && right != null) {
            linked.add(atom);
            require(eq(atom, op == CoreOp.EQ ? eq(left, right) : Terms.lt(left, right)));
        }
    }

    /** The integer of a vector, if that takes no new conversion. A test for a carry has a complement on one side. */
    private @Nullable Term knownNumber(Op conversion, Term vector) {
        boolean isComplement = vector.is(BitVectorOp.BV_NOT) && conversion == BitVectorOp.UBV_TO_INT;
        Term number = converted(conversion, isComplement ? vector.argument(0) : vector);
        if (!number.isValue() && !conversions.contains(number)) {
            return null;
        }
        return isComplement ? Terms.sub(power(vector.sort().width()), add(number, integer(1))) : number;
    }

    private Term weightedDigits(Term vector) {
        Term[] summands = new Term[vector.sort().width()];
        for (int i = 0; i < summands.length; i++) {
            Term digit = context.isProving()
                    ? Terms.ite(isSet(vector, i), integer(1), integer(0))
                    : context.witness("digit", Sort.INT);
            require(ge(digit, integer(0)));
            require(le(digit, integer(1)));
            int isSet = context.literal(isSet(vector, i));
            int isOne = context.literal(ge(digit, integer(1)));
            context.lemma(BitVectorInferences.CONVERSION, SatLiterals.negate(isSet), isOne);
            context.lemma(BitVectorInferences.CONVERSION, isSet, SatLiterals.negate(isOne));
            summands[i] = mul(power(i), digit);
        }
        return add(summands);
    }

    private static Term isSet(Term vector, int position) {
        return eq(extract(position, position, vector), bitVec(1, 1));
    }

    private static Term power(int exponent) {
        return integer(BigInteger.ONE.shiftLeft(exponent));
    }

    private void require(Term fact) {
        context.state(BitVectorInferences.CONVERSION, fact);
    }
}

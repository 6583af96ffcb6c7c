package org.whittle.terms.internal.bv;

import java.math.BigInteger;
import org.whittle.terms.Operator;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.Indexed;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Peer;
import org.whittle.terms.internal.theory.Semantics;
import org.whittle.terms.internal.theory.Syntax;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.internal.theory.Typing;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.model.Value;

/** The operators of bit-vectors, comparisons and conversions included. */
@SuppressWarnings("ImmutableEnumChecker") // A syntax does not change once it is declared.
public enum BitVectorOp implements Op {
    CONCAT(Syntax.associative("concat"), Gives.OTHER) {
        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            long width = 0;
            for (int i = 0; i < arguments.length; i++) {
                width += width(operator, arguments, i);
            }
            return Sort.bitVec(width);
        }

        @Override
        Value of(Term term, BitVecValue left, BitVecValue right) {
            return BitVecValue.of(
                    left.unsigned().shiftLeft(right.width()).or(right.unsigned()), left.width() + right.width());
        }
    },
    EXTRACT(Syntax.unary("extract").indexed(2), Gives.OTHER) {
        @Override
        public Operator withIndices(int... indices) {
            if (indices[1] < 0 || indices[0] < indices[1]) {
                throw new SortException("'extract' needs high >= low >= 0, not " + indices[0] + " and " + indices[1]);
            }
            return new Indexed(this, indices);
        }

        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            int high = index(operator);
            if (high >= width(operator, arguments, 0)) {
                throw new SortException("'" + operator + "' needs bit " + high + " of " + arguments[0].sort());
            }
            return Sort.bitVec(high - ((Indexed) operator).index(1) + 1L);
        }

        @Override
        Value of(Term term, BitVecValue word, BitVecValue same) {
            return vector(word.unsigned().shiftRight(term.index(1)), term);
        }
    },
    REPEAT(Syntax.unary("repeat").indexed(1), Gives.OTHER) {
        @Override
        public Operator withIndices(int... indices) {
            return Typing.indexAtLeast(this, indices[0], 1);
        }

        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            return Sort.bitVec(width(operator, arguments, 0) * index(operator));
        }

        @Override
        Value of(Term term, BitVecValue word, BitVecValue same) {
            return vector(repeated(word, term.index(0)), term);
        }
    },
    ZERO_EXTEND(Syntax.unary("zero_extend").indexed(1), Gives.WIDER) {
        @Override
        Value of(Term term, BitVecValue word, BitVecValue same) {
            return vector(word.unsigned(), term);
        }
    },
    SIGN_EXTEND(Syntax.unary("sign_extend").indexed(1), Gives.WIDER) {
        @Override
        Value of(Term term, BitVecValue word, BitVecValue same) {
            return vector(word.signed(), term);
        }
    },
    ROTATE_LEFT(Syntax.unary("rotate_left").indexed(1), Gives.SAME) {
        @Override
        Value of(Term term, BitVecValue word, BitVecValue same) {
            return vector(repeated(word, 2).shiftRight(word.width() - term.index(0) % word.width()), term);
        }
    },
    ROTATE_RIGHT(Syntax.unary("rotate_right").indexed(1), Gives.SAME) {
        @Override
        Value of(Term term, BitVecValue word, BitVecValue same) {
            return vector(repeated(word, 2).shiftRight(term.index(0) % word.width()), term);
        }
    },
    INT_TO_BV(
            Syntax.unary("int_to_bv")
                    .indexed(1)
                    .also("int2bv", "nat2bv")
                    .sentAs("int2bv", Peer.Z3, Peer.CVC5)
                    .sentAs("nat2bv", Peer.SMTINTERPOL),
            Gives.OTHER) {
        @Override
        public Operator withIndices(int... indices) {
            return Typing.indexAtLeast(this, indices[0], 1);
        }

        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            Typing.expect(operator, arguments, 0, Sort.INT);
            return Sort.bitVec(index(operator));
        }

        @Override
        public Value meaning(Term term, Value[] arguments, Semantics model) {
            return vector(((NumberValue) arguments[0]).integer(), term);
        }

        @Override
        Value of(Term term, BitVecValue word, BitVecValue same) {
            return word;
        }
    },
    UBV_TO_INT(
            Syntax.unary("ubv_to_int").also("bv2nat", "bv2int").sentAs("bv2nat", Peer.Z3, Peer.CVC5, Peer.SMTINTERPOL),
            Gives.INT) {
        @Override
        Value of(Term term, BitVecValue word, BitVecValue same) {
            return NumberValue.of(Rational.of(word.unsigned()), Sort.INT);
        }
    },
    SBV_TO_INT(Syntax.unary("sbv_to_int"), Gives.INT) {
        @Override
        Value of(Term term, BitVecValue word, BitVecValue same) {
            return NumberValue.of(Rational.of(word.signed()), Sort.INT);
        }

        @Override
        public Term portable(Term term) {
            int width = term.argument(0).sort().width();
            BigInteger half = BigInteger.ONE.shiftLeft(width - 1);
            Term shifted =
                    BV_XOR.apply(term.argument(0), BitVecValue.of(half, width).term());
            return Terms.sub(UBV_TO_INT.apply(shifted), Terms.integer(half));
        }
    },
    BV_NOT(Syntax.unary("bvnot"), Gives.SAME) {
        @Override
        Value of(Term term, BitVecValue word, BitVecValue same) {
            return vector(word.unsigned().not(), term);
        }
    },
    BV_NEG(Syntax.unary("bvneg"), Gives.SAME) {
        @Override
        Value of(Term term, BitVecValue word, BitVecValue same) {
            return vector(word.unsigned().negate(), term);
        }
    },
    BV_AND(Syntax.associative("bvand").commutative(), Gives.SAME) {
        @Override
        Value of(Term term, BitVecValue left, BitVecValue right) {
            return vector(left.unsigned().and(right.unsigned()), term);
        }
    },
    BV_OR(Syntax.associative("bvor").commutative(), Gives.SAME) {
        @Override
        Value of(Term term, BitVecValue left, BitVecValue right) {
            return vector(left.unsigned().or(right.unsigned()), term);
        }
    },
    BV_XOR(Syntax.associative("bvxor").commutative(), Gives.SAME) {
        @Override
        Value of(Term term, BitVecValue left, BitVecValue right) {
            return vector(left.unsigned().xor(right.unsigned()), term);
        }
    },
    BV_NAND(Syntax.binary("bvnand").commutative(), Gives.SAME) {
        @Override
        Value of(Term term, BitVecValue left, BitVecValue right) {
            return vector(left.unsigned().and(right.unsigned()).not(), term);
        }
    },
    BV_NOR(Syntax.binary("bvnor").commutative(), Gives.SAME) {
        @Override
        Value of(Term term, BitVecValue left, BitVecValue right) {
            return vector(left.unsigned().or(right.unsigned()).not(), term);
        }
    },
    BV_XNOR(Syntax.leftFold("bvxnor").commutative(), Gives.SAME) {
        @Override
        Value of(Term term, BitVecValue left, BitVecValue right) {
            return vector(left.unsigned().xor(right.unsigned()).not(), term);
        }
    },
    BV_COMP(Syntax.binary("bvcomp").commutative(), Gives.BIT) {
        @Override
        Value of(Term term, BitVecValue left, BitVecValue right) {
            return bit(left.equals(right));
        }
    },
    BV_REDOR(Syntax.unary("bvredor"), Gives.BIT) {
        @Override
        Value of(Term term, BitVecValue word, BitVecValue same) {
            return bit(!word.isZero());
        }
    },
    BV_REDAND(Syntax.unary("bvredand"), Gives.BIT) {
        @Override
        Value of(Term term, BitVecValue word, BitVecValue same) {
            return bit(word.isAllOnes());
        }
    },
    BV_ADD(Syntax.associative("bvadd").commutative(), Gives.SAME) {
        @Override
        Value of(Term term, BitVecValue left, BitVecValue right) {
            return vector(left.unsigned().add(right.unsigned()), term);
        }
    },
    BV_MUL(Syntax.associative("bvmul").commutative(), Gives.SAME) {
        @Override
        Value of(Term term, BitVecValue left, BitVecValue right) {
            return vector(left.unsigned().multiply(right.unsigned()), term);
        }
    },
    BV_SUB(Syntax.leftFold("bvsub"), Gives.SAME) {
        @Override
        Value of(Term term, BitVecValue left, BitVecValue right) {
            return vector(left.unsigned().subtract(right.unsigned()), term);
        }
    },
    BV_UDIV(Syntax.binary("bvudiv").also("bvudiv_i"), Gives.SAME) {
        @Override
        Value of(Term term, BitVecValue left, BitVecValue right) {
            return vector(
                    right.isZero() ? BigInteger.ONE.negate() : left.unsigned().divide(right.unsigned()), term);
        }
    },
    BV_UREM(Syntax.binary("bvurem").also("bvurem_i"), Gives.SAME) {
        @Override
        Value of(Term term, BitVecValue left, BitVecValue right) {
            return right.isZero() ? left : vector(left.unsigned().remainder(right.unsigned()), term);
        }
    },
    BV_SDIV(Syntax.binary("bvsdiv").also("bvsdiv_i"), Gives.SAME) {
        @Override
        Value of(Term term, BitVecValue left, BitVecValue right) {
            BigInteger byZero = BigInteger.valueOf(left.signed().signum() < 0 ? 1 : -1);
            return vector(right.isZero() ? byZero : left.signed().divide(right.signed()), term);
        }
    },
    BV_SREM(Syntax.binary("bvsrem").also("bvsrem_i"), Gives.SAME) {
        @Override
        Value of(Term term, BitVecValue left, BitVecValue right) {
            return right.isZero() ? left : vector(left.signed().remainder(right.signed()), term);
        }
    },
    BV_SMOD(Syntax.binary("bvsmod").also("bvsmod_i"), Gives.SAME) {
        @Override
        Value of(Term term, BitVecValue left, BitVecValue right) {
            return right.isZero() ? left : vector(withSignOfDivisor(left.signed(), right.signed()), term);
        }
    },
    BV_SHL(Syntax.binary("bvshl"), Gives.SAME) {
        @Override
        Value of(Term term, BitVecValue left, BitVecValue right) {
            return vector(left.unsigned().shiftLeft(distance(right)), term);
        }
    },
    BV_LSHR(Syntax.binary("bvlshr"), Gives.SAME) {
        @Override
        Value of(Term term, BitVecValue left, BitVecValue right) {
            return vector(left.unsigned().shiftRight(distance(right)), term);
        }
    },
    BV_ASHR(Syntax.binary("bvashr"), Gives.SAME) {
        @Override
        Value of(Term term, BitVecValue left, BitVecValue right) {
            return vector(left.signed().shiftRight(distance(right)), term);
        }
    },
    BV_ULT(Syntax.binary("bvult"), Gives.BOOL) {
        @Override
        Value of(Term term, BitVecValue left, BitVecValue right) {
            return BoolValue.of(left.unsigned().compareTo(right.unsigned()) < 0);
        }
    },
    BV_ULE(Syntax.binary("bvule"), Gives.BOOL) {
        @Override
        Value of(Term term, BitVecValue left, BitVecValue right) {
            return BoolValue.of(left.unsigned().compareTo(right.unsigned()) <= 0);
        }
    },
    BV_UGT(Syntax.binary("bvugt"), Gives.BOOL) {
        @Override
        Value of(Term term, BitVecValue left, BitVecValue right) {
            return BoolValue.of(left.unsigned().compareTo(right.unsigned()) > 0);
        }
    },
    BV_UGE(Syntax.binary("bvuge"), Gives.BOOL) {
        @Override
        Value of(Term term, BitVecValue left, BitVecValue right) {
            return BoolValue.of(left.unsigned().compareTo(right.unsigned()) >= 0);
        }
    },
    BV_SLT(Syntax.binary("bvslt"), Gives.BOOL) {
        @Override
        Value of(Term term, BitVecValue left, BitVecValue right) {
            return BoolValue.of(left.signed().compareTo(right.signed()) < 0);
        }
    },
    BV_SLE(Syntax.binary("bvsle"), Gives.BOOL) {
        @Override
        Value of(Term term, BitVecValue left, BitVecValue right) {
            return BoolValue.of(left.signed().compareTo(right.signed()) <= 0);
        }
    },
    BV_SGT(Syntax.binary("bvsgt"), Gives.BOOL) {
        @Override
        Value of(Term term, BitVecValue left, BitVecValue right) {
            return BoolValue.of(left.signed().compareTo(right.signed()) > 0);
        }
    },
    BV_SGE(Syntax.binary("bvsge"), Gives.BOOL) {
        @Override
        Value of(Term term, BitVecValue left, BitVecValue right) {
            return BoolValue.of(left.signed().compareTo(right.signed()) >= 0);
        }
    },
    BV_NEGO(Syntax.unary("bvnego"), Gives.BOOL) {
        @Override
        Value of(Term term, BitVecValue word, BitVecValue same) {
            return BoolValue.of(word.signed().negate().bitLength() >= word.width());
        }
    },
    BV_UADDO(Syntax.binary("bvuaddo").commutative(), Gives.BOOL) {
        @Override
        Value of(Term term, BitVecValue left, BitVecValue right) {
            return BoolValue.of(left.unsigned().add(right.unsigned()).bitLength() > left.width());
        }
    },
    BV_SADDO(Syntax.binary("bvsaddo").commutative(), Gives.BOOL) {
        @Override
        Value of(Term term, BitVecValue left, BitVecValue right) {
            return BoolValue.of(left.signed().add(right.signed()).bitLength() >= left.width());
        }
    },
    BV_USUBO(Syntax.binary("bvusubo"), Gives.BOOL) {
        @Override
        Value of(Term term, BitVecValue left, BitVecValue right) {
            return BoolValue.of(left.unsigned().compareTo(right.unsigned()) < 0);
        }
    },
    BV_SSUBO(Syntax.binary("bvssubo"), Gives.BOOL) {
        @Override
        Value of(Term term, BitVecValue left, BitVecValue right) {
            return BoolValue.of(left.signed().subtract(right.signed()).bitLength() >= left.width());
        }
    },
    BV_UMULO(Syntax.binary("bvumulo").commutative(), Gives.BOOL) {
        @Override
        Value of(Term term, BitVecValue left, BitVecValue right) {
            return BoolValue.of(left.unsigned().multiply(right.unsigned()).bitLength() > left.width());
        }
    },
    BV_SMULO(Syntax.binary("bvsmulo").commutative(), Gives.BOOL) {
        @Override
        Value of(Term term, BitVecValue left, BitVecValue right) {
            return BoolValue.of(left.signed().multiply(right.signed()).bitLength() >= left.width());
        }
    },
    BV_SDIVO(Syntax.binary("bvsdivo"), Gives.BOOL) {
        @Override
        Value of(Term term, BitVecValue left, BitVecValue right) {
            return BoolValue.of(right.isAllOnes() && left.signed().negate().bitLength() >= left.width());
        }
    },
    BV_POPCOUNT(Syntax.unary("bvpopcount").extension(), Gives.SAME) {
        @Override
        public Term definition(Term term) {
            return BitCounts.ones(term.argument(0));
        }

        @Override
        Value of(Term term, BitVecValue word, BitVecValue same) {
            return BitVecValue.of(word.unsigned().bitCount(), word.width());
        }
    },
    BV_CLZ(Syntax.unary("bvclz").extension(), Gives.SAME) {
        @Override
        public Term definition(Term term) {
            return BitCounts.zeros(term.argument(0), true);
        }

        @Override
        Value of(Term term, BitVecValue word, BitVecValue same) {
            return BitVecValue.of(word.width() - word.unsigned().bitLength(), word.width());
        }
    },
    BV_CTZ(Syntax.unary("bvctz").extension(), Gives.SAME) {
        @Override
        public Term definition(Term term) {
            return BitCounts.zeros(term.argument(0), false);
        }

        @Override
        Value of(Term term, BitVecValue word, BitVecValue same) {
            return BitVecValue.of(word.isZero() ? word.width() : word.unsigned().getLowestSetBit(), word.width());
        }
    },
    BV_BSWAP(Syntax.unary("bvbswap").extension(), Gives.SAME) {
        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            long width = width(operator, arguments, 0);
            if (width % Byte.SIZE != 0) {
                throw new SortException("a byte swap needs whole bytes, but the width is " + width);
            }
            return arguments[0].sort();
        }

        @Override
        public Term definition(Term term) {
            return BitCounts.bytesReversed(term.argument(0));
        }

        @Override
        Value of(Term term, BitVecValue word, BitVecValue same) {
            byte[] highFirst = word.unsigned().toByteArray();
            byte[] swapped = new byte[word.width() / Byte.SIZE];
            for (int i = 0; i < Math.min(swapped.length, highFirst.length); i++) {
                swapped[i] = highFirst[highFirst.length - 1 - i];
            }
            return vector(new BigInteger(1, swapped), term);
        }
    };

    /** The sort of the result, where all arguments are vectors of one width. */
    private enum Gives {
        SAME,
        /** By as many bits as the index says. */
        WIDER,
        BIT,
        BOOL,
        INT,
        /** The operator has a sort rule of its own. */
        OTHER
    }

    private final Syntax syntax;
    private final Gives gives;

    BitVectorOp(Syntax syntax, Gives gives) {
        this.syntax = syntax.declaring(this);
        this.gives = gives;
    }

    /** The meaning on two arguments, or on one that is passed twice. More are folded from the left. */
    abstract Value of(Term term, BitVecValue left, BitVecValue right);

    @Override
    public Theory theory() {
        return Theory.BV;
    }

    @Override
    public Syntax syntax() {
        return syntax;
    }

    @Override
    public Operator withIndices(int... indices) {
        return Typing.indexAtLeast(this, indices[0], 0);
    }

    @Override
    public Sort resultSort(Operator operator, Term[] arguments) {
        Sort sort = Typing.all(operator, arguments, Typing.ofKind(operator, arguments, 0, BitVectorSort.KIND));
        return switch (gives) {
            case SAME -> sort;
            case WIDER -> Sort.bitVec((long) sort.width() + index(operator));
            case BIT -> Sort.bitVec(1);
            case BOOL -> Sort.BOOL;
            case INT -> Sort.INT;
            case OTHER -> throw new IllegalStateException("no sort rule for " + this);
        };
    }

    @Override
    public Value meaning(Term term, Value[] arguments, Semantics model) {
        Value narrow = NarrowBitVectorMeaning.of(this, term, arguments);
        if (narrow != null) {
            return narrow;
        }
        model.budget().spend((long) arguments.length * (arguments[0].sort().width() / Long.SIZE));
        return atAnyWidth(term, arguments);
    }

    Value atAnyWidth(Term term, Value[] arguments) {
        BitVecValue first = (BitVecValue) arguments[0];
        Value result = of(term, first, (BitVecValue) arguments[Math.min(1, arguments.length - 1)]);
        for (int i = 2; i < arguments.length; i++) {
            result = of(term, (BitVecValue) result, (BitVecValue) arguments[i]);
        }
        return result;
    }

    private static long width(Operator operator, Term[] arguments, int position) {
        return Typing.ofKind(operator, arguments, position, BitVectorSort.KIND).width();
    }

    private static int index(Operator operator) {
        return ((Indexed) operator).index(0);
    }

    private static Value vector(BigInteger number, Term term) {
        return BitVecValue.of(number, term.sort().width());
    }

    private static Value bit(boolean set) {
        return BitVecValue.of(set ? 1 : 0, 1);
    }

    /** At least this many copies side by side. */
    private static BigInteger repeated(BitVecValue word, int times) {
        BigInteger result = word.unsigned();
        for (int copies = 1; copies < times; copies *= 2) {
            result = result.shiftLeft(word.width() * copies).or(result);
        }
        return result;
    }

    private static BigInteger withSignOfDivisor(BigInteger dividend, BigInteger divisor) {
        BigInteger remainder = dividend.mod(divisor.abs());
        return divisor.signum() < 0 && remainder.signum() != 0 ? remainder.add(divisor) : remainder;
    }

    private static int distance(BitVecValue shift) {
        return shift.unsigned().min(BigInteger.valueOf(shift.width())).intValue();
    }

    @Override
    public String toString() {
        return symbolName();
    }
}

package org.whittle.terms;

import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.arrays.ArrayOp;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.datatypes.DatatypeOp;
import org.whittle.terms.internal.fp.FloatOp;
import org.whittle.terms.internal.relations.RelationOp;
import org.whittle.terms.internal.sets.SetOp;
import org.whittle.terms.internal.strings.RegexOp;
import org.whittle.terms.internal.strings.StringOp;

/**
 * The built-in operators and the families of all others, for {@link Term#is} and {@link Term#family}. An operator with
 * an index or a sort in its name comes from a method; the constant of the same name is its family.
 */
public final class Operators {
    /** The family of every {@link Symbol}. */
    public static final Operator SYMBOL = CoreOp.SYMBOL;

    /** The family of every literal, whose operator is its value. */
    public static final Operator VALUE = CoreOp.VALUE;

    /** The family of every {@link RecursiveFunction}. */
    public static final Operator RECURSIVE = CoreOp.RECURSIVE;

    public static final Operator VARIABLE = CoreOp.VARIABLE;
    public static final Operator FORALL = CoreOp.FORALL;
    public static final Operator EXISTS = CoreOp.EXISTS;
    public static final Operator LAMBDA = ArrayOp.LAMBDA;
    public static final Operator NOT = CoreOp.NOT;
    public static final Operator AND = CoreOp.AND;
    public static final Operator OR = CoreOp.OR;
    public static final Operator XOR = CoreOp.XOR;
    public static final Operator IMPLIES = CoreOp.IMPLIES;
    public static final Operator EQ = CoreOp.EQ;
    public static final Operator DISTINCT = CoreOp.DISTINCT;
    public static final Operator ITE = CoreOp.ITE;
    public static final Operator ADD = ArithOp.ADD;
    public static final Operator MUL = ArithOp.MUL;
    public static final Operator SUB = ArithOp.SUB;
    public static final Operator NEG = ArithOp.NEG;
    public static final Operator REAL_DIV = ArithOp.REAL_DIV;
    public static final Operator DIV = ArithOp.DIV;
    public static final Operator MOD = ArithOp.MOD;
    public static final Operator ABS = ArithOp.ABS;
    public static final Operator LE = ArithOp.LE;
    public static final Operator LT = ArithOp.LT;
    public static final Operator GE = ArithOp.GE;
    public static final Operator GT = ArithOp.GT;
    public static final Operator TO_REAL = ArithOp.TO_REAL;
    public static final Operator TO_INT = ArithOp.TO_INT;
    public static final Operator IS_INT = ArithOp.IS_INT;
    public static final Operator SELECT = ArrayOp.SELECT;
    public static final Operator STORE = ArrayOp.STORE;
    public static final Operator CONST_ARRAY = ArrayOp.CONST_ARRAY;

    /** The family of every {@link Constructor}. */
    public static final Operator CONSTRUCTOR = DatatypeOp.CONSTRUCTOR;

    /** The family of every {@link Selector}. */
    public static final Operator SELECTOR = DatatypeOp.SELECTOR;

    /** The family of every {@link Tester}. */
    public static final Operator TESTER = DatatypeOp.TESTER;

    public static final Operator CONCAT = BitVectorOp.CONCAT;
    public static final Operator EXTRACT = BitVectorOp.EXTRACT;
    public static final Operator REPEAT = BitVectorOp.REPEAT;
    public static final Operator ZERO_EXTEND = BitVectorOp.ZERO_EXTEND;
    public static final Operator SIGN_EXTEND = BitVectorOp.SIGN_EXTEND;
    public static final Operator ROTATE_LEFT = BitVectorOp.ROTATE_LEFT;
    public static final Operator ROTATE_RIGHT = BitVectorOp.ROTATE_RIGHT;
    public static final Operator INT_TO_BV = BitVectorOp.INT_TO_BV;
    public static final Operator UBV_TO_INT = BitVectorOp.UBV_TO_INT;
    public static final Operator SBV_TO_INT = BitVectorOp.SBV_TO_INT;
    public static final Operator BV_NOT = BitVectorOp.BV_NOT;
    public static final Operator BV_NEG = BitVectorOp.BV_NEG;
    public static final Operator BV_AND = BitVectorOp.BV_AND;
    public static final Operator BV_OR = BitVectorOp.BV_OR;
    public static final Operator BV_XOR = BitVectorOp.BV_XOR;
    public static final Operator BV_NAND = BitVectorOp.BV_NAND;
    public static final Operator BV_NOR = BitVectorOp.BV_NOR;
    public static final Operator BV_XNOR = BitVectorOp.BV_XNOR;
    public static final Operator BV_COMP = BitVectorOp.BV_COMP;
    public static final Operator BV_REDOR = BitVectorOp.BV_REDOR;
    public static final Operator BV_REDAND = BitVectorOp.BV_REDAND;
    public static final Operator BV_ADD = BitVectorOp.BV_ADD;
    public static final Operator BV_MUL = BitVectorOp.BV_MUL;
    public static final Operator BV_SUB = BitVectorOp.BV_SUB;
    public static final Operator BV_UDIV = BitVectorOp.BV_UDIV;
    public static final Operator BV_UREM = BitVectorOp.BV_UREM;
    public static final Operator BV_SDIV = BitVectorOp.BV_SDIV;
    public static final Operator BV_SREM = BitVectorOp.BV_SREM;
    public static final Operator BV_SMOD = BitVectorOp.BV_SMOD;
    public static final Operator BV_SHL = BitVectorOp.BV_SHL;
    public static final Operator BV_LSHR = BitVectorOp.BV_LSHR;
    public static final Operator BV_ASHR = BitVectorOp.BV_ASHR;
    public static final Operator BV_ULT = BitVectorOp.BV_ULT;
    public static final Operator BV_ULE = BitVectorOp.BV_ULE;
    public static final Operator BV_UGT = BitVectorOp.BV_UGT;
    public static final Operator BV_UGE = BitVectorOp.BV_UGE;
    public static final Operator BV_SLT = BitVectorOp.BV_SLT;
    public static final Operator BV_SLE = BitVectorOp.BV_SLE;
    public static final Operator BV_SGT = BitVectorOp.BV_SGT;
    public static final Operator BV_SGE = BitVectorOp.BV_SGE;
    public static final Operator BV_NEGO = BitVectorOp.BV_NEGO;
    public static final Operator BV_UADDO = BitVectorOp.BV_UADDO;
    public static final Operator BV_SADDO = BitVectorOp.BV_SADDO;
    public static final Operator BV_USUBO = BitVectorOp.BV_USUBO;
    public static final Operator BV_SSUBO = BitVectorOp.BV_SSUBO;
    public static final Operator BV_UMULO = BitVectorOp.BV_UMULO;
    public static final Operator BV_SMULO = BitVectorOp.BV_SMULO;
    public static final Operator BV_SDIVO = BitVectorOp.BV_SDIVO;
    public static final Operator BV_POPCOUNT = BitVectorOp.BV_POPCOUNT;
    public static final Operator BV_CLZ = BitVectorOp.BV_CLZ;
    public static final Operator BV_CTZ = BitVectorOp.BV_CTZ;
    public static final Operator BV_BSWAP = BitVectorOp.BV_BSWAP;

    public static final Operator SET_EMPTY = SetOp.SET_EMPTY;
    public static final Operator SET_SINGLETON = SetOp.SET_SINGLETON;
    public static final Operator SET_RANGE = SetOp.SET_RANGE;
    public static final Operator SET_UNION = SetOp.SET_UNION;
    public static final Operator SET_INTER = SetOp.SET_INTER;
    public static final Operator SET_MINUS = SetOp.SET_MINUS;
    public static final Operator SET_MEMBER = SetOp.SET_MEMBER;
    public static final Operator SET_SUBSET = SetOp.SET_SUBSET;
    public static final Operator SET_CARD = SetOp.SET_CARD;
    public static final Operator SET_CHOOSE = SetOp.SET_CHOOSE;

    public static final Operator REL_JOIN = RelationOp.REL_JOIN;
    public static final Operator REL_PRODUCT = RelationOp.REL_PRODUCT;
    public static final Operator REL_TRANSPOSE = RelationOp.REL_TRANSPOSE;
    public static final Operator REL_IDEN = RelationOp.REL_IDEN;
    public static final Operator REL_TCLOSURE = RelationOp.REL_TCLOSURE;

    public static final Operator FP_FROM_FIELDS = FloatOp.FP_FROM_FIELDS;
    public static final Operator FP_ABS = FloatOp.FP_ABS;
    public static final Operator FP_NEG = FloatOp.FP_NEG;
    public static final Operator FP_ADD = FloatOp.FP_ADD;
    public static final Operator FP_SUB = FloatOp.FP_SUB;
    public static final Operator FP_MUL = FloatOp.FP_MUL;
    public static final Operator FP_DIV = FloatOp.FP_DIV;
    public static final Operator FP_FMA = FloatOp.FP_FMA;
    public static final Operator FP_SQRT = FloatOp.FP_SQRT;
    public static final Operator FP_REM = FloatOp.FP_REM;
    public static final Operator FP_ROUND_TO_INTEGRAL = FloatOp.FP_ROUND_TO_INTEGRAL;
    public static final Operator FP_MIN = FloatOp.FP_MIN;
    public static final Operator FP_MAX = FloatOp.FP_MAX;
    public static final Operator FP_LEQ = FloatOp.FP_LEQ;
    public static final Operator FP_LT = FloatOp.FP_LT;
    public static final Operator FP_GEQ = FloatOp.FP_GEQ;
    public static final Operator FP_GT = FloatOp.FP_GT;
    public static final Operator FP_EQ = FloatOp.FP_EQ;
    public static final Operator FP_IS_NORMAL = FloatOp.FP_IS_NORMAL;
    public static final Operator FP_IS_SUBNORMAL = FloatOp.FP_IS_SUBNORMAL;
    public static final Operator FP_IS_ZERO = FloatOp.FP_IS_ZERO;
    public static final Operator FP_IS_INFINITE = FloatOp.FP_IS_INFINITE;
    public static final Operator FP_IS_NAN = FloatOp.FP_IS_NAN;
    public static final Operator FP_IS_NEGATIVE = FloatOp.FP_IS_NEGATIVE;
    public static final Operator FP_IS_POSITIVE = FloatOp.FP_IS_POSITIVE;
    public static final Operator FP_FROM_BITS = FloatOp.FP_FROM_BITS;
    public static final Operator FP_FROM_FLOAT = FloatOp.FP_FROM_FLOAT;
    public static final Operator FP_FROM_REAL = FloatOp.FP_FROM_REAL;
    public static final Operator FP_FROM_SBV = FloatOp.FP_FROM_SBV;
    public static final Operator FP_FROM_UBV = FloatOp.FP_FROM_UBV;
    public static final Operator FP_TO_UBV = FloatOp.FP_TO_UBV;
    public static final Operator FP_TO_SBV = FloatOp.FP_TO_SBV;
    public static final Operator FP_TO_REAL = FloatOp.FP_TO_REAL;
    public static final Operator FP_TO_BITS = FloatOp.FP_TO_BITS;

    public static final Operator SEQ_EMPTY = StringOp.EMPTY;
    public static final Operator SEQ_UNIT = StringOp.UNIT;
    public static final Operator SEQ_NTH = StringOp.NTH;
    public static final Operator STR_CONCAT = StringOp.CONCAT;
    public static final Operator STR_LENGTH = StringOp.LENGTH;
    public static final Operator STR_AT = StringOp.AT;
    public static final Operator STR_SUBSTRING = StringOp.SUBSTRING;
    public static final Operator STR_PREFIX = StringOp.PREFIX;
    public static final Operator STR_SUFFIX = StringOp.SUFFIX;
    public static final Operator STR_CONTAINS = StringOp.CONTAINS;
    public static final Operator STR_INDEX_OF = StringOp.INDEX_OF;
    public static final Operator STR_LAST_INDEX_OF = StringOp.LAST_INDEX_OF;
    public static final Operator STR_REPLACE = StringOp.REPLACE;
    public static final Operator STR_REPLACE_ALL = StringOp.REPLACE_ALL;
    public static final Operator STR_UPDATE = StringOp.UPDATE;
    public static final Operator STR_REVERSE = StringOp.REVERSE;
    public static final Operator STR_LESS = StringOp.LESS;
    public static final Operator STR_LESS_EQUAL = StringOp.LESS_EQUAL;
    public static final Operator STR_IS_DIGIT = StringOp.IS_DIGIT;
    public static final Operator STR_TO_CODE = StringOp.TO_CODE;
    public static final Operator STR_FROM_CODE = StringOp.FROM_CODE;
    public static final Operator STR_TO_INT = StringOp.TO_INT;
    public static final Operator STR_FROM_INT = StringOp.FROM_INT;
    public static final Operator STR_TO_LOWER = StringOp.TO_LOWER;
    public static final Operator STR_TO_UPPER = StringOp.TO_UPPER;
    public static final Operator STR_IN_REGEX = StringOp.IN_REGEX;
    public static final Operator STR_REPLACE_REGEX = StringOp.REPLACE_REGEX;
    public static final Operator STR_REPLACE_REGEX_ALL = StringOp.REPLACE_REGEX_ALL;
    public static final Operator STR_INDEX_OF_REGEX = StringOp.INDEX_OF_REGEX;

    public static final Operator RE_NONE = RegexOp.NONE;
    public static final Operator RE_ALL = RegexOp.ALL;
    public static final Operator RE_ANY_CHAR = RegexOp.ANY_CHAR;
    public static final Operator RE_OF_STRING = RegexOp.OF_STRING;
    public static final Operator RE_RANGE = RegexOp.RANGE;
    public static final Operator RE_CONCAT = RegexOp.CONCAT;
    public static final Operator RE_UNION = RegexOp.UNION;
    public static final Operator RE_INTERSECTION = RegexOp.INTERSECTION;
    public static final Operator RE_DIFFERENCE = RegexOp.DIFFERENCE;
    public static final Operator RE_COMPLEMENT = RegexOp.COMPLEMENT;
    public static final Operator RE_STAR = RegexOp.STAR;
    public static final Operator RE_PLUS = RegexOp.PLUS;
    public static final Operator RE_OPTIONAL = RegexOp.OPTIONAL;
    public static final Operator RE_LOOP = RegexOp.LOOP;
    public static final Operator RE_POWER = RegexOp.POWER;

    private Operators() {}

    /** Makes the array of this sort that holds its argument at every index. */
    public static Operator constArray(Sort arraySort) {
        return ArrayOp.constant(arraySort);
    }

    /** Takes the bits from high down to low, both included. */
    public static Operator extract(int high, int low) {
        return BitVectorOp.EXTRACT.withIndices(high, low);
    }

    public static Operator repeat(int times) {
        return BitVectorOp.REPEAT.withIndices(times);
    }

    public static Operator zeroExtend(int extraBits) {
        return BitVectorOp.ZERO_EXTEND.withIndices(extraBits);
    }

    public static Operator signExtend(int extraBits) {
        return BitVectorOp.SIGN_EXTEND.withIndices(extraBits);
    }

    public static Operator rotateLeft(int distance) {
        return BitVectorOp.ROTATE_LEFT.withIndices(distance);
    }

    public static Operator rotateRight(int distance) {
        return BitVectorOp.ROTATE_RIGHT.withIndices(distance);
    }

    public static Operator intToBitVec(int width) {
        return BitVectorOp.INT_TO_BV.withIndices(width);
    }
}

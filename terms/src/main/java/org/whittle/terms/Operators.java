package org.whittle.terms;

import org.whittle.terms.internal.Indexed;
import org.whittle.terms.internal.Op;
import org.whittle.terms.internal.Sorted;

/**
 * The built-in operators and the families of all others, for {@link Term#is} and {@link Term#family}. An operator with
 * an index or a sort in its name comes from a method; the constant of the same name is its family.
 */
public final class Operators {
    /** The family of every {@link Symbol}. */
    public static final Operator SYMBOL = Op.SYMBOL;

    /** The family of every literal, whose operator is its value. */
    public static final Operator VALUE = Op.VALUE;

    /** The family of every {@link RecursiveFunction}. */
    public static final Operator RECURSIVE = Op.RECURSIVE;

    public static final Operator VARIABLE = Op.VARIABLE;
    public static final Operator FORALL = Op.FORALL;
    public static final Operator EXISTS = Op.EXISTS;
    public static final Operator LAMBDA = Op.LAMBDA;
    public static final Operator NOT = Op.NOT;
    public static final Operator AND = Op.AND;
    public static final Operator OR = Op.OR;
    public static final Operator XOR = Op.XOR;
    public static final Operator IMPLIES = Op.IMPLIES;
    public static final Operator EQ = Op.EQ;
    public static final Operator DISTINCT = Op.DISTINCT;
    public static final Operator ITE = Op.ITE;
    public static final Operator ADD = Op.ADD;
    public static final Operator MUL = Op.MUL;
    public static final Operator SUB = Op.SUB;
    public static final Operator NEG = Op.NEG;
    public static final Operator REAL_DIV = Op.REAL_DIV;
    public static final Operator DIV = Op.DIV;
    public static final Operator MOD = Op.MOD;
    public static final Operator ABS = Op.ABS;
    public static final Operator LE = Op.LE;
    public static final Operator LT = Op.LT;
    public static final Operator GE = Op.GE;
    public static final Operator GT = Op.GT;
    public static final Operator TO_REAL = Op.TO_REAL;
    public static final Operator TO_INT = Op.TO_INT;
    public static final Operator IS_INT = Op.IS_INT;
    public static final Operator SELECT = Op.SELECT;
    public static final Operator STORE = Op.STORE;
    public static final Operator CONST_ARRAY = Op.CONST_ARRAY;

    /** The family of every {@link Constructor}. */
    public static final Operator CONSTRUCTOR = Op.CONSTRUCTOR;

    /** The family of every {@link Selector}. */
    public static final Operator SELECTOR = Op.SELECTOR;

    /** The family of every {@link Tester}. */
    public static final Operator TESTER = Op.TESTER;

    public static final Operator CONCAT = Op.CONCAT;
    public static final Operator EXTRACT = Op.EXTRACT;
    public static final Operator REPEAT = Op.REPEAT;
    public static final Operator ZERO_EXTEND = Op.ZERO_EXTEND;
    public static final Operator SIGN_EXTEND = Op.SIGN_EXTEND;
    public static final Operator ROTATE_LEFT = Op.ROTATE_LEFT;
    public static final Operator ROTATE_RIGHT = Op.ROTATE_RIGHT;
    public static final Operator INT_TO_BV = Op.INT_TO_BV;
    public static final Operator UBV_TO_INT = Op.UBV_TO_INT;
    public static final Operator SBV_TO_INT = Op.SBV_TO_INT;
    public static final Operator BV_NOT = Op.BV_NOT;
    public static final Operator BV_NEG = Op.BV_NEG;
    public static final Operator BV_AND = Op.BV_AND;
    public static final Operator BV_OR = Op.BV_OR;
    public static final Operator BV_XOR = Op.BV_XOR;
    public static final Operator BV_NAND = Op.BV_NAND;
    public static final Operator BV_NOR = Op.BV_NOR;
    public static final Operator BV_XNOR = Op.BV_XNOR;
    public static final Operator BV_COMP = Op.BV_COMP;
    public static final Operator BV_REDOR = Op.BV_REDOR;
    public static final Operator BV_REDAND = Op.BV_REDAND;
    public static final Operator BV_ADD = Op.BV_ADD;
    public static final Operator BV_MUL = Op.BV_MUL;
    public static final Operator BV_SUB = Op.BV_SUB;
    public static final Operator BV_UDIV = Op.BV_UDIV;
    public static final Operator BV_UREM = Op.BV_UREM;
    public static final Operator BV_SDIV = Op.BV_SDIV;
    public static final Operator BV_SREM = Op.BV_SREM;
    public static final Operator BV_SMOD = Op.BV_SMOD;
    public static final Operator BV_SHL = Op.BV_SHL;
    public static final Operator BV_LSHR = Op.BV_LSHR;
    public static final Operator BV_ASHR = Op.BV_ASHR;
    public static final Operator BV_ULT = Op.BV_ULT;
    public static final Operator BV_ULE = Op.BV_ULE;
    public static final Operator BV_UGT = Op.BV_UGT;
    public static final Operator BV_UGE = Op.BV_UGE;
    public static final Operator BV_SLT = Op.BV_SLT;
    public static final Operator BV_SLE = Op.BV_SLE;
    public static final Operator BV_SGT = Op.BV_SGT;
    public static final Operator BV_SGE = Op.BV_SGE;
    public static final Operator BV_NEGO = Op.BV_NEGO;
    public static final Operator BV_UADDO = Op.BV_UADDO;
    public static final Operator BV_SADDO = Op.BV_SADDO;
    public static final Operator BV_USUBO = Op.BV_USUBO;
    public static final Operator BV_SSUBO = Op.BV_SSUBO;
    public static final Operator BV_UMULO = Op.BV_UMULO;
    public static final Operator BV_SMULO = Op.BV_SMULO;
    public static final Operator BV_SDIVO = Op.BV_SDIVO;
    public static final Operator SET_EMPTY = Op.SET_EMPTY;
    public static final Operator SET_SINGLETON = Op.SET_SINGLETON;
    public static final Operator SET_RANGE = Op.SET_RANGE;
    public static final Operator SET_UNION = Op.SET_UNION;
    public static final Operator SET_INTER = Op.SET_INTER;
    public static final Operator SET_MINUS = Op.SET_MINUS;
    public static final Operator SET_MEMBER = Op.SET_MEMBER;
    public static final Operator SET_SUBSET = Op.SET_SUBSET;
    public static final Operator SET_CARD = Op.SET_CARD;

    private Operators() {}

    /** Makes the array of this sort that holds its argument at every index. */
    public static Operator constArray(Sort arraySort) {
        if (!arraySort.isArray()) {
            throw new SortException("a constant array needs an array sort, not " + arraySort);
        }
        return new Sorted(Op.CONST_ARRAY, arraySort);
    }

    /** Takes the bits from high down to low, both included. */
    public static Operator extract(int high, int low) {
        if (low < 0 || high < low) {
            throw new SortException("'extract' needs high >= low >= 0, not " + high + " and " + low);
        }
        return new Indexed(Op.EXTRACT, high, low);
    }

    public static Operator repeat(int times) {
        return indexed(Op.REPEAT, times, 1);
    }

    public static Operator zeroExtend(int extraBits) {
        return indexed(Op.ZERO_EXTEND, extraBits, 0);
    }

    public static Operator signExtend(int extraBits) {
        return indexed(Op.SIGN_EXTEND, extraBits, 0);
    }

    public static Operator rotateLeft(int distance) {
        return indexed(Op.ROTATE_LEFT, distance, 0);
    }

    public static Operator rotateRight(int distance) {
        return indexed(Op.ROTATE_RIGHT, distance, 0);
    }

    public static Operator intToBitVec(int width) {
        return indexed(Op.INT_TO_BV, width, 1);
    }

    private static Operator indexed(Op family, int index, int least) {
        if (index < least) {
            throw new SortException("the index of '" + family + "' must be at least " + least + ", not " + index);
        }
        return new Indexed(family, index);
    }
}

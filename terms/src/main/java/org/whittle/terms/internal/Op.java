package org.whittle.terms.internal;

import org.whittle.terms.Operator;
import org.whittle.terms.Term;

/**
 * The families of operators, to switch on. A family without indices or a sort parameter is itself the operator.
 * Users see these as {@link org.whittle.terms.Operators}, which can grow without breaking a switch.
 */
public enum Op implements Operator {
    /** The operator is a {@code Symbol}: a constant or an uninterpreted function. */
    SYMBOL("symbol", Shape.FAMILY),
    /** The operator is a {@code BoolValue}, {@code NumberValue}, {@code BitVecValue} or {@code ElementValue}. */
    VALUE("value", Shape.FAMILY),
    RECURSIVE("recursive-function", Shape.FAMILY),
    VARIABLE("variable", Shape.FAMILY),
    FORALL("forall", Shape.FAMILY),
    EXISTS("exists", Shape.FAMILY),
    LAMBDA("lambda", Shape.FAMILY),

    NOT("not", Shape.UNARY),
    AND("and", Shape.ASSOCIATIVE),
    OR("or", Shape.ASSOCIATIVE),
    XOR("xor", Shape.LEFT_FOLD),
    IMPLIES("=>", Shape.RIGHT_FOLD),
    EQ("=", Shape.CHAIN),
    DISTINCT("distinct", Shape.PAIRWISE),
    ITE("ite", Shape.TERNARY),

    ADD("+", Shape.ASSOCIATIVE),
    MUL("*", Shape.ASSOCIATIVE),
    SUB("-", Shape.LEFT_FOLD),
    NEG("-", Shape.UNARY),
    REAL_DIV("/", Shape.LEFT_FOLD),
    DIV("div", Shape.LEFT_FOLD),
    MOD("mod", Shape.BINARY),
    ABS("abs", Shape.UNARY),
    LE("<=", Shape.CHAIN),
    LT("<", Shape.CHAIN),
    GE(">=", Shape.CHAIN),
    GT(">", Shape.CHAIN),
    TO_REAL("to_real", Shape.UNARY),
    TO_INT("to_int", Shape.UNARY),
    IS_INT("is_int", Shape.UNARY),

    SELECT("select", Shape.BINARY),
    STORE("store", Shape.TERNARY),
    CONST_ARRAY("const", Shape.FAMILY),

    CONSTRUCTOR("constructor", Shape.FAMILY),
    SELECTOR("selector", Shape.FAMILY),
    TESTER("is", Shape.FAMILY),

    CONCAT("concat", Shape.ASSOCIATIVE),
    EXTRACT("extract", Shape.FAMILY),
    REPEAT("repeat", Shape.FAMILY),
    ZERO_EXTEND("zero_extend", Shape.FAMILY),
    SIGN_EXTEND("sign_extend", Shape.FAMILY),
    ROTATE_LEFT("rotate_left", Shape.FAMILY),
    ROTATE_RIGHT("rotate_right", Shape.FAMILY),
    INT_TO_BV("int_to_bv", Shape.FAMILY),
    UBV_TO_INT("ubv_to_int", Shape.UNARY),
    SBV_TO_INT("sbv_to_int", Shape.UNARY),
    BV_NOT("bvnot", Shape.UNARY),
    BV_NEG("bvneg", Shape.UNARY),
    BV_AND("bvand", Shape.ASSOCIATIVE),
    BV_OR("bvor", Shape.ASSOCIATIVE),
    BV_XOR("bvxor", Shape.ASSOCIATIVE),
    BV_NAND("bvnand", Shape.BINARY),
    BV_NOR("bvnor", Shape.BINARY),
    BV_XNOR("bvxnor", Shape.LEFT_FOLD),
    BV_COMP("bvcomp", Shape.BINARY),
    BV_REDOR("bvredor", Shape.UNARY),
    BV_REDAND("bvredand", Shape.UNARY),
    BV_ADD("bvadd", Shape.ASSOCIATIVE),
    BV_MUL("bvmul", Shape.ASSOCIATIVE),
    BV_SUB("bvsub", Shape.LEFT_FOLD),
    BV_UDIV("bvudiv", Shape.BINARY),
    BV_UREM("bvurem", Shape.BINARY),
    BV_SDIV("bvsdiv", Shape.BINARY),
    BV_SREM("bvsrem", Shape.BINARY),
    BV_SMOD("bvsmod", Shape.BINARY),
    BV_SHL("bvshl", Shape.BINARY),
    BV_LSHR("bvlshr", Shape.BINARY),
    BV_ASHR("bvashr", Shape.BINARY),
    BV_ULT("bvult", Shape.BINARY),
    BV_ULE("bvule", Shape.BINARY),
    BV_UGT("bvugt", Shape.BINARY),
    BV_UGE("bvuge", Shape.BINARY),
    BV_SLT("bvslt", Shape.BINARY),
    BV_SLE("bvsle", Shape.BINARY),
    BV_SGT("bvsgt", Shape.BINARY),
    BV_SGE("bvsge", Shape.BINARY),
    BV_NEGO("bvnego", Shape.UNARY),
    BV_UADDO("bvuaddo", Shape.BINARY),
    BV_SADDO("bvsaddo", Shape.BINARY),
    BV_USUBO("bvusubo", Shape.BINARY),
    BV_SSUBO("bvssubo", Shape.BINARY),
    BV_UMULO("bvumulo", Shape.BINARY),
    BV_SMULO("bvsmulo", Shape.BINARY),
    BV_SDIVO("bvsdivo", Shape.BINARY),

    SET_EMPTY("set.empty", Shape.FAMILY),
    SET_SINGLETON("set.singleton", Shape.UNARY),
    SET_RANGE("set.range", Shape.BINARY),
    SET_UNION("set.union", Shape.ASSOCIATIVE),
    SET_INTER("set.inter", Shape.ASSOCIATIVE),
    SET_MINUS("set.minus", Shape.LEFT_FOLD),
    SET_MEMBER("set.member", Shape.BINARY),
    SET_SUBSET("set.subset", Shape.BINARY),
    SET_CARD("set.card", Shape.UNARY);

    /** How a written list of arguments becomes a term. */
    public enum Shape {
        /** Stands for many operators, which differ in a name, an index or a sort. */
        FAMILY,
        UNARY,
        BINARY,
        TERNARY,
        /** The term keeps two or more arguments; a single one stands for itself. */
        ASSOCIATIVE,
        /** The term keeps two or more arguments. */
        PAIRWISE,
        /** The term is binary; a longer list nests to the left. */
        LEFT_FOLD,
        /** The term is binary; a longer list nests to the right. */
        RIGHT_FOLD,
        /** The term is binary; a longer list is the conjunction over neighbours. */
        CHAIN
    }

    private final String symbolName;
    private final Shape shape;

    Op(String symbolName, Shape shape) {
        this.symbolName = symbolName;
        this.shape = shape;
    }

    public static Op of(Term term) {
        return (Op) term.family();
    }

    public Shape shape() {
        return shape;
    }

    public boolean isAssociative() {
        return shape == Shape.ASSOCIATIVE;
    }

    public boolean isCommutative() {
        return switch (this) {
            case AND,
                    OR,
                    XOR,
                    EQ,
                    DISTINCT,
                    ADD,
                    MUL,
                    BV_AND,
                    BV_OR,
                    BV_XOR,
                    BV_NAND,
                    BV_NOR,
                    BV_XNOR,
                    BV_COMP,
                    BV_ADD,
                    BV_MUL,
                    BV_UADDO,
                    BV_SADDO,
                    BV_UMULO,
                    BV_SMULO,
                    SET_UNION,
                    SET_INTER -> true;
            default -> false;
        };
    }

    /** Whether this belongs to integer or real arithmetic, comparisons included. */
    public boolean isArithmetic() {
        return ordinal() >= ADD.ordinal() && ordinal() <= IS_INT.ordinal();
    }

    /** Whether this belongs to bit-vectors, comparisons and conversions included. */
    public boolean isBitVector() {
        return ordinal() >= CONCAT.ordinal() && ordinal() <= BV_SDIVO.ordinal();
    }

    /** Whether this belongs to finite sets, membership and size included. */
    public boolean isSet() {
        return ordinal() >= SET_EMPTY.ordinal() && ordinal() <= SET_CARD.ordinal();
    }

    @Override
    public String symbolName() {
        return symbolName;
    }

    @Override
    public Operator family() {
        return this;
    }

    @Override
    public String toString() {
        return symbolName;
    }
}

package org.whittle.rewriter.internal.rules.bv;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.rules.TheoryRules;
import org.whittle.rewriter.internal.rules.Vocabulary;
import org.whittle.rewriter.internal.rules.core.CoreRules;
import org.whittle.rewriter.internal.rules.core.LiteralBranches;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.model.BitVecValue;

/** Declares the word-level rules, by head and in the order in which they are tried. */
public final class BitVectorRules extends TheoryRules {
    public static final TheoryRules INSTANCE = new BitVectorRules();

    private static final Vocabulary V = new Vocabulary(
            Theory.BV,
            "(x (_ BitVec ?n)) (y (_ BitVec ?n)) (z (_ BitVec ?n))"
                    + " (k (_ BitVec ?n) :value) (l (_ BitVec ?n) :value) (m (_ BitVec ?n) :value)"
                    + " (u (_ BitVec ?w)) (v (_ BitVec ?w)) (j (_ BitVec ?w) :value)"
                    + " (a (_ BitVec 1)) (b (_ BitVec 1)) (p Bool) (i Int)");

    /** Bits need the pairs of a {@code distinct} sooner or later. */
    private static final int WIDEST_EXPANDED_DISTINCT = 64;

    private BitVectorRules() {}

    @Override
    protected List<Declaration> forOperator(Op head) {
        List<Declaration> rules = new ArrayList<>();
        if (head != BitVectorOp.INT_TO_BV) {
            rules.add(V.code(
                    "bv-lift-choice",
                    BitChoiceRules::lift,
                    "(bvnot (ite p k l))",
                    "(bvadd m (ite p k l))",
                    "(concat j (ite p k l))",
                    "(bvsdiv (ite p k l) m)"));
        }
        rules.addAll(own((BitVectorOp) head));
        return rules;
    }

    @Override
    protected List<Declaration> forChoices() {
        return List.of(
                V.simple("bv-copied-bit", "(ite (= a #b1) #b1 #b0)", "a"),
                V.simple("bv-copied-bit.negated", "(ite (= a #b1) #b0 #b1)", "(bvnot a)"));
    }

    @Override
    public List<String> foldedPatterns() {
        return List.of("(bvsdiv k l)", "(concat k l)");
    }

    @Override
    public int widestExpandedDistinct() {
        return WIDEST_EXPANDED_DISTINCT;
    }

    @Override
    public @Nullable Term neutral(Op operator, Sort sort) {
        boolean isAllOnes = operator == BitVectorOp.BV_AND || operator == BitVectorOp.BV_XNOR;
        return BitVectors.bitVec(isAllOnes ? -1 : operator == BitVectorOp.BV_MUL ? 1 : 0, sort.width());
    }

    @Override
    public boolean regroups(Op operator) {
        return operator.isAssociative() || operator == BitVectorOp.BV_XNOR;
    }

    @Override
    public boolean isAddition(Op operator) {
        return operator == BitVectorOp.BV_ADD;
    }

    @Override
    public int compareLiterals(Term one, Term another) {
        BitVecValue left = (BitVecValue) one.operator();
        BitVecValue right = (BitVecValue) another.operator();
        return left.width() <= Long.SIZE
                ? Long.compareUnsigned(left.lowBits(), right.lowBits())
                : left.unsigned().compareTo(right.unsigned());
    }

    @Override
    public int signOf(Term literal) {
        return Bits.isZero(literal) ? 0 : 1;
    }

    @Override
    public int periodOfIndex(String name, Sort argument) {
        boolean rotates =
                name.equals(BitVectorOp.ROTATE_LEFT.symbolName()) || name.equals(BitVectorOp.ROTATE_RIGHT.symbolName());
        return rotates ? argument.width() : 0;
    }

    private static List<Declaration> own(BitVectorOp head) {
        return switch (head) {
            case CONCAT -> concatenations();
            case ZERO_EXTEND ->
                List.of(V.code("zero-extend-as-concat", SliceRules::zeroExtension, "((_ zero_extend ?e) x)"));
            case SIGN_EXTEND ->
                List.of(V.code(
                        "sign-extend-normal",
                        SliceRules::signExtension,
                        "((_ sign_extend ?e) ((_ sign_extend ?f) x))",
                        "((_ sign_extend ?e) (concat j x))"));
            case REPEAT ->
                List.of(V.code("repeat-as-concat", SliceRules::repetition, "((_ repeat 3) x)", "((_ repeat ?e) a)"));
            case ROTATE_LEFT, ROTATE_RIGHT ->
                List.of(V.code(
                        "rotate-as-concat", SliceRules::rotation, "((_ rotate_left ?e) x)", "((_ rotate_right ?e) x)"));
            case BV_SHL, BV_LSHR, BV_ASHR -> shifts();
            case BV_POPCOUNT ->
                List.of(
                        decidedCount(),
                        V.rule(
                                "bvpopcount-of-complement",
                                "(bvpopcount (bvnot x))",
                                "(bvsub ((_ int_to_bv ?n) ?n) (bvpopcount x))"));
            case BV_CLZ -> List.of(decidedCount());
            case BV_CTZ -> List.of(decidedCount(), V.simple("bvctz-of-negation", "(bvctz (bvneg x))", "(bvctz x)"));
            case BV_BSWAP ->
                List.of(V.code(
                        "bvbswap-as-concat",
                        SliceRules::byteSwap,
                        "(bvbswap x)",
                        "(bvbswap (concat x x x x x x x x))"));
            case EXTRACT -> slices();
            case BV_NOT, BV_AND, BV_OR, BV_XOR -> bitwise(head);
            case BV_SUB -> List.of(V.simple("bvsub-as-sum", "(bvsub x y)", "(bvadd x (bvneg y))"));
            case BV_NEG ->
                List.of(
                        sum(),
                        V.rule("bvneg-of-lowest-bit", "(bvneg (bvand x (bvneg x)))", "(bvor x (bvneg x))"),
                        V.rule("bvneg-of-bits-from-lowest", "(bvneg (bvor x (bvneg x)))", "(bvand x (bvneg x))"));
            case BV_ADD -> List.of(fields(), sum());
            case BV_UDIV ->
                List.of(V.code(
                        "bvudiv-decided",
                        BitArithmeticRules::quotient,
                        "(bvudiv x k)",
                        "(bvudiv x x)",
                        "(bvudiv (_ bv0 ?n) x)"));
            case BV_UREM -> List.of(remainder());
            case BV_SDIV -> List.of(signedDivision());
            case BV_SREM, BV_SMOD -> List.of(remainder(), signedDivision());
            case BV_MUL -> products();
            case BV_ULT, BV_SLT -> comparisons(head);
            case BV_ULE -> List.of(V.simple("bv-comparison-as-less", "(bvule x y)", "(not (bvult y x))"));
            case BV_UGT -> List.of(V.simple("bv-comparison-as-less.ugt", "(bvugt x y)", "(bvult y x)"));
            case BV_UGE -> List.of(V.simple("bv-comparison-as-less.uge", "(bvuge x y)", "(not (bvult x y))"));
            case BV_SLE -> List.of(V.simple("bv-comparison-as-less.sle", "(bvsle x y)", "(not (bvslt y x))"));
            case BV_SGT -> List.of(V.simple("bv-comparison-as-less.sgt", "(bvsgt x y)", "(bvslt y x)"));
            case BV_SGE -> List.of(V.simple("bv-comparison-as-less.sge", "(bvsge x y)", "(not (bvslt x y))"));

            case BV_NAND -> List.of(V.simple("bvnand-definition", "(bvnand x y)", "(bvnot (bvand x y))"));
            case BV_NOR -> List.of(V.simple("bvnor-definition", "(bvnor x y)", "(bvnot (bvor x y))"));
            case BV_XNOR -> List.of(V.simple("bvxnor-definition", "(bvxnor x y)", "(bvnot (bvxor x y))"));
            case BV_COMP -> List.of(V.simple("bvcomp-definition", "(bvcomp x y)", "(ite (= x y) #b1 #b0)"));
            case BV_REDOR -> List.of(V.rule("bvredor-definition", "(bvredor x)", "(ite (= x (_ bv0 ?n)) #b0 #b1)"));
            case BV_REDAND ->
                List.of(V.rule("bvredand-definition", "(bvredand x)", "(ite (= (bvnot x) (_ bv0 ?n)) #b1 #b0)"));
            case BV_UADDO -> List.of(V.simple("bvuaddo-definition", "(bvuaddo x y)", "(bvult (bvnot y) x)"));
            case BV_USUBO -> List.of(V.simple("bvusubo-definition", "(bvusubo x y)", "(bvult x y)"));
            case BV_UMULO, BV_SMULO ->
                List.of(V.code(
                        "product-overflow-normal",
                        BitArithmeticRules::overflowOfProduct,
                        "(bvumulo k x)",
                        "(bvsmulo k x)",
                        "(bvsmulo (concat j x) (concat j y))"));
            case INT_TO_BV ->
                List.of(V.code(
                        "int-to-bv-of-conversion",
                        BitArithmeticRules::fromInteger,
                        "((_ int_to_bv ?w) (ubv_to_int x))",
                        "((_ int_to_bv ?w) (sbv_to_int x))"));
            case UBV_TO_INT, SBV_TO_INT -> conversionsToIntegers();
            case BV_NEGO, BV_SADDO, BV_SSUBO, BV_SDIVO -> List.of();
        };
    }

    private static List<Declaration> concatenations() {
        return List.of(V.code(
                "concat-fuse",
                SliceRules::fuseNeighbours,
                "(concat x k j)",
                "(concat ((_ extract 5 3) x) ((_ extract 2 ?low) x))",
                "(concat (bvnot ((_ extract 3 2) x)) (bvnot ((_ extract 1 0) x)))",
                "(concat ((_ extract 3 2) (bvadd x y)) ((_ extract 1 0) (bvadd x y)))",
                "(concat ((_ extract 3 3) x) ((_ extract 3 1) x))"));
    }

    private static List<Declaration> shifts() {
        return List.of(V.code(
                "shift-decided",
                SliceRules::shift,
                "(bvshl x k)",
                "(bvlshr x k)",
                "(bvashr x k)",
                "(bvlshr x x)",
                "(bvashr k x)"));
    }

    private static List<Declaration> conversionsToIntegers() {
        return List.of(V.code(
                "bv-to-int-normal",
                BitArithmeticRules::toInteger,
                "(ubv_to_int ((_ int_to_bv ?w) i))",
                "(ubv_to_int (concat j x))",
                "(sbv_to_int (concat j x))",
                "(sbv_to_int ((_ sign_extend ?e) x))"));
    }

    private static List<Declaration> slices() {
        return List.of(
                V.code(
                        "extract-of-wiring",
                        SliceRules::ofWiring,
                        "((_ extract ?high ?low) (concat x u y))",
                        "((_ extract ?high ?low) ((_ sign_extend ?e) x))",
                        "((_ extract ?high ?low) (bvnot x))",
                        "((_ extract 1 ?low) ((_ extract ?high 1) x))"),
                V.code(
                        "extract-of-bitwise",
                        SliceRules::ofBitwise,
                        "((_ extract ?high ?low) (bvxor x k))",
                        "((_ extract ?high ?low) (bvor (concat x u) (concat v y)))"),
                V.code(
                        "extract-of-arithmetic",
                        SliceRules::ofArithmetic,
                        "((_ extract ?high 0) (bvadd x (bvmul y z) k))",
                        "((_ extract ?high 0) (bvneg x))"));
    }

    private static List<Declaration> bitwise(Op head) {
        if (head == BitVectorOp.BV_NOT) {
            return List.of(V.code(
                    "bvnot-normal",
                    BitwiseRules::not,
                    "(bvnot (bvnot x))",
                    "(bvnot (bvxor x k))",
                    "(bvnot (bvadd (bvneg x) k))"));
        }
        List<Declaration> rules = new ArrayList<>();
        if (head == BitVectorOp.BV_XOR) {
            rules.add(V.code("bvxor-normal", BitwiseRules::xor, "(bvxor x k (bvnot y) x)", "(bvxor k x l)"));
        } else {
            rules.add(V.code(
                    "bvand-bvor-normal",
                    BitwiseRules::lattice,
                    "(bvand y k x l y)",
                    "(bvor y k x l y)",
                    "(bvand x y (bvnot x))",
                    "(bvor (bvnot x) x)"));
        }
        rules.add(V.code(
                "bitwise-of-flags",
                BitwiseRules::ofFlags,
                "(bvand a (ite p #b1 #b0))",
                "(bvor a (ite p #b0 #b1))",
                "(bvxor a b (ite p #b1 #b0))"));
        rules.add(fields());
        rules.add(V.code(
                "bitwise-of-two",
                BitwiseCone::collapsed,
                "(bvand x (bvor x y))",
                "(bvor (bvand x (bvnot y)) (bvand y (bvnot x)))",
                "(bvxor (bvor x y) (bvand x y))",
                "(bvor (bvnot x) (bvxor x y))"));
        if (head != BitVectorOp.BV_XOR) {
            rules.add(V.code(
                    "bv-de-morgan",
                    BitwiseRules::deMorgan,
                    "(bvand (bvnot x) (bvnot y))",
                    "(bvor (bvnot x) (bvnot y) (bvnot z))"));
        }
        return rules;
    }

    private static Declaration fields() {
        return V.code(
                "bv-pack-fields",
                BitFields::pack,
                "(bvand x k)",
                "(bvor (concat k u) (bvnot (concat x j)))",
                "(bvxor (concat x j) (concat k u))",
                "(bvadd (concat x (_ bv0 ?w)) (concat (_ bv0 ?n) u))");
    }

    private static List<Declaration> products() {
        return List.of(
                V.code(
                        "bvmul-normal",
                        BitArithmeticRules::product,
                        "(bvmul y k (bvneg x) l)",
                        "(bvmul k (bvadd x l))",
                        "(bvmul (bvadd x y) k)"),
                V.code(
                        "bvmul-of-quotient",
                        BitArithmeticRules::roundedDown,
                        "(bvmul y (bvudiv x y))",
                        "(bvmul k (bvsdiv x k))"),
                V.code(
                        "bvmul-simple-factor",
                        BitArithmeticRules::simpleFactor,
                        "(bvmul x (bvshl (_ bv1 ?n) y))",
                        "(bvmul x (ite p (_ bv1 ?n) (_ bv0 ?n)))"));
    }

    private static Declaration decidedCount() {
        return V.code(
                "bit-count-decided",
                BitCountRules::decided,
                "(bvpopcount a)",
                "(bvclz a)",
                "(bvclz (concat j x))",
                "(bvctz (concat x j))");
    }

    private static Declaration sum() {
        return V.code(
                "bvadd-normal",
                BitArithmeticRules::sum,
                "(bvadd y k (bvmul l x) (bvnot x))",
                "(bvneg (bvadd x y k))",
                "(bvadd x (bvshl x k))");
    }

    private static Declaration remainder() {
        return V.code(
                "remainder-decided",
                BitArithmeticRules::remainder,
                "(bvurem x k)",
                "(bvsrem x k)",
                "(bvsmod x x)",
                "(bvsmod (bvsmod x y) y)",
                "(bvsrem (bvsrem x y) y)");
    }

    private static Declaration signedDivision() {
        return V.code(
                "signed-division-as-unsigned",
                BitArithmeticRules::signedDivision,
                "(bvsdiv x k)",
                "(bvsmod x k)",
                "(bvsdiv (concat #b0 x) (concat #b0 y))",
                "(bvsrem (concat #b0 x) (concat #b0 y))");
    }

    @Override
    protected List<Declaration> forEquations() {
        return List.of(
                CoreRules.orderEquation(),
                V.code(
                        "bv-eq-of-single-bits",
                        BitEquationRules::ofSingleBits,
                        "(= a #b0)",
                        "(= (bvand a b) #b1)",
                        "(= a (ite p #b1 #b0))"),
                V.code(
                        "bv-eq-of-count",
                        BitCountRules::equation,
                        "(= (bvpopcount x) k)",
                        "(= (bvclz x) k)",
                        "(= (bvctz x) k)"),
                V.code(
                        "bv-eq-of-bitwise",
                        BitEquationRules::ofBitwise,
                        "(= (bvnot x) k)",
                        "(= (bvor x y) (_ bv0 ?n))",
                        "(= (bvxor x k) l)",
                        "(= (bvxor x y) (bvxor x z))"),
                V.code(
                        "bv-eq-of-sign-extensions",
                        BitEquationRules::ofSignExtensions,
                        "(= ((_ sign_extend ?e) x) ((_ sign_extend ?e) y))",
                        "(= ((_ sign_extend ?e) x) ((_ zero_extend ?e) k))"),
                V.code(
                        "bv-eq-of-concats",
                        BitEquationRules::ofConcatenations,
                        "(= (concat x u) (concat y v))",
                        "(= (concat x u) (concat j k))",
                        "(= (concat x j) (concat u k))"),
                V.code(
                        "bv-eq-of-sums",
                        BitEquationRules::ofSums,
                        "(= (bvmul k x) l)",
                        "(= (bvadd x k) (bvadd y l))",
                        "(= (bvadd x y) (bvadd (bvmul k x) z l))"),
                V.code(
                        "bv-eq-of-polynomials",
                        BitEquationRules::ofPolynomials,
                        "(= (bvmul x (bvadd y z)) (bvadd (bvmul x y) (bvmul x z) k))",
                        "(= (bvadd (bvand x y) (bvor x y)) (bvadd x y))",
                        "(= (bvadd (bvmul (bvudiv x y) y) (bvurem x y)) x)"),
                V.code(
                        "bv-eq-of-undone-product",
                        BitEquationRules::ofUndoneProduct,
                        "(= x (bvudiv (bvmul x y) y))",
                        "(= x (bvsdiv (bvmul x y) y))"));
    }

    private static List<Declaration> comparisons(Op head) {
        List<Declaration> rules = new ArrayList<>(List.of(
                V.code(
                        "bv-less-with-extreme",
                        BitOrderRules::withExtreme,
                        "(bvult x k)",
                        "(bvult k x)",
                        "(bvslt x k)",
                        "(bvslt k x)",
                        "(bvslt x x)"),
                V.code(
                        "bv-less-of-literal-branches",
                        LiteralBranches::lift,
                        "(bvult (ite p k x) l)",
                        "(bvslt l (ite p x k))"),
                V.code(
                        "bv-less-of-complements",
                        BitOrderRules::ofComplements,
                        "(bvult (bvnot x) (bvnot y))",
                        "(bvslt k (bvnot x))")));
        if (head == BitVectorOp.BV_SLT) {
            rules.add(V.code(
                    "bvslt-by-signs",
                    BitOrderRules::bySigns,
                    "(bvslt x k)",
                    "(bvslt (concat #b0 x) (concat #b0 y))",
                    "(bvslt ((_ sign_extend ?e) x) ((_ sign_extend ?e) y))"));
        } else {
            rules.add(V.code(
                    "bvult-by-bounds",
                    BitOrderRules::byBounds,
                    "(bvult (bvand x k) l)",
                    "(bvult l (bvurem x k))",
                    "(bvult (bvpopcount x) k)",
                    "(bvult (bvadd (bvand x k) (bvand y l)) m)"));
            rules.add(V.code(
                    "bvult-of-count",
                    BitCountRules::less,
                    "(bvult (bvclz x) k)",
                    "(bvult (bvctz x) k)",
                    "(bvult k (bvclz x))",
                    "(bvult k (bvctz x))"));
            rules.add(V.code(
                    "bvult-without-leading-zeros",
                    BitOrderRules::withoutLeadingZeros,
                    "(bvult (concat j x) (concat j y))"));
            rules.add(V.code(
                    "bvult-of-sum-and-summand",
                    BitOrderRules::ofSumAndSummand,
                    "(bvult (bvadd x y) x)",
                    "(bvult x (bvadd x y))",
                    "(bvult (bvadd x k) (bvadd x l))"));
        }
        return rules;
    }
}

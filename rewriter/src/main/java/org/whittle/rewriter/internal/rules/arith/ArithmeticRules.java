package org.whittle.rewriter.internal.rules.arith;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.rules.Isolation;
import org.whittle.rewriter.internal.rules.TheoryRules;
import org.whittle.rewriter.internal.rules.Vocabulary;
import org.whittle.rewriter.internal.rules.core.LiteralBranches;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.ValueOrder;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.model.Value;

/**
 * Integers and reals. Terms take the form that {@link LinearForm} builds, and comparisons that of {@link LinearAtoms}.
 * A product of unknowns is an atom, with its factors in order; see {@link ExpandedPolynomial} for when it is multiplied
 * out.
 */
public final class ArithmeticRules extends TheoryRules {
    public static final TheoryRules INSTANCE = new ArithmeticRules();

    private static final Vocabulary V = new Vocabulary(
            Theory.ARITH,
            "(c Bool) (x ?T) (y ?T) (z ?T) (k ?T :value) (l ?T :value) (m ?T :value)"
                    + " (h Int) (i Int) (j Int) (n Int :value) (p Int :value) (q Int :value) (r Real) (t Real) (s Real :value)");

    /** Numbers need the pairs of a {@code distinct} sooner or later. */
    private static final int WIDEST_EXPANDED_DISTINCT = 64;

    private ArithmeticRules() {}

    @Override
    protected List<Declaration> forOperator(Op head) {
        return switch ((ArithOp) head) {
            case ADD, SUB, NEG, TO_REAL -> sums();
            case MUL ->
                List.of(V.code(
                        "product-normal",
                        ArithmeticRules::normalProduct,
                        "(* x k y l)",
                        "(* (+ x y k) l)",
                        "(* x y z)"));
            case LE, LT, GE, GT -> comparisons();
            case REAL_DIV ->
                List.of(
                        V.code("divide-as-multiply", DivisionRules::divideAsMultiply, "(/ r s)"),
                        ofMultiple(),
                        byNegation());
            case DIV -> quotients();
            case MOD -> remainders();
            case ABS -> List.of(V.simple("abs-as-ite", "(abs x)", "(ite (>= x 0) x (- x))"));
            case TO_INT ->
                List.of(V.code(
                        "floor-of-whole-part",
                        DivisionRules::floor,
                        "(to_int (+ (* s (to_real i)) r 2.5))",
                        "(to_int (+ (to_real i) s))",
                        "(to_int (* s (to_real i)))"));
            case IS_INT -> List.of(V.simple("is-int-as-equation", "(is_int r)", "(= (to_real (to_int r)) r)"));
        };
    }

    private static List<Declaration> sums() {
        return List.of(
                V.code(
                        "sum-normal",
                        ArithmeticRules::normalSum,
                        "(+ k (* l x) y (* m x) (* k y z))",
                        "(- x (+ y x k))",
                        "(- (+ x k))",
                        "(to_real (+ i (* n j) p))"),
                V.code(
                        "cancel-in-polynomial",
                        (sum, budget) -> hasProduct(sum) ? ProductRules.cancelInSum(sum, budget) : null,
                        "(- (* (+ x k) (+ x l)) (* x x))",
                        "(- (* x (+ y z)) (* x y) (* k z))",
                        "(+ (* (+ x y) (- x y)) (* y y))"));
    }

    private static List<Declaration> comparisons() {
        return List.of(
                linearAtom(),
                V.code("bound-of-literal-branches", LiteralBranches::lift, "(<= (ite c k l) m)", "(>= (ite c x l) m)"),
                productSigns(),
                square(),
                new ForeignComparisons());
    }

    private static List<Declaration> quotients() {
        return List.of(
                V.code(
                        "div-by-literal",
                        DivisionRules::quotient,
                        "(div (+ (* p i) j q) n)",
                        "(div (+ (* n i) j) n)",
                        "(div (div i p) n)"),
                ofMultiple(),
                byNegation());
    }

    private static List<Declaration> remainders() {
        return List.of(
                V.code(
                        "mod-by-literal",
                        DivisionRules::remainder,
                        "(mod (+ (* p i) j q) n)",
                        "(mod (+ (* p (mod i (* n q))) j) n)",
                        "(mod (mod i p) n)"),
                ofMultiple(),
                byNegation(),
                V.code(
                        "mod-of-remainder",
                        term -> isByUnknown(term) ? UnknownDivisorRules.ofRemainder(term) : null,
                        "(mod (mod i j) j)",
                        "(mod (+ (* (mod i j) h) (* n (mod h j)) p) j)"));
    }

    @Override
    protected List<Declaration> forEquations() {
        return List.of(
                linearAtom(),
                V.code(
                        "cancel-in-equation",
                        (atom, budget) -> hasProduct(atom) ? ProductRules.cancelInEquation(atom, budget) : null,
                        "(= (* x (+ y k)) (* x y))"),
                productSigns(),
                square(),
                new ForeignComparisons());
    }

    @Override
    public List<String> foldedPatterns() {
        return List.of("(+ k l)", "(div k l)", "(< k l)");
    }

    @Override
    public int widestExpandedDistinct() {
        return WIDEST_EXPANDED_DISTINCT;
    }

    @Override
    public @Nullable Term neutral(Op operator, Sort sort) {
        return Terms.number(operator == ArithOp.ADD ? Rational.ZERO : Rational.ONE, sort);
    }

    @Override
    public int widestCopied(Op link) {
        return link == ArithOp.ADD ? LinearForm.WIDEST_NESTED_SUM : super.widestCopied(link);
    }

    @Override
    public Op joiner(Op link) {
        return link == ArithOp.SUB ? ArithOp.ADD : link;
    }

    @Override
    public Term inverse(Term operand) {
        return Terms.neg(operand);
    }

    @Override
    public boolean isAddition(Op operator) {
        return operator == ArithOp.ADD;
    }

    @Override
    public int compareLiterals(Term one, Term another) {
        return ValueOrder.compare((Value) one.operator(), (Value) another.operator());
    }

    @Override
    public int signOf(Term literal) {
        return compareLiterals(literal, Terms.number(Rational.ZERO, literal.sort()));
    }

    @Override
    public @Nullable Isolation isolate(Term equation, Predicate<Term> wanted, BiPredicate<Term, Term> fits) {
        LinearForm form = LinearForm.difference(equation.argument(0), equation.argument(1));
        for (int i = 0; i < form.size(); i++) {
            if (wanted.test(form.atom(i))
                    && (form.sort() == Sort.REAL || form.coefficient(i).abs().isOne())) {
                Term value = form.solvedFor(form.atom(i));
                if (fits.test(form.atom(i), value)) {
                    return new Isolation(form.atom(i), value);
                }
            }
        }
        return null;
    }

    private static Declaration linearAtom() {
        return V.code(
                "linear-atom",
                LinearAtoms::normal,
                "(<= (+ (* k x) (* l y)) m)",
                "(< (* k x) (+ y l))",
                "(>= (* k x) m)",
                "(> (+ x k) (+ x l))",
                "(= (+ (* k x) (* l y)) m)",
                "(= (+ x k) (+ y k))",
                "(= x y)",
                "(= (* s (to_real i)) 1.5)",
                "(< (* s (to_real i)) (+ (to_real j) 0.5))",
                "(>= (* s (to_real i)) (to_real j))",
                "(= (mod i n) p)",
                "(<= (mod i n) p)",
                "(<= (div i n) p)");
    }

    private static Declaration productSigns() {
        return V.code(
                "product-by-signs",
                atom -> comparesProduct(atom) ? ProductRules.bySigns(atom) : null,
                "(= (* x y) (* x z))",
                "(<= (* x y) (* k x))",
                "(>= (* x x y) (* x z))",
                "(<= (* h i j) (- 1))",
                "(<= (+ (* i j) (* n i)) (- 1))",
                "(>= (* r t) 0.0)",
                "(= (+ (* i j) (* i i) (* n i)) 0)");
    }

    private static Declaration square() {
        return V.code(
                "square-and-literal",
                atom -> comparesProduct(atom) ? ProductRules.square(atom) : null,
                "(<= (* x x) k)",
                "(>= (* x x) k)",
                "(= (* x x) k)",
                "(= (* x x) (* k k))",
                "(<= (* x x y y) k)");
    }

    private static Declaration ofMultiple() {
        return V.code(
                "division-of-multiple",
                term -> isByUnknown(term) ? UnknownDivisorRules.ofMultiple(term) : null,
                "(div (+ (* i j) h) j)",
                "(mod (+ (* n i j) h) (* p j))",
                "(div (+ (* n j) p) (+ j q))",
                "(mod (* i (+ j h)) (+ j h))",
                "(div 0 j)",
                "(mod j j)",
                "(/ (+ (* r t) s) t)");
    }

    private static Declaration byNegation() {
        return V.code(
                "division-by-negation",
                term -> isByUnknown(term) ? UnknownDivisorRules.byNegation(term) : null,
                "(div i (* n j))",
                "(mod i (* n j))",
                "(/ r (* s t))");
    }

    private static boolean isByUnknown(Term division) {
        return !division.argument(1).isValue();
    }

    /** Whether some argument is a product of unknowns. Linear terms get no further, and load none of those rules. */
    private static boolean hasProduct(Term term) {
        for (int i = 0; i < term.arity(); i++) {
            Term argument = term.argument(i);
            if (argument.is(ArithOp.MUL) && (argument.arity() > 2 || literal(argument.argument(0)) == null)) {
                return true;
            }
        }
        return false;
    }

    private static boolean comparesProduct(Term atom) {
        return !atom.is(ArithOp.LT)
                && !atom.is(ArithOp.GT)
                && (hasProduct(atom) || (atom.argument(0).is(ArithOp.ADD) && hasProduct(atom.argument(0))));
    }

    /** The number that the term is, or null. */
    static @Nullable Rational literal(Term term) {
        return term.operator() instanceof NumberValue number ? number.rational() : null;
    }

    private static @Nullable Term normalSum(Term term) {
        return Op.of(term) == ArithOp.ADD && isNormalSum(term)
                ? null
                : LinearForm.of(term).toTerm();
    }

    /** A quick test that spares the second look at a sum just built. It may miss a sum that is normal. */
    static boolean isNormalSum(Term sum) {
        Term previous = null;
        for (int i = 0; i < sum.arity(); i++) {
            Term summand = sum.argument(i);
            Rational constant = literal(summand);
            if (constant != null) {
                return i == sum.arity() - 1 && !constant.isZero();
            }
            Term atom = isMultiple(summand) ? summand.argument(1) : summand;
            if (!isPlainAtom(atom) || (previous != null && previous.compareTo(atom) >= 0)) {
                return false;
            }
            previous = atom;
        }
        return true;
    }

    /** Whether this is a literal other than 0 and 1 times one factor. */
    static boolean isMultiple(Term term) {
        Rational factor = Op.of(term) == ArithOp.MUL && term.arity() == 2 ? literal(term.argument(0)) : null;
        return factor != null && !factor.isZero() && !factor.isOne();
    }

    /** Whether arithmetic sees nothing inside the term. */
    static boolean isPlainAtom(Term term) {
        return !(Op.of(term) instanceof ArithOp) && !term.isValue();
    }

    private static @Nullable Term normalProduct(Term product) {
        if (isMultiple(product) && isPlainAtom(product.argument(1))) {
            return null;
        }
        Rational coefficient = Rational.ONE;
        List<Term> factors = new ArrayList<>();
        for (int i = 0; i < product.arity(); i++) {
            Rational number = literal(product.argument(i));
            if (number == null) {
                factors.add(product.argument(i));
            } else {
                coefficient = coefficient.multiply(number);
            }
        }
        Collections.sort(factors);
        if (factors.isEmpty() || coefficient.isZero()) {
            return Terms.number(coefficient, product.sort());
        }
        if (!coefficient.isOne()) {
            factors.add(0, Terms.number(coefficient, product.sort()));
        }
        Term ordered = Terms.mul(factors.toArray(new Term[0]));
        return isMultiple(ordered) && Op.of(ordered.argument(1)) == ArithOp.ADD
                ? LinearForm.of(ordered).toTerm()
                : ordered;
    }
}

package org.whittle.testkit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Constructor;
import org.whittle.terms.Feature;
import org.whittle.terms.Selector;
import org.whittle.terms.Sets;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.sets.SetOp;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.internal.theory.Op;

/** Draws terms over a signature. A fifth of the subterms repeat an earlier one, since most rules need a repeat. */
public final class RandomTerms {
    private static final int LARGEST_QUANTIFIED_SORT = 16;

    private final Signature signature;
    private final Random random;
    private final RandomValues values;
    private final List<Term> earlier = new ArrayList<>();

    public RandomTerms(Signature signature, Random random) {
        this.signature = signature;
        this.random = random;
        this.values = new RandomValues(random);
    }

    /** A term that is a leaf only if the depth is zero, or the sort has no operators. */
    public Term term(Sort sort, int depth) {
        Term term = depth <= 0 ? leaf(sort) : application(sort, depth - 1);
        earlier.add(term);
        return term;
    }

    Term operand(Sort sort, int depth) {
        int kind = random.nextInt(10);
        Term repeated = kind < 2 ? any(earlier, term -> term.sort() == sort && term.height() <= depth) : null;
        return repeated != null ? repeated : term(sort, kind < 4 ? 0 : depth);
    }

    Term[] operands(Sort sort, int count, int depth) {
        Term[] operands = new Term[count];
        for (int i = 0; i < count; i++) {
            operands[i] = operand(sort, depth);
        }
        return operands;
    }

    /** An operator whose arguments all have one sort. */
    Term apply(Op op, Sort sort, int depth) {
        int count =
                switch (op.shape()) {
                    case UNARY -> 1;
                    case ASSOCIATIVE, PAIRWISE -> random.nextInt(3) > 0 ? 2 : 3 + random.nextInt(2);
                    default -> 2;
                };
        return op.apply(operands(sort, count, depth));
    }

    @SafeVarargs
    final <T> T oneOf(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    private <T> @Nullable T any(List<T> candidates, Predicate<T> fits) {
        List<T> fitting = candidates.stream().filter(fits).toList();
        return fitting.isEmpty() ? null : fitting.get(random.nextInt(fitting.size()));
    }

    @Nullable
    Sort anySort(Predicate<Sort> fits) {
        return any(signature.sorts(), fits);
    }

    Term literal(Sort sort) {
        return values.value(sort).term();
    }

    private Term leaf(Sort sort) {
        boolean hasLiterals = sort.isNumeric() || sort.isBitVec() || sort == Signature.COLOUR;
        if ((hasLiterals || sort.isBool()) && random.nextInt(hasLiterals ? 3 : 12) == 0) {
            return literal(sort);
        }
        return constant(sort);
    }

    private Term constant(Sort sort) {
        Symbol constant = any(signature.symbols(), symbol -> symbol.arity() == 0 && symbol.range() == sort);
        return constant == null ? literal(sort) : constant.apply();
    }

    private Term application(Sort sort, int depth) {
        Term shared = random.nextInt(sort.isUninterpreted() ? 1 : 3) == 0 ? anySortOperator(sort, depth) : null;
        if (shared != null) {
            return shared;
        }
        if (sort.isBool()) {
            return formula(depth);
        }
        if (sort.isNumeric()) {
            return number(sort, depth);
        }
        if (sort.isBitVec()) {
            return new RandomBitVectors(this).vector(sort, depth);
        }
        if (sort.isArray()) {
            return array(sort, depth);
        }
        if (sort.isSet()) {
            return set(sort, depth);
        }
        if (sort.isDatatype()) {
            Constructor constructor = constructorOf(sort);
            return constructor.apply(constructor
                    .selectors()
                    .map(field -> operand(field.range(), depth))
                    .toJavaArray(Term[]::new));
        }
        return leaf(sort);
    }

    private Constructor constructorOf(Sort sort) {
        var constructors = sort.datatype().constructors();
        return constructors.get(random.nextInt(constructors.size()));
    }

    /** An {@code ite}, a function, a read or a selector; null if the signature lacks the kind that is drawn. */
    private @Nullable Term anySortOperator(Sort sort, int depth) {
        return switch (random.nextInt(7)) {
            case 0, 1 -> Terms.ite(operand(Sort.BOOL, depth), operand(sort, depth), operand(sort, depth));
            case 2, 3 -> call(sort, depth);
            case 4, 5 -> read(sort, depth);
            default -> selection(sort, depth);
        };
    }

    private @Nullable Term call(Sort sort, int depth) {
        Symbol function = any(signature.symbols(), symbol -> symbol.arity() > 0 && symbol.range() == sort);
        return function == null
                ? null
                : function.apply(
                        function.domain().map(domain -> operand(domain, depth)).toJavaArray(Term[]::new));
    }

    private @Nullable Term read(Sort sort, int depth) {
        Sort array = anySort(candidate -> candidate.isArray() && candidate.element() == sort);
        if (array == null) {
            return null;
        }
        Term source = signature.has(Feature.BINDERS) && random.nextInt(3) == 0
                ? Terms.lambda(constant(array.index()), operand(sort, depth))
                : operand(array, depth);
        return Terms.select(source, operand(array.index(), depth));
    }

    private @Nullable Term selection(Sort sort, int depth) {
        Sort whole = anySort(Sort::isDatatype);
        Selector selector =
                whole == null ? null : any(constructorOf(whole).selectors().asJava(), field -> field.range() == sort);
        return selector == null
                ? null
                : selector.apply(operand(selector.constructor().range(), depth));
    }

    private Term formula(int depth) {
        Sort sort = anySort(candidate -> !candidate.isBool());
        if (sort != null && random.nextInt(depth < 2 ? 8 : 2) > 0) {
            return atom(sort, depth);
        }
        if (signature.has(Feature.BINDERS) && random.nextInt(3) == 0) {
            Sort small = anySort(candidate -> Domains.smallest().size(candidate) <= LARGEST_QUANTIFIED_SORT);
            Term variable = constant(small == null ? Sort.BOOL : small);
            Term body = operand(Sort.BOOL, depth);
            return random.nextBoolean() ? Terms.forall(variable, body) : Terms.exists(variable, body);
        }
        return apply(
                oneOf(
                        CoreOp.NOT,
                        CoreOp.NOT,
                        CoreOp.AND,
                        CoreOp.AND,
                        CoreOp.OR,
                        CoreOp.OR,
                        CoreOp.IMPLIES,
                        CoreOp.XOR,
                        CoreOp.EQ),
                Sort.BOOL,
                depth);
    }

    private Term atom(Sort sort, int depth) {
        if (random.nextInt(5) < 3) {
            if (sort.isNumeric()) {
                boolean mixes = sort == Sort.REAL && signature.sorts().contains(Sort.INT) && random.nextInt(8) == 0;
                return apply(
                        mixes ? ArithOp.IS_INT : oneOf(ArithOp.LE, ArithOp.LT, ArithOp.GE, ArithOp.GT), sort, depth);
            }
            if (sort.isBitVec()) {
                return new RandomBitVectors(this).predicate(sort, depth);
            }
            if (sort.isSet()) {
                return random.nextBoolean()
                        ? apply(SetOp.SET_SUBSET, sort, depth)
                        : Sets.member(operand(sort.element(), depth), operand(sort, depth));
            }
            if (sort.isDatatype()) {
                return constructorOf(sort).tester().apply(operand(sort, depth));
            }
        }
        return apply(oneOf(CoreOp.EQ, CoreOp.EQ, CoreOp.EQ, CoreOp.DISTINCT), sort, depth);
    }

    private Term number(Sort sort, int depth) {
        Sort counted = sort == Sort.INT ? anySort(Sort::isSet) : null;
        if (counted != null && random.nextInt(4) == 0) {
            return apply(SetOp.SET_CARD, counted, depth);
        }
        return switch (random.nextInt(12)) {
            case 0, 1, 2 -> Terms.mul(literal(sort), operand(sort, depth));
            case 3 ->
                (sort == Sort.INT ? oneOf(ArithOp.DIV, ArithOp.MOD) : ArithOp.REAL_DIV)
                        .apply(operand(sort, depth), literal(sort));
            case 4 -> conversion(sort, depth);
            case 5 -> apply(oneOf(ArithOp.NEG, ArithOp.NEG, ArithOp.ABS), sort, depth);
            default -> apply(oneOf(ArithOp.ADD, ArithOp.ADD, ArithOp.SUB), sort, depth);
        };
    }

    private Term conversion(Sort sort, int depth) {
        Sort source = anySort(other -> other != sort && (other.isNumeric() || (other.isBitVec() && sort == Sort.INT)));
        if (source == null) {
            return apply(ArithOp.ADD, sort, depth);
        }
        Op conversion = source == Sort.INT ? ArithOp.TO_REAL : ArithOp.TO_INT;
        return apply(
                source.isBitVec() ? oneOf(BitVectorOp.UBV_TO_INT, BitVectorOp.SBV_TO_INT) : conversion, source, depth);
    }

    private Term set(Sort sort, int depth) {
        Sort element = sort.element();
        return switch (random.nextInt(12)) {
            case 0 ->
                element == Sort.INT && random.nextBoolean()
                        ? Sets.range(leaf(element), leaf(element))
                        : Sets.emptySet(element);
            case 1, 2 -> Sets.singleton(operand(element, depth));
            default -> apply(oneOf(SetOp.SET_UNION, SetOp.SET_INTER, SetOp.SET_MINUS), sort, depth);
        };
    }

    private Term array(Sort sort, int depth) {
        return random.nextInt(8) == 0
                ? Terms.constArray(sort.index(), operand(sort.element(), depth))
                : Terms.store(operand(sort, depth), operand(sort.index(), depth), operand(sort.element(), depth));
    }
}

package org.whittle.solver.quant;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.Rewriter;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Transformer;

/** Numbers, and bit-vectors read as unsigned: the sorts along which a function can go in steps. */
public final class OrderedSorts {
    private OrderedSorts() {}

    public static boolean has(Sort sort) {
        return sort.isNumeric() || sort.isBitVec();
    }

    public static Term less(Term left, Term right) {
        return left.sort().isBitVec() ? BitVectors.bvUlt(left, right) : Terms.lt(left, right);
    }

    public static Term minus(Term left, Term right) {
        return left.sort().isBitVec() ? BitVectors.bvSub(left, right) : Terms.sub(left, right);
    }

    public static Term number(int value, Sort sort) {
        return sort.isBitVec() ? BitVectors.bitVec(value, sort.width()) : Terms.number(Rational.of(value), sort);
    }

    /** The term, the one after it and the one before it. */
    public static List<Term> around(Term term) {
        return List.of(term, minus(term, number(-1, term.sort())), minus(term, number(1, term.sort())));
    }

    /**
     * Where the two sides of a comparison meet, as a value for a subterm that is a side or has the coefficient 1 or -1.
     * Null if there is no such. It is a guess, on which no answer rests.
     */
    public static @Nullable Term crossing(Term comparison, Term unknown, Rewriter.Run rules) {
        Sort sort = unknown.sort();
        if (comparison.arity() != 2
                || !has(sort)
                || comparison.argument(0).sort() != sort
                || comparison.argument(1).sort() != sort) {
            return null;
        }
        Term gap = minus(comparison.argument(0), comparison.argument(1));
        Term atZero = replaced(gap, unknown, number(0, sort));
        Term slope = rules.rewrite(minus(replaced(gap, unknown, number(1, sort)), atZero));
        if (slope == number(1, sort)) {
            return rules.rewrite(minus(number(0, sort), atZero));
        }
        return slope == number(-1, sort) ? rules.rewrite(atZero) : null;
    }

    public static Term replaced(Term root, Term part, Term replacement) {
        return new Transformer(Budget.unlimited()) {
            @Override
            protected @Nullable Term before(Term term) {
                return term == part ? replacement : null;
            }
        }.transform(root);
    }
}

package org.whittle.terms.internal.strings;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.whittle.terms.Regexes;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Term;
import org.whittle.terms.internal.theory.Abbreviation;
import org.whittle.terms.internal.theory.Use;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.model.StringValue;

/** The names on strings and regular expressions that are no operators. */
enum StringAbbreviation implements Abbreviation {
    CHAR("char", Indices.CODE) {
        @Override
        public Term expand(Use use) {
            use.arguments(0);
            use.indices(1);
            return StringValue.of(use.smallIndex(0)).term();
        }
    },
    /** With one index there is no upper bound. */
    LOOP("re.loop", Indices.NUMERALS) {
        @Override
        public Term expand(Use use) {
            return loop(use.onlyArgument(), use.indices().size() == 1 ? use.indices() : use.indices(2));
        }
    },
    /** Before the standard, the bounds were arguments. */
    OLDER_LOOP("re.loop", Indices.NONE) {
        @Override
        public Term expand(Use use) {
            Term[] arguments = use.arguments();
            List<BigInteger> bounds = new ArrayList<>();
            for (int i = 1; i < arguments.length; i++) {
                if (arguments[i].sort() == Sort.INT && arguments[i].operator() instanceof NumberValue bound) {
                    bounds.add(bound.integer().max(BigInteger.ZERO));
                }
            }
            if (bounds.isEmpty() || bounds.size() > 2 || bounds.size() != arguments.length - 1) {
                throw new SortException("the bounds of 're.loop' are numerals: ((_ re.loop LOW HIGH) EXPRESSION)");
            }
            return loop(arguments[0], bounds);
        }
    },
    POWER("re.^", Indices.NUMERALS) {
        @Override
        public Term expand(Use use) {
            return power(use.onlyArgument(), use.indices(1).get(0));
        }
    };

    private static final int BITS_OF_A_FACTOR = 30;

    private final String symbolName;
    private final Indices indices;

    StringAbbreviation(String symbolName, Indices indices) {
        this.symbolName = symbolName;
        this.indices = indices;
    }

    @Override
    public String symbolName() {
        return symbolName;
    }

    @Override
    public Indices indices() {
        return indices;
    }

    private static Term loop(Term body, List<BigInteger> bounds) {
        BigInteger low = bounds.get(0);
        if (bounds.size() == 1) {
            return Regexes.reConcat(power(body, low), Regexes.star(body));
        }
        BigInteger high = bounds.get(1);
        if (low.max(high).bitLength() < Integer.SIZE) {
            return Regexes.loop(low.intValue(), high.intValue(), body);
        }
        return low.compareTo(high) > 0
                ? Regexes.loop(1, 0, body)
                : Regexes.reConcat(power(body, low), power(Regexes.optional(body), high.subtract(low)));
    }

    /** An operator's index is an {@code int}, so a larger power is one of powers. */
    private static Term power(Term body, BigInteger exponent) {
        if (exponent.bitLength() < Integer.SIZE) {
            return Regexes.rePower(exponent.intValue(), body);
        }
        List<Term> factors = new ArrayList<>();
        Term base = body;
        for (int shift = 0; shift < exponent.bitLength(); shift += BITS_OF_A_FACTOR) {
            int digit = 0;
            for (int bit = 0; bit < BITS_OF_A_FACTOR; bit++) {
                digit |= exponent.testBit(shift + bit) ? 1 << bit : 0;
            }
            factors.add(Regexes.rePower(digit, base));
            base = Regexes.rePower(1 << BITS_OF_A_FACTOR, base);
        }
        return Regexes.reConcat(factors.toArray(new Term[0]));
    }
}

package org.whittle.terms.internal.arith;

import java.math.BigInteger;
import java.util.List;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.Abbreviation;
import org.whittle.terms.internal.theory.ImplicitFunctions;
import org.whittle.terms.internal.theory.Typing;
import org.whittle.terms.internal.theory.Use;

/** The names on numbers that are no operators. */
enum ArithAbbreviation implements Abbreviation {
    DIVISIBLE("divisible", Indices.NUMERALS) {
        @Override
        public Term expand(Use use) {
            return Terms.divisible(use.onlyArgument(), use.indices(1).get(0));
        }
    },
    REM("rem", Indices.NONE) {
        @Override
        public Term expand(Use use) {
            Term[] arguments = use.arguments(2);
            Typing.all(use.name(), arguments, Sort.INT);
            return Terms.rem(arguments[0], arguments[1]);
        }
    },
    /** The standard's power of integers, which is 0 where the true power is a fraction or undefined. */
    INTEGER_POWER("**", Indices.NONE) {
        @Override
        public Term expand(Use use) {
            Term base = use.arguments(2)[0];
            Typing.all(use.name(), use.arguments(), Sort.INT);
            int exponent = Powers.exponent(use);
            if (exponent >= 0) {
                return Terms.power(base, exponent);
            }
            Term ofUnit = exponent % 2 == 0 ? Terms.integer(1) : base;
            return Terms.ite(Terms.eq(Terms.abs(base), Terms.integer(1)), ofUnit, Terms.integer(0));
        }
    },
    /** Z3's power: zero to the zeroth is left open, and zero to a negative power is zero. */
    POWER("^", Indices.NONE) {
        @Override
        public Term expand(Use use) {
            Term base = use.arguments(2)[0];
            if (!base.sort().isNumeric()) {
                throw Typing.mismatch(use.name(), use.arguments(), 0, "Int or Real");
            }
            Term root = Powers.rootOfLiteral(use);
            if (root != null) {
                return root;
            }
            int exponent = Powers.exponent(use);
            if (exponent > 0) {
                return Terms.power(base, exponent);
            }
            if (exponent == 0 && Powers.isNonZero(base)) {
                // Of the base's sort, as its other powers are: the 2^0 of a generated table stands where they do.
                return Terms.power(base, 0);
            }
            Term isZero = Terms.eq(base, Terms.integer(0));
            return exponent == 0
                    ? Terms.ite(isZero, Powers.zeroToTheZeroth(base.sort()), Terms.real(1))
                    : Terms.ite(isZero, Terms.real(0), Terms.realDiv(Terms.real(1), Terms.power(base, -exponent)));
        }
    },
    /** Z3's literal for an algebraic number. */
    ROOT("root-obj", Indices.NONE) {
        @Override
        public Term parameter() {
            return ImplicitFunctions.constant("x", Sort.REAL).apply();
        }

        @Override
        public Term expand(Use use) {
            return RootObjects.read(use.arguments(2)[0], parameter(), use.arguments()[1]);
        }
    },
    AT_MOST("at-most", Indices.NUMERALS) {
        @Override
        public Term expand(Use use) {
            return Terms.le(count(use), Terms.integer(use.indices(1).get(0)));
        }
    },
    AT_LEAST("at-least", Indices.NUMERALS) {
        @Override
        public Term expand(Use use) {
            return Terms.ge(count(use), Terms.integer(use.indices(1).get(0)));
        }
    },
    WEIGHTED_AT_MOST("pble", Indices.INTEGERS) {
        @Override
        public Term expand(Use use) {
            return Terms.le(weight(use), Terms.integer(use.indices().get(0)));
        }
    },
    WEIGHTED_AT_LEAST("pbge", Indices.INTEGERS) {
        @Override
        public Term expand(Use use) {
            return Terms.ge(weight(use), Terms.integer(use.indices().get(0)));
        }
    },
    WEIGHTED_EXACTLY("pbeq", Indices.INTEGERS) {
        @Override
        public Term expand(Use use) {
            return Terms.eq(weight(use), Terms.integer(use.indices().get(0)));
        }
    };

    private final String symbolName;
    private final Indices indices;

    ArithAbbreviation(String symbolName, Indices indices) {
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

    private static Term count(Use use) {
        return Counts.of(use.name(), use.arguments());
    }

    /** The indices are the bound, and then one weight for each argument. */
    private static Term weight(Use use) {
        List<BigInteger> numbers = use.indices(use.arguments().length + 1);
        return Counts.weighted(use.name(), numbers.subList(1, numbers.size()), use.arguments());
    }
}

package org.whittle.terms.internal.arith;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Operator;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.NumberSize;
import org.whittle.terms.internal.theory.ImplicitFunctions;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Semantics;
import org.whittle.terms.internal.theory.Syntax;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.internal.theory.Typing;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.model.Value;

/** The operators of integer and real arithmetic, comparisons included. */
@SuppressWarnings("ImmutableEnumChecker") // A syntax does not change once it is declared.
public enum ArithOp implements Op {
    ADD(Syntax.associative("+").commutative().mixingNumbers(), Takes.NUMBERS, Gives.SAME) {
        @Override
        Value of(Term term, Rational left, Rational right) {
            return number(left.add(right), term);
        }
    },
    MUL(Syntax.associative("*").commutative().mixingNumbers(), Takes.NUMBERS, Gives.SAME) {
        @Override
        Value of(Term term, Rational left, Rational right) {
            return number(left.multiply(right), term);
        }
    },
    SUB(Syntax.leftFold("-").mixingNumbers(), Takes.NUMBERS, Gives.SAME) {
        @Override
        public @Nullable Term abbreviated(Term[] arguments) {
            return arguments.length == 1 ? NEG.apply(arguments) : null;
        }

        /** This also spells the negative literals. */
        @Override
        public Term read(Term[] arguments, @Nullable Sort ascribed) {
            return arguments.length == 1 && isPositiveLiteral(arguments[0])
                    ? Terms.number(rational(arguments[0].operator()).negate(), arguments[0].sort())
                    : apply(arguments);
        }

        @Override
        Value of(Term term, Rational left, Rational right) {
            return number(left.subtract(right), term);
        }
    },
    NEG(Syntax.unary("-"), Takes.NUMBERS, Gives.SAME) {
        @Override
        Value of(Term term, Rational number, Rational same) {
            return number(number.negate(), term);
        }
    },
    REAL_DIV(Syntax.leftFold("/"), Takes.REALS, Gives.SAME) {
        /** This also spells the fractions. */
        @Override
        public Term read(Term[] arguments, @Nullable Sort ascribed) {
            return arguments.length == 2
                            && arguments[0].operator() instanceof NumberValue numerator
                            && isPositiveLiteral(arguments[1])
                    ? Terms.real(numerator.rational().divide(rational(arguments[1].operator())))
                    : apply(arguments);
        }

        @Override
        Value of(Term term, Rational left, Rational right) {
            return number(left.divide(right), term);
        }
    },
    DIV(Syntax.leftFold("div"), Takes.INTEGERS, Gives.SAME) {
        @Override
        Value of(Term term, Rational left, Rational right) {
            return number(quotient(left, right), term);
        }
    },
    MOD(Syntax.binary("mod"), Takes.INTEGERS, Gives.SAME) {
        @Override
        Value of(Term term, Rational left, Rational right) {
            return number(
                    left.isSmall() && right.isSmall()
                            ? left.subtract(quotient(left, right).multiply(right))
                            : Rational.of(left.numerator().mod(right.numerator().abs())),
                    term);
        }
    },
    ABS(Syntax.unary("abs"), Takes.NUMBERS, Gives.SAME) {
        @Override
        Value of(Term term, Rational number, Rational same) {
            return number(number.abs(), term);
        }
    },
    LE(Syntax.chain("<=").mixingNumbers(), Takes.NUMBERS, Gives.BOOL) {
        @Override
        Value of(Term term, Rational left, Rational right) {
            return BoolValue.of(left.compareTo(right) <= 0);
        }
    },
    LT(Syntax.chain("<").mixingNumbers(), Takes.NUMBERS, Gives.BOOL) {
        @Override
        Value of(Term term, Rational left, Rational right) {
            return BoolValue.of(left.compareTo(right) < 0);
        }
    },
    GE(Syntax.chain(">=").mixingNumbers(), Takes.NUMBERS, Gives.BOOL) {
        @Override
        Value of(Term term, Rational left, Rational right) {
            return BoolValue.of(left.compareTo(right) >= 0);
        }
    },
    GT(Syntax.chain(">").mixingNumbers(), Takes.NUMBERS, Gives.BOOL) {
        @Override
        Value of(Term term, Rational left, Rational right) {
            return BoolValue.of(left.compareTo(right) > 0);
        }
    },
    TO_REAL(Syntax.unary("to_real"), Takes.INTEGERS, Gives.REAL) {
        /** Where numerals are reals, {@code (to_real 1)} must still be well-sorted. */
        @Override
        public Term read(Term[] arguments, @Nullable Sort ascribed) {
            return arguments.length == 1 && arguments[0].sort() == Sort.REAL ? arguments[0] : apply(arguments);
        }

        @Override
        Value of(Term term, Rational number, Rational same) {
            return number(number, term);
        }
    },
    TO_INT(Syntax.unary("to_int"), Takes.REALS, Gives.INT) {
        @Override
        Value of(Term term, Rational number, Rational same) {
            return number(number.floor(), term);
        }
    },
    IS_INT(Syntax.unary("is_int"), Takes.REALS, Gives.BOOL) {
        @Override
        Value of(Term term, Rational number, Rational same) {
            return BoolValue.of(number.isInteger());
        }
    };

    private enum Takes {
        /** Integers or reals, all of one sort. */
        NUMBERS,
        INTEGERS,
        REALS
    }

    private enum Gives {
        SAME,
        BOOL,
        INT,
        REAL
    }

    private final Syntax syntax;
    private final Takes takes;
    private final Gives gives;

    ArithOp(Syntax syntax, Takes takes, Gives gives) {
        this.syntax = syntax.declaring(this);
        this.takes = takes;
        this.gives = gives;
    }

    /** The meaning on two arguments, or on one that is passed twice. More are folded from the left. No divisor is 0. */
    abstract Value of(Term term, Rational left, Rational right);

    @Override
    public Theory theory() {
        return Theory.ARITH;
    }

    @Override
    public Syntax syntax() {
        return syntax;
    }

    @Override
    public Sort resultSort(Operator operator, Term[] arguments) {
        if (takes == Takes.NUMBERS && !arguments[0].sort().isNumeric()) {
            throw Typing.mismatch(this, arguments, 0, "Int or Real");
        }
        Sort operands = takes == Takes.NUMBERS ? arguments[0].sort() : takes == Takes.REALS ? Sort.REAL : Sort.INT;
        Typing.all(this, arguments, operands);
        return gives == Gives.SAME
                ? operands
                : gives == Gives.BOOL ? Sort.BOOL : gives == Gives.INT ? Sort.INT : Sort.REAL;
    }

    @Override
    public boolean takesReal(Operator operator, int position, Term[] arguments) {
        return takes == Takes.REALS;
    }

    @Override
    public @Nullable Value meaning(Term term, Value[] arguments, Semantics model) {
        for (Value argument : arguments) {
            if (!(argument instanceof NumberValue)) {
                return AlgebraicValues.meaning(this, arguments, model);
            }
        }
        Value result = arguments[0];
        if (arguments.length == 1) {
            return of(term, rational(result), rational(result));
        }
        if (isDivision() && rational(arguments[1]).isZero()) {
            return model.apply(byZero(), result);
        }
        for (int i = 1; i < arguments.length; i++) {
            if (!admits(rational(result), rational(arguments[i]))) {
                return null;
            }
            model.budget().spend(NumberSize.work(rational(result), rational(arguments[i])));
            result = of(term, rational(result), rational(arguments[i]));
        }
        return result;
    }

    private boolean admits(Rational left, Rational right) {
        boolean reduces = gives != Gives.BOOL && (this == REAL_DIV || !left.isInteger() || !right.isInteger());
        long mostBits = reduces ? NumberSize.MAX_FRACTION_BITS : NumberSize.MAX_PRODUCT_BITS;
        return (!reduces && this != MUL) || NumberSize.fit(left, right, mostBits);
    }

    public boolean isDivision() {
        return this == REAL_DIV || this == DIV || this == MOD;
    }

    /** The function of the dividend that gives this division its value when the divisor is zero. */
    public Symbol byZero() {
        Sort sort = this == REAL_DIV ? Sort.REAL : Sort.INT;
        return ImplicitFunctions.completing(this, symbolName() + "0", sort, sort);
    }

    @Override
    public @Nullable Symbol implicitFunction(Term term) {
        boolean mayBeByZero = isDivision()
                && !(term.argument(1).operator() instanceof NumberValue divisor
                        && !divisor.rational().isZero());
        return mayBeByZero ? byZero() : null;
    }

    @Override
    public Term openCondition(Term term) {
        return Terms.eq(term.argument(1), Terms.number(Rational.ZERO, term.sort()));
    }

    @Override
    public Term[] implicitArguments(Term term) {
        return new Term[] {term.argument(0)};
    }

    @Override
    public Term openCase(Operator operator, Term[] arguments) {
        return apply(arguments[0], Terms.number(Rational.ZERO, arguments[0].sort()));
    }

    /** Rounds so that the remainder is not negative. */
    private static Rational quotient(Rational dividend, Rational divisor) {
        if (!dividend.isSmall() || !divisor.isSmall()) {
            // Reducing the fraction would take quadratic time.
            BigInteger remainder = dividend.numerator().mod(divisor.numerator().abs());
            return Rational.of(dividend.numerator().subtract(remainder).divide(divisor.numerator()));
        }
        Rational exact = dividend.divide(divisor);
        return divisor.signum() > 0 ? exact.floor() : exact.ceiling();
    }

    private static boolean isPositiveLiteral(Term term) {
        return term.operator() instanceof NumberValue number
                && number.rational().signum() > 0;
    }

    private static Value number(Rational value, Term term) {
        return NumberValue.of(value, term.sort());
    }

    private static Rational rational(Object number) {
        return ((NumberValue) number).rational();
    }

    @Override
    public String toString() {
        return symbolName();
    }
}

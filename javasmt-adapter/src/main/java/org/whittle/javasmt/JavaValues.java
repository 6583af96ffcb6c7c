package org.whittle.javasmt;

import com.google.common.base.Preconditions;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sosy_lab.java_smt.api.FloatingPointNumber;
import org.sosy_lab.java_smt.api.FloatingPointRoundingMode;
import org.whittle.terms.Rational;
import org.whittle.terms.Strings;
import org.whittle.terms.Term;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.DatatypeValue;
import org.whittle.terms.model.FloatValue;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.model.RealValue;
import org.whittle.terms.model.RoundingModeValue;
import org.whittle.terms.model.StringValue;
import org.whittle.terms.model.Value;

/** Values as the Java objects that JavaSMT takes and gives. */
final class JavaValues {
    private static final Pattern ESCAPE = Pattern.compile("\\\\u(?:(\\p{XDigit}{4})|\\{([0-2]?\\p{XDigit}{1,4})})");

    /** A decimal with a larger exponent has millions of digits as a fraction. */
    private static final int LARGEST_SCALE = 1_000_000;

    /** Enough for the nearest double of any but the tiniest irrational numbers. */
    private static final int DECIMAL_PLACES = 60;

    private JavaValues() {}

    /** Null if JavaSMT has no object for it, as for an array. An irrational number is the nearest double. */
    static @Nullable Object of(Value value) {
        if (value instanceof BoolValue truth) {
            return truth.isTrue();
        } else if (value instanceof NumberValue number) {
            return number.rational().isInteger() ? number.integer() : toTheirs(number.rational());
        } else if (value instanceof RealValue irrational) {
            return irrational.decimal(DECIMAL_PLACES).doubleValue();
        } else if (value instanceof BitVecValue vector) {
            return vector.unsigned();
        } else if (value instanceof FloatValue number) {
            return fieldsOf(number);
        } else if (value instanceof StringValue string) {
            return ESCAPE.matcher(string.string())
                    .replaceAll(escape ->
                            Matcher.quoteReplacement("\\u{5c}" + escape.group().substring(1)));
        } else if (value instanceof DatatypeValue element && Declarations.isEnumeration(value.sort())) {
            return element.constructor().symbolName();
        }
        return Arrays.stream(FloatingPointRoundingMode.values())
                .filter(mode -> modeOf(mode).equals(value))
                .findFirst()
                .orElse(null);
    }

    private static FloatingPointNumber fieldsOf(FloatValue number) {
        int fractionWidth = number.sort().significandWidth() - 1;
        BigInteger[] fields =
                number.abs().bits().unsigned().divideAndRemainder(BigInteger.ONE.shiftLeft(fractionWidth));
        return FloatingPointNumber.of(
                number.isNegative(), fields[0], fields[1], number.sort().exponentWidth(), fractionWidth);
    }

    static RoundingModeValue modeOf(FloatingPointRoundingMode mode) {
        return switch (mode) {
            case NEAREST_TIES_TO_EVEN -> RoundingModeValue.NEAREST_EVEN;
            case NEAREST_TIES_AWAY -> RoundingModeValue.NEAREST_AWAY;
            case TOWARD_POSITIVE -> RoundingModeValue.TOWARD_POSITIVE;
            case TOWARD_NEGATIVE -> RoundingModeValue.TOWARD_NEGATIVE;
            case TOWARD_ZERO -> RoundingModeValue.TOWARD_ZERO;
        };
    }

    /** JavaSMT's solvers read SMT-LIB's escapes in a string. */
    static Term string(String text) {
        return Strings.string(ESCAPE.matcher(text)
                .replaceAll(escape -> Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(escape.group(escape.group(1) == null ? 2 : 1), 16)))));
    }

    static org.sosy_lab.common.rationals.Rational toTheirs(Rational number) {
        return org.sosy_lab.common.rationals.Rational.of(number.numerator(), number.denominator());
    }

    /** A decimal, or two with a slash between them. */
    static Rational number(String text) {
        int slash = text.indexOf('/');
        if (slash < 0) {
            return number(new BigDecimal(text));
        }
        Rational divisor = number(new BigDecimal(text.substring(slash + 1)));
        Preconditions.checkArgument(!divisor.isZero(), "%s is no number", text);
        return number(new BigDecimal(text.substring(0, slash))).divide(divisor);
    }

    static Rational number(BigDecimal decimal) {
        Preconditions.checkArgument(
                Math.abs((long) decimal.scale()) <= LARGEST_SCALE, "a decimal exponent is at most %s", LARGEST_SCALE);
        return Rational.of(decimal);
    }
}

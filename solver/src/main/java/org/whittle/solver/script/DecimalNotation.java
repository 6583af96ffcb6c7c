package org.whittle.solver.script;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.whittle.terms.Rational;
import org.whittle.terms.Term;
import org.whittle.terms.model.IrrationalValue;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.RealValue;
import org.whittle.terms.smtlib.SmtLib;

/** Z3's {@code :pp.decimal}: fractions and roots print as decimals, with a question mark where digits are cut off. */
final class DecimalNotation {
    static final int MOST_PLACES = 10_000;

    /** Quoted text is matched so that it is passed over. */
    private static final Pattern START =
            Pattern.compile("\\|[^|]*+\\||\"[^\"]*+\"|(\\(root-obj |\\(/ \\d++\\.0 [1-9]\\d*+\\.0\\))");

    private DecimalNotation() {}

    static String applyTo(String text, int places) {
        StringBuilder result = new StringBuilder();
        Matcher start = START.matcher(text);
        int copied = 0;
        for (int from = 0; start.find(from); from = Math.max(copied, start.end())) {
            if (start.group(1) != null) {
                result.append(text, copied, start.start());
                copied = endOfList(text, start.start());
                Term number = SmtLib.parseTerm(text.substring(start.start(), copied), List.of());
                result.append(decimalOf(Model.empty().real(number), places));
            }
        }
        return result.append(text, copied, text.length()).toString();
    }

    private static int endOfList(String text, int start) {
        int end = start + 1;
        for (int depth = 1; depth > 0; end++) {
            depth += text.charAt(end) == '(' ? 1 : text.charAt(end) == ')' ? -1 : 0;
        }
        return end;
    }

    /** The sign of a fraction stands outside it. */
    private static String decimalOf(RealValue number, int places) {
        BigDecimal digits = number.decimal(places).abs();
        if (number instanceof IrrationalValue root) {
            return root.lowerBound().signum() < 0
                    ? "(- " + digits.toPlainString() + "?)"
                    : digits.toPlainString() + "?";
        }
        boolean isExact =
                Rational.of(digits.unscaledValue(), BigInteger.TEN.pow(places)).equals(number.rational());
        return isExact
                ? digits.setScale(Math.max(1, digits.stripTrailingZeros().scale()))
                        .toPlainString()
                : digits.toPlainString() + "?";
    }
}

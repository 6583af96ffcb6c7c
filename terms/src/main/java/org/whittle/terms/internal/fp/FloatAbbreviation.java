package org.whittle.terms.internal.fp;

import java.util.ArrayList;
import java.util.List;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.theory.Abbreviation;
import org.whittle.terms.internal.theory.Typing;
import org.whittle.terms.internal.theory.Use;
import org.whittle.terms.model.FloatValue;
import org.whittle.terms.model.RoundingModeValue;

/** The names of rounding modes and special values, and the one name of several conversions. */
final class FloatAbbreviation {
    private static final List<String> SHORT_MODES = List.of("RNE", "RNA", "RTP", "RTN", "RTZ");

    private FloatAbbreviation() {}

    static List<Abbreviation> all() {
        List<Abbreviation> all = new ArrayList<>();
        for (int i = 0; i < SHORT_MODES.size(); i++) {
            RoundingModeValue mode = RoundingModeSort.modes().get(i);
            all.add(new ModeName(SHORT_MODES.get(i), mode));
            all.add(new ModeName(mode.toString(), mode));
        }
        for (String name : List.of("+zero", "-zero", "+oo", "-oo", "NaN", "to_fp")) {
            all.add(new InFormat(name));
        }
        return all;
    }

    private record ModeName(String symbolName, RoundingModeValue mode) implements Abbreviation {
        @Override
        public Term expand(Use use) {
            use.arguments(0);
            return mode.term();
        }
    }

    /** A name whose indices are those of a format. */
    private record InFormat(String symbolName) implements Abbreviation {
        @Override
        public Indices indices() {
            return Indices.NUMERALS;
        }

        @Override
        public Term expand(Use use) {
            use.indices(2);
            Sort format = Sort.floatingPoint(use.smallIndex(0), use.smallIndex(1));
            if (symbolName.equals("to_fp")) {
                return conversion(use.arguments()).to(format).apply(use.arguments());
            }
            use.arguments(0);
            boolean negative = symbolName.charAt(0) == '-';
            if (symbolName.endsWith("zero")) {
                return FloatValue.zero(format, negative).term();
            }
            return (symbolName.endsWith("oo") ? FloatValue.infinity(format, negative) : FloatValue.nan(format)).term();
        }

        private static FloatOp conversion(Term[] arguments) {
            if (arguments.length < 2) {
                return FloatOp.FP_FROM_BITS;
            }
            Sort source = arguments[1].sort();
            if (!source.isFloat() && !source.isNumeric() && !source.isBitVec()) {
                throw Typing.mismatch("to_fp", arguments, 1, "a float, a real or a bit-vector");
            }
            return source.isFloat()
                    ? FloatOp.FP_FROM_FLOAT
                    : source.isNumeric() ? FloatOp.FP_FROM_REAL : FloatOp.FP_FROM_SBV;
        }
    }
}

package org.whittle.terms.internal.strings;

import java.util.ArrayList;
import java.util.List;
import org.whittle.terms.Regexes;
import org.whittle.terms.Term;
import org.whittle.terms.internal.regex.CharSet;
import org.whittle.terms.model.StringValue;

/** Builds the terms of regular expressions from any number of parts. */
public final class RegexTerms {
    public static final Term EPSILON = Regexes.literal("");

    private RegexTerms() {}

    public static Term concat(List<Term> factors) {
        return factors.isEmpty() ? EPSILON : applied(RegexOp.CONCAT, factors);
    }

    public static Term union(List<Term> alternatives) {
        return alternatives.isEmpty() ? Regexes.noString() : applied(RegexOp.UNION, alternatives);
    }

    private static Term applied(RegexOp op, List<Term> operands) {
        return operands.size() == 1 ? operands.get(0) : op.apply(operands.toArray(new Term[0]));
    }

    /** The fewest expressions whose union is this set of characters. */
    public static List<Term> rangesOf(CharSet set) {
        if (set.equals(CharSet.ALL)) {
            return List.of(Regexes.anyChar());
        }
        List<Term> ranges = new ArrayList<>();
        for (int i = 0; i < set.rangeCount(); i++) {
            ranges.add(
                    set.first(i) == set.last(i)
                            ? Regexes.literal(StringValue.of(set.first(i)).term())
                            : Regexes.charRange(set.first(i), set.last(i)));
        }
        return ranges;
    }
}

package org.whittle.testkit.internal.mining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.Suggestions;

/** What the miner's variables range over, and the operators and literals that it uses unless told otherwise. */
public enum Domain {
    BOOLEANS("Bool", "and or not = true false"),
    BIT_VECTORS("(_ BitVec ?n)", "bvand bvor bvxor bvnot bvadd bvneg (_ bv0 ?n) (_ bv1 ?n)"),
    INTEGERS("Int", "+ - <= = 0 1"),
    SETS("(Set ?T)", "set.union set.inter set.minus (as set.empty (Set ?T))");

    /** Terms are enumerated at this width and element sort; each rule is then proved at all the usual ones. */
    static final int WIDTH = 8;

    static final Sort ELEMENT = Sort.INT;

    private final String sort;
    private final String operators;

    Domain(String sort, String operators) {
        this.sort = sort;
        this.operators = operators;
    }

    public static Domain named(String name) {
        List<String> names = new ArrayList<>();
        for (Domain domain : values()) {
            if (domain.toString().equals(name)) {
                return domain;
            }
            names.add(domain.toString());
        }
        String hint = Suggestions.didYouMean(name, names);
        throw new IllegalArgumentException(
                "unknown theory '" + name + "'" + (hint.isEmpty() ? "; there are " + String.join(", ", names) : hint));
    }

    /** The variables' sort, as a rule file writes it. */
    String sort() {
        return sort;
    }

    public String operators() {
        return operators;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

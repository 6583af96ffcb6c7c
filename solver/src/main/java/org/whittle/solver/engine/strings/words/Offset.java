package org.whittle.solver.engine.strings.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.model.NumberValue;

/** An immutable sum of integer terms and a number: a position in a word, whatever the lengths are. */
public final class Offset {
    public static final Offset ZERO = new Offset(new TreeMap<>(), 0);

    private final SortedMap<Term, Long> factors;
    private final long constant;

    private Offset(SortedMap<Term, Long> factors, long constant) {
        this.factors = factors;
        this.constant = constant;
    }

    public static Offset of(long number) {
        return ZERO.plus(number);
    }

    public static Offset of(Term integer) {
        if (integer.operator() instanceof NumberValue number && number.integer().bitLength() < Integer.SIZE) {
            return of(number.integer().longValue());
        }
        SortedMap<Term, Long> factors = new TreeMap<>();
        factors.put(integer, 1L);
        return new Offset(factors, 0);
    }

    public static Offset lengthOf(Term word) {
        return of(WordFormulas.length(word));
    }

    /** The sum of the lengths of a concatenation's parts before this one. */
    public static Offset startOf(Term concatenation, int part) {
        SortedMap<Term, Long> factors = new TreeMap<>();
        long constant = 0;
        for (int i = 0; i < part; i++) {
            Offset length = lengthOf(concatenation.argument(i));
            constant += length.constant;
            length.addTo(factors, 1);
        }
        return new Offset(factors, constant);
    }

    public Offset plus(long number) {
        return new Offset(factors, constant + number);
    }

    public Offset plus(Offset other) {
        return combine(other, 1);
    }

    public Offset minus(Offset other) {
        return combine(other, -1);
    }

    private Offset combine(Offset other, int sign) {
        SortedMap<Term, Long> sum = new TreeMap<>(factors);
        other.addTo(sum, sign);
        return new Offset(sum, constant + sign * other.constant);
    }

    private void addTo(SortedMap<Term, Long> sum, int sign) {
        for (Map.Entry<Term, Long> entry : factors.entrySet()) {
            long factor = sum.getOrDefault(entry.getKey(), 0L) + sign * entry.getValue();
            if (factor == 0) {
                sum.remove(entry.getKey());
            } else {
                sum.put(entry.getKey(), factor);
            }
        }
    }

    public boolean isConstant() {
        return factors.isEmpty();
    }

    /** Whether it is a sum of lengths and a natural number. */
    boolean isPlainlyNatural() {
        for (Map.Entry<Term, Long> entry : factors.entrySet()) {
            if (entry.getValue() < 0 || !entry.getKey().is(StringOp.LENGTH)) {
                return false;
            }
        }
        return constant >= 0;
    }

    public long constant() {
        return constant;
    }

    public Term term() {
        List<Term> summands = new ArrayList<>();
        for (Map.Entry<Term, Long> entry : factors.entrySet()) {
            long factor = entry.getValue();
            summands.add(factor == 1 ? entry.getKey() : Terms.mul(Terms.integer(factor), entry.getKey()));
        }
        if (constant != 0 || summands.isEmpty()) {
            summands.add(Terms.integer(constant));
        }
        return summands.size() == 1 ? summands.get(0) : Terms.add(summands);
    }
}

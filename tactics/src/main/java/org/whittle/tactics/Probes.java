package org.whittle.tactics;

import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import java.math.BigDecimal;
import java.util.ServiceLoader;
import org.whittle.tactics.BuiltInProbe.Kind;
import org.whittle.terms.Feature;

/** The built-in probes. Those that count subterms or symbols walk the goal; the others look at each assertion once. */
public final class Probes {
    private Probes() {}

    /** The built-in probes and those that jars provide, by name. */
    public static Seq<NamedProbe> available() {
        return Array.of(Kind.values())
                .<NamedProbe>map(BuiltInProbe::new)
                .appendAll(ServiceLoader.load(NamedProbe.class))
                .sortBy(NamedProbe::name);
    }

    /** A finite number. */
    public static Probe constant(double number) {
        if (!Double.isFinite(number)) {
            throw new IllegalArgumentException("a probe's constant must be finite, not " + number);
        }
        return new Constant(number);
    }

    /** The number of assertions. */
    public static Probe size() {
        return new BuiltInProbe(Kind.SIZE);
    }

    /** The number of distinct subterms. */
    public static Probe terms() {
        return new BuiltInProbe(Kind.TERMS);
    }

    /** The height of the highest assertion. */
    public static Probe depth() {
        return new BuiltInProbe(Kind.DEPTH);
    }

    /** The number of constants that are not Boolean. */
    public static Probe constants() {
        return new BuiltInProbe(Kind.CONSTANTS);
    }

    public static Probe boolConstants() {
        return new BuiltInProbe(Kind.BOOL_CONSTANTS);
    }

    public static Probe arithmeticConstants() {
        return new BuiltInProbe(Kind.ARITHMETIC_CONSTANTS);
    }

    public static Probe bitVectorConstants() {
        return new BuiltInProbe(Kind.BIT_VECTOR_CONSTANTS);
    }

    /** The number of uninterpreted functions. */
    public static Probe functions() {
        return new BuiltInProbe(Kind.FUNCTIONS);
    }

    /** The number of lemmas that {@link Tactics#ackermannize} would add at most, were there no bound. */
    public static Probe ackermannLemmas() {
        return new BuiltInProbe(Kind.ACKERMANN_LEMMAS);
    }

    /** Holds if the goal is the whole problem. */
    public static Probe isWhole() {
        return new BuiltInProbe(Kind.WHOLE);
    }

    /** Holds if there are only Booleans. */
    public static Probe isPropositional() {
        return new BuiltInProbe(Kind.PROPOSITIONAL);
    }

    /** Holds if there are only Booleans and bit-vectors. */
    public static Probe onlyBitVectors() {
        return new BuiltInProbe(Kind.ONLY_BIT_VECTORS);
    }

    /** Holds if there are only Booleans and integers. */
    public static Probe onlyIntegers() {
        return new BuiltInProbe(Kind.ONLY_INTEGERS);
    }

    /** Holds if there are only Booleans and reals. */
    public static Probe onlyReals() {
        return new BuiltInProbe(Kind.ONLY_REALS);
    }

    /** Holds if some assertion uses the feature. */
    public static Probe uses(Feature feature) {
        return BuiltInProbe.uses(feature);
    }

    private static final class Constant implements Probe {
        private final double number;

        Constant(double number) {
            this.number = number;
        }

        @Override
        public double measure(Goal goal) {
            return number;
        }

        @Override
        public String toString() {
            String digits =
                    BigDecimal.valueOf(Math.abs(number)).stripTrailingZeros().toPlainString();
            return number < 0 ? "(- 0 " + digits + ")" : digits;
        }
    }
}

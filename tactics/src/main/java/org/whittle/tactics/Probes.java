package org.whittle.tactics;

import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import java.math.BigDecimal;
import java.util.ServiceLoader;
import org.whittle.tactics.internal.BuiltInTactics;
import org.whittle.tactics.internal.TacticLibrary;
import org.whittle.tactics.internal.arith.ArithTactics;
import org.whittle.tactics.internal.bv.BitVectorTactics;
import org.whittle.tactics.internal.core.CoreTactics;
import org.whittle.tactics.internal.functions.AckermannLemmas;
import org.whittle.tactics.internal.probes.AssertionCount;
import org.whittle.tactics.internal.probes.GoalDepth;
import org.whittle.tactics.internal.probes.HasFeature;
import org.whittle.tactics.internal.probes.IsWhole;
import org.whittle.tactics.internal.probes.SubtermCount;
import org.whittle.tactics.internal.probes.SymbolCount;
import org.whittle.terms.Feature;

/** The built-in probes. Those that count subterms or symbols walk the goal; the others look at each assertion once. */
public final class Probes {
    private Probes() {}

    /** The built-in probes and those that jars provide, by name. */
    public static Seq<NamedProbe> available() {
        return Array.ofAll(BuiltInTactics.libraries())
                .flatMap(TacticLibrary::probes)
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
        return new AssertionCount();
    }

    /** The number of distinct subterms. */
    public static Probe terms() {
        return new SubtermCount();
    }

    /** The height of the highest assertion. */
    public static Probe depth() {
        return new GoalDepth();
    }

    /** The number of constants that are not Boolean. */
    public static Probe constants() {
        return SymbolCount.constants(false);
    }

    public static Probe boolConstants() {
        return SymbolCount.constants(true);
    }

    public static Probe arithmeticConstants() {
        return ArithTactics.constantCount();
    }

    public static Probe bitVectorConstants() {
        return BitVectorTactics.constantCount();
    }

    /** The number of uninterpreted functions. */
    public static Probe functions() {
        return SymbolCount.functions();
    }

    /** The number of lemmas that {@link Tactics#ackermannize} would add at most, were there no bound. */
    public static Probe ackermannLemmas() {
        return new AckermannLemmas();
    }

    /** Holds if the goal is the whole problem. */
    public static Probe isWhole() {
        return new IsWhole();
    }

    /** Holds if there are only Booleans. */
    public static Probe isPropositional() {
        return CoreTactics.isPropositional();
    }

    /** Holds if there are only Booleans and bit-vectors. */
    public static Probe onlyBitVectors() {
        return BitVectorTactics.onlyBitVectors();
    }

    /** Holds if there are only Booleans and integers. */
    public static Probe onlyIntegers() {
        return ArithTactics.onlyIntegers();
    }

    /** Holds if there are only Booleans and reals. */
    public static Probe onlyReals() {
        return ArithTactics.onlyReals();
    }

    /** Holds if some assertion uses the feature. */
    public static Probe uses(Feature feature) {
        return new HasFeature(feature);
    }

    static final class Constant implements Probe {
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

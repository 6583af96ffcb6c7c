package org.whittle.testkit.internal.bv.widths;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.patterns.ParameterValues;
import org.whittle.rewriter.internal.patterns.Schema;
import org.whittle.rewriter.internal.patterns.SchemaInstance;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.Model;
import org.whittle.terms.smtlib.SmtLibException;

/**
 * Decides a declared rule with one parameter at all of its values. The rule may have Boolean and bit-vector variables;
 * sums, multiples by a literal, bitwise operators, comparisons and overflow tests of sums; shifts by a literal or by the
 * width less one; slices, extensions and concatenations whose widths are fixed or the parameter plus a number; any
 * connectives and choices; and conditions on the parameter with sums, multiples and remainders.
 */
public final class EveryWidth {
    /** The value at which the rule is read. No literal that it may hold is cut at a width near this. */
    private static final int LARGE = 4099;

    /** In bits. */
    static final int LONGEST_NUMERAL = 1024;

    private final Schema schema;
    private final String parameter;
    private final SerialCircuit circuit = new SerialCircuit();
    private final SerialTranslation translation = new SerialTranslation(LARGE, circuit);

    /** What the automaton found. */
    public sealed interface Outcome {}

    /** The rule holds wherever it is well-sorted, and its condition can hold at some width. */
    public record Proved() implements Outcome {}

    /** The condition holds at no width. */
    public record Vacuous() implements Outcome {}

    /** The rule at the least width where it is wrong, and values at which the evaluator has confirmed that. */
    public record Refuted(SchemaInstance instance, Model model) implements Outcome {}

    /** The rule is not of this kind, or its automaton is too large. */
    public record Undecided(String reason) implements Outcome {}

    private EveryWidth(Schema schema) {
        this.schema = schema;
        this.parameter = schema.numberParameters().get(0);
    }

    public static Outcome decide(Schema schema) {
        if (schema.numberParameters().size() != 1 || !schema.sortParameters().isEmpty()) {
            return new Undecided("the rule does not have just one parameter, which is a number");
        }
        if (!schema.hasLinearIndices()) {
            return new Undecided("an index is not linear in the parameter");
        }
        if (schema.numerals().stream().anyMatch(number -> number.bitLength() > LONGEST_NUMERAL)) {
            return new Undecided("a literal is too long");
        }
        try {
            return new EveryWidth(schema).search();
        } catch (OutOfReach beyond) {
            return new Undecided(String.valueOf(beyond.getMessage()));
        }
    }

    private Outcome search() {
        SchemaInstance large = at(LARGE);
        SchemaInstance next = at(LARGE + 1);
        if (large == null || next == null || large.result() == null) {
            throw new OutOfReach("the rule has no result at large widths");
        }
        int holds = translation.formula(claimOf(large), claimOf(next));
        int condition = translation.formula(large.condition(), next.condition());
        int isTooNarrow =
                WidthFunction.of(new BitPosition(true, -leastWellSorted())).hasSign(-1, circuit);
        int applies = circuit.and(circuit.and(condition, circuit.not(isTooNarrow)), circuit.guessesAreRight());
        List<Integer> variables = List.copyOf(translation.variables().values());
        RunSearch.Witness witness = new RunSearch(circuit, circuit.and(applies, circuit.not(holds)), variables).least();
        if (witness != null) {
            return confirmed(witness);
        }
        return new RunSearch(circuit, applies, List.of()).least() == null ? new Vacuous() : new Proved();
    }

    /** Folding would hide that a literal such as all ones depends on the width. */
    private static Term claimOf(SchemaInstance instance) {
        return Terms.eq(instance.unfoldedPattern(), Objects.requireNonNull(instance.result()));
    }

    private int leastWellSorted() {
        int least = 0;
        while (at(least) == null) {
            least++;
        }
        return least;
    }

    private @Nullable SchemaInstance at(int value) {
        ParameterValues values = new ParameterValues();
        values.offer(parameter, value);
        try {
            return schema.at(values);
        } catch (SmtLibException illSorted) {
            return null;
        }
    }

    private Refuted confirmed(RunSearch.Witness witness) {
        SchemaInstance instance = at(witness.parameter());
        if (instance == null) {
            throw new OutOfReach("the rule is not well-sorted at some width between two at which it is");
        }
        List<String> names = List.copyOf(translation.variables().keySet());
        Term failure = Terms.and(instance.condition(), Terms.not(claimOf(instance)));
        Model.Builder builder = Model.builder();
        for (Symbol symbol : failure.freeSymbols()) {
            BigInteger bits = witness.values().get(names.indexOf(symbol.symbolName()));
            builder.put(
                    symbol,
                    symbol.range().isBool()
                            ? BoolValue.of(bits.testBit(0))
                            : BitVecValue.of(bits, symbol.range().width()));
        }
        Model model = builder.build();
        if (!Evaluator.of(model).holds(failure)) {
            throw new IllegalStateException("the evaluator rejects the automaton's counterexample to " + failure);
        }
        return new Refuted(instance, model);
    }
}

package org.whittle.solver.bv;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.bv.algebra.EqualWords;
import org.whittle.solver.bv.circuits.AllInputs;
import org.whittle.solver.bv.circuits.CircuitAnswer;
import org.whittle.solver.bv.circuits.Netlist;
import org.whittle.solver.bv.circuits.RootedCircuit;
import org.whittle.solver.bv.circuits.Sweep;
import org.whittle.solver.bv.circuits.SweptSearch;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.internal.Counters;

/**
 * Decides a problem as one circuit. One with few inputs is tried on them all. Any other has its equal words and wires
 * merged, and if that leaves much less, the rest is searched.
 */
final class CircuitPlan {
    /** Enumeration is sure to end, so it gets all the work once it needs no more than this many turns. */
    private static final int TURNS_FOR_ENUMERATION = 24;

    /** What sweeping may leave for a second search to be worth its share of the work. */
    private static final int SMALL_PERCENT = 75;

    private final List<Assertion> assertions;
    private final Netlist netlist;
    private final Counters counters;
    private @Nullable RootedCircuit whole;
    private @Nullable EqualWords words;
    private @Nullable Stage stage;

    /** The smallest circuit so far, and the methods at work on it. */
    private final class Stage {
        final RootedCircuit circuit;
        final AllInputs enumeration;
        final boolean isSwept;

        @Nullable
        Sweep sweep;

        @Nullable
        SweptSearch search;

        Stage(RootedCircuit circuit, boolean isSwept) {
            this.circuit = circuit;
            this.enumeration = new AllInputs(circuit, assertions);
            this.isSwept = isSwept;
        }
    }

    private int firstSize;

    CircuitPlan(List<Assertion> assertions, Netlist netlist, Counters counters) {
        this.assertions = assertions;
        this.netlist = netlist;
        this.counters = counters;
    }

    /** Null if there is nothing more to try in this turn. */
    @Nullable
    CircuitAnswer advance(Budget turn) {
        long affordable = TURNS_FOR_ENUMERATION * Math.min(turn.remaining(), Long.MAX_VALUE / TURNS_FOR_ENUMERATION);
        if (whole == null) {
            whole = netlist.circuitOf(
                    assertions.stream().map(Assertion::formula).toList(), turn);
        }
        if (stage == null) {
            stage = new Stage(whole.trimmed(Map.of(), turn), false);
            firstSize = stage.circuit.size();
        }
        if (!isEasy(stage, turn.remaining())) {
            stage = withEqualWordsMerged(whole, stage, turn);
        }
        if (!isEasy(stage, affordable) && !stage.isSwept) {
            stage = swept(stage, turn);
        }
        int falseRoot = stage.circuit.falseRoot();
        if (falseRoot >= 0) {
            return won(
                    "merging",
                    new CircuitAnswer.Contradiction(assertions.get(falseRoot).dependencies()));
        }
        if (isEasy(stage, affordable)) {
            return won("enumeration", stage.enumeration.run(turn));
        }
        if (100L * stage.circuit.size() > (long) SMALL_PERCENT * firstSize) {
            return null;
        }
        stage.search = stage.search != null ? stage.search : new SweptSearch(stage.circuit, assertions);
        return won("swept-search", stage.search.run(turn));
    }

    private static boolean isEasy(Stage stage, long affordable) {
        return stage.circuit.falseRoot() >= 0 || stage.enumeration.cost() <= affordable;
    }

    private Stage withEqualWordsMerged(RootedCircuit all, Stage current, Budget turn) {
        EqualWords finder = words != null ? words : new EqualWords(netlist, turn);
        words = finder;
        long before = finder.proved();
        TurnParts.inPart(turn, current.isSwept && current.search == null ? 1 : 2, part -> {
            finder.run(part);
            return null;
        });
        counters.add("bv.words-proved-equal", finder.proved() - before);
        return finder.proved() == before ? current : new Stage(all.trimmed(finder.replacements(), turn), false);
    }

    private Stage swept(Stage current, Budget turn) {
        Sweep sweep = current.sweep != null ? current.sweep : new Sweep(current.circuit, turn);
        current.sweep = sweep;
        long before = sweep.merged();
        try {
            return new Stage(sweep.run(turn), true);
        } finally {
            counters.add("bv.swept-gates", sweep.merged() - before);
        }
    }

    private CircuitAnswer won(String method, CircuitAnswer answer) {
        counters.add("bv.decided-by-" + method, 1);
        return answer;
    }
}

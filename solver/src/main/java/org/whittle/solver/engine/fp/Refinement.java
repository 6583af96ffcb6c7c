package org.whittle.solver.engine.fp;

import java.util.*;
import org.whittle.solver.engine.fp.ranges.Interval;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.tactics.internal.fp.blasting.RemainderCircuit;
import org.whittle.tactics.internal.fp.blasting.Unpacked;
import org.whittle.tactics.internal.fp.blasting.Word;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.fp.FloatOp;

/**
 * Adds the clauses that rule out an assignment whose circuits do not solve a subproblem. First its demands are tied to
 * circuits. After that some abstracted result must be wrong: it gets the ranges and laws that the assignment breaks, and
 * at last its circuit. Lemmas are picked by the assignment alone, so a pop that deletes them does no harm.
 */
final class Refinement {
    /** How often laws may put off the circuit of one operation. */
    private static final int LAW_ROUNDS = 6;

    /** How many other operations a wrong one is compared with. */
    private static final int MOST_PARTNERS = 8;

    /** The stages of a remainder that are tried first. They serve quotients of up to 15 bits. */
    private static final int FIRST_STAGES = 4;

    private final TheoryContext context;
    private final FloatCircuits circuits;
    private long laws;
    private long circuitsAdded;

    Refinement(TheoryContext context, FloatCircuits circuits) {
        this.context = context;
        this.circuits = circuits;
    }

    boolean isTied(Subproblem part) {
        for (int i = 0; i < part.demands.size(); i++) {
            if (!circuits.isTied(part.nodes[part.demands.get(i)])) {
                return false;
            }
        }
        return true;
    }

    /** Ties the demands to circuits, and tells those what intervals know. */
    void tie(Subproblem part, Box box) {
        IntList fresh = new IntList();
        for (int place = 0; place < part.size(); place++) {
            if (isWorthRange(part.nodes[place]) && circuits.number(part.nodes[place].term) == null) {
                fresh.add(place);
            }
        }
        for (int i = 0; i < part.demands.size(); i++) {
            if (!circuits.isTied(part.nodes[part.demands.get(i)])) {
                circuits.tie(part.nodes[part.demands.get(i)]);
            }
        }
        for (int i = 0; i < fresh.size() && box.conflict() == null; i++) {
            addRange(part, box, fresh.get(i));
        }
    }

    private static boolean isWorthRange(FloatNode node) {
        return node.term.sort().isFloat()
                && (node.kind == FloatNode.Kind.FREE
                        || (node.kind == FloatNode.Kind.OPERATION && node.op().rounds()));
    }

    private void addRange(Subproblem part, Box box, int place) {
        Interval range = box.range(place);
        Unpacked number = Objects.requireNonNull(circuits.number(part.nodes[place].term));
        Word isOutside = number.precedes(circuits.constant(range.low))
                .or(circuits.constant(range.high).precedes(number));
        if (!range.nan || !range.hasInfinity(true) || !range.hasInfinity(false)) {
            IntList clause = box.clause(box.grounds(place));
            clause.add(circuits.literal(number.nan().choose(isOutside.truth(range.nan), isOutside.not())));
            context.lemma(FloatInferences.INTERVAL, clause.toArray());
        }
    }

    /**
     * For a subproblem that is tied. All is read from the assignment before any clause is added.
     *
     * @return false if no result is wrong, which happens only when bit-vectors have given up on an operand
     */
    boolean refine(Subproblem part, Box box) {
        List<AbstractResult> all = new ArrayList<>();
        List<AbstractResult> wrong = new ArrayList<>();
        IntList strayed = new IntList();
        for (int place = 0; place < part.size(); place++) {
            AbstractResult abstraction = circuits.abstraction(part.nodes[place].term);
            if (abstraction == null) {
                continue;
            }
            all.add(abstraction);
            if (!circuits.isRight(abstraction.term)) {
                wrong.add(abstraction);
                if (abstraction.refinements < LAW_ROUNDS
                        && !box.range(place).contains(abstraction.result.value(circuits))) {
                    strayed.add(place);
                }
            }
        }
        if (wrong.isEmpty()) {
            return false;
        }
        List<Word> broken = new ArrayList<>();
        for (AbstractResult abstraction : wrong) {
            if (abstraction.refinements++ < LAW_ROUNDS) {
                collectBroken(abstraction, all, broken);
            }
        }
        for (int i = 0; i < strayed.size(); i++) {
            addRange(part, box, strayed.get(i));
        }
        for (Word law : broken) {
            context.lemma(FloatInferences.REFINEMENT, circuits.literal(law));
        }
        laws += broken.size();
        // Circuits wait until no law is broken anywhere, since a law elsewhere may refute the assignment.
        for (int i = 0; i < wrong.size() && broken.isEmpty() && strayed.isEmpty(); i++) {
            addCircuit(wrong.get(i));
        }
        return true;
    }

    private void collectBroken(AbstractResult wrong, List<AbstractResult> all, List<Word> broken) {
        List<Word> candidates = new ArrayList<>(wrong.laws());
        for (AbstractResult other : partners(wrong, all)) {
            for (int swaps = 0; swaps < (wrong.commutes() ? 2 : 1); swaps++) {
                candidates.add(wrong.lawWith(other, swaps == 1));
                candidates.add(other.lawWith(wrong, swaps == 1));
            }
        }
        for (Word law : candidates) {
            if (!circuits.holds(law)) {
                broken.add(law);
            }
        }
    }

    /** Operations of the same kind: all if they are few, and else some that share an operand. */
    private List<AbstractResult> partners(AbstractResult wrong, List<AbstractResult> all) {
        context.budget().charge(all.size());
        List<AbstractResult> alike = new ArrayList<>();
        List<AbstractResult> sharing = new ArrayList<>();
        for (AbstractResult other : all) {
            if (other != wrong
                    && other.term.family() == wrong.term.family()
                    && other.term.sort() == wrong.term.sort()) {
                alike.add(other);
                if (sharing.size() < MOST_PARTNERS && sharesOperand(wrong.term, other.term)) {
                    sharing.add(other);
                }
            }
        }
        return alike.size() <= MOST_PARTNERS ? alike : sharing;
    }

    private static boolean sharesOperand(Term one, Term other) {
        for (Term operand : one.argumentArray()) {
            if (operand.sort().isFloat() && Arrays.asList(other.argumentArray()).contains(operand)) {
                return true;
            }
        }
        return false;
    }

    private void addCircuit(AbstractResult wrong) {
        circuitsAdded++;
        Unpacked[] operands = wrong.operands;
        boolean isFirst = wrong.refinements <= LAW_ROUNDS;
        wrong.refinements = LAW_ROUNDS;
        if (wrong.term.is(FloatOp.FP_REM) && isFirst && RemainderCircuit.stages(wrong.term.sort()) > FIRST_STAGES) {
            int isNear = circuits.literal(RemainderCircuit.isWithin(operands[0], operands[1], FIRST_STAGES));
            equate(isNear, wrong.result, RemainderCircuit.of(operands[0], operands[1], FIRST_STAGES));
            context.prefer(isNear);
            context.restart();
        } else {
            equate(SatLiterals.TRUE, wrong.result, circuits.circuit(wrong.term));
        }
    }

    private void equate(int guard, Unpacked result, Unpacked circuit) {
        Word inputs = result.fields();
        Word outputs = circuit.fields();
        for (int i = 0; i < inputs.width(); i++) {
            int input = circuits.literal(inputs.bit(i));
            int output = circuits.literal(outputs.bit(i));
            context.lemma(FloatInferences.REFINEMENT, SatLiterals.negate(guard), SatLiterals.negate(input), output);
            context.lemma(FloatInferences.REFINEMENT, SatLiterals.negate(guard), input, SatLiterals.negate(output));
        }
    }

    void report(Counters counters) {
        counters.add("fp.refinement-laws", laws);
        counters.add("fp.refinement-circuits", circuitsAdded);
    }
}

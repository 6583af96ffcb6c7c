package org.whittle.solver.engine.bv;

import java.util.ArrayList;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.solver.engine.theory.ValueTheory;
import org.whittle.tactics.internal.bv.blasting.Blaster;
import org.whittle.tactics.internal.gates.CircuitTooLargeException;
import org.whittle.tactics.internal.gates.Circuits;
import org.whittle.tactics.internal.gates.ClauseEncoder;
import org.whittle.tactics.internal.gates.Gates;
import org.whittle.terms.Reason;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.Value;

/**
 * Decides bit-vectors by turning them into clauses. Every term gets its wires when it arrives, but only the gates under
 * an atom are encoded; the others take their values by evaluation. So an index that is only ever compared by value, or
 * the high half of a sum whose low half is extracted, costs the search nothing.
 *
 * <p>A term whose circuit does not fit gets no wires, and the atoms over it are left free. That loses no model, so
 * unsat is still right, but nothing is called sat until the term's scope is popped.
 */
public final class BitVectorTheory implements ValueTheory {
    private final TheoryContext context;
    private final Gates gates;
    private final Circuits circuits;
    private final WireEncoding encoding;
    private final ClauseEncoder encoder;
    private final Abstractions abstractions;
    private final Blaster blaster;
    private final WordEqualities equalities;
    private final WordComparisons comparisons;
    private final IntegerBridge integers;
    private final ArrayList<Mark> scopes = new ArrayList<>();
    private @Nullable Reason omission;

    /** The state to go back to. */
    private final class Mark {
        final int gateCount = gates.size();
        final int encodedCount = encoder.size();
        final int termCount = blaster.size();
        final int abstractionCount = abstractions.size();
        final int equalityCount = equalities.size();
        final @Nullable Reason omitted = omission;
    }

    public BitVectorTheory(TheoryContext context) {
        this(context, new Gates(context.budget()), Abstractions.LEAST_CELLS);
    }

    BitVectorTheory(TheoryContext context, Gates gates, long leastAbstractedCells) {
        this.context = context;
        this.gates = gates;
        this.integers = new IntegerBridge(context);
        this.comparisons = new WordComparisons(context);
        this.circuits = new Circuits(gates);
        this.encoding = new WireEncoding(context, gates);
        this.encoder = encoding.encoder();
        this.abstractions = new Abstractions(circuits, encoding, leastAbstractedCells);
        this.blaster = new Blaster(circuits, abstractions);
        this.equalities = new WordEqualities(blaster, encoding);
    }

    @Override
    public void internalize(Term term) {
        gates.chargeTo(context.budget());
        if (!term.sort().isBitVec() || Op.of(term) == BitVectorOp.INT_TO_BV) {
            Reason refusal = integers.addConversion(term);
            omission = refusal != null ? refusal : omission;
        }
        try {
            if (term.sort().isBitVec() && !blaster.knows(term)) {
                blast(term);
            }
        } catch (CircuitTooLargeException tooLarge) {
            omission = tooLarge.reason();
        }
    }

    private void blast(Term term) {
        if (Op.of(term) == CoreOp.ITE) {
            int condition = context.literal(term.argument(0));
            if (argumentsHaveWires(term)) {
                blaster.defineChoice(term, encoder.wire(condition));
                comparisons.note(term, condition);
            }
        } else if (!Blaster.hasCircuit(term)) {
            blaster.define(term, circuits.inputs(term.sort().width()));
        } else if (argumentsHaveWires(term)) {
            blaster.defineCircuit(term);
        }
    }

    private boolean argumentsHaveWires(Term term) {
        for (int i = 0; omission != null && i < term.arity(); i++) {
            if (term.argument(i).sort().isBitVec() && !blaster.knows(term.argument(i))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int atom(Term atom) {
        gates.chargeTo(context.budget());
        try {
            if (argumentsHaveWires(atom)) {
                int literal =
                        Op.of(atom) == CoreOp.EQ ? equalities.literal(atom) : encoder.literal(blaster.predicate(atom));
                comparisons.note(atom, literal);
                integers.addAtom(atom);
                return literal;
            }
        } catch (CircuitTooLargeException tooLarge) {
            omission = tooLarge.reason();
        }
        return context.newLiteral();
    }

    @Override
    public void propagate() {
        integers.addWordLemmas();
        comparisons.propagate();
    }

    @Override
    public boolean finalCheck() {
        if (integers.addDigits()) {
            return false;
        }
        gates.chargeTo(context.budget());
        encoding.reset();
        if (omission != null) {
            context.giveUp(omission);
            return true;
        }
        try {
            return abstractions.check();
        } catch (CircuitTooLargeException tooLarge) {
            context.giveUp(tooLarge.reason());
            return true;
        }
    }

    @Override
    public void share(Term term) {
        // Its value comes by evaluation, so nothing need be encoded for it.
    }

    @Override
    public Value value(Term term) {
        int width = term.sort().width();
        return blaster.knows(term)
                ? BitVecValue.of(encoding.number(blaster.word(term)), width)
                : BitVecValue.of(0, width);
    }

    @Override
    public void pushScope() {
        scopes.add(new Mark());
        comparisons.pushScope();
        integers.pushScope();
    }

    @Override
    public void popScope() {
        Mark mark = scopes.remove(scopes.size() - 1);
        encoder.truncate(mark.encodedCount);
        equalities.truncate(mark.equalityCount);
        blaster.truncate(mark.termCount);
        gates.truncate(mark.gateCount);
        abstractions.truncate(mark.abstractionCount);
        integers.popScope();
        omission = mark.omitted;
        comparisons.popScope();
    }

    @Override
    public void assign(int literal) {
        comparisons.assign(literal);
    }

    @Override
    public void restarting() {
        comparisons.restarting();
    }

    @Override
    public void explain(int literal, int handle, IntList antecedents) {
        throw new IllegalStateException("bit-vectors propagate through clauses alone");
    }

    @Override
    public void pushLevel() {
        comparisons.pushLevel();
    }

    @Override
    public void popLevels(int count) {
        comparisons.popLevels(count);
    }

    @Override
    public void report(Counters counters) {
        counters.add("bv.gates", gates.size());
        counters.add("bv.encoded-gates", encoder.size());
        abstractions.report(counters);
        comparisons.report(counters);
    }
}

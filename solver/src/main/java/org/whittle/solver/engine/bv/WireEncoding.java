package org.whittle.solver.engine.bv;

import java.math.BigInteger;
import org.whittle.solver.engine.backtrack.Backtrackable;
import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.tactics.internal.gates.ClauseEncoder;
import org.whittle.tactics.internal.gates.ClauseSink;
import org.whittle.tactics.internal.gates.GateValues;
import org.whittle.tactics.internal.gates.Gates;

/** Joins the gate graph to the search: wires go down as clauses, and the assignment comes back as their values. */
public final class WireEncoding extends GateValues implements ClauseSink {
    private final TheoryContext context;
    private final Gates gates;
    private final ClauseEncoder encoder;

    public WireEncoding(TheoryContext context, Gates gates) {
        super(gates);
        this.context = context;
        this.gates = gates;
        this.encoder = new ClauseEncoder(gates, this);
        track(context.scopes());
    }

    /** The gate graph is shared with the tactics, and knows no trail. What is built on it must go first. */
    private void track(UndoStack scopes) {
        scopes.track(new Backtrackable() {
            @Override
            public int mark() {
                return gates.size();
            }

            @Override
            public void undoTo(int mark) {
                gates.truncate(mark);
            }
        });
        scopes.track(new Backtrackable() {
            @Override
            public int mark() {
                return encoder.size();
            }

            @Override
            public void undoTo(int mark) {
                encoder.truncate(mark);
            }
        });
    }

    public ClauseEncoder encoder() {
        return encoder;
    }

    /** Whether any clause can mention the wire. */
    boolean isReached(int wire) {
        return encoder.find(wire) != ClauseEncoder.NONE;
    }

    /** Whether the reached wires of a word of inputs spell the number. The others are free, and are set to agree. */
    boolean admits(int[] inputs, BigInteger number) {
        boolean agrees = true;
        for (int i = 0; i < inputs.length; i++) {
            if (isReached(inputs[i])) {
                agrees &= isTrue(inputs[i]) == number.testBit(i);
            } else {
                choose(inputs[i], number.testBit(i));
            }
        }
        return agrees;
    }

    /** Asserts a fact about an abstracted operator. */
    void require(int wire) {
        context.lemma(BitVectorInferences.REFINEMENT, encoder.literal(wire));
    }

    /**
     * Asserts that under a guard the reached wires of an abstracted result are those of a circuit. It is a unit clause,
     * so the search starts again from the top, where it can heed a preference.
     */
    void tieReached(int guard, int[] inputs, int[] circuit) {
        int agree = Gates.TRUE;
        for (int i = 0; i < circuit.length; i++) {
            agree = isReached(inputs[i]) ? gates.and(agree, gates.same(inputs[i], circuit[i])) : agree;
        }
        require(gates.implies(guard, agree));
    }

    /** Makes the search try a case first. */
    void prefer(int wire) {
        if (!Gates.isConstant(wire)) {
            context.prefer(encoder.literal(wire));
        }
    }

    @Override
    public int newLiteral() {
        return context.newLiteral();
    }

    @Override
    public void clause(int[] literals) {
        context.lemma(BitVectorInferences.GATE, literals);
    }

    @Override
    protected int given(int gate) {
        int literal = encoder.find(gate << 1);
        return literal == ClauseEncoder.NONE ? UNKNOWN : context.isTrue(literal) ? Gates.TRUE : Gates.FALSE;
    }
}

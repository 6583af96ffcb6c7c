package org.whittle.solver.engine.bv;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.proofs.internal.bv.BitTerms;
import org.whittle.proofs.internal.core.CoreRule;
import org.whittle.proofs.internal.core.TruthValues;
import org.whittle.solver.engine.backtrack.Backtrackable;
import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.Certified;
import org.whittle.solver.engine.theory.Justification;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.tactics.internal.gates.ClauseEncoder;
import org.whittle.tactics.internal.gates.ClauseSink;
import org.whittle.tactics.internal.gates.GateValues;
import org.whittle.tactics.internal.gates.Gates;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermIntMap;

/** Joins the gate graph to the search: wires go down as clauses, and the assignment comes back as their values. */
public final class WireEncoding extends GateValues implements ClauseSink {
    private final TheoryContext context;
    private final Gates gates;
    private final ClauseEncoder encoder;

    // Only for a proof.
    private final @Nullable GateMeanings meanings;
    private final TermIntMap conditions;
    private Justification latestGate = BitVectorInferences.GATE;

    public WireEncoding(TheoryContext context, Gates gates) {
        super(gates);
        this.context = context;
        this.gates = gates;
        this.encoder = new ClauseEncoder(gates, this);
        this.conditions = context.scopes().terms(new TermIntMap());
        this.meanings = context.isProving() ? new GateMeanings(gates) : null;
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
                if (meanings != null) {
                    meanings.truncate();
                }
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
        context.lemma(latestGate, literals);
    }

    @Override
    public void encoding(int gate, int literal, IntList leaves) {
        if (meanings != null) {
            Term formula = meanings.of(gate << 1);
            context.explainAs(literal, () -> formula);
            List<Term> atoms = new ArrayList<>();
            for (int i = 0; i < leaves.size(); i++) {
                atoms.add(TruthValues.atomOf(meanings.of(leaves.get(i))));
            }
            latestGate = new Certified(
                    BitVectorInferences.GATE,
                    gates.kind(gate) == Gates.AND ? CoreRule.PROPAGATION : CoreRule.TRUTH_TABLE,
                    atoms);
        }
    }

    /** Says, for a proof, that these inputs are the bits of a vector. */
    int[] named(int[] inputs, Term vector) {
        for (int i = 0; meanings != null && i < inputs.length; i++) {
            meanings.name(inputs[i], BitTerms.bit(vector, i));
        }
        return inputs;
    }

    /** The wire of a condition that has this literal. In a proof it stands for the condition as it is written. */
    int wireOf(Term condition, int literal) {
        if (meanings == null) {
            return encoder.wire(literal);
        }
        Term atom = TruthValues.atomOf(condition);
        int sign = TruthValues.isPositive(condition) ? 0 : 1;
        if (atom.isValue()) {
            return literal;
        }
        if (!conditions.containsKey(atom)) {
            int input = gates.input();
            conditions.put(atom, input);
            meanings.name(input, atom);
            int own = encoder.literal(input) ^ sign;
            context.lemma(BitVectorInferences.CONDITION, SatLiterals.negate(own), literal);
            context.lemma(BitVectorInferences.CONDITION, own, SatLiterals.negate(literal));
        }
        return conditions.get(atom) ^ sign;
    }

    @Override
    protected int given(int gate) {
        int literal = encoder.find(gate << 1);
        return literal == ClauseEncoder.NONE ? UNKNOWN : context.isTrue(literal) ? Gates.TRUE : Gates.FALSE;
    }
}

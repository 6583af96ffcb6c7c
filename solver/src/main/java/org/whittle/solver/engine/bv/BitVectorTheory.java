package org.whittle.solver.engine.bv;

import java.util.List;
import org.whittle.solver.engine.backtrack.Backtrackable;
import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.solver.engine.theory.ValueTheory;
import org.whittle.tactics.internal.bv.blasting.Blaster;
import org.whittle.tactics.internal.bv.blasting.QuadraticCircuits;
import org.whittle.tactics.internal.gates.CircuitTooLargeException;
import org.whittle.tactics.internal.gates.Circuits;
import org.whittle.tactics.internal.gates.ClauseEncoder;
import org.whittle.tactics.internal.gates.Gates;
import org.whittle.terms.Reason;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Counters;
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
    private final WordCounts counts;
    private final CountAtoms countAtoms;

    /** Why terms of the live scopes have no wires or no definition. */
    private final List<Reason> omissions;

    public BitVectorTheory(TheoryContext context) {
        this(
                context,
                context.isProving() ? new Gates(context.budget()).plain() : new Gates(context.budget()),
                Abstractions.LEAST_CELLS);
    }

    BitVectorTheory(TheoryContext context, Gates gates, long leastAbstractedCells) {
        this.context = context;
        this.gates = gates;
        this.integers = new IntegerBridge(context);
        this.comparisons = new WordComparisons(context);
        this.circuits = new Circuits(gates);
        this.encoding = new WireEncoding(context, gates);
        this.encoder = encoding.encoder();
        this.abstractions = new Abstractions(circuits, encoding, leastAbstractedCells, context.scopes());
        this.blaster = new Blaster(circuits, gates.isPlain() ? QuadraticCircuits.exact(circuits) : abstractions);
        this.equalities = new WordEqualities(context, blaster, encoding);
        this.counts = new WordCounts(blaster, context.scopes());
        this.countAtoms = new CountAtoms(context, blaster, encoding, counts);
        this.omissions = context.scopes().newList();
        trackBlaster(context.scopes());
    }

    /** The blaster is shared with the tactics, and knows no trail. */
    private void trackBlaster(UndoStack scopes) {
        scopes.track(new Backtrackable() {
            @Override
            public int mark() {
                return blaster.size();
            }

            @Override
            public void undoTo(int mark) {
                blaster.truncate(mark);
            }
        });
    }

    @Override
    public void internalize(Term term) {
        gates.chargeTo(context.budget());
        if (IntegerBridge.isConversion(term)) {
            Reason refusal = integers.addConversion(term);
            if (refusal != null) {
                omissions.add(refusal);
            }
        } else if (!term.sort().isBitVec()) {
            throw new IllegalStateException("no theory decides the operator " + term.operator());
        }
        try {
            if (term.sort().isBitVec() && !blaster.knows(term)) {
                blast(term);
            }
            countAtoms.noteUse(term);
        } catch (CircuitTooLargeException tooLarge) {
            omissions.add(tooLarge.reason());
        }
    }

    private void blast(Term term) {
        if (Op.of(term) == CoreOp.ITE) {
            int condition = context.literal(term.argument(0));
            if (argumentsHaveWires(term)) {
                int wire = encoding.wireOf(term.argument(0), condition);
                blaster.defineChoice(term, wire);
                if (!gates.isPlain()) {
                    comparisons.note(term, condition);
                    counts.noteChoice(term, wire);
                }
            }
        } else if (!Blaster.hasCircuit(term)) {
            blaster.define(term, encoding.named(circuits.inputs(term.sort().width()), term));
        } else if (argumentsHaveWires(term)) {
            blaster.defineCircuit(term);
            counts.note(term);
        }
    }

    private boolean argumentsHaveWires(Term term) {
        for (int i = 0; !omissions.isEmpty() && i < term.arity(); i++) {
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
                int literal = gates.isPlain() ? encoder.literal(blaster.predicate(atom)) : literalWithShortcuts(atom);
                integers.addAtom(atom);
                return literal;
            }
        } catch (CircuitTooLargeException tooLarge) {
            omissions.add(tooLarge.reason());
        }
        return context.newLiteral();
    }

    private int literalWithShortcuts(Term atom) {
        int literal = countAtoms.literal(atom);
        if (literal == SatLiterals.NONE) {
            literal = Op.of(atom) == CoreOp.EQ ? equalities.literal(atom) : encoder.literal(blaster.predicate(atom));
        }
        comparisons.note(atom, literal);
        return literal;
    }

    @Override
    public void propagate() {
        integers.addWordLemmas();
        comparisons.propagate();
        gates.chargeTo(context.budget());
        try {
            countAtoms.tieToAdders();
        } catch (CircuitTooLargeException tooLarge) {
            omissions.add(tooLarge.reason());
        }
    }

    @Override
    public boolean findValues() {
        if (integers.addDigits()) {
            return false;
        }
        gates.chargeTo(context.budget());
        encoding.reset();
        if (!omissions.isEmpty()) {
            context.giveUp(omissions.get(omissions.size() - 1));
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
    public Value value(Term term) {
        int width = term.sort().width();
        return blaster.knows(term)
                ? BitVecValue.of(encoding.number(blaster.word(term)), width)
                : BitVecValue.of(0, width);
    }

    @Override
    public void scopePopped() {
        abstractions.scopePopped();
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
    public void backtracked() {
        comparisons.backtracked();
    }

    @Override
    public boolean suitsPatterns(Term application) {
        return !application.sort().isBool();
    }

    @Override
    public void report(Counters counters) {
        counters.add("bv.gates", gates.size());
        counters.add("bv.encoded-gates", encoder.size());
        abstractions.report(counters);
        comparisons.report(counters);
    }
}

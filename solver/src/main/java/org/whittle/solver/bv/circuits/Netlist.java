package org.whittle.solver.bv.circuits;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.whittle.proofs.internal.core.TruthValues;
import org.whittle.tactics.internal.bv.blasting.Blaster;
import org.whittle.tactics.internal.bv.blasting.QuadraticCircuits;
import org.whittle.tactics.internal.gates.Circuits;
import org.whittle.tactics.internal.gates.Gates;
import org.whittle.terms.Budget;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermIndex;
import org.whittle.terms.internal.TermIntMap;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;

/**
 * Takes formulas down to gates. What is neither a connective nor an operator over words becomes free inputs, which loses
 * no model. Work that a budget has cut short goes on at the next call.
 */
public final class Netlist extends Traversal {
    /** The graph is copied a few times, and must leave the heap to the search. */
    private static final int MOST_GATES = 1 << 21;

    private static final int HEAP_BYTES_PER_GATE = 1000;

    private final Gates gates;
    private final Circuits circuits;
    private final Blaster blaster;
    private final TermIntMap wires = new TermIntMap();
    private final List<Term> words = new ArrayList<>();
    private final List<Term> leaves = new ArrayList<>();

    private final TermIndex seen = new TermIndex();

    /**
     * The terms that have no wires yet. The rewriter has flattened conjunctions; taking the low and short terms first lets
     * the long ones find their shared parts again. It also makes the inputs older than all other gates.
     */
    private final PriorityQueue<Integer> waiting = new PriorityQueue<>(Comparator.comparingInt((Integer number) ->
                    isComputed(seen.termAt(number)) ? seen.termAt(number).height() : -1)
            .thenComparingInt(number -> seen.termAt(number).arity())
            .thenComparingInt(number -> number));

    public Netlist(Budget budget) {
        super(budget);
        gates = new Gates(
                budget, (int) Math.min(MOST_GATES, Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_GATE));
        circuits = new Circuits(gates);
        blaster = new Blaster(circuits, QuadraticCircuits.exact(circuits));
        wires.put(Terms.TRUE, Gates.TRUE);
        wires.put(Terms.FALSE, Gates.FALSE);
    }

    /** Whether gates can compute a formula or word from the wires of its arguments. */
    public static boolean isComputed(Term term) {
        Op op = Op.of(term);
        if (op == CoreOp.EQ || op == CoreOp.DISTINCT) {
            return term.argument(0).sort().isBool() || term.argument(0).sort().isBitVec();
        }
        return op == CoreOp.ITE || TruthValues.isConnective(term) || Blaster.hasCircuit(term);
    }

    /** The circuit whose roots are these formulas, in order. */
    public RootedCircuit circuitOf(List<Term> formulas, Budget budget) {
        chargeTo(budget);
        gates.chargeTo(budget);
        formulas.forEach(this::walk);
        for (; !waiting.isEmpty(); waiting.remove()) {
            budget.spend(2);
            define(seen.termAt(waiting.element()));
        }
        int[] roots = formulas.stream().mapToInt(this::wire).toArray();
        return RootedCircuit.of(gates, roots);
    }

    public Gates gates() {
        return gates;
    }

    /** The bit-vector terms, each after its arguments. */
    public List<Term> words() {
        return words;
    }

    public int[] word(Term term) {
        return blaster.word(term);
    }

    public int wire(Term formula) {
        return wires.get(formula);
    }

    /** Whether every input is a bit of a constant, so that a solution of the circuit is a model. */
    public boolean isExact() {
        return leaves.stream().allMatch(Term::isConstant);
    }

    /** The model of an exact netlist in which the inputs with these gate numbers are true. */
    public Model model(BitSet trueInputs) {
        Model.Builder model = Model.builder();
        for (Term leaf : leaves) {
            model.put((Symbol) leaf.operator(), valueOf(leaf, trueInputs));
        }
        return model.build();
    }

    private Value valueOf(Term leaf, BitSet trueInputs) {
        if (leaf.sort().isBool()) {
            return BoolValue.of(trueInputs.get(Gates.gate(wire(leaf))));
        }
        int first = Gates.gate(word(leaf)[0]);
        byte[] lowFirst = trueInputs.get(first, first + leaf.sort().width()).toByteArray();
        byte[] highFirst = new byte[lowFirst.length];
        for (int i = 0; i < lowFirst.length; i++) {
            highFirst[i] = lowFirst[lowFirst.length - 1 - i];
        }
        return BitVecValue.of(new BigInteger(1, highFirst), leaf.sort().width());
    }

    @Override
    protected boolean enter(Term term) {
        return seen.numberOf(term) == TermIndex.ABSENT && !wires.containsKey(term);
    }

    @Override
    protected @Nullable Term child(Term term, int position) {
        return position < term.arity() && isComputed(term) ? term.argument(position) : null;
    }

    @Override
    protected void leave(Term term) {
        waiting.add(seen.intern(term));
    }

    private void define(Term term) {
        boolean isLeaf = !isComputed(term);
        if (term.sort().isBool()) {
            wires.put(term, isLeaf ? gates.input() : truth(term));
        } else {
            defineWord(term, isLeaf);
            words.add(term);
        }
        if (isLeaf) {
            leaves.add(term);
        }
    }

    private void defineWord(Term term, boolean isLeaf) {
        if (isLeaf) {
            blaster.define(term, circuits.inputs(term.sort().width()));
        } else if (term.is(CoreOp.ITE)) {
            blaster.defineChoice(term, wire(term.argument(0)));
        } else {
            blaster.defineCircuit(term);
        }
    }

    private int truth(Term formula) {
        if (!(Op.of(formula) instanceof CoreOp op)) {
            return blaster.predicate(formula);
        }
        Term first = formula.argument(0);
        return switch (op) {
            case NOT -> Gates.not(wire(first));
            case AND -> conjunction(formula, 0);
            case OR -> Gates.not(conjunction(formula, 1));
            case IMPLIES -> gates.implies(wire(first), wire(formula.argument(1)));
            case XOR -> Gates.not(equal(first, formula.argument(1)));
            case EQ -> equal(first, formula.argument(1));
            case DISTINCT -> allDiffer(formula);
            case ITE -> gates.ite(wire(first), wire(formula.argument(1)), wire(formula.argument(2)));
            default -> throw new IllegalArgumentException("'" + op + "' is no connective");
        };
    }

    private int conjunction(Term junction, int sign) {
        int[] operands = new int[junction.arity()];
        Arrays.setAll(operands, i -> wire(junction.argument(i)) ^ sign);
        return circuits.all(operands);
    }

    private int equal(Term left, Term right) {
        return left.sort().isBool() ? gates.same(wire(left), wire(right)) : circuits.equal(word(left), word(right));
    }

    private int allDiffer(Term distinct) {
        int all = Gates.TRUE;
        for (int i = 0; i < distinct.arity(); i++) {
            budget().spend(i);
            for (int k = 0; k < i; k++) {
                all = gates.and(all, Gates.not(equal(distinct.argument(k), distinct.argument(i))));
            }
        }
        return all;
    }
}

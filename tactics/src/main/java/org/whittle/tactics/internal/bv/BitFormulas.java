package org.whittle.tactics.internal.bv;

import static org.whittle.terms.BitVectors.bitVec;

import java.util.ArrayList;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.conversion.Step;
import org.whittle.tactics.Derivation;
import org.whittle.tactics.Goal;
import org.whittle.tactics.internal.bv.blasting.Blaster;
import org.whittle.tactics.internal.bv.blasting.QuadraticCircuits;
import org.whittle.tactics.internal.gates.Circuits;
import org.whittle.tactics.internal.gates.Gates;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Feature;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermIntMap;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;

/** Takes formulas down to gates, and brings the gates that are reached back up as Boolean terms. */
final class BitFormulas extends Traversal {
    private final Goal goal;
    private final Derivation derivation;
    private final Gates gates;
    private final Blaster blaster;

    /** What each term becomes. A bit-vector gets an entry only if it stays whole, or a foreign operator needs it. */
    private final TermMap<Term> results = new TermMap<>();

    private final TermIntMap wireOfFormula = new TermIntMap();
    private final ArrayList<@Nullable Term> formulaOfGate = new ArrayList<>();
    private final IntList pending = new IntList();

    BitFormulas(Goal goal, Derivation derivation) {
        super(goal.budget());
        this.goal = goal;
        this.derivation = derivation;
        this.gates = new Gates(goal.budget());
        Circuits circuits = new Circuits(gates);
        this.blaster = new Blaster(circuits, QuadraticCircuits.exact(circuits));
        name(Gates.TRUE, Terms.TRUE);
        wireOfFormula.put(Terms.FALSE, Gates.FALSE);
    }

    Term blast(Term formula) {
        walk(formula);
        return resultOf(formula);
    }

    @Override
    protected boolean enter(Term term) {
        return term.uses(Feature.BIT_VECTORS) && !results.containsKey(term) && !blaster.knows(term);
    }

    @Override
    protected void leave(Term term) {
        Op op = Op.of(term);
        if (term.sort().isBitVec()) {
            defineWord(term);
        } else if (op == CoreOp.DISTINCT && term.argument(0).sort().isBitVec()) {
            results.put(term, allDiffer(term));
        } else if (term.sort().isBool()
                && ((op instanceof BitVectorOp)
                        || (op == CoreOp.EQ && term.argument(0).sort().isBitVec()))) {
            results.put(term, formula(blaster.predicate(term)));
        } else {
            results.put(term, rebuilt(term));
        }
    }

    private void defineWord(Term term) {
        if (Op.of(term) == CoreOp.ITE) {
            blaster.defineChoice(term, wire(resultOf(term.argument(0))));
        } else if (Blaster.hasCircuit(term)) {
            blaster.defineCircuit(term);
        } else {
            defineLeaf(term);
        }
    }

    private void defineLeaf(Term term) {
        boolean splits = term.isConstant() && Connectives.isFree(term, goal);
        Term whole = rebuilt(term);
        int[] word = new int[term.sort().width()];
        budget().spend(word.length);
        for (int i = 0; i < word.length; i++) {
            Term isSet = Terms.eq(word.length == 1 ? whole : BitVectors.extract(i, i, whole), bitVec(1, 1));
            word[i] = wire(splits ? derivation.fresh("bit", isSet) : isSet);
        }
        blaster.define(term, word);
        if (splits) {
            derivation.record(Step.equal((Symbol) term.operator(), resultOf(term), Dependencies.NONE));
        } else {
            results.put(term, whole);
        }
    }

    private Term allDiffer(Term distinct) {
        int all = Gates.TRUE;
        for (int i = 0; i < distinct.arity(); i++) {
            for (int j = 0; j < i; j++) {
                all = gates.and(
                        all, Gates.not(blaster.predicate(Terms.eq(distinct.argument(j), distinct.argument(i)))));
            }
        }
        return formula(all);
    }

    private Term rebuilt(Term term) {
        Term[] arguments = term.argumentArray();
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = resultOf(arguments[i]);
        }
        return term.withArguments(arguments);
    }

    private Term resultOf(Term term) {
        if (term.isValue() || !term.uses(Feature.BIT_VECTORS)) {
            return term;
        }
        if (!results.containsKey(term)) {
            int[] word = blaster.word(term);
            Term[] bits = new Term[word.length];
            for (int i = 0; i < word.length; i++) {
                bits[word.length - 1 - i] = Terms.ite(formula(word[i]), bitVec(1, 1), bitVec(0, 1));
            }
            results.put(term, BitVectors.concat(bits));
        }
        return Objects.requireNonNull(results.get(term));
    }

    private int wire(Term formula) {
        Term atom = Connectives.atom(formula);
        if (!wireOfFormula.containsKey(atom)) {
            name(gates.input(), atom);
        }
        return atom == formula ? wireOfFormula.get(atom) : Gates.not(wireOfFormula.get(atom));
    }

    private void name(int wire, Term formula) {
        while (formulaOfGate.size() < gates.size()) {
            formulaOfGate.add(null);
        }
        formulaOfGate.set(Gates.gate(wire), formula);
        wireOfFormula.put(formula, wire);
    }

    private boolean isNamed(int gate) {
        return gate < formulaOfGate.size() && formulaOfGate.get(gate) != null;
    }

    private Term formula(int wire) {
        pending.add(Gates.gate(wire));
        while (!pending.isEmpty()) {
            budget().spend(1);
            int gate = pending.last();
            int before = pending.size();
            for (int i = 0; i < gates.arity(gate); i++) {
                if (!isNamed(Gates.gate(gates.operand(gate, i)))) {
                    pending.add(Gates.gate(gates.operand(gate, i)));
                }
            }
            if (pending.size() == before && !isNamed(pending.pop())) {
                name(gate << 1, connective(gate));
            }
        }
        return named(wire);
    }

    private Term connective(int gate) {
        Term first = named(gates.operand(gate, 0));
        Term second = named(gates.operand(gate, 1));
        Term third = named(gates.operand(gate, 2));
        return switch (gates.kind(gate)) {
            case Gates.AND -> Terms.and(first, second);
            case Gates.XOR -> Terms.xor(first, second);
            case Gates.ITE -> Terms.ite(first, second, third);
            default -> Terms.ite(Terms.xor(first, second), third, first);
        };
    }

    private Term named(int wire) {
        if (Gates.isConstant(wire)) {
            return Terms.bool(wire == Gates.TRUE);
        }
        Term formula = Objects.requireNonNull(formulaOfGate.get(Gates.gate(wire)));
        return Gates.isNegated(wire) ? Terms.not(formula) : formula;
    }
}

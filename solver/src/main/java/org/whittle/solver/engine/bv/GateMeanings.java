package org.whittle.solver.engine.bv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.proofs.internal.bv.BitTerms;
import org.whittle.tactics.internal.gates.Gates;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.IntList;

/** The formulas that the gates of a plain graph stand for in a proof. */
final class GateMeanings {
    private final Gates gates;
    private final List<@Nullable Term> formulas = new ArrayList<>();

    GateMeanings(Gates gates) {
        this.gates = gates;
    }

    /** Names an input. One that is asked about without a name is an unknown of its own. */
    void name(int wire, Term formula) {
        while (formulas.size() <= Gates.gate(wire)) {
            formulas.add(null);
        }
        formulas.set(Gates.gate(wire), formula);
    }

    /** Follows the graph, which has lost its newest gates. */
    void truncate() {
        formulas.subList(Math.min(formulas.size(), gates.size()), formulas.size())
                .clear();
    }

    Term of(int wire) {
        IntList pending = IntList.of(Gates.gate(wire));
        while (!pending.isEmpty()) {
            int gate = pending.last();
            int waiting = pending.size();
            for (int i = 0; !isKnown(gate) && i < gates.arity(gate); i++) {
                if (!isKnown(Gates.gate(gates.operand(gate, i)))) {
                    pending.add(Gates.gate(gates.operand(gate, i)));
                }
            }
            if (pending.size() == waiting && !isKnown(pending.pop())) {
                name(gate << 1, build(gate));
            }
        }
        return known(wire);
    }

    private boolean isKnown(int gate) {
        return gate == 0 || (gate < formulas.size() && formulas.get(gate) != null);
    }

    private Term known(int wire) {
        Term formula = Gates.isConstant(wire) ? Terms.TRUE : Objects.requireNonNull(formulas.get(Gates.gate(wire)));
        return Gates.isNegated(wire) ? BitTerms.not(formula) : formula;
    }

    private Term build(int gate) {
        Term[] operands = new Term[gates.arity(gate)];
        Arrays.setAll(operands, i -> known(gates.operand(gate, i)));
        return switch (gates.kind(gate)) {
            case Gates.AND -> BitTerms.and(operands[0], operands[1]);
            case Gates.XOR -> BitTerms.xor(operands[0], operands[1]);
            case Gates.ITE -> BitTerms.ite(operands[0], operands[1], operands[2]);
            case Gates.MAJORITY -> BitTerms.majority(operands[0], operands[1], operands[2]);
            default -> Symbol.witness("wire", gate, Sort.BOOL).apply();
        };
    }
}

package org.whittle.solver.engine.fp;

import java.util.*;
import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.solver.engine.backtrack.UndoableIntArray;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.tactics.internal.fp.blasting.FloatBlaster;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.fp.OpenResults;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.model.Value;

/** The nodes of the live scopes, and what the assignment demands of them. */
final class FloatGraph {
    /** That an atom has its literal's truth value, or a conversion the value that bit-vectors have given it. */
    record Demand(FloatNode node, Value wanted) {
        boolean isMet() {
            return node.value.equals(wanted);
        }
    }

    private final TheoryContext context;
    private final List<FloatNode> nodes;
    private final TermMap<FloatNode> own;
    /** A term can be in both tables: an atom is also a condition, and a conversion also an operand. */
    private final TermMap<FloatNode> foreign;
    /** For each atom's node, bit 1 if a clause may need it true, and bit 0 if false. */
    private final UndoableIntArray required;

    FloatGraph(TheoryContext context) {
        UndoStack scopes = context.scopes();
        this.context = context;
        this.nodes = scopes.newList();
        this.own = scopes.terms(new TermMap<>());
        this.foreign = scopes.terms(new TermMap<>());
        this.required = scopes.newIntArray(0);
    }

    int size() {
        return nodes.size();
    }

    FloatNode at(int number) {
        return nodes.get(number);
    }

    FloatNode of(Term term) {
        return Objects.requireNonNull(own.get(term));
    }

    /** The arguments have been internalised. */
    FloatNode add(Term term, int literal) {
        List<Term> parts = new ArrayList<>();
        FloatNode.Kind kind = term.isValue() ? FloatNode.Kind.LITERAL : FloatNode.Kind.FREE;
        if (FloatBlaster.hasCircuit(term)) {
            kind = term.is(CoreOp.ITE)
                    ? FloatNode.Kind.CHOICE
                    : term.is(CoreOp.EQ) ? FloatNode.Kind.EQUATION : FloatNode.Kind.OPERATION;
            Collections.addAll(parts, term.argumentArray());
            parts.addAll(kind == FloatNode.Kind.OPERATION ? OpenResults.choices(term) : List.of());
        }
        FloatNode[] operands = new FloatNode[parts.size()];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = operand(parts.get(i));
        }
        return register(own, new FloatNode(term, kind, nodes.size(), operands, literal));
    }

    private FloatNode operand(Term term) {
        context.internalize(term);
        if (Theory.of(term.sort()) == Theory.FP) {
            return of(term);
        }
        FloatNode known = foreign.get(term);
        if (known != null) {
            return known;
        }
        int literal = term.sort().isBool() ? context.literal(term) : SatLiterals.NONE;
        return register(foreign, new FloatNode(term, FloatNode.Kind.FOREIGN, nodes.size(), new FloatNode[0], literal));
    }

    private FloatNode register(TermMap<FloatNode> table, FloatNode node) {
        table.put(node.term, node);
        nodes.add(node);
        node.evaluate();
        return node;
    }

    void require(Term atom, boolean truth) {
        int number = of(atom).number;
        required.set(number, required.get(number) | (truth ? 2 : 1));
    }

    /** Takes the other theories' values, computes all that follows from them and the free nodes, and lists the demands. */
    List<Demand> evaluate() {
        context.budget().charge(nodes.size());
        List<Demand> demands = new ArrayList<>();
        for (FloatNode node : nodes) {
            if (node.kind == FloatNode.Kind.FOREIGN) {
                node.value = context.valueOf(node.term);
                continue;
            }
            node.evaluate();
            boolean isAtom = node.term.sort().isBool();
            if (isAtom
                    ? (required.get(node.number) & (context.isTrue(node.literal) ? 2 : 1)) != 0
                    : node.term.sort().isBitVec()) {
                demands.add(new Demand(node, context.valueOf(node.term)));
            }
        }
        return demands;
    }
}

package org.whittle.solver.bv.local;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.bv.circuits.Netlist;
import org.whittle.terms.Budget;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermIndex;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Semantics;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;

/** The terms under some formulas, numbered from the leaves up, with their values under an assignment that changes. */
final class TermValues extends Traversal {
    /** Its budget never runs out, so that no change is left half made. */
    private final Semantics semantics = new Semantics() {
        private final Budget unlimited = Budget.unlimited();

        @Override
        public @Nullable Value apply(Symbol symbol, Value... arguments) {
            return null;
        }

        @Override
        public Domains domains() {
            throw new IllegalStateException("no operator over words depends on a domain");
        }

        @Override
        public Budget budget() {
            return unlimited;
        }
    };

    private final TermIndex terms = new TermIndex();
    private final List<int[]> operands = new ArrayList<>();
    private final List<IntList> users = new ArrayList<>();
    private final List<Value> values = new ArrayList<>();
    private final BitSet variable = new BitSet();
    private final BitSet stale = new BitSet();
    private final BitSet roots = new BitSet();

    /** The formulas that are false. */
    final BitSet broken = new BitSet();

    /** Whether there is a term that is no constant, connective or operator over words. */
    boolean hasForeignTerm;

    TermValues() {
        super(Budget.unlimited());
    }

    void addFormula(Term formula) {
        walk(formula);
        if (!hasForeignTerm) {
            roots.set(terms.numberOf(formula));
            noteTruth(terms.numberOf(formula));
        }
    }

    @Override
    protected boolean enter(Term term) {
        hasForeignTerm |= !term.isConstant() && !Netlist.isComputed(term);
        return !hasForeignTerm && terms.numberOf(term) == TermIndex.ABSENT;
    }

    @Override
    protected void leave(Term term) {
        if (hasForeignTerm) {
            return;
        }
        int node = terms.intern(term);
        int[] own = new int[term.arity()];
        variable.set(node, term.isConstant());
        for (int i = 0; i < own.length; i++) {
            own[i] = terms.numberOf(term.argument(i));
            users.get(own[i]).add(node);
            variable.set(node, variable.get(node) || variable.get(own[i]));
        }
        operands.add(own);
        users.add(new IntList(2));
        values.add(term.isConstant() ? Model.empty().defaultValue(term.sort()) : meaning(node, operandValues(node)));
    }

    Term term(int node) {
        return terms.termAt(node);
    }

    int[] operands(int node) {
        return operands.get(node);
    }

    Value value(int node) {
        return values.get(node);
    }

    /** Whether the node has a constant below it. */
    boolean canChange(int node) {
        return variable.get(node);
    }

    Value[] operandValues(int node) {
        int[] own = operands.get(node);
        Value[] found = new Value[own.length];
        for (int i = 0; i < own.length; i++) {
            found[i] = values.get(own[i]);
        }
        return found;
    }

    /** What the node would be with these operands. */
    Value meaning(int node, Value[] arguments) {
        long before = semantics.budget().spent();
        Value value = Op.of(term(node)).meaning(term(node), arguments, semantics);
        budget().charge(2 + arguments.length + semantics.budget().spent() - before);
        return Objects.requireNonNull(value);
    }

    /** Gives a constant another value, and computes again what that changes. */
    void assign(int constant, Value value) {
        change(constant, value);
        for (int node = stale.nextSetBit(0); node >= 0; node = stale.nextSetBit(node)) {
            stale.clear(node);
            change(node, meaning(node, operandValues(node)));
        }
    }

    private void change(int node, Value value) {
        if (!values.set(node, value).equals(value)) {
            noteTruth(node);
            for (int i = 0; i < users.get(node).size(); i++) {
                stale.set(users.get(node).get(i));
            }
        }
    }

    private void noteTruth(int node) {
        if (roots.get(node)) {
            broken.set(node, values.get(node).equals(BoolValue.FALSE));
        }
    }

    Model model() {
        Model.Builder model = Model.builder();
        for (int node = 0; node < terms.size(); node++) {
            if (term(node).isConstant()) {
                model.put((Symbol) term(node).operator(), value(node));
            }
        }
        return model.build();
    }
}

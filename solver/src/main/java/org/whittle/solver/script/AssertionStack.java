package org.whittle.solver.script;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.Solver;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;

/** A script's solver, which each reset replaces, and the texts of its assertions. */
final class AssertionStack {
    private final ScriptRun script;
    private final Supplier<Solver> solvers;
    private final NavigableMap<Integer, String> textsByPosition = new TreeMap<>();
    private final IntList scopeStarts = new IntList();
    private Solver solver;
    private int size;

    AssertionStack(ScriptRun script, Supplier<Solver> solvers) {
        this.script = script;
        this.solvers = solvers;
        this.solver = solvers.get();
    }

    Solver solver() {
        return solver;
    }

    void add(@Nullable String label, Term formula, @Nullable String text) {
        if (label == null) {
            solver.add(formula);
        } else {
            solver.add(label, formula);
        }
        size++;
        if (text != null) {
            textsByPosition.put(size - 1, text);
        }
    }

    void push() {
        scopeStarts.add(size);
        solver.push();
    }

    /** Z3's {@code reset-assertions} leaves scopes open. The innermost of them is the new solver's outermost. */
    void pop() {
        if (scopeStarts.isEmpty()) {
            clear();
            script.options.reapply();
            return;
        }
        solver.pop();
        size = scopeStarts.pop();
        while (!textsByPosition.isEmpty() && textsByPosition.lastKey() >= size) {
            textsByPosition.pollLastEntry();
        }
    }

    void clear() {
        textsByPosition.clear();
        scopeStarts.clear();
        size = 0;
        solver.close();
        solver = solvers.get();
    }

    /** Each assertion as it was entered if its text was kept, and else as it was understood. */
    List<String> texts() {
        List<Term> formulas = solver.assertions().toJavaList();
        List<String> texts = script.notation.terms(formulas);
        // The supplier's solver may have come with assertions of its own.
        int first = formulas.size() - size;
        for (Map.Entry<Integer, String> entered : textsByPosition.entrySet()) {
            texts.set(first + entered.getKey(), entered.getValue());
        }
        return texts;
    }
}

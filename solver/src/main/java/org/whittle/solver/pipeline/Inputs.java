package org.whittle.solver.pipeline;

import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Set;
import org.whittle.terms.Assertion;
import org.whittle.terms.Symbol;
import org.whittle.terms.internal.IntList;

/** What the user has said, untouched: assertions by scope, and frozen symbols. The outermost scope has number 0. */
final class Inputs {
    private final ArrayList<Assertion> assertions = new ArrayList<>();
    private final IntList ends = new IntList();
    private final Set<Symbol> frozen = new HashSet<>();
    // The same assertions, in a list that a result can keep without copying.
    private List<Assertion> newestFirst = List.empty();

    void add(Assertion assertion) {
        assertions.add(assertion);
        newestFirst = newestFirst.prepend(assertion);
    }

    void push() {
        ends.add(assertions.size());
    }

    void pop() {
        int kept = ends.pop();
        while (assertions.size() > kept) {
            assertions.remove(assertions.size() - 1);
            newestFirst = newestFirst.tail();
        }
    }

    /** The number of the innermost scope. */
    int depth() {
        return ends.size();
    }

    /** The number of assertions in this scope and those around it. */
    int end(int scope) {
        return scope < ends.size() ? ends.get(scope) : assertions.size();
    }

    int size() {
        return assertions.size();
    }

    Assertion get(int position) {
        return assertions.get(position);
    }

    List<Assertion> newestFirst() {
        return newestFirst;
    }

    Set<Symbol> frozen() {
        return frozen;
    }
}

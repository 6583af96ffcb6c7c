package org.whittle.solver.pipeline;

import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Assertion;
import org.whittle.terms.Reason;
import org.whittle.terms.Symbol;

/**
 * What the user has said, untouched: assertions by scope, with the {@link Axioms} that they imply, and frozen
 * symbols. The outermost scope has number 0.
 */
final class Inputs {
    private final ArrayList<Assertion> assertions = new ArrayList<>();
    private final ArrayList<Start> starts = new ArrayList<>();
    private final Set<Symbol> frozen = new HashSet<>();
    private final Axioms axioms;
    // The user's own assertions, in a list that a result can keep without copying.
    private List<Assertion> newestFirst = List.empty();

    /** How things stood when an inner scope began. */
    private record Start(int size, List<Assertion> newestFirst) {}

    /** A check's assumptions, followed by the axioms that hold only as long as they do. */
    record Assumed(
            java.util.List<Assertion> assertions, @Nullable Reason doubt) {}

    Inputs() {
        axioms = new Axioms();
    }

    Inputs(Inputs original) {
        assertions.addAll(original.assertions);
        starts.addAll(original.starts);
        frozen.addAll(original.frozen);
        axioms = original.axioms.copy();
        newestFirst = original.newestFirst;
    }

    void add(Assertion assertion) {
        java.util.List<Assertion> implied = axioms.calledForBy(assertions.size(), assertion);
        assertions.add(assertion);
        newestFirst = newestFirst.prepend(assertion);
        assertions.addAll(implied);
    }

    Assumed assuming(java.util.List<Assertion> assumptions) {
        java.util.List<Assertion> all = new ArrayList<>(assumptions);
        try {
            int position = assertions.size();
            for (Assertion assumption : assumptions) {
                all.addAll(axioms.calledForBy(position++, assumption));
            }
            return new Assumed(all, axioms.doubt());
        } finally {
            axioms.forgetFrom(assertions.size());
        }
    }

    void push() {
        starts.add(new Start(assertions.size(), newestFirst));
    }

    void pop() {
        Start start = starts.remove(starts.size() - 1);
        assertions.subList(start.size, assertions.size()).clear();
        newestFirst = start.newestFirst;
        axioms.forgetFrom(start.size);
    }

    /** The number of the innermost scope. */
    int depth() {
        return starts.size();
    }

    /** The number of assertions in this scope and those around it. */
    int end(int scope) {
        return scope < starts.size() ? starts.get(scope).size : assertions.size();
    }

    int size() {
        return assertions.size();
    }

    Assertion get(int position) {
        return assertions.get(position);
    }

    /** The assertions of all scopes, and then the assumptions. */
    java.util.List<Assertion> allWith(java.util.List<Assertion> assumptions) {
        java.util.List<Assertion> all = new ArrayList<>(assertions);
        all.addAll(assumptions);
        return all;
    }

    List<Assertion> newestFirst() {
        return newestFirst;
    }

    Set<Symbol> frozen() {
        return frozen;
    }
}

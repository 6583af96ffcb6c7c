package org.whittle.solver.engine.strings;

import java.util.function.IntFunction;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.combination.StructureTheory;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Reason;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.model.Value;

/** Leaves the operators uninterpreted, so it can refute a problem, and never gives a model. */
public final class StringTheory implements StructureTheory {
    private final TheoryContext context;
    private final CandidateModel candidate;

    public StringTheory(TheoryContext context, CandidateModel candidate) {
        this.candidate = candidate;
        this.context = context;
    }

    @Override
    public boolean isCongruent(Term application) {
        return true;
    }

    @Override
    public boolean checkCandidate() {
        context.giveUp(Reason.incomplete("the engine does not decide strings and sequences"));
        return true;
    }

    @Override
    public boolean isExtensional() {
        return true;
    }

    @Override
    public void parts(int root, IntList into) {}

    @Override
    public Value build(int root, IntFunction<Value> valueOfPart) {
        return Domains.smallest().valueAt(candidate.nodes().term(root).sort(), 0);
    }

    @Override
    public void report(Counters counters) {}
}

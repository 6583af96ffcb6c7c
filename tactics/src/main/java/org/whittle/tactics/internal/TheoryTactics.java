package org.whittle.tactics.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.internal.choices.ChoiceAnalysis;
import org.whittle.tactics.internal.choices.NumberReader;
import org.whittle.tactics.internal.context.LearningHooks;
import org.whittle.tactics.internal.equations.EquationHooks;
import org.whittle.tactics.internal.functions.TableSorts;
import org.whittle.tactics.internal.probes.TheoryTrait;
import org.whittle.tactics.internal.projection.ProjectionHooks;
import org.whittle.tactics.internal.tables.OrderHooks;
import org.whittle.tactics.internal.unconstrained.EliminationHooks;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;

/**
 * What a theory gives this module: its own tactics and probes, and answers to the questions of the shared tactics. Each
 * answer has a default that is sound, so a theory overrides only what it can do better.
 */
public abstract class TheoryTactics
        implements TacticLibrary, EquationHooks, EliminationHooks, LearningHooks, OrderHooks, ProjectionHooks {
    /** What the standard pipeline goes by. */
    public boolean has(TheoryTrait trait) {
        return false;
    }

    /** Whether this application of one of the theory's operators differs in every model from each other such one. */
    public boolean isLiteral(Term term) {
        return false;
    }

    /** Whether {@code elim-value-ite} should work the theory's operators out for each case of their arguments. */
    public boolean foldsOverCases() {
        return false;
    }

    /**
     * What an application of one of the theory's operators is a fixed distance from, as {@code x + 1} is from {@code x};
     * or else the term itself. Two simplified terms with the same base differ in every model.
     */
    public Term base(Term term) {
        return term;
    }

    /** How the terms of the theory's sorts are read as numbers; null if they are none. */
    public @Nullable NumberReader numberReader(ChoiceAnalysis analysis) {
        return null;
    }

    /** How the constants of the theory's sorts can be taken for functions; null if they cannot. */
    public @Nullable TableSorts tables() {
        return null;
    }

    /** The sorts over all of whose values an equation in one of the theory's sorts speaks, as a quantifier would. */
    public List<Sort> rangedOverBy(Sort sort) {
        return List.of();
    }
}

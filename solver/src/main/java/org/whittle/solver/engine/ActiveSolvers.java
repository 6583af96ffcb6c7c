package org.whittle.solver.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.combination.Combination;
import org.whittle.solver.engine.combination.StructureTheory;
import org.whittle.solver.engine.equality.EqualityTheory;
import org.whittle.solver.engine.theory.SolverDirectory;
import org.whittle.solver.engine.theory.TheorySolver;
import org.whittle.solver.engine.theory.ValueTheory;
import org.whittle.terms.Binder;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Theory;

/**
 * The solvers of one search. That of a theory is made when it is first asked for; others, such as a user's propagator,
 * are attached. Each has a slot, by the order in which they came, and a rank, which orders final checks: the theories as
 * {@link Theory} lists them, then their combination, then the attached ones, and last that of quantifiers.
 */
final class ActiveSolvers implements SolverDirectory {
    /** Each slot is a bit of a {@code long}. */
    private static final int MOST_SOLVERS = Long.SIZE - 1;

    private final SearchParts parts;
    private final @Nullable TheorySolver[] byTheory = new TheorySolver[Theory.values().length];
    private final List<TheorySolver> attached = new ArrayList<>();
    private TheorySolver[] bySlot = {};
    private TheorySolver[] byRank = {};
    private @Nullable Combination combination;
    private @Nullable TheorySolver quantifiers;

    ActiveSolvers(SearchParts parts) {
        this.parts = parts;
    }

    /** Not to be changed. A solver that comes later is not in this array. */
    TheorySolver[] bySlot() {
        return bySlot;
    }

    /** Not to be changed. A solver that comes later is not in this array. */
    TheorySolver[] byRank() {
        return byRank;
    }

    @Override
    public @Nullable TheorySolver ofSort(Sort sort) {
        Theory theory = Theory.of(sort);
        return theory == Theory.CORE ? null : of(theory);
    }

    @Override
    public @Nullable TheorySolver ofOperator(Term term) {
        Theory theory = Op.of(term).theory();
        return theory == Theory.CORE ? null : of(theory);
    }

    @Override
    public boolean isCongruent(Term term) {
        if (term.arity() == 0 || term instanceof Binder) {
            return false;
        }
        TheorySolver solver = ofOperator(term);
        return solver != null ? solver.isCongruent(term) : term.is(CoreOp.SYMBOL) || term.is(CoreOp.RECURSIVE);
    }

    @Override
    public boolean isUniqueConstant(Term term) {
        return term.isValue() || (ofOperator(term) instanceof StructureTheory theory && theory.isUniqueConstant(term));
    }

    EqualityTheory equality() {
        return (EqualityTheory) of(Theory.CORE);
    }

    @Nullable
    EqualityTheory equalityIfUsed() {
        return (EqualityTheory) byTheory[Theory.CORE.ordinal()];
    }

    Combination combination() {
        equality();
        return Objects.requireNonNull(combination);
    }

    /** For a solver that builds on congruence closure. */
    CandidateModel candidate() {
        return combination().candidate();
    }

    TheorySolver quantifiers() {
        if (quantifiers == null) {
            SolverContext context = new SolverContext(parts);
            combination().requireCandidate();
            parts.core.implyInPlace();
            quantifiers = SolverRegistry.quantifiers(context, this);
            admit(quantifiers, context);
        }
        return quantifiers;
    }

    private TheorySolver of(Theory theory) {
        TheorySolver solver = byTheory[theory.ordinal()];
        return solver != null ? solver : create(theory);
    }

    private TheorySolver create(Theory theory) {
        SolverContext context = new SolverContext(parts);
        TheorySolver solver = SolverRegistry.create(theory, context, this);
        byTheory[theory.ordinal()] = solver;
        admit(solver, context);
        if (theory == Theory.CORE) {
            SolverContext ofCombination = new SolverContext(parts);
            combination = new Combination(ofCombination, (EqualityTheory) solver, parts.internalizer, parts.roots);
            admit(combination, ofCombination);
        } else if (!(solver instanceof ValueTheory)) {
            includeStructure(theory, solver);
        }
        return solver;
    }

    private void includeStructure(Theory theory, TheorySolver solver) {
        if (solver instanceof StructureTheory structure) {
            combination().include(structure, theory.sortKinds());
        } else if (!theory.sortKinds().isEmpty()) {
            throw new IllegalStateException("no theory gives values to the sorts of " + theory);
        }
    }

    /** Adds a solver that owns no sort or operator, and was made with this context. */
    void attach(TheorySolver solver, SolverContext context) {
        attached.add(solver);
        admit(solver, context);
    }

    private void admit(TheorySolver solver, SolverContext context) {
        if (bySlot.length == MOST_SOLVERS) {
            throw new IllegalStateException("too many propagators are attached");
        }
        context.assignSlot(bySlot.length);
        bySlot = Arrays.copyOf(bySlot, bySlot.length + 1);
        bySlot[bySlot.length - 1] = solver;
        List<TheorySolver> ranked = new ArrayList<>();
        for (TheorySolver ofTheory : byTheory) {
            if (ofTheory != null) {
                ranked.add(ofTheory);
            }
        }
        if (combination != null) {
            ranked.add(combination);
        }
        ranked.addAll(attached);
        if (quantifiers != null) {
            ranked.add(quantifiers);
        }
        byRank = ranked.toArray(new TheorySolver[0]);
    }
}

package org.whittle.solver.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.whittle.solver.backend.Backend;
import org.whittle.solver.backend.InstantiationOptions;
import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.solver.engine.sat.SatCore;
import org.whittle.solver.engine.sat.contract.LinearRow;
import org.whittle.solver.engine.sat.contract.RowSource;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.Justification;
import org.whittle.solver.engine.theory.Lifetime;
import org.whittle.solver.engine.theory.ModelDraft;
import org.whittle.solver.engine.theory.SolverDirectory;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Budget;
import org.whittle.terms.Reason;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.model.Value;

/** One solver's view of the search. It only passes calls on, with the solver's slot where that matters. */
final class SolverContext implements TheoryContext {
    private final SearchParts parts;
    private final SatCore core;
    private int slot = -1;

    SolverContext(SearchParts parts) {
        this.parts = parts;
        this.core = parts.core;
    }

    /** The slot is known only once the solver is made, since that may make the solvers that it builds on. */
    void assignSlot(int assigned) {
        slot = assigned;
    }

    @Override
    public UndoStack levels() {
        return parts.trail.levels();
    }

    @Override
    public UndoStack scopes() {
        return parts.trail.scopes();
    }

    @Override
    public SolverDirectory solvers() {
        return parts.solvers;
    }

    @Override
    public int newAtom() {
        return parts.dispatcher.newAtom(slot);
    }

    @Override
    public int newLiteral() {
        core.noteTheoryVariable();
        return SatLiterals.positive(core.newVariable());
    }

    @Override
    public int literal(Term formula) {
        return parts.clausifier.equivalentLiteral(formula);
    }

    @Override
    public int literal(LinearRow row) {
        return core.literalOf(row);
    }

    @Override
    public void offerRows(RowSource source) {
        core.countAlso(source);
    }

    @Override
    public void internalize(Term term) {
        parts.internalizer.walk(term);
    }

    @Override
    public void share(Term term) {
        parts.internalizer.walk(term);
        parts.internalizer.share(term);
        parts.dispatcher.wakeAll();
    }

    @Override
    public int equality(Term left, Term right) {
        return parts.internalizer.equality(left, right);
    }

    @Override
    public Term witness(String prefix, Sort sort) {
        return parts.newWitness(prefix, sort);
    }

    @Override
    public boolean state(Justification justification, Term formula) {
        return parts.lemmas.add(justification, formula);
    }

    @Override
    public void lemma(Justification justification, Lifetime lifetime, int... literals) {
        parts.gate.lemma(justification, lifetime, literals);
    }

    @Override
    public void propagate(int literal, int handle) {
        parts.gate.propagate(slot, literal, handle);
    }

    @Override
    public void conflict(Justification justification, IntList trueLiterals) {
        parts.gate.conflict(justification, trueLiterals);
    }

    @Override
    public boolean inConflict() {
        return core.inConflict();
    }

    @Override
    public boolean isTrue(int literal) {
        return core.isTrue(literal);
    }

    @Override
    public boolean isFalse(int literal) {
        return core.isFalse(literal);
    }

    @Override
    public int level(int literal) {
        return core.level(literal);
    }

    @Override
    public Value valueOf(Term term) {
        return Objects.requireNonNull(parts.valueOf(term), "the values of this sort are built from the classes");
    }

    @Override
    public void prefer(int literal) {
        if (SatLiterals.variable(literal) != 0) {
            core.prefer(literal);
        }
    }

    @Override
    public void giveUp(Reason reason) {
        parts.dispatcher.giveUp(reason);
    }

    @Override
    public boolean isInDoubt() {
        return parts.dispatcher.doubt() != null;
    }

    @Override
    public Budget budget() {
        return parts.budget();
    }

    @Override
    public long seed() {
        return parts.seed;
    }

    @Override
    public void restart() {
        core.requestRestart();
    }

    @Override
    public boolean isProving() {
        return parts.record != null;
    }

    @Override
    public void explainAs(int literal, Supplier<Term> formula) {
        Objects.requireNonNull(parts.record).explainAs(literal, formula);
    }

    @Override
    public void stateUnless(Justification justification, int literal, Term formula) {
        parts.clausifier.assertLemmaUnless(literal, formula, justification);
        parts.internalizer.linkEqualities();
    }

    @Override
    public ModelDraft draftModel() {
        return parts.draftModel();
    }

    @Override
    public List<Term> inputs() {
        List<Term> all = new ArrayList<>(parts.inputs);
        all.addAll(parts.roots.assumed());
        return parts.hasPropagators ? List.of() : all;
    }

    @Override
    public Backend newEngine() {
        return new Engine(parts.seed);
    }

    @Override
    public int assignedCount() {
        return core.trailSize();
    }

    @Override
    public int assignedLiteral(int position) {
        return core.trailLiteral(position);
    }

    @Override
    public void keep(int literal) {
        core.freeze(SatLiterals.variable(literal));
    }

    @Override
    public InstantiationOptions instantiation() {
        return parts.instantiation;
    }
}

package org.whittle.solver.engine.relations;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.combination.StructureTheory;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.sets.SetTheory;
import org.whittle.solver.engine.theory.CheckEffort;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.relations.RelationOp;
import org.whittle.terms.model.Value;

/**
 * Relational algebra. To {@link SetTheory} an application of one of its operators is a set like any other, which holds the
 * rows that true memberships put there. This theory compares those with the rows of the operands, and adds a lemma where
 * they differ. The lemmas come in order of cost: for rows that are wrongly kept out, for rows that are missing, for rows
 * that need a witness ({@link RelationWitnesses}), and for rows that are only counted ({@link RelationSizes}).
 *
 * <p>When none is needed, each application holds just the rows that its operator gives, so the sets' model is one here.
 */
public final class RelationTheory implements StructureTheory {
    private final TheoryContext context;
    private final CandidateModel candidate;
    private final List<Term> applications;
    private final RowLemmas lemmas;
    private final RelationWitnesses witnesses;
    private final PathLemmas paths;
    private final RelationSizes sizes;
    private final Map<Term, RelationCheck> checks = new LinkedHashMap<>();
    private CandidateRows rows;

    public RelationTheory(TheoryContext context, CandidateModel candidate) {
        this.context = context;
        this.candidate = candidate;
        this.applications = context.scopes().newList();
        this.lemmas = new RowLemmas(context);
        this.witnesses = new RelationWitnesses(context, candidate, lemmas);
        this.paths = new PathLemmas(context, candidate, lemmas, witnesses);
        this.sizes = new RelationSizes(context, candidate, lemmas);
        this.rows = new CandidateRows(candidate, true, context.budget());
    }

    @Override
    public boolean isCongruent(Term application) {
        return true;
    }

    @Override
    public boolean isExtensional() {
        return true;
    }

    @Override
    public boolean isKey(Term application, int position) {
        return false;
    }

    @Override
    public void internalize(Term application) {
        applications.add(application);
    }

    @Override
    public boolean finalCheck(CheckEffort effort) {
        return effort == CheckEffort.MODEL ? justifyRows() : StructureTheory.super.finalCheck(effort);
    }

    @Override
    public boolean checkCandidate() {
        long before = lemmas.added();
        // A propagator may ask for the value of any term.
        rows = new CandidateRows(candidate, context.inputs().isEmpty(), context.budget());
        checks.clear();
        for (Term application : applications) {
            if (candidate.nodes().of(application) < candidate.size()) {
                checks.put(application, checkOf(application));
            }
        }
        rows.opaque().forEach(lemmas::open);
        checks.values().forEach(RelationCheck::refuteAbsent);
        if (lemmas.added() == before) {
            checks.forEach((application, check) -> {
                List<Term> readers = rows.readersOf(application);
                if (readers == null || !readers.isEmpty()) {

                    check.complete();
                }
            });
        }
        return lemmas.added() == before;
    }

    private RelationCheck checkOf(Term application) {
        return switch ((RelationOp) application.family()) {
            case REL_JOIN -> new JoinCheck(application, rows, lemmas, context.budget());
            case REL_TCLOSURE -> new ClosureCheck(application, rows, lemmas, paths, context.budget());
            case REL_PRODUCT, REL_TRANSPOSE, REL_IDEN -> new DefinedCheck(application, rows, lemmas, context.budget());
        };
    }

    /** This waits until sets have all their memberships, or it would make witnesses for rows that are about to get a reason. */
    private boolean justifyRows() {
        long before = lemmas.added();
        witnesses.beginRound(rows);
        checks.values().forEach(check -> check.justify(witnesses));
        return lemmas.added() == before && sizes.check(List.copyOf(checks.keySet()), rows);
    }

    @Override
    public void beginCheck() {
        sizes.beginCheck();
        witnesses.reset();
    }

    @Override
    public int nextDecision() {
        return witnesses.nextDecision();
    }

    /** Each row that a size asks for may need a witness. */
    @Override
    public boolean prefersSmallNumbers() {
        return true;
    }

    /** Its only atoms are guards, and those that are left to the core have had their turn. */
    @Override
    public int choosePhase(int literal) {
        return SatLiterals.negate(SatLiterals.positive(SatLiterals.variable(literal)));
    }

    @Override
    public void backtracked() {
        witnesses.backtracked();
    }

    @Override
    public void scopePopped() {
        witnesses.reset();
        checks.clear();
    }

    @Override
    public void parts(int root, IntList into) {
        throw new IllegalStateException("sets build the values of relations");
    }

    @Override
    public Value build(int root, IntFunction<Value> valueOfPart) {
        throw new IllegalStateException("sets build the values of relations");
    }

    @Override
    public void report(Counters counters) {
        counters.add("relations.witnesses", witnesses.made());
    }
}

package org.whittle.solver.proof.tableau;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.proofs.internal.core.CoreRule;
import org.whittle.solver.proof.drafts.Clauses;
import org.whittle.solver.proof.drafts.Draft;
import org.whittle.solver.proof.drafts.Drafting;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/**
 * Proves a valid clause by denying it. A branch is closed by congruence or by a theory; until then it takes in the axioms
 * that leave one case, and splits on the one that leaves the fewest. Only what a closing has used goes into the proof.
 *
 * <p>It is for lemmas, which are small and mostly need no split. So it starts with few terms in view, and gives up soon.
 */
public final class Tableau {
    private static final int[] VIEWS_PER_LITERAL = {6, 40, 400};
    private static final int MOST_ROUNDS_OF_UNITS = 40;
    private static final int DEEPEST = 60;

    private final Drafting drafting;
    private final List<TheoryProver> theories;
    private final Restatements restatements;
    private final List<ProvedClause> given;
    private int view;
    private boolean resortsEarly;
    private long allowance;
    private long effortSpent;

    /** The given clauses are used before any axiom. */
    public Tableau(
            Drafting drafting, List<TheoryProver> theories, Restatements restatements, List<ProvedClause> given) {
        this.drafting = drafting;
        this.theories = theories;
        this.restatements = restatements;
        this.given = given;
    }

    /** A clause of some of the literals, if one is found while looking at about so many terms and cases for each view. */
    public @Nullable ProvedClause prove(Collection<Term> literals, long effort) {
        Set<Term> facts = new LinkedHashSet<>();
        literals.forEach(literal -> facts.add(Clauses.negated(literal)));
        facts.remove(Terms.TRUE);
        for (TheoryProver theory : theories) {
            ProvedClause closed = theory.refute(facts, drafting);
            if (closed != null) {
                return closed;
            }
        }
        ProvedClause congruent = effort > 0
                ? new Branch(drafting, restatements, facts, 0)
                        .refuteByCongruence(VIEWS_PER_LITERAL[2] * (facts.size() + 2))
                : null;
        if (congruent != null) {
            return congruent;
        }
        for (int attempt = 0; effort > 0 && attempt < VIEWS_PER_LITERAL.length; attempt++) {
            view = VIEWS_PER_LITERAL[attempt] * (facts.size() + 2);
            resortsEarly = attempt == 1;
            allowance = effort;
            ProvedClause closed = refute(facts, 0);
            effortSpent += effort - allowance;
            if (closed != null) {
                return closed;
            }
        }
        return null;
    }

    /** The terms and cases that {@link #prove} has looked at. */
    public long effortSpent() {
        return effortSpent;
    }

    /** As {@link #prove}, with every subterm in view and no limit. That is for a proof by congruence and few given cases. */
    public @Nullable ProvedClause proveInFull(Collection<Term> literals) {
        view = Integer.MAX_VALUE;
        allowance = Long.MAX_VALUE;
        return refute(literals.stream().map(Clauses::negated).toList(), 0);
    }

    /** A clause that denies some of the facts. */
    private @Nullable ProvedClause refute(Collection<Term> facts, int depth) {
        Branch branch = new Branch(drafting, restatements, facts, view);
        Map<Term, ProvedClause> units = new LinkedHashMap<>();
        for (int round = 0; round < MOST_ROUNDS_OF_UNITS && allowance >= 0 && depth < DEEPEST; round++) {
            allowance -= branch.closure.size();
            ProvedClause closed = close(branch);
            if (closed != null) {
                return withoutUnits(closed, units);
            }
            int known = units.size();
            ProvedClause split = takeUnits(branch, units);
            if (!branch.closure.hasClash() && units.size() == known) {
                closed = split == null ? null : refuteEach(split, branch, units, depth);
                return closed == null ? null : withoutUnits(closed, units);
            }
        }
        return null;
    }

    private @Nullable ProvedClause close(Branch branch) {
        if (branch.facts().contains(Terms.FALSE)) {
            return ProvedClause.by(CoreRule.RESOLUTION, List.of(Terms.TRUE), List.of());
        }
        ProvedClause closed = branch.closure.contradiction();
        for (int i = 0; closed == null && i < theories.size(); i++) {
            closed = theories.get(i).refute(branch.facts(), drafting);
        }
        for (Iterator<Term> facts = branch.facts().iterator(); closed == null && facts.hasNext(); ) {
            closed = branch.restated(Clauses.negated(facts.next()));
        }
        return closed;
    }

    /** Adds what the axioms force, and returns the one with the fewest open cases among the others. */
    private @Nullable ProvedClause takeUnits(Branch branch, Map<Term, ProvedClause> units) {
        List<ProvedClause> offered = new ArrayList<>(given);
        theories.forEach(theory -> theory.offerCases(branch, offered::add));
        for (Term equation : branch.closure.congruences()) {
            // The theories that calculate see only facts.
            note(equation, branch, units);
        }
        ProvedClause best = null;
        int fewest = Integer.MAX_VALUE;
        for (ProvedClause clause : offered) {
            allowance -= clause.literals().size();
            if (branch.closure.hasClash() || clause.literals().stream().anyMatch(branch.facts()::contains)) {
                continue;
            }
            List<Term> open = openLiterals(clause, branch);
            if (open.size() <= 1) {
                Term forced = open.isEmpty() ? clause.literals().get(0) : open.get(0);
                noteRefuted(clause, List.of(forced), branch, units);
                add(forced, clause, branch, units);
            } else if (open.size() < fewest && open.stream().noneMatch(branch::implies)) {
                best = clause;
                fewest = open.size();
            }
        }
        ProvedClause chosen = best != null && (!resortsEarly || given.contains(best)) ? best : null;
        for (int i = 0; chosen == null && i < theories.size(); i++) {
            chosen = theories.get(i).lastResort(branch);
        }
        return chosen != null ? chosen : best;
    }

    private static List<Term> openLiterals(ProvedClause clause, Branch branch) {
        return clause.literals().stream()
                .filter(literal -> !branch.implies(Clauses.negated(literal)))
                .toList();
    }

    private static void noteRefuted(
            ProvedClause clause, List<Term> open, Branch branch, Map<Term, ProvedClause> units) {
        for (Term literal : clause.literals()) {
            if (!open.contains(literal)) {
                note(Clauses.negated(literal), branch, units);
            }
        }
    }

    /** Makes a fact of a literal that the branch implies. */
    private static void note(Term literal, Branch branch, Map<Term, ProvedClause> units) {
        if (literal != Terms.TRUE && !branch.facts().contains(literal) && branch.implies(literal)) {
            add(literal, branch.reasonFor(literal), branch, units);
        }
    }

    private static void add(Term literal, ProvedClause reason, Branch branch, Map<Term, ProvedClause> units) {
        if (literal != Terms.TRUE && !branch.facts().contains(literal)) {
            units.put(literal, reason);
            branch.add(literal);
        }
    }

    private @Nullable ProvedClause refuteEach(
            ProvedClause split, Branch branch, Map<Term, ProvedClause> units, int depth) {
        List<Term> open = openLiterals(split, branch);
        noteRefuted(split, open, branch, units);
        Set<Term> literals = new LinkedHashSet<>(split.literals());
        List<Draft> premises = new ArrayList<>();
        for (Term literal : open) {
            Set<Term> facts = new LinkedHashSet<>(branch.facts());
            facts.add(literal);
            ProvedClause closed = refute(facts, depth + 1);
            if (closed == null || !closed.literals().contains(Clauses.negated(literal))) {
                return closed;
            }
            premises.add(closed.step());
            closed.literals().stream()
                    .filter(other -> other != Clauses.negated(literal))
                    .forEach(literals::add);
        }
        open.forEach(literals::remove);
        premises.add(split.step());
        return ProvedClause.by(CoreRule.RESOLUTION, literals, premises);
    }

    /** Resolves the literals that were inferred on the branch out of a clause, latest first. */
    private static ProvedClause withoutUnits(ProvedClause clause, Map<Term, ProvedClause> units) {
        Set<Term> literals = new LinkedHashSet<>(clause.literals());
        Deque<Draft> premises = new ArrayDeque<>(List.of(clause.step()));
        List<Term> inferred = new ArrayList<>(units.keySet());
        for (int i = inferred.size() - 1; i >= 0; i--) {
            Term unit = inferred.get(i);
            if (literals.remove(Clauses.negated(unit))) {
                ProvedClause reason = Objects.requireNonNull(units.get(unit));
                reason.literals().stream().filter(other -> other != unit).forEach(literals::add);
                premises.push(reason.step());
            }
        }
        literals.remove(Terms.FALSE);
        return premises.size() == 1 ? clause : ProvedClause.by(CoreRule.RESOLUTION, literals, List.copyOf(premises));
    }
}

package org.whittle.solver.proof;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.proofs.internal.core.CoreAxiom;
import org.whittle.proofs.internal.core.CoreRule;
import org.whittle.rewriter.Rewriter;
import org.whittle.solver.proof.drafts.Clauses;
import org.whittle.solver.proof.drafts.Draft;
import org.whittle.solver.proof.drafts.Drafting;
import org.whittle.solver.proof.tableau.ProvedClause;
import org.whittle.solver.proof.tableau.Restatements;
import org.whittle.solver.proof.tableau.Tableau;
import org.whittle.solver.proof.tableau.TheoryProver;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.core.CoreOp;

/**
 * Proves formulas by search: with a tableau if they are small, and else with an engine of their own. That engine's lemmas
 * are proved by the next level, so that no step can come to rest on itself.
 */
final class Lemmas {
    private static final int LAST_LEVEL = 3;
    private static final long EFFORT_BEFORE_ENGINE = 2_000;
    static final long WORK_ON_A_LEMMA = 2_000_000;

    /** What an engine found: a step, or none, perhaps because there is a counterexample. */
    record Finding(@Nullable Draft step, boolean isFalse) {}

    final Drafting drafting;
    final List<TheoryProver> theories;
    final LocalEquations equations;
    final RuleFirings firings;

    private final Rewriter rewriter;
    private final Supplier<Budget> budget;
    private final int level;
    private @Nullable Lemmas next;

    Lemmas(Drafting drafting, Rewriter rewriter, Supplier<Budget> budget) {
        this(drafting, TheoryProvers.all(drafting), rewriter, budget, 0);
    }

    private Lemmas(
            Drafting drafting, List<TheoryProver> theories, Rewriter rewriter, Supplier<Budget> budget, int level) {
        this.drafting = drafting;
        this.theories = theories;
        this.rewriter = rewriter;
        this.budget = budget;
        this.level = level;
        this.equations = new LocalEquations(drafting, theories, this);
        this.firings = new RuleFirings(drafting, rewriter, equations);
    }

    /** Counts the work, and tells whether the budget allows it. */
    boolean afford(long work) {
        budget.get().charge(work);
        return !budget.get().isExhausted();
    }

    /** A step by a theory's own means. */
    @Nullable
    Draft direct(Term formula) {
        return theories.stream()
                .map(theory -> theory.direct(formula))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    @Nullable
    ProvedClause byTableau(
            Collection<Term> literals, Restatements restatements, List<ProvedClause> given, long effort) {
        Tableau tableau = new Tableau(drafting, theories, restatements, given);
        ProvedClause clause = tableau.prove(literals, budget.get().isExhausted() ? Math.min(effort, 1) : effort);
        // A budget looks at the clock only as work is counted.
        budget.get().charge(literals.size() + tableau.effortSpent());
        return clause;
    }

    /** A step for a formula that may be valid. */
    @Nullable
    Draft attempt(Term formula) {
        return attempt(formula, List.of(), WORK_ON_A_LEMMA).step();
    }

    Finding attempt(Term formula, List<Draft> premises, long work) {
        ProvedClause clause = premises.size() > EFFORT_BEFORE_ENGINE
                ? null
                : byTableau(
                        Clauses.disjunctsOf(formula),
                        Restatements.NONE,
                        premises.stream().map(ProvedClause::of).toList(),
                        EFFORT_BEFORE_ENGINE);
        if (clause != null) {
            return new Finding(clause.step().as(formula), false);
        }
        return level == LAST_LEVEL ? new Finding(null, false) : byEngine(formula, premises, work);
    }

    private Finding byEngine(Term formula, List<Draft> premises, long work) {
        return ProvingEngine.prove(formula, premises, nextLevel(), budget.get().limitedTo(work));
    }

    /** A step for a formula that is congruent to some premise, once its {@code ite}s on the condition have chosen. */
    @Nullable
    Draft byCases(Term formula, List<Draft> premises, Term condition) {
        List<ProvedClause> cases = new ArrayList<>();
        formula.transform(term -> {
            if (term.is(CoreOp.ITE) && term.argument(0) == condition) {
                Draft.axioms(CoreAxiom.CHOICE, term).forEach(axiom -> cases.add(ProvedClause.of(axiom)));
            }
            return term;
        });
        List<Term> literals = Stream.concat(
                        Stream.of(formula), premises.stream().map(premise -> Clauses.negated(premise.formula)))
                .toList();
        ProvedClause clause = new Tableau(drafting, List.of(), Restatements.NONE, cases).proveInFull(literals);
        return clause == null
                ? null
                : Draft.by(
                        CoreRule.RESOLUTION,
                        formula,
                        Stream.concat(premises.stream(), Stream.of(clause.step()))
                                .toList());
    }

    private Lemmas nextLevel() {
        next = next != null ? next : new Lemmas(drafting, theories, rewriter, budget, level + 1);
        return next;
    }
}

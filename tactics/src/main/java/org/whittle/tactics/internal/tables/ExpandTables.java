package org.whittle.tactics.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.whittle.tactics.Derivation;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.TacticParameters;
import org.whittle.tactics.TacticResult;
import org.whittle.tactics.internal.goals.GoalSubterms;
import org.whittle.terms.Assertion;
import org.whittle.terms.Feature;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Transformer;

/**
 * Gives each read of a table the range of its values and a decision diagram on the index. Left alone, the search tries
 * one row at each final check.
 *
 * <p>A table is a function or array that facts give point by point, or a chain of stores. With {@code f(0) = 5}, {@code
 * f(1) = 9} and {@code f(2) = 7}, the read {@code f(j)} gets the lemma that if {@code 0 ≤ j ≤ 2}, then {@code 5 ≤ f(j) ≤ 9},
 * and comparisons of {@code j} choose its value. A read over stores is replaced by such a choice.
 */
public final class ExpandTables extends NamedTactic {
    private static final String NAME = "expand-tables";

    /** The rows of all diagrams over facts together. Later reads get only the range. */
    private static final int MOST_ROWS = 200_000;

    public ExpandTables() {
        super(
                NAME,
                "gives the reads of a table or a chain of stores a range and a decision diagram",
                TacticParameters.EXPAND_TABLES_MIN_ROWS);
    }

    @Override
    protected TacticResult run(Goal goal, Parameters values) {
        int leastRows = Math.max(1, values.get(TacticParameters.EXPAND_TABLES_MIN_ROWS));
        FactTables facts = new FactTables(goal, leastRows);
        // A quantifier's pattern may need the very read that would be replaced.
        List<Term> parts = goal.uses(Feature.BINDERS)
                ? List.of()
                : GoalSubterms.using(Feature.ARRAYS, goal).bottomUp();
        StoreChains chains = new StoreChains(parts, facts, leastRows, goal.budget());
        if (facts.isEmpty() && chains.isEmpty()) {
            return skip(goal, "there is no table and no long chain of stores");
        }
        Expansion expansion = new Expansion(goal, facts, chains);
        for (int i = 0; i < goal.size(); i++) {
            expansion.add(goal.assertion(i));
        }
        goal.count("expand-tables.reads", expansion.reads);
        return expansion.reads == 0 ? skip(goal, "no table is read at an unknown place") : expansion.finish();
    }

    private static final class Expansion extends Transformer {
        private final Derivation next;
        private final FactTables facts;
        private final StoreChains chains;
        private final List<Term> lemmas = new ArrayList<>();
        private final List<Assertion> consequences = new ArrayList<>();
        private final TermSet described = new TermSet();

        private long rows;
        int reads;

        Expansion(Goal goal, FactTables facts, StoreChains chains) {
            super(goal.budget());
            this.next = goal.derive();
            this.facts = facts;
            this.chains = chains;
            lemmas.addAll(chains.bounds());
            reads = lemmas.size();
        }

        void add(Assertion assertion) {
            next.addSimplified(assertion.derive(NAME, transform(assertion.formula())));
        }

        Goal finish() {
            for (Term lemma : lemmas) {
                next.addSimplified(Assertion.lemma(NAME, lemma));
            }
            for (Assertion consequence : consequences) {
                next.addSimplified(consequence);
            }
            return next.build();
        }

        @Override
        protected Term after(Term original, Term rebuilt) {
            if (!chains.isChosen(original)) {
                describe(original, rebuilt);
                return rebuilt;
            }
            reads++;
            Term base = chains.baseOf(original);
            Term ofBase = rebuilt.withArguments(resultOf(base), rebuilt.argument(1));
            describe(original.withArguments(base, original.argument(1)), ofBase);
            Diagram diagram = new Diagram(budget());
            return diagram.finish(SpelledRead.of(rebuilt, ofBase, diagram, budget()), next, lemmas);
        }

        /** Says what the facts imply for a read. They know its array as it was before any read in it was replaced. */
        private void describe(Term original, Term read) {
            FactTables.Access written =
                    facts.isEmpty() || read.looseVariables() > 0 ? null : FactTables.Access.of(original);
            FactTables.Facts known = written == null || written.isAtLiterals() ? null : facts.of(written);
            if (known == null || !described.add(read)) {
                return;
            }
            reads++;
            List<Term> indices =
                    Objects.requireNonNull(FactTables.Access.of(read)).indices();
            Term claim;
            if (rows <= MOST_ROWS) {
                rows += known.table.size();
                Diagram diagram = new Diagram(budget());
                claim = diagram.equates(read, known.table.lookUp(indices, diagram));
            } else {
                claim = known.table.bounds(read);
            }
            budget().spend(known.table.size() / 8);
            consequences.add(Assertion.lemma(NAME, Terms.TRUE)
                    .derive(NAME, Terms.implies(known.table.covers(indices), claim), known.dependencies));
        }
    }
}

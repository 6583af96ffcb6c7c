package org.whittle.tactics.internal.equations;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.conversion.Definition;
import org.whittle.conversion.Step;
import org.whittle.tactics.Derivation;
import org.whittle.tactics.Goal;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.tactics.internal.goals.GoalSubterms;
import org.whittle.tactics.internal.goals.Replacer;
import org.whittle.terms.Assertion;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Fold;
import org.whittle.terms.internal.TermIntMap;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.core.CoreOp;

/**
 * Solves an equation that holds in one branch of a disjunction, for a constant that occurs only in that branch: {@code
 * (x = t and p(x)) or q} becomes {@code p(t) or q}. The branch occurs positively and can only get truer, so the result
 * follows from the assertion. The equation does not, so the step is a chosen one, which restores the assertion.
 *
 * <p>The conjunctions and disjunctions at the top of the assertions form a tree, whose leaves are numbered from left to
 * right; a shared one is opened once, and is a leaf after that. A branch is then an interval of numbers, and one pass
 * from the top finds for each subterm the interval of the leaves that hold it.
 */
final class BranchEquations extends Traversal {
    private final Goal goal;
    private final TermSet opened = new TermSet();
    private final List<Term> leaves = new ArrayList<>();
    private final List<Junction> enclosing = new ArrayList<>();
    private final List<Candidate> candidates = new ArrayList<>();
    private final TermIntMap firstLeaf = new TermIntMap();
    private final TermIntMap lastLeaf = new TermIntMap();
    private int position;

    private static final class Junction {
        final Term[] parts;
        final boolean conjunctive;
        final int first;
        int last;

        Junction(Term[] parts, boolean conjunctive, int first) {
            this.parts = parts;
            this.conjunctive = conjunctive;
            this.first = first;
        }
    }

    private record Candidate(Term constant, Term value, Junction branch, int position) {}

    private BranchEquations(Goal goal) {
        super(goal.budget());
        this.goal = goal;
    }

    static Goal solve(Goal goal) {
        BranchEquations search = new BranchEquations(goal);
        for (int i = 0; i < goal.size(); i++) {
            search.position = i;
            search.walk(goal.formula(i));
        }
        if (search.candidates.isEmpty()) {
            return goal;
        }
        search.locateSubterms();
        List<Candidate> chosen = search.independentCandidates();
        return chosen.isEmpty() ? goal : search.eliminate(chosen);
    }

    @Override
    protected boolean enter(Term formula) {
        boolean conjunctive = Connectives.isConjunction(formula);
        if ((conjunctive || Connectives.isDisjunction(formula)) && opened.add(Connectives.atom(formula))) {
            enclosing.add(new Junction(Connectives.parts(formula), conjunctive, leaves.size()));
            return true;
        }
        if (formula.is(CoreOp.EQ) && !enclosing.isEmpty() && innermost().conjunctive && Definition.admits(formula)) {
            for (int side = 0; side < 2; side++) {
                if (Connectives.isFree(formula.argument(side), goal)) {
                    candidates.add(
                            new Candidate(formula.argument(side), formula.argument(1 - side), innermost(), position));
                }
            }
        }
        leaves.add(formula);
        return false;
    }

    private Junction innermost() {
        return enclosing.get(enclosing.size() - 1);
    }

    @Override
    protected @Nullable Term child(Term formula, int index) {
        Term[] parts = innermost().parts;
        return index < parts.length ? parts[index] : null;
    }

    @Override
    protected void leave(Term formula) {
        enclosing.remove(enclosing.size() - 1).last = leaves.size() - 1;
    }

    private void locateSubterms() {
        for (int leaf = 0; leaf < leaves.size(); leaf++) {
            widen(Connectives.atom(leaves.get(leaf)), leaf, leaf);
        }
        List<Term> terms = GoalSubterms.of(goal).bottomUp();
        for (int i = terms.size() - 1; i >= 0; i--) {
            Term term = terms.get(i);
            int first = firstLeaf.get(term);
            for (int j = 0; first != TermIntMap.ABSENT && j < term.arity(); j++) {
                widen(term.argument(j), first, lastLeaf.get(term));
            }
        }
    }

    private void widen(Term term, int first, int last) {
        firstLeaf.put(term, Math.min(first, firstLeaf.getOrDefault(term, first)));
        lastLeaf.put(term, Math.max(last, lastLeaf.get(term)));
    }

    /** Picks candidates that are confined to their branches, such that no value mentions a picked constant. */
    private List<Candidate> independentCandidates() {
        List<Candidate> chosen = new ArrayList<>();
        TermSet defined = new TermSet();
        TermSet inValues = new TermSet();
        Fold<Boolean> mentionsDefined = new Fold<>(budget()) {
            @Override
            protected Boolean combine(Term term) {
                boolean mentions = defined.contains(term);
                inValues.add(term);
                for (int i = 0; i < term.arity(); i++) {
                    mentions |= resultOf(term.argument(i));
                }
                return mentions;
            }
        };
        for (Candidate candidate : candidates) {
            Term constant = candidate.constant;
            boolean confined = firstLeaf.get(constant) >= candidate.branch.first
                    && lastLeaf.get(constant) <= candidate.branch.last;
            if (confined
                    && !defined.contains(constant)
                    && !mentionsDefined.fold(candidate.value)
                    && !inValues.contains(constant)) {
                defined.add(constant);
                chosen.add(candidate);
            }
        }
        return chosen;
    }

    private Goal eliminate(List<Candidate> chosen) {
        Replacer replacer = new Replacer(budget());
        for (Candidate candidate : chosen) {
            replacer.put(candidate.constant, candidate.value, Dependencies.NONE);
        }
        Derivation next = goal.derive();
        int done = 0;
        for (int i = 0; i < goal.size(); i++) {
            List<Definition> definitions = new ArrayList<>(0);
            for (; done < chosen.size() && chosen.get(done).position == i; done++) {
                definitions.add(Definition.of((Symbol) chosen.get(done).constant.operator(), chosen.get(done).value));
            }
            Assertion assertion = goal.assertion(i);
            if (!definitions.isEmpty()) {
                next.record(Step.chosen(definitions, List.of(assertion)));
                assertion = replacer.replaceIn(assertion, SolveEqs.NAME);
            }
            next.addSimplified(assertion);
        }
        goal.count(SolveEqs.ELIMINATED, chosen.size());
        return next.build();
    }
}

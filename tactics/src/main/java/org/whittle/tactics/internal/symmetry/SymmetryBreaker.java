package org.whittle.tactics.internal.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.whittle.conversion.Definition;
import org.whittle.conversion.Step;
import org.whittle.tactics.Derivation;
import org.whittle.tactics.Goal;
import org.whittle.tactics.internal.goals.GoalSubterms;
import org.whittle.terms.Assertion;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Fold;
import org.whittle.terms.internal.Substitution;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Deduction;

/**
 * Picks the clauses that break a symmetry, and renames the constants. The goal with the clauses so far is always
 * symmetric in the constants that are not yet fixed. Each clause takes a term that mentions only fixed ones, and fixes
 * one more: of those that were open, the term can only be that one.
 */
final class SymmetryBreaker {
    private final Goal goal;
    private final List<Term> constants;
    private final GoalSubterms subterms;
    private final Fold<BitSet> mentions;
    private final BitSet fixed = new BitSet();
    // What each constant must be, in terms of the original ones, for the clauses so far to hold.
    private final Term[] permuted;
    private final List<Swap> swaps = new ArrayList<>();

    /** Two positions change places if the condition holds. */
    private record Swap(Term condition, int one, int other) {
        void applyTo(Term[] terms) {
            Term displaced = terms[one];
            terms[one] = Terms.ite(condition, terms[other], displaced);
            terms[other] = Terms.ite(condition, displaced, terms[other]);
        }
    }

    SymmetryBreaker(Goal goal, List<Term> constants, GoalSubterms subterms) {
        this.goal = goal;
        this.constants = constants;
        this.subterms = subterms;
        this.permuted = constants.toArray(new Term[0]);
        this.mentions = new Fold<>(goal.budget()) {
            @Override
            protected BitSet combine(Term term) {
                BitSet mentioned = new BitSet();
                if (term.isConstant() && constants.contains(term)) {
                    mentioned.set(constants.indexOf(term));
                }
                for (int i = 0; i < term.arity(); i++) {
                    mentioned.or(resultOf(term.argument(i)));
                }
                return mentioned;
            }
        };
    }

    Goal apply(List<OneOfClause> choices, String inference) {
        List<OneOfClause> open = new ArrayList<>();
        for (OneOfClause choice : choices) {
            if (choice.constants().containsAll(constants)) {
                open.add(choice);
            }
        }
        List<Term> clauses = new ArrayList<>();
        while (!open.isEmpty()) {
            OneOfClause choice = open.remove(cheapest(open));
            fixed.or(mentions.fold(choice.term()));
            if (fixed.cardinality() >= constants.size() - 1) {
                break;
            }
            clauses.add(restrict(choice));
        }
        goal.count("break-symmetries.clauses", clauses.size());
        return clauses.isEmpty()
                ? goal.skipped(inference, "each term to choose by mentions too many of the symmetric constants")
                : rename(clauses, inference);
    }

    /** The choice whose term uses up fewest open constants, and of those the one that occurs most. */
    private int cheapest(List<OneOfClause> choices) {
        goal.budget().spend(choices.size());
        int best = 0;
        long bestScore = Long.MAX_VALUE;
        for (int i = 0; i < choices.size(); i++) {
            Term term = choices.get(i).term();
            BitSet open = (BitSet) mentions.fold(term).clone();
            open.andNot(fixed);
            long score = ((long) open.cardinality() << Integer.SIZE) - subterms.occurrences(term);
            if (score < bestScore) {
                best = i;
                bestScore = score;
            }
        }
        return best;
    }

    private Term restrict(OneOfClause choice) {
        int next = fixed.nextClearBit(0);
        fixed.set(next);
        swapInto(next, substitution(permuted).transform(choice.term()));
        List<Term> literals = new ArrayList<>();
        for (Term constant : choice.constants()) {
            if (!constants.contains(constant) || fixed.get(constants.indexOf(constant))) {
                literals.add(Terms.eq(choice.term(), constant));
            }
        }
        return Terms.or(literals);
    }

    /** Swaps the constant at a position with each open one that equals the term, which leaves it equal to the term. */
    private void swapInto(int position, Term term) {
        for (int open = fixed.nextClearBit(0); open < permuted.length; open = fixed.nextClearBit(open + 1)) {
            Swap swap = new Swap(Terms.eq(term, permuted[open]), position, open);
            swap.applyTo(permuted);
            swaps.add(swap);
        }
    }

    private Substitution substitution(Term[] images) {
        Substitution substitution = new Substitution(goal.budget());
        for (int i = 0; i < images.length; i++) {
            substitution.put(constants.get(i), images[i]);
        }
        return substitution;
    }

    /** For a proof: the renamed assertions as one, in steps that each take a symmetry or the two cases of one swap. */
    private Assertion swapBySwap(List<Assertion> symmetric, Dependencies all, Substitution renaming, String inference) {
        Term whole = Terms.and(symmetric.stream().map(Assertion::formula).toList());
        Assertion known = Assertion.lemma(inference, Terms.TRUE).derive(inference, whole, all);
        Term[] images = constants.toArray(new Term[0]);
        for (Swap swap : swaps) {
            Term[] exchanged = images.clone();
            Collections.swap(Arrays.asList(exchanged), swap.one, swap.other);
            Dependencies both = known.dependencies()
                    .join(known.derive(inference, substitution(exchanged).transform(whole))
                            .dependencies());
            swap.applyTo(images);
            known = Deduction.byCases(substitution(images).transform(whole), inference, both, swap.condition);
        }
        return known.derive(inference, renaming.transform(whole));
    }

    /** The conjuncts that list the values of the term that a clause restricts. */
    private static Term choicesOf(Term clause, Term conjunction) {
        Term chosen = (clause.is(CoreOp.OR) ? clause.argument(0) : clause).argument(0);
        return Terms.and(conjunction
                .arguments()
                .filter(part -> part.is(CoreOp.OR)
                        && part.arguments()
                                .forAll(literal -> literal.arguments().contains(chosen))));
    }

    private Goal rename(List<Term> clauses, String inference) {
        Derivation next = goal.derive();
        Term[] fresh = new Term[permuted.length];
        List<Definition> definitions = new ArrayList<>();
        for (int i = 0; i < fresh.length; i++) {
            Symbol symbol = (Symbol) constants.get(i).operator();
            fresh[i] = next.fresh(symbol.symbolName(), permuted[i]);
            definitions.add(Definition.of(symbol, fresh[i]));
        }
        Substitution renaming = substitution(fresh);
        List<Assertion> symmetric = new ArrayList<>();
        Dependencies all = Dependencies.NONE;
        for (int i = 0; i < goal.size(); i++) {
            if (renaming.transform(goal.formula(i)) != goal.formula(i)) {
                symmetric.add(goal.assertion(i));
                all = all.join(goal.assertion(i).dependencies());
            }
        }
        Assertion source = Deduction.isRecorded(all) ? swapBySwap(symmetric, all, renaming, inference) : null;
        for (int i = 0; i < goal.size(); i++) {
            Term renamed = renaming.transform(goal.formula(i));
            next.addSimplified(
                    source == null || renamed == goal.formula(i)
                            ? goal.assertion(i).derive(inference, renamed, all)
                            : source.derive(inference, renamed));
        }
        for (Term clause : clauses) {
            Term renamed = renaming.transform(clause);
            next.addSimplified(
                    source == null
                            ? symmetric.get(0).derive(inference, renamed, all)
                            : source.derive(inference, choicesOf(renamed, source.formula()))
                                    .derive(inference, renamed));
        }
        return next.record(Step.chosen(definitions, symmetric)).build();
    }
}

package org.whittle.solver.engine.strings.words;

import java.util.List;
import java.util.Map;
import org.whittle.solver.engine.equality.EqualityTheory;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermIntMap;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.internal.strings.WordTerms;

/**
 * Adds the string solver's lemmas, and counts those that the present assignment does not satisfy yet.
 *
 * <p>A conclusion that brings new words is stated under a guard that is false unless its premises force it. So its words
 * are relevant only in the branches that need them.
 */
public final class WordLemmas {
    private final TheoryContext context;
    private final EqualityTheory equality;
    private final WordGuesses guesses;
    private final TermIntMap guards;
    private final TermMap<Term> witnesses;
    private final TermSet made;
    private final IntList wishes = new IntList();
    private long added;

    public WordLemmas(TheoryContext context, EqualityTheory equality, WordGuesses guesses) {
        this.guesses = guesses;
        this.context = context;
        this.equality = equality;
        this.made = context.scopes().terms(new TermSet());
        this.guards = context.scopes().terms(new TermIntMap());
        this.witnesses = context.scopes().terms(new TermMap<>());
    }

    /** Grows with each lemma that makes progress. */
    public long count() {
        return added;
    }

    /** The premises imply one of these formulas, which speak only of numbers and of terms that are relevant already. */
    public boolean clause(InferenceKind kind, Premises premises, Term... alternatives) {
        int[] literals = new int[alternatives.length];
        for (int i = 0; i < literals.length; i++) {
            literals[i] = context.literal(alternatives[i]);
        }
        return add(kind, factsOf(premises), literals);
    }

    /** The premises imply that two relevant terms are equal. */
    public boolean equate(InferenceKind kind, Premises premises, Term left, Term right) {
        return add(kind, factsOf(premises), context.equality(left, right));
    }

    public boolean implies(InferenceKind kind, Premises premises, Term conclusion) {
        if (!guards.containsKey(conclusion)) {
            int guard = context.newAtom();
            guards.put(conclusion, guard);
            context.stateUnless(kind, SatLiterals.negate(guard), conclusion);
        }
        IntList facts = factsOf(premises);
        for (int i = 0; i < facts.size(); i++) {
            if (!context.isTrue(facts.get(i))) {
                wishes.add(facts.get(i));
            }
        }
        return add(kind, facts, guards.get(conclusion));
    }

    public boolean state(InferenceKind kind, Term formula) {
        return implies(kind, new Premises(), formula);
    }

    /** Has the search try a formula that need not hold. Returns false if it has been tried. */
    public boolean suggest(Term formula) {
        boolean isNew = guesses.add(formula);
        added += isNew ? 1 : 0;
        return isNew;
    }

    /** Two terms are equal, or else the formula holds. */
    public boolean unlessEqual(InferenceKind kind, Term left, Term right, Term formula) {
        return implies(kind, new Premises().literal(SatLiterals.negate(context.equality(left, right))), formula);
    }

    /**
     * A premise of the latest lemmas that has no value yet, or {@link SatLiterals#NONE}. If a guard were decided before
     * its premises, the search would run away from each lemma to new lengths, and never use one.
     */
    public int nextWish() {
        while (!wishes.isEmpty()) {
            int wish = wishes.pop();
            if (!context.isTrue(wish) && !context.isFalse(wish)) {
                return wish;
            }
        }
        return SatLiterals.NONE;
    }

    public void forgetWishes() {
        wishes.clear();
    }

    private boolean add(InferenceKind kind, IntList facts, int... conclusions) {
        for (int conclusion : conclusions) {
            facts.add(SatLiterals.negate(conclusion));
        }
        facts.sort();
        IntList clause = new IntList();
        for (int i = 0; i < facts.size(); i++) {
            if (context.isFalse(facts.get(i))) {
                return false;
            }
            if (facts.get(i) != SatLiterals.TRUE && (i == 0 || facts.get(i) != facts.get(i - 1))) {
                clause.add(SatLiterals.negate(facts.get(i)));
            }
        }
        added++;
        context.lemma(kind, clause.toArray());
        return true;
    }

    private IntList factsOf(Premises premises) {
        context.budget().charge(premises.size());
        IntList facts = new IntList();
        facts.addAll(premises.literals);
        for (int i = 0; i < premises.equalities.size(); i += 2) {
            equality.explainEquality(premises.equalities.get(i), premises.equalities.get(i + 1), facts);
        }

        for (Term formula : premises.formulas) {
            facts.add(context.literal(formula));
        }
        for (Map.Entry<Term, Long> bound : premises.lowerBounds.entrySet()) {
            facts.add(context.literal(Terms.ge(bound.getKey(), Terms.integer(bound.getValue()))));
        }
        return facts;
    }

    /**
     * The one constant for a role and a term. Every lemma about it must be true of one and the same value.
     *
     * @param role a few letters, which begin its name
     */
    public Term witness(String role, Term subject, Sort sort) {
        Term key = Symbol.function(role, List.of(subject.sort()), sort).apply(subject);
        Term witness = witnesses.get(key);
        if (witness == null) {
            witness = context.witness(role, sort);
            witnesses.put(key, witness);
            made.add(witness);
        }
        return witness;
    }

    public boolean hasWitnessArgument(Term term) {
        for (int i = 0; i < term.arity(); i++) {
            if (made.contains(term.argument(i))) {
                return true;
            }
        }
        return false;
    }

    /** Stands for the part of the word before a position in it. */
    public Term before(Term word, Offset position) {
        return position.isConstant() && position.constant() == 0
                ? WordTerms.empty(word.sort())
                : witness("before", StringOp.AT.apply(word, position.term()), word.sort());
    }

    /** Stands for the part of the word from a position in it. */
    public Term from(Term word, Offset position) {
        return witness("from", StringOp.AT.apply(word, position.term()), word.sort());
    }

    /** Says that the part stands in the word at this position. */
    public Term occursAt(Term word, Offset position, Term part) {
        Term before = before(word, position);
        Term after = from(word, position.plus(Offset.lengthOf(part)));
        return Terms.and(
                Terms.eq(word, WordFormulas.join(before, part, after)),
                Terms.eq(WordFormulas.length(before), position.term()));
    }
}

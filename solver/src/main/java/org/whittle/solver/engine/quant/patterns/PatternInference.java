package org.whittle.solver.engine.quant.patterns;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.quant.instances.QuantifiedAtom;
import org.whittle.solver.engine.quant.patterns.PatternCandidates.Candidate;
import org.whittle.solver.engine.theory.SolverDirectory;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.Variable;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.quant.Block;

/**
 * Chooses the triggers of a quantifier: the user's if there are any, and otherwise the smallest applications that hold
 * all variables, or failing that a few that hold them together.
 *
 * <p>An application is passed over if the body has a larger instance of it. In {@code ∀x. f(x) = f(g(x))}, each match of
 * {@code f(x)} would make the next, so the trigger is {@code f(g(x))}.
 */
public final class PatternInference {
    /** A pattern with arithmetic in it is a guess at how terms are written, and tends to feed itself. */
    private static final int INTERPRETED_WEIGHT = 5;

    /** Comparing candidates is quadratic, so a huge body gives only its first ones. */
    private static final int MOST_CANDIDATES = 400;

    private static final int MOST_SPECULATIVE_JOINS = 4;
    private static final int MOST_SPECULATIVE_SUMS = 8;

    private final QuantifiedAtom atom;
    private final Block block;
    private final SolverDirectory solvers;
    private final Budget budget;
    private final List<Candidate> all;

    private PatternInference(QuantifiedAtom atom, SolverDirectory solvers, Budget budget) {
        List<Candidate> found = new PatternCandidates(solvers, budget).of(atom.block());
        this.atom = atom;
        this.solvers = solvers;
        this.budget = budget;
        this.block = atom.block();
        this.all = found.subList(0, Math.min(found.size(), MOST_CANDIDATES));
    }

    /** None if the body has no applications that hold all the variables. */
    public static List<Trigger> proper(QuantifiedAtom atom, SolverDirectory solvers, Budget budget) {
        List<Trigger> written = written(atom, Trigger.Kind.PROPER);
        return written.isEmpty() ? new PatternInference(atom, solvers, budget).infer() : written;
    }

    /** The further ones that the body offers, whether or not they loop. */
    public static List<Trigger> speculative(
            QuantifiedAtom atom, List<Trigger> proper, SolverDirectory solvers, Budget budget) {
        PatternInference inference = new PatternInference(atom, solvers, budget);
        List<Candidate> plain = inference.plain();
        Set<Set<Term>> known = new HashSet<>();
        for (Trigger trigger : proper) {
            known.add(Set.copyOf(trigger.terms()));
        }
        List<List<Term>> patterns = inference.singles(minimal(plain));
        patterns.addAll(inference.joins(minimal(plain), MOST_SPECULATIVE_JOINS));
        patterns.removeIf(pattern -> !known.add(Set.copyOf(pattern)));
        int weight = Math.max(1, atom.block().weight());
        List<Trigger> triggers = inference.triggers(patterns, weight, Trigger.Kind.SPECULATIVE);
        List<List<Term>> interpreted = inference.singles(inference.all.stream()
                .filter(candidate -> candidate.interpreted() && solvers.isCongruent(candidate.term()))
                .limit(MOST_SPECULATIVE_SUMS)
                .toList());
        for (Trigger written : written(atom, Trigger.Kind.PROPER)) {
            interpreted.add(written.terms());
        }
        for (Trigger trigger : inference.triggers(interpreted, weight + 1, Trigger.Kind.SPECULATIVE)) {
            Trigger solved = SolvedSums.of(trigger, weight + 1, Trigger.Kind.SPECULATIVE, solvers, budget);
            if (solved != null ? proper.stream().noneMatch(solved::isLike) : known.add(Set.copyOf(trigger.terms()))) {
                triggers.add(solved != null ? solved : trigger);
            }
        }
        return triggers;
    }

    /** The patterns of the annotation, less their ground terms, which ask for nothing. */
    public static List<Trigger> written(QuantifiedAtom atom, Trigger.Kind kind) {
        List<Trigger> triggers = new ArrayList<>();
        for (Term[] pattern : atom.block().patterns()) {
            List<Term> terms = new ArrayList<>();
            TermSet parts = new TermSet();
            for (Term term : pattern) {
                if (term.looseVariables() > 0 && parts.add(term)) {
                    terms.add(term);
                }
            }
            for (int i = 0; i < parts.size(); i++) {
                for (int j = 0;
                        parts.termAt(i).looseVariables() > 0
                                && j < parts.termAt(i).arity();
                        j++) {
                    parts.add(parts.termAt(i).argument(j));
                }
            }
            if (parts.size() <= PatternCandidates.LARGEST) {
                triggers.add(new Trigger(atom, terms, atom.block().weight(), kind));
            }
        }
        return triggers;
    }

    private List<Trigger> infer() {
        List<List<Term>> patterns = patternsFrom(plain());
        if (!patterns.isEmpty()) {
            return triggers(patterns, block.weight(), Trigger.Kind.PROPER);
        }
        int weight = Math.max(block.weight(), INTERPRETED_WEIGHT);
        List<Trigger> triggers = triggers(patternsFrom(all), weight, Trigger.Kind.PROPER);
        for (Trigger trigger : List.copyOf(triggers)) {
            Trigger solved = SolvedSums.of(trigger, weight, Trigger.Kind.PROPER, solvers, budget);
            if (solved != null) {
                triggers.add(solved);
            }
        }
        return triggers;
    }

    private List<Trigger> triggers(List<List<Term>> patterns, int weight, Trigger.Kind kind) {
        List<Trigger> triggers = new ArrayList<>();
        for (List<Term> pattern : patterns) {
            triggers.add(new Trigger(atom, pattern, weight, kind));
        }
        return triggers;
    }

    private List<Candidate> plain() {
        List<Candidate> plain = new ArrayList<>();
        for (Candidate candidate : all) {
            if (!candidate.interpreted()) {
                plain.add(candidate);
            }
        }
        return plain;
    }

    private List<List<Term>> patternsFrom(List<Candidate> candidates) {
        List<Candidate> safe = new ArrayList<>();
        for (Candidate candidate : candidates) {
            if (!loops(candidate, candidates)) {
                safe.add(candidate);
            }
        }
        List<List<Term>> singles = singles(minimal(safe));
        return singles.isEmpty() ? joins(minimal(safe), 1) : singles;
    }

    private boolean loops(Candidate candidate, List<Candidate> others) {
        for (Candidate other : others) {
            if (other.size() > candidate.size()
                    && other.variables().equals(candidate.variables())
                    && generalizes(candidate.term(), other.term(), new Term[block.size()])) {
                return true;
            }
        }
        return false;
    }

    private static boolean generalizes(Term pattern, Term term, Term[] values) {
        if (pattern instanceof Variable variable) {
            if (values[variable.index()] == null && pattern.sort() == term.sort()) {
                values[variable.index()] = term;
            }
            return values[variable.index()] == term;
        }
        if (pattern.looseVariables() == 0
                || pattern.arity() != term.arity()
                || !pattern.operator().equals(term.operator())) {
            return pattern == term;
        }
        for (int i = 0; i < pattern.arity(); i++) {
            if (!generalizes(pattern.argument(i), term.argument(i), values)) {
                return false;
            }
        }
        return true;
    }

    /** Those that have no other one inside them with the same variables. */
    private static List<Candidate> minimal(List<Candidate> candidates) {
        List<Candidate> minimal = new ArrayList<>();
        for (Candidate candidate : candidates) {
            boolean isMinimal = true;
            for (int i = 0; isMinimal && i < minimal.size(); i++) {
                isMinimal = !minimal.get(i).variables().equals(candidate.variables())
                        || !occurs(minimal.get(i).term(), candidate.term());
            }
            if (isMinimal) {
                minimal.add(candidate);
            }
        }
        return minimal;
    }

    private static boolean occurs(Term part, Term whole) {
        for (int i = 0; whole.looseVariables() > 0 && whole.height() > part.height() && i < whole.arity(); i++) {
            if (occurs(part, whole.argument(i))) {
                return true;
            }
        }
        return part == whole;
    }

    private List<List<Term>> singles(List<Candidate> candidates) {
        List<List<Term>> patterns = new ArrayList<>();
        for (Candidate candidate : candidates) {
            if (candidate.variables().cardinality() == block.size()) {
                patterns.add(List.of(candidate.term()));
            }
        }
        return patterns;
    }

    /** Multi-patterns, each from another first term, completed by those that add the most variables. */
    private List<List<Term>> joins(List<Candidate> candidates, int most) {
        List<Candidate> partial = new ArrayList<>(candidates);
        partial.removeIf(candidate -> candidate.variables().cardinality() == block.size());
        partial.sort(Comparator.comparingInt(
                        (Candidate candidate) -> -candidate.variables().cardinality())
                .thenComparingInt(Candidate::size));
        List<List<Term>> patterns = new ArrayList<>();
        for (int first = 0; first < Math.min(most, partial.size()); first++) {
            List<Term> pattern = new ArrayList<>();
            BitSet covered = new BitSet();
            int size = 0;
            for (Candidate next = partial.get(first); next != null; next = addingMost(partial, covered)) {
                pattern.add(next.term());
                covered.or(next.variables());
                size += next.size();
            }
            if (covered.cardinality() == block.size() && size <= PatternCandidates.LARGEST) {
                patterns.add(pattern);
            }
        }
        return patterns;
    }

    private static @Nullable Candidate addingMost(List<Candidate> candidates, BitSet covered) {
        Candidate best = null;
        int most = 0;
        for (Candidate candidate : candidates) {
            BitSet added = (BitSet) candidate.variables().clone();
            added.andNot(covered);
            if (added.cardinality() > most) {
                most = added.cardinality();
                best = candidate;
            }
        }
        return best;
    }
}

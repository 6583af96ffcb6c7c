package org.whittle.solver.engine.quant.patterns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.theory.SolverDirectory;
import org.whittle.solver.engine.theory.TheorySolver;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Term;
import org.whittle.terms.Variable;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.quant.Block;

/**
 * The applications in a body that could be part of a pattern: they hold variables of the block, none of an inner one,
 * and no connective, equation or {@code ite} above a variable.
 */
final class PatternCandidates {
    /** Matching recurses on the parts of a pattern. */
    static final int LARGEST = 200;

    /**
     * @param size the number of parts above and including variables, counted as in a tree
     * @param interpreted whether one of those is an operator that congruence closure does not look into
     */
    record Candidate(Term term, BitSet variables, int size, boolean interpreted) {}

    private final SolverDirectory solvers;
    private final Budget budget;
    private final TermMap<Candidate> parts = new TermMap<>();
    private final TermSet seen = new TermSet();
    private final List<Term> bodies = new ArrayList<>();
    private final IntList depths = new IntList();

    PatternCandidates(SolverDirectory solvers, Budget budget) {
        this.solvers = solvers;
        this.budget = budget;
    }

    /** Those of a block, parts before wholes. A linear operator is no head: it would match most sums there are. */
    List<Candidate> of(Block block) {
        bodies.add(block.body());
        depths.add(0);
        for (int i = 0; i < bodies.size(); i++) {
            collect(bodies.get(i), depths.get(i));
        }
        List<Term> refused = Arrays.asList(block.noPatterns());
        List<Candidate> candidates = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            Term term = parts.termAt(i);
            if (term.arity() > 0 && !refused.contains(term) && isHead(term)) {
                candidates.add(parts.valueAt(i));
            }
        }
        return candidates;
    }

    private boolean isHead(Term term) {
        TheorySolver solver = solvers.ofOperator(term);
        return solvers.isCongruent(term) || (solver != null && solver.suitsPatterns(term));
    }

    /** Goes through a body that lies under this many inner binders. */
    private void collect(Term body, int depth) {
        TermSet visited = new TermSet();
        TermMap<Term> outside = new TermMap<>();
        new Traversal(budget) {
            @Override
            protected boolean enter(Term term) {
                if (term.looseVariables() == 0 || !visited.add(term)) {
                    return false;
                }
                if (term instanceof Binder && seen.add(term)) {
                    bodies.add(term.argument(0));
                    depths.add(depth + 1);
                }
                return !(term instanceof Binder);
            }

            @Override
            protected void leave(Term term) {
                Term lifted = term instanceof Variable variable ? lift(variable, depth) : lift(term, outside);
                if (lifted != null && describe(lifted)) {
                    outside.put(term, lifted);
                }
            }
        }.walk(body);
    }

    private static @Nullable Term lift(Variable variable, int depth) {
        return variable.index() < depth ? null : Variable.of(variable.index() - depth, variable.sort());
    }

    /** The application as seen from the block; null if it cannot be part of a pattern. */
    private static @Nullable Term lift(Term application, TermMap<Term> outside) {
        if (application.family() instanceof CoreOp op && op != CoreOp.SYMBOL && op != CoreOp.RECURSIVE) {
            return null;
        }
        Term[] arguments = application.argumentArray();
        for (int i = 0; i < arguments.length; i++) {
            Term lifted = arguments[i].looseVariables() == 0 ? arguments[i] : outside.get(arguments[i]);
            if (lifted == null || lifted.uses(Feature.BINDERS)) {
                return null;
            }
            arguments[i] = lifted;
        }
        return application.withArguments(arguments);
    }

    private boolean describe(Term term) {
        BitSet variables = new BitSet();
        int size = 1;
        boolean interpreted = term.arity() > 0 && !solvers.isCongruent(term);
        if (term instanceof Variable variable) {
            variables.set(variable.index());
        }
        for (int i = 0; i < term.arity(); i++) {
            Candidate part = parts.get(term.argument(i));
            if (part != null) {
                variables.or(part.variables);
                size += part.size;
                interpreted |= part.interpreted;
            }
        }
        if (size <= LARGEST) {
            parts.put(term, new Candidate(term, variables, size, interpreted));
        }
        return size <= LARGEST;
    }
}

package org.whittle.terms.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.SortException;
import org.whittle.terms.Term;
import org.whittle.terms.Variable;
import org.whittle.terms.internal.quant.Annotation;

/** The arithmetic of de Bruijn indices. */
public final class Binders {
    private Binders() {}

    /** Replaces loose variable {@code i} by value {@code i}; higher loose variables move down to close the gap. */
    public static Term instantiate(Term body, Term... values) {
        return replace(body, values, 0, null, Budget.unlimited());
    }

    /** As {@link #instantiate(Term, Term...)}, with a call for each term visited that may stop it by throwing. */
    public static Term instantiate(Term body, Term[] values, Runnable poll) {
        return replace(body, values, 0, poll, Budget.unlimited());
    }

    /**
     * Moves a body from under one block of variables to under another, of this size. Variable {@code i} of the old block becomes image {@code i}, which is a term under the new one.
     */
    public static Term rebind(Term body, Term[] images, int variables, Budget budget) {
        return replace(body, images, variables, null, budget);
    }

    private static Term replace(Term body, Term[] values, int variables, @Nullable Runnable poll, Budget budget) {
        return new DepthAware(budget) {
            @Override
            @Nullable
            Term replace(Term term, int depth) {
                if (poll != null) {
                    poll.run();
                }
                if (term.looseVariables() <= depth) {
                    return term;
                }
                if (!(term instanceof Variable variable)) {
                    return null;
                }
                int position = variable.index() - depth;
                return position < values.length
                        ? shift(values[position], depth)
                        : Variable.of(variable.index() - values.length + variables, term.sort());
            }
        }.transform(body);
    }

    /** The inverse of {@link #instantiate}: constant {@code i} becomes loose variable {@code i}. */
    public static Term abstractOver(Term body, Term... constants) {
        TermIntMap positions = new TermIntMap();
        for (int i = 0; i < constants.length; i++) {
            if (!constants[i].isConstant() || positions.containsKey(constants[i])) {
                throw new SortException("only distinct constants can be bound, and '" + constants[i] + "' is not one");
            }
            positions.put(constants[i], i);
        }
        return new DepthAware(Budget.unlimited()) {
            @Override
            @Nullable
            Term replace(Term term, int depth) {
                if (term instanceof Variable variable && variable.index() >= depth) {
                    return Variable.of(variable.index() + constants.length, term.sort());
                }
                int position = positions.get(term);
                return position == TermIntMap.ABSENT ? null : Variable.of(position + depth, term.sort());
            }
        }.transform(body);
    }

    /** The term as seen from under this many more binders. */
    public static Term shift(Term root, int binders) {
        if (binders == 0 || root.looseVariables() == 0) {
            return root;
        }
        return new DepthAware(Budget.unlimited()) {
            @Override
            @Nullable
            Term replace(Term term, int depth) {
                if (term.looseVariables() <= depth) {
                    return term;
                }
                return term instanceof Variable variable ? Variable.of(variable.index() + binders, term.sort()) : null;
            }
        }.transform(root);
    }

    /** Reports the loose variables, as seen from outside the term, once or more each. */
    public static void forEachLoose(Term root, Consumer<Term> action) {
        new DepthAware(Budget.unlimited()) {
            @Override
            @Nullable
            Term replace(Term term, int depth) {
                if (term instanceof Variable variable && variable.index() >= depth) {
                    action.accept(Variable.of(variable.index() - depth, term.sort()));
                }
                return term.looseVariables() <= depth ? term : null;
            }
        }.walk(root);
    }

    /** A transformer whose result for a term depends on the number of binders around it. */
    private abstract static class DepthAware extends Traversal {
        private final List<TermMap<Term>> resultsByDepth = new ArrayList<>(List.of(new TermMap<>()));
        private int depth;

        DepthAware(Budget budget) {
            super(budget);
        }

        abstract @Nullable Term replace(Term term, int depth);

        final Term transform(Term root) {
            walk(root);
            return resultOf(root);
        }

        private Term resultOf(Term done) {
            return Objects.requireNonNull(resultsByDepth.get(depth).get(done));
        }

        @Override
        protected final boolean enter(Term term) {
            if (resultsByDepth.get(depth).containsKey(term)) {
                return false;
            }
            Term replacement = replace(term, depth);
            if (replacement != null) {
                resultsByDepth.get(depth).put(term, replacement);
                return false;
            }
            if (term instanceof Binder && ++depth == resultsByDepth.size()) {
                resultsByDepth.add(new TermMap<>());
            }
            return true;
        }

        @Override
        protected final void leave(Term term) {
            Term[] arguments = term.argumentArray();
            for (int i = 0; i < arguments.length; i++) {
                arguments[i] = resultOf(arguments[i]);
            }
            Term rebuilt = term.withArguments(arguments);
            if (term instanceof Binder) {
                rebuilt = Annotation.hasTerms(term) ? Annotation.mapIn(rebuilt, this::transform) : rebuilt;
                depth--;
            }
            resultsByDepth.get(depth).put(term, rebuilt);
        }
    }
}

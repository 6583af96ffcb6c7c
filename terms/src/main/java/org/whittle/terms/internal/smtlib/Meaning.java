package org.whittle.terms.internal.smtlib;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Operator;
import org.whittle.terms.RecursiveFunction;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/** What a name stands for at the head of a term. */
abstract class Meaning {
    static final Term[] NO_ARGUMENTS = {};

    /**
     * The term for these arguments.
     *
     * @param ascribed the sort given with {@code as}, for a meaning that needs it; the caller checks the result
     * @throws SortException if the arguments do not fit
     */
    abstract Term apply(Term[] arguments, @Nullable Sort ascribed);

    /** Whether the two may have one name, because their arguments or an {@code as} can tell them apart. */
    boolean mayShareNameWith(Meaning earlier) {
        return false;
    }

    /** The sorts of the arguments, if the name alone gives them. */
    @Nullable
    List<Sort> domain() {
        return null;
    }

    /** A name without parameters that stands for an array is read at its arguments, as in Z3. */
    static Term readAt(Term array, Term[] indices) {
        Term element = array;
        for (Term index : indices) {
            element = Terms.select(element, index);
        }
        return element;
    }

    /** An operator that is applied as it is. */
    static final class Plain extends Meaning {
        final Operator operator;
        private @Nullable Term constant;

        Plain(Operator operator) {
            this.operator = operator;
        }

        @Override
        Term apply(Term[] arguments, @Nullable Sort ascribed) {
            if (arguments.length > 0) {
                boolean isArray = operator instanceof Symbol symbol
                        && symbol.arity() == 0
                        && symbol.range().isArray();
                return isArray ? readAt(operator.apply(), arguments) : operator.apply(arguments);
            }
            if (constant == null) {
                constant = operator.apply(arguments);
            }
            return constant;
        }

        @Override
        @Nullable
        List<Sort> domain() {
            Operator declared = operator instanceof RecursiveFunction function ? function.signature() : operator;
            return declared instanceof Symbol symbol ? symbol.domain().asJava() : null;
        }

        @Override
        boolean mayShareNameWith(Meaning earlier) {
            return operator instanceof Symbol mine
                    && earlier instanceof Plain plain
                    && plain.operator instanceof Symbol other
                    && mine.arity() > 0
                    && other.arity() > 0
                    && !mine.domain().equals(other.domain());
        }
    }

    /** Several meanings of one name, as Z3 and cvc5 allow; exactly one must fit. */
    static final class Overloads extends Meaning {
        final Meaning[] candidates;
        private final String name;

        Overloads(String name, Meaning[] candidates) {
            this.name = name;
            this.candidates = candidates;
        }

        @Override
        Term apply(Term[] arguments, @Nullable Sort ascribed) {
            Term found = null;
            boolean foundExact = false;
            boolean ambiguous = false;
            for (Meaning candidate : candidates) {
                Term term = attempt(candidate, arguments, ascribed);
                if (term == null || (ascribed != null && term.sort() != ascribed)) {
                    continue;
                }
                boolean exact = Arrays.equals(term.argumentArray(), arguments);
                if (found == null || (exact && !foundExact)) {
                    found = term;
                    foundExact = exact;
                    ambiguous = false;
                } else {
                    ambiguous |= exact == foundExact;
                }
            }
            if (found == null || ambiguous) {
                throw new SortException(
                        found == null
                                ? "no declaration of '" + name + "' takes these arguments"
                                : "'" + name + "' is ambiguous here; write (as " + name + " SORT)");
            }
            return found;
        }

        private static @Nullable Term attempt(Meaning candidate, Term[] arguments, @Nullable Sort ascribed) {
            try {
                return candidate.apply(arguments, ascribed);
            } catch (SortException misfit) {
                return null;
            }
        }
    }
}

package org.whittle.terms;

import io.vavr.collection.Array;
import io.vavr.collection.IndexedSeq;
import io.vavr.collection.LinkedHashSet;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import java.util.ArrayList;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.internal.Fold;
import org.whittle.terms.internal.Substitution;
import org.whittle.terms.internal.SymbolCollector;
import org.whittle.terms.internal.Transformer;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.printing.TermPrinter;
import org.whittle.terms.internal.theory.Indexed;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.OpTable;
import org.whittle.terms.internal.theory.Sorted;

/**
 * An immutable, well-sorted term. Equal terms are the same object, on every thread. Terms are ordered by structure,
 * lower ones first, and the order is the same on every run. No method recurses, so a term may be of any depth.
 */
public abstract sealed class Term implements Comparable<Term> permits Application, Variable, Binder {
    // One word holds, from the lowest bit: the family, the number of arguments up to MANY, the features, and the number
    // of loose variables.
    private static final int ARITY_SHIFT = Integer.numberOfTrailingZeros(Op.LIMIT);
    private static final int MANY = 3;
    private static final int FEATURE_SHIFT = ARITY_SHIFT + 2;
    private static final int LOOSE_SHIFT = FEATURE_SHIFT + Feature.ROOM;
    private static final long FEATURE_MASK = ((1L << Feature.ROOM) - 1) << FEATURE_SHIFT;

    /** One more than the highest index that a bound variable can have. */
    static final int MAX_LOOSE = (1 << (Long.SIZE - LOOSE_SHIFT)) - 1;

    // With these fields a term is 48 bytes, and up to two arguments need no array.
    final long hash;
    private final long packed;
    private final int height;
    private final Operator operator;
    private final Sort sort;
    private final @Nullable Term first;

    /** The second of two arguments, or an array of all if there are more. */
    private final @Nullable Object rest;

    Term(Operator operator, Sort sort, Term[] arguments, long hash) {
        this.operator = operator;
        this.sort = sort;
        this.hash = hash;
        this.first = arguments.length > 0 ? arguments[0] : null;
        this.rest = arguments.length > 2 ? arguments.clone() : arguments.length == 2 ? arguments[1] : null;

        Op family = (Op) operator.family();
        long features = (sort.features | ownFeature(family, sort, arguments.length)) << FEATURE_SHIFT;
        int tallest = -1;
        int loose = family == CoreOp.VARIABLE ? ((Indexed) operator).index(0) + 1 : 0;
        for (Term argument : arguments) {
            features |= argument.packed & FEATURE_MASK;
            tallest = Math.max(tallest, argument.height);
            loose = Math.max(loose, argument.looseVariables());
        }
        if (this instanceof Binder) {
            loose = Math.max(0, Math.max(loose, ((Sorted) operator).annotation().looseVariables()) - 1);
        }
        this.height = tallest + 1;
        this.packed = family.id()
                | (long) Math.min(arguments.length, MANY) << ARITY_SHIFT
                | features
                | (long) loose << LOOSE_SHIFT;
    }

    private long ownFeature(Op family, Sort sort, int arity) {
        if (family == CoreOp.SYMBOL) {
            return arity > 0 ? Feature.FUNCTIONS.bit : 0;
        }
        if (family == CoreOp.ITE) {
            return sort.isBool() ? 0 : Feature.TERM_ITE.bit;
        }
        return family == CoreOp.RECURSIVE ? Feature.RECURSION.bit : this instanceof Binder ? Feature.BINDERS.bit : 0;
    }

    public final Sort sort() {
        return sort;
    }

    public final Operator operator() {
        return operator;
    }

    /** The family of the operator: one of {@link Operators}. */
    public final Operator family() {
        return OpTable.get((int) packed & (Op.LIMIT - 1));
    }

    /** Whether the head is this operator, or belongs to this family. */
    public final boolean is(Operator candidate) {
        // The families are enums, and testing for a class is much faster than for an interface.
        return candidate instanceof Enum ? family() == candidate : operator.equals(candidate);
    }

    /** Whether this is a symbol with no arguments. */
    public final boolean isConstant() {
        return first == null && operator instanceof Symbol;
    }

    /** Whether this is a Boolean, number, bit-vector or element literal; its operator is then that value. */
    public final boolean isValue() {
        return family() == CoreOp.VALUE;
    }

    /** One number of an indexed operator: for {@code (_ extract 7 0)}, index 0 is 7. */
    public final int index(int position) {
        if (operator instanceof Indexed indexed) {
            return indexed.index(position);
        }
        throw new IndexOutOfBoundsException("'" + operator + "' has no indices");
    }

    /** The number of arguments. A binder has one, its body. */
    public final int arity() {
        int few = fewArguments();
        return few < MANY ? few : many().length;
    }

    private int fewArguments() {
        return (int) packed >>> ARITY_SHIFT & MANY;
    }

    @SuppressWarnings("NullAway") // Only called when there are many.
    private Term[] many() {
        return (Term[]) rest;
    }

    public final Term argument(int position) {
        Term found =
                position == 0 ? first : fewArguments() == MANY ? many()[position] : position == 1 ? (Term) rest : null;
        if (found == null) {
            throw new IndexOutOfBoundsException("'" + operator + "' has no argument " + position);
        }
        return found;
    }

    public final IndexedSeq<Term> arguments() {
        return Array.of(argumentArray());
    }

    /** The arguments, in a new array. */
    public final Term[] argumentArray() {
        if (fewArguments() == MANY) {
            return many().clone();
        }
        return first == null ? new Term[0] : rest == null ? new Term[] {first} : new Term[] {first, (Term) rest};
    }

    /**
     * The same operator over other arguments.
     *
     * @throws SortException if they do not fit
     */
    public final Term withArguments(Term... replacements) {
        if (replacements.length != arity()) {
            return Application.of(operator, replacements);
        }
        boolean unchanged = true;
        for (int i = 0; i < replacements.length; i++) {
            Term old = argument(i);
            if (replacements[i].sort != old.sort) {
                return Application.of(operator, replacements);
            }
            unchanged &= replacements[i] == old;
        }
        return unchanged ? this : TermTable.intern(operator, sort, replacements);
    }

    /** The length of the longest path to a leaf; 0 for a leaf. */
    public final int height() {
        return height;
    }

    public final boolean uses(Feature feature) {
        return (packed & (feature.bit << FEATURE_SHIFT)) != 0;
    }

    final long featureBits() {
        return (packed & FEATURE_MASK) >>> FEATURE_SHIFT;
    }

    /** How many enclosing binders the term refers to; 0 if it holds no variable that is bound outside it. */
    public final int looseVariables() {
        return (int) (packed >>> LOOSE_SHIFT);
    }

    /** Computes a result for each distinct subterm from the results of its arguments, and returns this term's. */
    public final <R> R fold(BiFunction<? super Term, IndexedSeq<R>, ? extends R> combine) {
        return new Fold<R>(Budget.unlimited()) {
            @Override
            protected R combine(Term term) {
                return combine.apply(term, Array.tabulate(term.arity(), i -> resultOf(term.argument(i))));
            }
        }.fold(this);
    }

    /** Rebuilds bottom-up, passing each distinct subterm through the function once its arguments are done. The terms of patterns count. */
    public final Term transform(UnaryOperator<Term> change) {
        return new Transformer(Budget.unlimited()) {
            @Override
            protected Term after(Term original, Term rebuilt) {
                return change.apply(rebuilt);
            }

            @Override
            protected boolean reachesPatterns() {
                return true;
            }
        }.transform(this);
    }

    /** Replaces every occurrence of each key by its value, all at once. */
    public final Term substitute(Map<Term, Term> replacements) {
        Substitution substitution = new Substitution(Budget.unlimited());
        replacements.forEach(substitution::put);
        return substitution.transform(this);
    }

    public final Term substitute(Term from, Term to) {
        Substitution substitution = new Substitution(Budget.unlimited());
        substitution.put(from, to);
        return substitution.transform(this);
    }

    /** The constants and functions on which the value depends, those in the bodies of recursive functions too. */
    public final Set<Symbol> freeSymbols() {
        ArrayList<Symbol> found = new ArrayList<>();
        new SymbolCollector(Budget.unlimited(), symbol -> {
                    if (!symbol.isImplicit()) {
                        found.add(symbol);
                    }
                })
                .walk(this);
        return LinkedHashSet.ofAll(found);
    }

    final boolean matches(Operator otherOperator, Sort otherSort, Term[] arguments) {
        if (sort != otherSort || arity() != arguments.length) {
            return false;
        }
        for (int i = 0; i < arguments.length; i++) {
            if (argument(i) != arguments[i]) {
                return false;
            }
        }
        return operator == otherOperator || operator.equals(otherOperator);
    }

    @Override
    public final int compareTo(Term other) {
        if (this == other) {
            return 0;
        }
        if (height != other.height) {
            return height < other.height ? -1 : 1;
        }
        return hash != other.hash ? Long.compare(hash, other.hash) : TermOrder.breakTie(this, other);
    }

    @Override
    public final boolean equals(Object other) {
        return this == other;
    }

    @Override
    public final int hashCode() {
        return (int) hash;
    }

    /** The term in SMT-LIB syntax, with {@code let} for what is shared. */
    @Override
    public final String toString() {
        return TermPrinter.print(this);
    }
}

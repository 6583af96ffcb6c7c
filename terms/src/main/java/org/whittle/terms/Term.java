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
import org.whittle.terms.internal.Indexed;
import org.whittle.terms.internal.Op;
import org.whittle.terms.internal.Substitution;
import org.whittle.terms.internal.SymbolCollector;
import org.whittle.terms.internal.Transformer;
import org.whittle.terms.internal.smtlib.TermPrinter;

/**
 * An immutable, well-sorted term. Equal terms are the same object, on every thread. Terms are ordered by structure,
 * lower ones first, and the order is the same on every run. No method recurses, so a term may be of any depth.
 */
public abstract sealed class Term implements Comparable<Term> permits Application, Variable, Binder {
    private static final Op[] FAMILIES = Op.values();
    private static final int FAMILY_BITS = 7;
    private static final int LOOSE_SHIFT = FAMILY_BITS + Feature.COUNT;
    private static final int FEATURE_MASK = ((1 << Feature.COUNT) - 1) << FAMILY_BITS;

    /** One more than the highest index that a bound variable can have. */
    static final int MAX_LOOSE = (1 << (Integer.SIZE - LOOSE_SHIFT)) - 1;

    final long hash;
    private final Operator operator;
    private final Sort sort;
    private final int height;
    // Family, features and loose variables share one word, and up to two arguments need no array: a term is 48 bytes.
    private final int packed;
    private final @Nullable Term first;
    private final @Nullable Term second;
    private final Term @Nullable [] many;

    Term(Operator operator, Sort sort, Term[] arguments, long hash) {
        this.operator = operator;
        this.sort = sort;
        this.hash = hash;
        this.first = arguments.length > 0 ? arguments[0] : null;
        this.second = arguments.length > 1 ? arguments[1] : null;
        this.many = arguments.length > 2 ? arguments.clone() : null;
        Op family = (Op) operator.family();
        int features = (sort.features | ownFeature(family, sort, arguments.length)) << FAMILY_BITS;
        int tallest = -1;
        int loose = family == Op.VARIABLE ? ((Indexed) operator).index(0) + 1 : 0;
        for (Term argument : arguments) {
            features |= argument.packed & FEATURE_MASK;
            tallest = Math.max(tallest, argument.height);
            loose = Math.max(loose, argument.looseVariables());
        }
        if (loose > 0 && isBinder(family)) {
            loose--;
        }
        this.height = tallest + 1;
        this.packed = family.ordinal() | features | loose << LOOSE_SHIFT;
    }

    private static int ownFeature(Op family, Sort sort, int arity) {
        if (family == Op.SYMBOL) {
            return arity > 0 ? Feature.FUNCTIONS.bit : 0;
        }
        if (family == Op.ITE) {
            return sort.isBool() ? 0 : Feature.TERM_ITE.bit;
        }
        return family == Op.RECURSIVE ? Feature.RECURSION.bit : isBinder(family) ? Feature.BINDERS.bit : 0;
    }

    static boolean isBinder(Op family) {
        return family == Op.FORALL || family == Op.EXISTS || family == Op.LAMBDA;
    }

    public final Sort sort() {
        return sort;
    }

    public final Operator operator() {
        return operator;
    }

    /** The family of the operator: one of {@link Operators}. */
    public final Operator family() {
        return FAMILIES[packed & ((1 << FAMILY_BITS) - 1)];
    }

    /** Whether the head is this operator, or belongs to this family. */
    public final boolean is(Operator candidate) {
        return candidate instanceof Op ? family() == candidate : operator.equals(candidate);
    }

    /** Whether this is a symbol with no arguments. */
    public final boolean isConstant() {
        return first == null && operator instanceof Symbol;
    }

    /** Whether this is a Boolean, number, bit-vector or element literal; its operator is then that value. */
    public final boolean isValue() {
        return family() == Op.VALUE;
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
        return many != null ? many.length : second != null ? 2 : first != null ? 1 : 0;
    }

    public final Term argument(int position) {
        Term found = position == 0 ? first : position == 1 ? second : many != null ? many[position] : null;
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
        if (many != null) {
            return many.clone();
        }
        return first == null ? new Term[0] : second == null ? new Term[] {first} : new Term[] {first, second};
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
        return (packed & (feature.bit << FAMILY_BITS)) != 0;
    }

    /** How many enclosing binders the term refers to; 0 if it holds no variable that is bound outside it. */
    public final int looseVariables() {
        return packed >>> LOOSE_SHIFT;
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

    /** Rebuilds bottom-up, passing each distinct subterm through the function once its arguments are done. */
    public final Term transform(UnaryOperator<Term> change) {
        return new Transformer(Budget.unlimited()) {
            @Override
            protected Term after(Term original, Term rebuilt) {
                return change.apply(rebuilt);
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

package org.whittle.terms.internal.theory;

import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Operator;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.Value;

/**
 * The one declaration of a family of operators: how it is written, its sort rule and its meaning. Each theory has an
 * enum of them. A family without indices or a sort in its name is itself the operator. Users see these as {@link
 * org.whittle.terms.Operators}, which can grow without breaking a switch.
 */
public interface Op extends Operator {
    /** Every {@link #id} is below this. */
    int LIMIT = 1 << 10;

    /** How a written list of arguments becomes a term. */
    enum Shape {
        NULLARY(0),
        UNARY(1),
        BINARY(2),
        TERNARY(3),
        QUATERNARY(4),
        /** The term keeps two or more arguments; a single one stands for itself. */
        ASSOCIATIVE,
        /** The term keeps two or more arguments. */
        PAIRWISE,
        /** The term is binary; a longer list nests to the left. */
        LEFT_FOLD,
        /** The term is binary; a longer list nests to the right. */
        RIGHT_FOLD,
        /** The term is binary; a longer list is the conjunction over neighbours. */
        CHAIN,
        /** The one argument is a body, with a variable of the sort that the operator holds. */
        BINDER(1),
        /** Each member of the family says for itself, as a user's function does. */
        DECLARED;

        private final int fixedCount;

        Shape() {
            this(-1);
        }

        Shape(int fixedCount) {
            this.fixedCount = fixedCount;
        }

        /** The number of arguments that must be written; negative if it varies. */
        public int fixedCount() {
            return fixedCount;
        }
    }

    static Op of(Term term) {
        return (Op) term.family();
    }

    Theory theory();

    Syntax syntax();

    /**
     * The sort of an application. The number of arguments fits the shape.
     *
     * @param operator this, or a member of this family
     * @throws SortException if the arguments do not fit
     */
    Sort resultSort(Operator operator, Term[] arguments);

    /** The value of the term when its arguments have these; null if that cannot be told. */
    @Nullable
    Value meaning(Term term, Value[] arguments, Semantics model);

    /** Whether an integer at this position stands for a real. The arguments are not yet checked. */
    default boolean takesReal(Operator operator, int position, Term[] arguments) {
        return false;
    }

    /** What an application to fewer than two arguments abbreviates; null if nothing. */
    default @Nullable Term abbreviated(Term[] arguments) {
        return null;
    }

    /** The term that a script means by this name, which may be used more loosely there than in Java. */
    default Term read(Term[] arguments, @Nullable Sort ascribed) {
        return apply(arguments);
    }

    /**
     * The member of an indexed family.
     *
     * @throws SortException if there is none with these indices
     */
    default Operator withIndices(int... indices) {
        return new Indexed(this, indices);
    }

    /** The name of an application, if the sorts of its arguments decide that; null otherwise. */
    default @Nullable String nameIn(Term term) {
        return null;
    }

    /** Whether other solvers lack this operator. It then has a {@link #definition}. */
    default boolean isExtension() {
        return syntax().isExtension();
    }

    /** The same term, with standard operators at its head. */
    default Term definition(Term term) {
        return term;
    }

    /** The function that gives the term its value where SMT-LIB leaves that open; null if it cannot be open. */
    default @Nullable Symbol implicitFunction(Term term) {
        return null;
    }

    /** The formula under which a term that has an {@link #implicitFunction} takes its value from it. */
    default Term openCondition(Term term) {
        return Terms.TRUE;
    }

    /**
     * What an open term is where its {@link #implicitFunction} gives this result, which a model may fill with anything. The
     * term itself stands where no other says what the evaluator takes instead.
     */
    default Term openResult(Term term, Term chosen) {
        return chosen;
    }

    /** An equal term for a solver that may lack this operator. It holds each argument once, or text would explode. */
    default Term portable(Term term) {
        return term;
    }

    /**
     * An equal term for a reader to whom some nested sorts are one sort, which has no inner parts. A binder of such a sort
     * has one for each level.
     *
     * @param levels how many levels of a sort are written as one
     */
    default Term uncurried(Term term, ToIntFunction<Sort> levels) {
        return term;
    }

    /** What that reader is given as the arguments of an {@link #uncurried} application. */
    default Term[] uncurriedArguments(Term term, ToIntFunction<Sort> levels) {
        return term.argumentArray();
    }

    /** What the term's {@link #implicitFunction} is applied to. */
    default Term[] implicitArguments(Term term) {
        return term.argumentArray();
    }

    /** The application of the operator that SMT-LIB writes for its implicit function of these arguments. */
    default Term openCase(Operator operator, Term[] arguments) {
        return operator.apply(arguments);
    }

    /**
     * What the evaluator looks at next, given its results so far; null when it has seen enough. An operator that does
     * not need all its arguments, or needs more, overrides this and {@link #result}.
     */
    default @Nullable Term operand(Term term, int position, PartialEvaluation evaluation) {
        return position < term.arity() ? term.argument(position) : null;
    }

    /** A value, an object that only this theory's operators understand, or null. */
    default @Nullable Object result(Term term, PartialEvaluation evaluation) {
        Value[] arguments = evaluation.argumentValues(term);
        return arguments == null ? null : meaning(term, arguments, evaluation);
    }

    /** Whether the {@link #implicitFunction} only suggests a member, and the evaluator takes another if that is none. */
    default boolean picksMember() {
        return false;
    }

    /** Whether a member of the result is there only by virtue of values that it does not show, as in a join. */
    default boolean membersNeedWitnesses() {
        return false;
    }

    /** A small number for tables. It depends on the order in which theories were loaded, so nothing is ordered by it. */
    default int id() {
        return syntax().id();
    }

    default Shape shape() {
        return syntax().shape();
    }

    /** Whether this stands for many operators, which differ in a name, an index or a sort. */
    default boolean isFamily() {
        return syntax().isFamily();
    }

    default boolean isAssociative() {
        return shape() == Shape.ASSOCIATIVE;
    }

    default boolean isCommutative() {
        return syntax().isCommutative();
    }

    @Override
    default String symbolName() {
        return syntax().name();
    }

    @Override
    default Operator family() {
        return this;
    }
}

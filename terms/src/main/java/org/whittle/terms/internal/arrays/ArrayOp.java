package org.whittle.terms.internal.arrays;

import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Binder;
import org.whittle.terms.Operator;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Term;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.PartialEvaluation;
import org.whittle.terms.internal.theory.Semantics;
import org.whittle.terms.internal.theory.Sorted;
import org.whittle.terms.internal.theory.Syntax;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.internal.theory.Typing;
import org.whittle.terms.model.ArrayValue;
import org.whittle.terms.model.Value;

/** The operators of arrays. */
@SuppressWarnings("ImmutableEnumChecker") // A syntax does not change once it is declared.
public enum ArrayOp implements Op {
    SELECT(Syntax.binary("select")) {
        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            return indexed(this, arguments).element();
        }

        @Override
        public Term read(Term[] arguments, @Nullable Sort ascribed) {
            boolean hasSeveralIndices =
                    arguments.length > 2 && CurriedArray.takes(arguments[0].sort(), arguments.length - 1);
            return hasSeveralIndices ? CurriedArray.select(arguments, arguments.length) : apply(arguments);
        }

        @Override
        public Value meaning(Term term, Value[] arguments, Semantics model) {
            return ((ArrayValue) arguments[0]).get(arguments[1]);
        }

        @Override
        public @Nullable Term operand(Term term, int position, PartialEvaluation evaluation) {
            return position == 2 && evaluation.resultOf(term.argument(0)) instanceof Closure closure
                    ? evaluation.extra(closure.bodyAt(term.argument(1), evaluation))
                    : super.operand(term, position, evaluation);
        }

        @Override
        public @Nullable Object result(Term term, PartialEvaluation evaluation) {
            return evaluation.resultOf(term.argument(0)) instanceof Closure closure
                    ? closure.read(term.argument(1), evaluation)
                    : super.result(term, evaluation);
        }
    },
    STORE(Syntax.of("store", Shape.TERNARY)) {
        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            Typing.expect(this, arguments, 2, indexed(this, arguments).element());
            return arguments[0].sort();
        }

        @Override
        public Term read(Term[] arguments, @Nullable Sort ascribed) {
            boolean hasSeveralIndices =
                    arguments.length > 3 && CurriedArray.takes(arguments[0].sort(), arguments.length - 2);
            return hasSeveralIndices ? CurriedArray.store(arguments) : apply(arguments);
        }

        @Override
        public Value meaning(Term term, Value[] arguments, Semantics model) {
            return model.domains().canonical(((ArrayValue) arguments[0]).with(arguments[1], arguments[2]));
        }

        @Override
        public @Nullable Object result(Term term, PartialEvaluation evaluation) {
            return evaluation.resultOf(term.argument(0)) instanceof Closure closure
                    ? closure.with(evaluation.valueOf(term.argument(1)), evaluation.valueOf(term.argument(2)))
                    : super.result(term, evaluation);
        }
    },
    CONST_ARRAY(Syntax.unary("const").ascribed()) {
        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            Sort array = ((Sorted) operator).sort();
            Typing.expect(operator, arguments, 0, array.element());
            return array;
        }

        @Override
        public boolean takesReal(Operator operator, int position, Term[] arguments) {
            return operator instanceof Sorted sorted && sorted.sort().element() == Sort.REAL;
        }

        @Override
        public Term read(Term[] arguments, @Nullable Sort ascribed) {
            if (ascribed == null) {
                throw new SortException("a constant array needs its sort: ((as const (Array INDEX ELEMENT)) VALUE)");
            }
            Typing.count(constant(ascribed), arguments, 1);
            return CurriedArray.constant(ascribed, arguments[0]);
        }

        @Override
        public Value meaning(Term term, Value[] arguments, Semantics model) {
            return ArrayValue.constant(term.sort(), arguments[0]);
        }
    },
    LAMBDA(Syntax.of("lambda", Shape.BINDER)) {
        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            return Sort.array(((Sorted) operator).sort(), arguments[0].sort());
        }

        @Override
        public Value meaning(Term term, Value[] arguments, Semantics model) {
            return ArrayValue.constant(term.sort(), arguments[0]);
        }

        @Override
        public @Nullable Term operand(Term term, int position, PartialEvaluation evaluation) {
            Term instance = evaluation.instance((Binder) term, position);
            Pointwise pointwise = instance == null && position == 0 ? Pointwise.of((Binder) term) : null;
            return pointwise != null ? pointwise.prerequisite() : evaluation.extra(instance);
        }

        @Override
        public Object result(Term term, PartialEvaluation evaluation) {
            return Closure.orTable((Binder) term, evaluation);
        }
    };

    private final Syntax syntax;

    ArrayOp(Syntax syntax) {
        this.syntax = syntax.declaring(this);
    }

    /** The member of {@link #CONST_ARRAY} that makes arrays of this sort. */
    public static Operator constant(Sort arraySort) {
        if (!arraySort.isArray()) {
            throw new SortException("a constant array needs an array sort, not " + arraySort);
        }
        return new Sorted(CONST_ARRAY, arraySort);
    }

    @Override
    public Theory theory() {
        return Theory.ARRAYS;
    }

    @Override
    public Syntax syntax() {
        return syntax;
    }

    @Override
    public boolean takesReal(Operator operator, int position, Term[] arguments) {
        Sort array = arguments[0].sort();
        return array.isArray() && (position == 1 ? array.index() : array.element()) == Sort.REAL;
    }

    @Override
    public Term uncurried(Term term, ToIntFunction<Sort> levels) {
        return SeveralIndices.uncurried(term, levels);
    }

    @Override
    public Term[] uncurriedArguments(Term term, ToIntFunction<Sort> levels) {
        return SeveralIndices.arguments(term, levels);
    }

    /** The sort of the first argument, an array of which the second is an index. */
    private static Sort indexed(Op op, Term[] arguments) {
        Sort array = Typing.ofKind(op, arguments, 0, ArraySort.KIND);
        Typing.expect(op, arguments, 1, array.index());
        return array;
    }

    @Override
    public String toString() {
        return symbolName();
    }
}

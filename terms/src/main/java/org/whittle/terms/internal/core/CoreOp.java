package org.whittle.terms.internal.core;

import java.util.Arrays;
import java.util.HashSet;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Binder;
import org.whittle.terms.Operator;
import org.whittle.terms.RecursiveFunction;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.PartialEvaluation;
import org.whittle.terms.internal.theory.Semantics;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.internal.theory.Syntax;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.internal.theory.Typing;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.ScalarValue;
import org.whittle.terms.model.Value;

/** The operators that belong to no one theory, and the Boolean ones. */
@SuppressWarnings("ImmutableEnumChecker") // A syntax does not change once it is declared.
public enum CoreOp implements Op {
    /** The operator is a {@link Symbol}: a constant or an uninterpreted function. */
    SYMBOL(Syntax.of("symbol", Shape.DECLARED)) {
        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            return applied((Symbol) operator, arguments);
        }

        @Override
        public boolean takesReal(Operator operator, int position, Term[] arguments) {
            return operator instanceof Symbol symbol && hasRealAt(symbol, position);
        }

        @Override
        public @Nullable Value meaning(Term term, Value[] arguments, Semantics model) {
            return model.apply((Symbol) term.operator(), arguments);
        }
    },
    /** The operator is a {@link ScalarValue}. */
    VALUE(Syntax.of("value", Shape.DECLARED)) {
        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            Typing.count(operator, arguments, 0);
            return ((Value) operator).sort();
        }

        @Override
        public Value meaning(Term term, Value[] arguments, Semantics model) {
            return (Value) term.operator();
        }
    },
    RECURSIVE(Syntax.of("recursive-function", Shape.DECLARED)) {
        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            return applied(((RecursiveFunction) operator).signature(), arguments);
        }

        @Override
        public boolean takesReal(Operator operator, int position, Term[] arguments) {
            return operator instanceof RecursiveFunction function && hasRealAt(function.signature(), position);
        }

        @Override
        public @Nullable Term operand(Term term, int position, PartialEvaluation evaluation) {
            return position == term.arity()
                    ? evaluation.extra(LazyMeanings.unfolded(term, evaluation))
                    : super.operand(term, position, evaluation);
        }

        @Override
        public @Nullable Object result(Term term, PartialEvaluation evaluation) {
            return evaluation.resultOf(LazyMeanings.unfolded(term, evaluation));
        }
    },
    VARIABLE(Syntax.of("variable", Shape.DECLARED)) {
        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            throw new SortException("'" + operator + "' takes no arguments");
        }
    },
    FORALL(Syntax.of("forall", Shape.BINDER)) {
        @Override
        public @Nullable Object result(Term term, PartialEvaluation evaluation) {
            return LazyMeanings.quantifier((Binder) term, BoolValue.FALSE, evaluation);
        }
    },
    EXISTS(Syntax.of("exists", Shape.BINDER)) {
        @Override
        public @Nullable Object result(Term term, PartialEvaluation evaluation) {
            return LazyMeanings.quantifier((Binder) term, BoolValue.TRUE, evaluation);
        }
    },
    NOT(Syntax.unary("not")) {
        @Override
        public Value meaning(Term term, Value[] arguments, Semantics model) {
            return BoolValue.of(arguments[0] == BoolValue.FALSE);
        }
    },
    AND(Syntax.associative("and").commutative()) {
        @Override
        public @Nullable Term abbreviated(Term[] arguments) {
            return arguments.length == 0 ? Terms.TRUE : null;
        }

        @Override
        public Value meaning(Term term, Value[] arguments, Semantics model) {
            return BoolValue.of(!Arrays.asList(arguments).contains(BoolValue.FALSE));
        }
    },
    OR(Syntax.associative("or").commutative()) {
        @Override
        public @Nullable Term abbreviated(Term[] arguments) {
            return arguments.length == 0 ? Terms.FALSE : null;
        }

        @Override
        public Value meaning(Term term, Value[] arguments, Semantics model) {
            return BoolValue.of(Arrays.asList(arguments).contains(BoolValue.TRUE));
        }
    },
    XOR(Syntax.leftFold("xor").commutative()) {
        @Override
        public @Nullable Term abbreviated(Term[] arguments) {
            Typing.all(this, arguments, Sort.BOOL);
            return arguments.length == 1 ? arguments[0] : null;
        }

        @Override
        public Value meaning(Term term, Value[] arguments, Semantics model) {
            return BoolValue.of(arguments[0] != arguments[1]);
        }
    },
    IMPLIES(Syntax.of("=>", Shape.RIGHT_FOLD).also("implies")) {
        @Override
        public Value meaning(Term term, Value[] arguments, Semantics model) {
            return BoolValue.of(arguments[0] == BoolValue.FALSE || arguments[1] == BoolValue.TRUE);
        }
    },
    EQ(Syntax.chain("=").commutative().mixingNumbers().also("iff")) {
        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            return Typing.predicate(operator, arguments, arguments[0].sort());
        }

        @Override
        public @Nullable Value meaning(Term term, Value[] arguments, Semantics model) {
            Boolean equal = SortKind.of(term.argument(0).sort()).areEqual(arguments[0], arguments[1], model);
            return equal == null ? null : BoolValue.of(equal);
        }
    },
    DISTINCT(Syntax.of("distinct", Shape.PAIRWISE).commutative().mixingNumbers()) {
        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            return Typing.predicate(operator, arguments, arguments[0].sort());
        }

        /** Verifiers assert that their constants are distinct even if they have only one. */
        @Override
        public Term read(Term[] arguments, @Nullable Sort ascribed) {
            return arguments.length == 1 ? Terms.TRUE : apply(arguments);
        }

        @Override
        public Value meaning(Term term, Value[] arguments, Semantics model) {
            return BoolValue.of(new HashSet<>(Arrays.asList(arguments)).size() == arguments.length);
        }
    },
    ITE(Syntax.of("ite", Shape.TERNARY).mixingNumbers().also("if")) {
        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            Typing.expect(operator, arguments, 0, Sort.BOOL);
            Typing.expect(operator, arguments, 2, arguments[1].sort());
            return arguments[1].sort();
        }

        @Override
        public Value meaning(Term term, Value[] arguments, Semantics model) {
            return arguments[arguments[0] == BoolValue.TRUE ? 1 : 2];
        }

        @Override
        public @Nullable Term operand(Term term, int position, PartialEvaluation evaluation) {
            return position == 0 ? term.argument(0) : position == 1 ? LazyMeanings.takenBranch(term, evaluation) : null;
        }

        @Override
        public @Nullable Object result(Term term, PartialEvaluation evaluation) {
            return evaluation.resultOf(LazyMeanings.takenBranch(term, evaluation));
        }
    };

    private final Syntax syntax;

    CoreOp(Syntax syntax) {
        this.syntax = syntax.declaring(this);
    }

    @Override
    public Theory theory() {
        return Theory.CORE;
    }

    @Override
    public Syntax syntax() {
        return syntax;
    }

    /** Unless it says otherwise, an operator makes a formula of formulas. */
    @Override
    public Sort resultSort(Operator operator, Term[] arguments) {
        return Typing.all(this, arguments, Sort.BOOL);
    }

    /** The values of the arguments do not give that of a variable, a quantifier or a recursive call. */
    @Override
    public @Nullable Value meaning(Term term, Value[] arguments, Semantics model) {
        return null;
    }

    @Override
    public @Nullable Term operand(Term term, int position, PartialEvaluation evaluation) {
        if (term instanceof Binder binder) {
            return evaluation.extra(evaluation.instance(binder, position));
        }
        boolean isDecided = stopsEarly() && position > 0 && LazyMeanings.decides(term, position - 1, evaluation);
        return isDecided ? null : Op.super.operand(term, position, evaluation);
    }

    @Override
    public @Nullable Object result(Term term, PartialEvaluation evaluation) {
        return stopsEarly() ? LazyMeanings.connective(term, evaluation) : Op.super.result(term, evaluation);
    }

    private boolean stopsEarly() {
        return this == AND || this == OR || this == IMPLIES;
    }

    private static Sort applied(Symbol symbol, Term[] arguments) {
        Typing.count(symbol, arguments, symbol.arity());
        for (int i = 0; i < arguments.length; i++) {
            Typing.expect(symbol, arguments, i, symbol.domain(i));
        }
        return symbol.range();
    }

    private static boolean hasRealAt(Symbol symbol, int position) {
        return position < symbol.arity() && symbol.domain(position) == Sort.REAL;
    }

    @Override
    public String toString() {
        return symbolName();
    }
}

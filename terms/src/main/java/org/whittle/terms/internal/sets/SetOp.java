package org.whittle.terms.internal.sets;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Operator;
import org.whittle.terms.Rational;
import org.whittle.terms.Sets;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.ImplicitFunctions;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Semantics;
import org.whittle.terms.internal.theory.Sorted;
import org.whittle.terms.internal.theory.Syntax;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.internal.theory.Typing;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.model.SetValue;
import org.whittle.terms.model.Value;

/** The operators of finite sets, membership and size included. */
@SuppressWarnings("ImmutableEnumChecker") // A syntax does not change once it is declared.
public enum SetOp implements Op {
    SET_EMPTY(Syntax.of("set.empty", Shape.NULLARY).ascribed()) {
        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            return ((Sorted) operator).sort();
        }

        @Override
        public Term read(Term[] arguments, @Nullable Sort ascribed) {
            Typing.count(this, arguments, 0);
            return Sets.emptySet(ascribedElement(symbolName(), ascribed));
        }

        @Override
        public Value meaning(Term term, Value[] arguments, Semantics model) {
            return SetValue.of(term.sort(), List.of());
        }
    },
    SET_SINGLETON(Syntax.unary("set.singleton")) {
        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            return Sort.set(arguments[0].sort());
        }

        @Override
        public Value meaning(Term term, Value[] arguments, Semantics model) {
            return SetValue.of(term.sort(), List.of(arguments));
        }
    },
    SET_RANGE(Syntax.binary("set.range")) {
        /** Large sets of other sorts are written as ranges too, but only between literals. */
        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            boolean betweenLiterals = Ranks.isRanked(arguments[0]) && Ranks.isRanked(arguments[1]);
            return Sort.set(Typing.all(this, arguments, betweenLiterals ? arguments[0].sort() : Sort.INT));
        }

        @Override
        public Value meaning(Term term, Value[] arguments, Semantics model) {
            return SetValue.range(arguments[0], arguments[1]);
        }
    },
    SET_UNION(Syntax.associative("set.union").commutative()) {
        @Override
        public Value meaning(Term term, Value[] arguments, Semantics model) {
            return inHalves(this, arguments, 0, arguments.length);
        }
    },
    SET_INTER(Syntax.associative("set.inter").commutative().inZ3("set.intersect")) {
        @Override
        public Value meaning(Term term, Value[] arguments, Semantics model) {
            return inHalves(this, arguments, 0, arguments.length);
        }
    },
    SET_MINUS(Syntax.leftFold("set.minus").inZ3("set.difference")) {
        @Override
        public Value meaning(Term term, Value[] arguments, Semantics model) {
            return ((SetValue) arguments[0]).difference((SetValue) arguments[1]);
        }
    },
    SET_MEMBER(Syntax.binary("set.member").inZ3("set.in")) {
        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            Typing.expect(
                    this,
                    arguments,
                    0,
                    Typing.ofKind(this, arguments, 1, SetSort.KIND).element());
            return Sort.BOOL;
        }

        @Override
        public boolean takesReal(Operator operator, int position, Term[] arguments) {
            Sort set = arguments[arguments.length - 1].sort();
            return set.isSet() && set.element() == Sort.REAL;
        }

        @Override
        public Value meaning(Term term, Value[] arguments, Semantics model) {
            return BoolValue.of(((SetValue) arguments[1]).contains(arguments[0]));
        }
    },
    SET_SUBSET(Syntax.binary("set.subset")) {
        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            super.resultSort(operator, arguments);
            return Sort.BOOL;
        }

        @Override
        public Value meaning(Term term, Value[] arguments, Semantics model) {
            return BoolValue.of(((SetValue) arguments[0])
                    .difference((SetValue) arguments[1])
                    .isEmpty());
        }
    },
    SET_CARD(Syntax.unary("set.card").inZ3("set.size")) {
        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            super.resultSort(operator, arguments);
            return Sort.INT;
        }

        @Override
        public Value meaning(Term term, Value[] arguments, Semantics model) {
            return NumberValue.of(Rational.of(((SetValue) arguments[0]).size()), Sort.INT);
        }
    },
    /** A model picks the member by an implicit function. Where that picks none, it is the first. */
    SET_CHOOSE(Syntax.unary("set.choose")) {
        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            return super.resultSort(operator, arguments).element();
        }

        @Override
        public boolean picksMember() {
            return true;
        }

        @Override
        public Symbol implicitFunction(Term term) {
            return ImplicitFunctions.completing(
                    this, symbolName(), term.sort(), term.argument(0).sort());
        }

        @Override
        public Term openResult(Term term, Term chosen) {
            Term set = term.argument(0);
            return Terms.ite(Terms.or(Sets.isEmpty(set), Sets.member(chosen, set)), chosen, term);
        }

        @Override
        public @Nullable Value meaning(Term term, Value[] arguments, Semantics model) {
            SetValue set = (SetValue) arguments[0];
            if (set.size().equals(BigInteger.ONE)) {
                return set.elements().head();
            }
            Value picked = model.apply(implicitFunction(term), set);
            return picked == null || set.isEmpty() || set.contains(picked)
                    ? picked
                    : set.elements().head();
        }
    };

    private final Syntax syntax;

    SetOp(Syntax syntax) {
        this.syntax = syntax.declaring(this);
    }

    @Override
    public Theory theory() {
        return Theory.SETS;
    }

    @Override
    public Syntax syntax() {
        return syntax;
    }

    /** Unless it says otherwise, an operator makes a set of sets of the same sort. */
    @Override
    public Sort resultSort(Operator operator, Term[] arguments) {
        return Typing.all(this, arguments, Typing.ofKind(this, arguments, arguments.length - 1, SetSort.KIND));
    }

    static Sort ascribedElement(String name, @Nullable Sort ascribed) {
        if (ascribed == null || !ascribed.isSet()) {
            throw new SortException("'" + name + "' needs a set sort: (as " + name + " (Set ELEMENT))");
        }
        return ascribed.element();
    }

    /** From left to right, a union of many singletons would be quadratic. */
    private static SetValue inHalves(SetOp op, Value[] sets, int from, int to) {
        if (to - from == 1) {
            return (SetValue) sets[from];
        }
        SetValue left = inHalves(op, sets, from, (from + to) / 2);
        SetValue right = inHalves(op, sets, (from + to) / 2, to);
        return op == SET_UNION ? left.union(right) : left.intersection(right);
    }

    @Override
    public String toString() {
        return symbolName();
    }
}

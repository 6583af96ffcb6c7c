package org.whittle.terms.internal.datatypes;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Constructor;
import org.whittle.terms.Operator;
import org.whittle.terms.Selector;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.Tester;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Semantics;
import org.whittle.terms.internal.theory.Syntax;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.internal.theory.Typing;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.DatatypeValue;
import org.whittle.terms.model.Value;

/** The families of the operators that a datatype's declaration brings. */
@SuppressWarnings("ImmutableEnumChecker") // A syntax does not change once it is declared.
public enum DatatypeOp implements Op {
    CONSTRUCTOR("constructor") {
        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            Constructor constructor = (Constructor) operator;
            Typing.count(operator, arguments, constructor.arity());
            for (int i = 0; i < arguments.length; i++) {
                Typing.expect(
                        operator, arguments, i, constructor.selectors().get(i).range());
            }
            return constructor.range();
        }

        @Override
        public boolean takesReal(Operator operator, int position, Term[] arguments) {
            return operator instanceof Constructor constructor
                    && position < constructor.arity()
                    && constructor.selectors().get(position).range() == Sort.REAL;
        }

        @Override
        public Value meaning(Term term, Value[] arguments, Semantics model) {
            return DatatypeValue.of((Constructor) term.operator(), arguments);
        }
    },
    SELECTOR("selector") {
        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            Selector selector = (Selector) operator;
            expectOne(operator, arguments, selector.constructor());
            return selector.range();
        }

        @Override
        public @Nullable Value meaning(Term term, Value[] arguments, Semantics model) {
            Selector selector = (Selector) term.operator();
            DatatypeValue record = (DatatypeValue) arguments[0];
            return record.constructor() == selector.constructor()
                    ? record.field(selector.position())
                    : model.apply(selector.fallback(), record);
        }

        @Override
        public Term openCondition(Term term) {
            return Terms.not(((Selector) term.operator()).constructor().tester().apply(term.argument(0)));
        }

        @Override
        public @Nullable Symbol implicitFunction(Term term) {
            Selector selector = (Selector) term.operator();
            return selector.constructor().range().datatype().constructors().size() > 1 ? selector.fallback() : null;
        }
    },
    TESTER("is") {
        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            expectOne(operator, arguments, ((Tester) operator).constructor());
            return Sort.BOOL;
        }

        @Override
        public Value meaning(Term term, Value[] arguments, Semantics model) {
            return BoolValue.of(
                    ((DatatypeValue) arguments[0]).constructor() == ((Tester) term.operator()).constructor());
        }
    };

    private final Syntax syntax;

    DatatypeOp(String name) {
        this.syntax = Syntax.of(name, Shape.DECLARED).declaring(this);
    }

    @Override
    public Theory theory() {
        return Theory.DATATYPES;
    }

    @Override
    public Syntax syntax() {
        return syntax;
    }

    private static void expectOne(Operator operator, Term[] arguments, Constructor constructor) {
        Typing.count(operator, arguments, 1);
        Typing.expect(operator, arguments, 0, constructor.range());
    }

    @Override
    public String toString() {
        return symbolName();
    }
}

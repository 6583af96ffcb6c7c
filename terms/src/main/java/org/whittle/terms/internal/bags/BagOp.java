package org.whittle.terms.internal.bags;

import io.vavr.collection.Seq;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Bags;
import org.whittle.terms.Budget;
import org.whittle.terms.Operator;
import org.whittle.terms.Rational;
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
import org.whittle.terms.model.BagValue;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.model.Value;

/** The operators of bags, counts and size included. */
@SuppressWarnings("ImmutableEnumChecker") // A syntax does not change once it is declared.
public enum BagOp implements Op {
    BAG_EMPTY(Syntax.of("bag.empty", Shape.NULLARY).ascribed()) {
        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            return ((Sorted) operator).sort();
        }

        @Override
        public Term read(Term[] arguments, @Nullable Sort ascribed) {
            Typing.count(this, arguments, 0);
            if (ascribed == null || !ascribed.isBag()) {
                throw new SortException("'bag.empty' needs a bag sort: (as bag.empty (Bag ELEMENT))");
            }
            return Bags.emptyBag(ascribed.element());
        }

        @Override
        public Value meaning(Term term, Value[] arguments, Semantics model) {
            return BagValue.of(term.sort(), Map.of());
        }
    },
    BAG_MAKE(Syntax.binary("bag")) {
        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            Typing.expect(this, arguments, 1, Sort.INT);
            return Sort.bag(arguments[0].sort());
        }

        @Override
        public Value meaning(Term term, Value[] arguments, Semantics model) {
            return BagValue.of(term.sort(), Map.of(arguments[0], ((NumberValue) arguments[1]).integer()));
        }
    },
    BAG_UNION_DISJOINT(Syntax.associative("bag.union_disjoint").commutative()),
    BAG_UNION_MAX(Syntax.associative("bag.union_max").commutative()),
    BAG_INTER_MIN(Syntax.associative("bag.inter_min").commutative()),
    BAG_SUBTRACT(Syntax.leftFold("bag.difference_subtract")),
    BAG_REMOVE(Syntax.leftFold("bag.difference_remove")),
    BAG_SETOF(Syntax.unary("bag.setof").also("bag.duplicate_removal")),
    BAG_COUNT(Syntax.binary("bag.count")) {
        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            expectElementAndBag(arguments);
            return Sort.INT;
        }

        @Override
        public Value meaning(Term term, Value[] arguments, Semantics model) {
            return NumberValue.of(Rational.of(((BagValue) arguments[1]).count(arguments[0])), Sort.INT);
        }
    },
    BAG_MEMBER(Syntax.binary("bag.member")) {
        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            expectElementAndBag(arguments);
            return Sort.BOOL;
        }

        @Override
        public Value meaning(Term term, Value[] arguments, Semantics model) {
            return BoolValue.of(((BagValue) arguments[1]).count(arguments[0]).signum() > 0);
        }
    },
    BAG_SUBBAG(Syntax.binary("bag.subbag")) {
        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            super.resultSort(operator, arguments);
            return Sort.BOOL;
        }

        @Override
        public Value meaning(Term term, Value[] arguments, Semantics model) {
            return BoolValue.of(BAG_SUBTRACT.pointwise(arguments, model).isEmpty());
        }
    },
    BAG_CARD(Syntax.unary("bag.card")) {
        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            super.resultSort(operator, arguments);
            return Sort.INT;
        }

        @Override
        public Value meaning(Term term, Value[] arguments, Semantics model) {
            return NumberValue.of(Rational.of(((BagValue) arguments[0]).size()), Sort.INT);
        }
    },
    /** A model picks the member by an implicit function. Where that picks none, it is the first. */
    BAG_CHOOSE(Syntax.unary("bag.choose")) {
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
            Term bag = term.argument(0);
            Term isEmpty = Terms.eq(bag, Bags.emptyBag(term.sort()));
            return Terms.ite(Terms.or(isEmpty, Bags.bagMember(chosen, bag)), chosen, term);
        }

        @Override
        public @Nullable Value meaning(Term term, Value[] arguments, Semantics model) {
            BagValue bag = (BagValue) arguments[0];
            Seq<Value> elements = bag.elements();
            if (elements.size() == 1) {
                return elements.head();
            }
            Value picked = model.apply(implicitFunction(term), bag);
            return picked == null || bag.isEmpty() || bag.count(picked).signum() > 0 ? picked : elements.head();
        }
    };

    private final Syntax syntax;

    BagOp(Syntax syntax) {
        this.syntax = syntax.declaring(this);
    }

    @Override
    public Theory theory() {
        return Theory.BAGS;
    }

    @Override
    public Syntax syntax() {
        return syntax;
    }

    void expectElementAndBag(Term[] arguments) {
        Sort bag = Typing.ofKind(this, arguments, 1, BagSort.KIND);
        Typing.expect(this, arguments, 0, bag.element());
    }

    /** Unless it says otherwise, an operator makes a bag of bags of the same sort. */
    @Override
    public Sort resultSort(Operator operator, Term[] arguments) {
        return Typing.all(this, arguments, Typing.ofKind(this, arguments, 0, BagSort.KIND));
    }

    @Override
    public boolean takesReal(Operator operator, int position, Term[] arguments) {
        Sort bag = arguments[arguments.length - 1].sort();
        return (this == BAG_COUNT || this == BAG_MEMBER) && bag.isBag() && bag.element() == Sort.REAL;
    }

    /** Unless it says otherwise, an operator is {@linkplain #isPointwise pointwise}. */
    @Override
    public @Nullable Value meaning(Term term, Value[] arguments, Semantics model) {
        return pointwise(arguments, model);
    }

    /** Whether the term is a bag in which an element's count depends only on its counts in the arguments. */
    public static boolean isPointwise(Term term) {
        return term.family() instanceof BagOp op
                && switch (op) {
                    case BAG_UNION_DISJOINT, BAG_UNION_MAX, BAG_INTER_MIN, BAG_SUBTRACT, BAG_REMOVE, BAG_SETOF -> true;
                    case BAG_EMPTY, BAG_MAKE, BAG_COUNT, BAG_MEMBER, BAG_SUBBAG, BAG_CARD, BAG_CHOOSE -> false;
                };
    }

    /** An element's count under a pointwise operator, given its counts in the arguments. */
    public BigInteger countFrom(BigInteger... counts) {
        BigInteger count = this == BAG_SETOF ? counts[0].min(BigInteger.ONE) : counts[0];
        for (int i = 1; i < counts.length; i++) {
            count = switch (this) {
                case BAG_UNION_DISJOINT -> count.add(counts[i]);
                case BAG_UNION_MAX -> count.max(counts[i]);
                case BAG_INTER_MIN -> count.min(counts[i]);
                case BAG_SUBTRACT -> count.subtract(counts[i]).max(BigInteger.ZERO);
                case BAG_REMOVE -> counts[i].signum() > 0 ? BigInteger.ZERO : count;
                default -> throw new IllegalStateException(this + " does not combine counts");
            };
        }
        return count;
    }

    /** As {@link #countFrom}, for all elements at once. A map need not list the elements that its bag lacks. */
    public <E> Map<E, BigInteger> countsFrom(List<Map<E, BigInteger>> bags, Budget budget) {
        // A union visits each bag's own elements, since one of many small bags would otherwise be quadratic.
        boolean isUnion = this == BAG_UNION_DISJOINT || this == BAG_UNION_MAX;
        Map<E, BigInteger> result = new LinkedHashMap<>();
        for (Map<E, BigInteger> bag : isUnion ? bags : bags.subList(0, 1)) {
            List<Map<E, BigInteger>> operands = isUnion ? List.of(result, bag) : bags;
            for (E element : bag.keySet()) {
                BigInteger[] counts = new BigInteger[operands.size()];
                Arrays.setAll(counts, i -> operands.get(i).getOrDefault(element, BigInteger.ZERO));
                budget.spend(counts.length);
                result.put(element, countFrom(counts));
            }
        }
        return result;
    }

    BagValue pointwise(Value[] bags, Semantics model) {
        List<Map<Value, BigInteger>> counts = new ArrayList<>();
        for (Value bag : bags) {
            counts.add(((BagValue) bag).counts());
        }
        return BagValue.of(bags[0].sort(), countsFrom(counts, model.budget()));
    }

    @Override
    public String toString() {
        return symbolName();
    }
}

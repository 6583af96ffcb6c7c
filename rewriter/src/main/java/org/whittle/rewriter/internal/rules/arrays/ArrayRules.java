package org.whittle.rewriter.internal.rules.arrays;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.rules.TheoryRules;
import org.whittle.rewriter.internal.rules.Vocabulary;
import org.whittle.rewriter.internal.rules.core.CoreRules;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Dependents;
import org.whittle.terms.internal.arrays.ArrayOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Theory;

/** Reads and writes at indices that {@link StoreOrder} can compare, constant arrays, and reads of lambdas. */
public final class ArrayRules extends TheoryRules {
    public static final TheoryRules INSTANCE = new ArrayRules();

    private static final Vocabulary V = new Vocabulary(
            Theory.ARRAYS,
            "(a (Array ?I ?E)) (b (Array ?I ?E)) (i ?I) (j ?I)"
                    + " (k ?I :value) (l ?I :value) (m ?I :value) (u ?E) (v ?E) (w ?E) (c Bool)");

    /** The stores that a write passes are copied, and may be shared. A whole new chain is sorted at once instead. */
    private static final int FARTHEST_MOVE = 8;

    private ArrayRules() {}

    @Override
    protected List<Declaration> forOperator(Op head) {
        return switch ((ArrayOp) head) {
            case SELECT ->
                List.of(
                        V.code(
                                "read-over-write",
                                ArrayRules::readOverWrite,
                                "(select (store (store a k u) l v) m)",
                                "(select (store a i v) i)",
                                "(select (store (store a (+ i k) u) i v) (+ i m))",
                                "(select (store (store a (bvadd i k) u) (bvadd l i) v) i)",
                                "(select ((as const (Array ?I ?E)) v) i)"),
                        V.code(
                                "read-of-lambda",
                                ArrayRules::readOfLambda,
                                "(select (lambda ((x ?I)) (ite (= x j) u (select a x))) i)",
                                "(select (store (lambda ((x ?I)) (ite (= x k) u v)) j w) i)",
                                "(select (ite c a (lambda ((x ?I)) (ite (= x j) u v))) i)"));
            case STORE ->
                List.of(
                        V.simple("write-of-present-element", "(store a i (select a i))", "a"),
                        V.simple(
                                "write-of-present-element.constant",
                                "(store ((as const (Array ?I ?E)) v) i v)",
                                "((as const (Array ?I ?E)) v)"),
                        V.code(
                                "write-in-order",
                                ArrayRules::writeInOrder,
                                "(store (store (store a k u) l v) m w)",
                                "(store (store a i u) i v)",
                                "(store (store (store a (+ i k) u) (+ i l) v) i w)",
                                "(store (store (store a i u) (bvadd i l) v) (bvadd i k) w)"));
            case LAMBDA ->
                List.of(V.code(
                        "lambda-trivial",
                        ArrayRules::trivialLambda,
                        "(lambda ((x ?I)) v)",
                        "(lambda ((x ?I)) (select a x))"));
            case CONST_ARRAY -> List.of();
        };
    }

    @Override
    protected List<Declaration> forEquations() {
        return List.of(
                V.simple("arrays-differ-at-one-place", "(= a (store a i v))", "(= (select a i) v)"),
                V.simple("arrays-differ-at-one-place.writes", "(= (store a i u) (store a i v))", "(= u v)"),
                V.simple(
                        "arrays-differ-at-one-place.constants",
                        "(= ((as const (Array ?I ?E)) u) ((as const (Array ?I ?E)) v))",
                        "(= u v)"),
                CoreRules.orderEquation());
    }

    @Override
    public boolean isUpdate(Op link) {
        return link == ArrayOp.STORE;
    }

    @Override
    public int[] orderOfUpdates(Term[] chain) {
        return StoreOrder.sorted(chain);
    }

    private static Term readOverWrite(Term read, Budget budget) {
        Term array = read.argument(0);
        Term index = read.argument(1);
        while (Op.of(array) == ArrayOp.STORE && StoreOrder.areComparable(array.argument(1), index)) {
            if (array.argument(1) == index) {
                return array.argument(2);
            }
            budget.spend(1);
            array = array.argument(0);
        }
        return Op.of(array) == ArrayOp.CONST_ARRAY ? array.argument(0) : read.withArguments(array, index);
    }

    /** The engine cannot reason about a lambda, so a read goes down to it whatever is in the way. */
    private static @Nullable Term readOfLambda(Term read) {
        Term array = read.argument(0);
        Term index = read.argument(1);
        if (!array.uses(Feature.BINDERS)) {
            return null;
        }
        Op head = Op.of(array);
        if (head == ArrayOp.LAMBDA) {
            return ((Binder) array).instantiate(index);
        }
        if (head == ArrayOp.STORE) {
            return Terms.ite(
                    Terms.eq(array.argument(1), index), array.argument(2), Terms.select(array.argument(0), index));
        }
        if (head == CoreOp.ITE) {
            return Terms.ite(
                    array.argument(0), Terms.select(array.argument(1), index), Terms.select(array.argument(2), index));
        }
        return null;
    }

    /** Moves a write under those at greater indices, and drops the one at its own. */
    private static @Nullable Term writeInOrder(Term write) {
        Term index = write.argument(1);
        Term below = write.argument(0);
        if (!isNotBefore(below, index)) {
            return null;
        }
        Term[] passed = new Term[FARTHEST_MOVE];
        int count = 0;
        for (; isNotBefore(below, index) && below.argument(1) != index; below = below.argument(0)) {
            if (count == FARTHEST_MOVE) {
                return null;
            }
            passed[count++] = below;
        }
        Term array = Terms.store(isNotBefore(below, index) ? below.argument(0) : below, index, write.argument(2));
        while (count-- > 0) {
            array = Terms.store(array, passed[count].argument(1), passed[count].argument(2));
        }
        return array;
    }

    private static boolean isNotBefore(Term array, Term index) {
        return Op.of(array) == ArrayOp.STORE
                && StoreOrder.areComparable(array.argument(1), index)
                && StoreOrder.compare(array.argument(1), index) >= 0;
    }

    private static @Nullable Term trivialLambda(Term lambda) {
        Term body = lambda.argument(0);
        if (body.looseVariables() == 0) {
            return Terms.constArray(lambda.sort().index(), body);
        }
        boolean onlyReads = Op.of(body) == ArrayOp.SELECT
                && CoreRules.isInnermost(body.argument(1))
                && body.argument(0).looseVariables() == 0;
        return onlyReads ? body.argument(0) : null;
    }

    @Override
    public boolean replacesVariables() {
        return true;
    }

    @Override
    public @Nullable Term withoutVariable(
            Term variable, List<Term> facts, Function<Sort, Term> newVariable, Budget budget) {
        Dependents dependents = new Dependents(List.of(variable), budget);
        Term value = StoreEquations.valueOf(dependents, facts, newVariable);
        if (value != null) {
            return Terms.and(facts).substitute(variable, value);
        }
        return variable.sort().isArray() ? ReadVariables.replace(dependents, Terms.and(facts), newVariable) : null;
    }
}

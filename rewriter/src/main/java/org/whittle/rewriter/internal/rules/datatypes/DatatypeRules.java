package org.whittle.rewriter.internal.rules.datatypes;

import io.vavr.collection.Seq;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.rules.TheoryRules;
import org.whittle.rewriter.internal.rules.Vocabulary;
import org.whittle.rewriter.internal.rules.core.CoreRules;
import org.whittle.terms.Constructor;
import org.whittle.terms.Selector;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.Tester;
import org.whittle.terms.Variable;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.datatypes.DatatypeOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Theory;

/** Selectors, testers and equations over constructors. A selector on the wrong constructor is left to the model. */
public final class DatatypeRules extends TheoryRules {
    public static final TheoryRules INSTANCE = new DatatypeRules();

    private static final Vocabulary V = new Vocabulary(
            Theory.DATATYPES,
            "(declare-datatypes ((List 1) (Pair 1)) ((par (T) ((nil) (cons (head T) (tail (List T)))))"
                    + " (par (T) ((pair (first T) (second T))))))",
            "(c Bool) (x ?T) (y ?T) (xs (List ?T)) (ys (List ?T)) (p (Pair ?T)) (q (Pair ?T))");

    private DatatypeRules() {}

    @Override
    protected List<Declaration> forOperator(Op head) {
        return switch ((DatatypeOp) head) {
            case SELECTOR ->
                List.of(V.code(
                        "selector-of-constructor",
                        DatatypeRules::select,
                        "(head (cons x xs))",
                        "(tail (ite c (cons x xs) (cons y ys)))",
                        "(head (as nil (List ?T)))"));
            case TESTER ->
                List.of(V.code(
                        "tester-decided",
                        DatatypeRules::test,
                        "((_ is cons) (cons x xs))",
                        "((_ is cons) (ite c (as nil (List ?T)) (cons y ys)))",
                        "((_ is nil) xs)",
                        "((_ is pair) p)"));
            case CONSTRUCTOR ->
                List.of(V.code(
                        "record-of-own-fields",
                        DatatypeRules::recordOfOwnFields,
                        "(pair (first p) (second p))",
                        "(pair (second p) (first q))",
                        "(cons (head xs) (tail xs))"));
        };
    }

    @Override
    protected List<Declaration> forEquations() {
        return List.of(
                V.code(
                        "constructors-equal",
                        DatatypeRules::equate,
                        "(= (cons x xs) (cons y ys))",
                        "(= (cons x xs) (as nil (List ?T)))",
                        "(= xs (cons x xs))"),
                CoreRules.orderEquation());
    }

    @Override
    public boolean isLiteral(Op constant) {
        return constant == DatatypeOp.CONSTRUCTOR;
    }

    @Override
    public @Nullable Term onlyShape(Term term, List<Term> facts) {
        Seq<Constructor> possible = term.sort().datatype().constructors();
        for (Term fact : facts) {
            boolean holds = !fact.is(CoreOp.NOT);
            Constructor tested = tested(holds ? fact : fact.argument(0), term);
            possible = tested == null ? possible : possible.filter(each -> each.equals(tested) == holds);
        }
        if (possible.size() != 1) {
            return null;
        }
        return possible.head()
                .apply(possible.head()
                        .selectors()
                        .map(field -> Variable.of(field.position(), field.range()))
                        .toJavaArray(Term[]::new));
    }

    /** The constructor that a simplified atom says the term has; null if it says something else. */
    private static @Nullable Constructor tested(Term atom, Term term) {
        if (atom.arity() == 0 || atom.argument(0) != term) {
            return null;
        }
        if (atom.is(CoreOp.EQ)
                && atom.argument(1).operator() instanceof Constructor constant
                && constant.arity() == 0) {
            return constant;
        }
        return atom.operator() instanceof Tester tester ? tester.constructor() : null;
    }

    @Override
    public boolean takesApart(Term term) {
        return term.is(DatatypeOp.SELECTOR) || term.is(DatatypeOp.TESTER);
    }

    private static @Nullable Term select(Term selection) {
        Selector selector = (Selector) selection.operator();
        Term whole = selection.argument(0);
        return whole.is(selector.constructor()) ? whole.argument(selector.position()) : intoBranches(selection);
    }

    private static @Nullable Term test(Term test) {
        Constructor constructor = ((Tester) test.operator()).constructor();
        Term whole = test.argument(0);
        if (isRecord(whole)) {
            return Terms.TRUE;
        }
        if (Op.of(whole) == DatatypeOp.CONSTRUCTOR) {
            return Terms.bool(whole.is(constructor));
        }
        return constructor.arity() == 0 ? Terms.eq(whole, constructor.apply()) : intoBranches(test);
    }

    private static boolean isRecord(Term term) {
        return term.sort().datatype().constructors().size() == 1;
    }

    private static @Nullable Term intoBranches(Term application) {
        Term ite = application.argument(0);
        if (Op.of(ite) != CoreOp.ITE
                || Op.of(ite.argument(1)) != DatatypeOp.CONSTRUCTOR
                || Op.of(ite.argument(2)) != DatatypeOp.CONSTRUCTOR) {
            return null;
        }
        return Terms.ite(
                ite.argument(0),
                application.withArguments(ite.argument(1)),
                application.withArguments(ite.argument(2)));
    }

    private static @Nullable Term recordOfOwnFields(Term record) {
        if (Op.of(record.argument(0)) != DatatypeOp.SELECTOR || !isRecord(record)) {
            return null;
        }
        Term whole = record.argument(0).argument(0);
        for (int i = 0; i < record.arity(); i++) {
            Term field = record.argument(i);
            if (!(field.operator() instanceof Selector selector)
                    || selector.position() != i
                    || field.argument(0) != whole) {
                return null;
            }
        }
        return whole.sort() == record.sort() ? whole : null;
    }

    private static @Nullable Term equate(Term equation) {
        Term left = equation.argument(0);
        Term right = equation.argument(1);
        if (isFieldOf(left, right) || isFieldOf(right, left)) {
            return Terms.FALSE;
        }
        if (Op.of(left) != DatatypeOp.CONSTRUCTOR || Op.of(right) != DatatypeOp.CONSTRUCTOR) {
            return null;
        }
        if (!left.is(right.operator())) {
            return Terms.FALSE;
        }
        Term[] fields = new Term[left.arity()];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = Terms.eq(left.argument(i), right.argument(i));
        }
        return Terms.and(fields);
    }

    private static boolean isFieldOf(Term part, Term whole) {
        for (int i = 0; Op.of(whole) == DatatypeOp.CONSTRUCTOR && i < whole.arity(); i++) {
            if (whole.argument(i) == part) {
                return true;
            }
        }
        return false;
    }
}

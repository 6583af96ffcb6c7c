package org.whittle.rewriter.internal.rules.core;

import static org.whittle.terms.Terms.FALSE;
import static org.whittle.terms.Terms.TRUE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.rules.RuleRegistry;
import org.whittle.rewriter.internal.rules.Vocabulary;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.Variable;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Theory;

/** Rules that hold at every sort: equality, {@code distinct} and {@code ite}. */
public final class CoreRules {
    static final Vocabulary V = new Vocabulary(
            Theory.CORE, "(c Bool) (d Bool) (x ?T) (y ?T) (z ?T) (w ?T) (k ?T :value) (l ?T :value) (m ?T :value)");

    private CoreRules() {}

    public static List<Declaration> forHead(Op head) {
        if (head == CoreOp.EQ) {
            return List.of(
                    V.code("eq-decided", CoreRules::decideEquation, "(= x x)", "(= k l)"),
                    V.code(
                            "eq-of-literal-branches",
                            LiteralBranches::lift,
                            "(= (ite c k l) m)",
                            "(= m (ite c k (ite d x l)))"));
        }
        if (head == CoreOp.DISTINCT) {
            return List.of(V.code(
                    "distinct-normal",
                    CoreRules::normalDistinct,
                    "(distinct x y)",
                    "(distinct x y z w)",
                    "(distinct k l m x)"));
        }
        return head != CoreOp.ITE
                ? List.of()
                : List.of(
                        V.simple("ite-decided", "(ite true x y)", "x"),
                        V.simple("ite-decided.same", "(ite c x x)", "x"),
                        V.simple("ite-decided.false", "(ite false x y)", "y"),
                        V.simple("ite-decided.equation", "(ite (= x y) x y)", "y"),
                        V.simple("ite-decided.not", "(ite (not c) x y)", "(ite c y x)"),
                        V.simple("ite-same-condition", "(ite c (ite c x y) z)", "(ite c x z)"),
                        V.simple("ite-same-condition.else", "(ite c x (ite c y z))", "(ite c x z)"),
                        V.simple("ite-same-branch", "(ite c (ite d x y) y)", "(ite (and c d) x y)"),
                        V.simple("ite-same-branch.else", "(ite c x (ite d x y))", "(ite (or c d) x y)"));
    }

    public static Declaration orderEquation() {
        return V.code("eq-order", CoreRules::orderSides, "(= x y)", "(= k x)");
    }

    /** Whether the term has no parts and equals no other such term. */
    public static boolean isLiteral(Term term) {
        if (term.arity() > 0) {
            return false;
        }
        Op head = Op.of(term);
        return head instanceof CoreOp
                ? head == CoreOp.VALUE
                : RuleRegistry.of(head).isLiteral(head);
    }

    /** Whether the term is the variable of the nearest binder. */
    public static boolean isInnermost(Term term) {
        return term instanceof Variable variable && variable.index() == 0;
    }

    private static @Nullable Term decideEquation(Term equation) {
        Term left = equation.argument(0);
        Term right = equation.argument(1);
        return left == right ? TRUE : isLiteral(left) && isLiteral(right) ? FALSE : null;
    }

    private static @Nullable Term orderSides(Term equation) {
        Term left = equation.argument(0);
        Term right = equation.argument(1);
        boolean swaps = isLiteral(left) == isLiteral(right) ? left.compareTo(right) > 0 : isLiteral(left);
        return swaps ? equation.withArguments(right, left) : null;
    }

    private static Term normalDistinct(Term distinct) {
        Term[] terms = distinct.argumentArray();
        if (terms.length > 2 && terms[0].sort().isBool()) {
            return FALSE;
        }
        Arrays.sort(terms);
        boolean allLiterals = isLiteral(terms[0]);
        for (int i = 1; i < terms.length; i++) {
            if (terms[i] == terms[i - 1]) {
                return FALSE;
            }
            allLiterals &= isLiteral(terms[i]);
        }
        if (allLiterals) {
            return TRUE;
        }
        return terms.length <= RuleRegistry.of(terms[0].sort()).widestExpandedDistinct()
                ? pairwise(distinct)
                : distinct.withArguments(terms);
    }

    private static Term pairwise(Term distinct) {
        List<Term> pairs = new ArrayList<>();
        for (int i = 0; i < distinct.arity(); i++) {
            for (int j = i + 1; j < distinct.arity(); j++) {
                pairs.add(Terms.not(Terms.eq(distinct.argument(i), distinct.argument(j))));
            }
        }
        return Terms.and(pairs);
    }
}

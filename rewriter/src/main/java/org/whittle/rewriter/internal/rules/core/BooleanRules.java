package org.whittle.rewriter.internal.rules.core;

import static org.whittle.terms.Terms.TRUE;
import static org.whittle.terms.Terms.not;
import static org.whittle.terms.Terms.or;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.rules.TheoryRules;
import org.whittle.rewriter.internal.rules.Vocabulary;
import org.whittle.rewriter.internal.rules.quant.QuantifierRules;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Theory;

/**
 * The connectives. What remains is {@code not}, {@code and}, {@code or}, {@code =} and {@code ite}. Negations are not
 * pushed inwards, which would copy every formula that occurs with both signs. Every input meets these rules before
 * the JIT has run, so none needs the reader or the matcher.
 */
public final class BooleanRules extends TheoryRules {
    public static final TheoryRules INSTANCE = new BooleanRules();

    private static final Vocabulary V =
            new Vocabulary(Theory.CORE, "(a Bool) (b Bool) (c Bool) (k Bool :value) (others Bool :rest)");

    /** A wider connective that is copied into each of its parents loses the sharing of its gate. */
    private static final int WIDEST_COPIED = 8;

    private BooleanRules() {}

    @Override
    protected List<Declaration> forOperator(Op head) {
        return switch ((CoreOp) head) {
            case NOT ->
                List.of(
                        V.simple("not-decided", "(not (not a))", "a"),
                        V.simple("not-decided.true", "(not true)", "false"),
                        V.simple("not-decided.false", "(not false)", "true"));
            case AND, OR ->
                List.of(
                        V.code(
                                "junction-normal",
                                Junctions::normal,
                                "(and a b others)",
                                "(or a (not a) others)",
                                "(or a a k b c (not b) (= a b) (= b c) others)",
                                "(and a a true b c (= a c) (= a b) (= b c) others)"),
                        V.code(
                                "junction-absorbs",
                                Junctions::absorb,
                                "(and a (or a b) others)",
                                "(or a (and a b) others)",
                                "(and a (not (and (not a) b)))",
                                "(and a b (not (and a b)))",
                                "(or a (not (or a b)))"),
                        V.code(
                                "junction-decides-iff",
                                Junctions::decideIff,
                                "(and a (= a b) others)",
                                "(or (not b) (not (= a b)))"));
            case IMPLIES ->
                List.of(
                        V.simple("implies-as-or.negated", "(=> (not a) b)", "(or a b)"),
                        V.simple("implies-as-or", "(=> a b)", "(or (not a) b)"));
            case XOR -> List.of(V.simple("xor-as-disequation", "(xor a b)", "(not (= a b))"));
            case FORALL, EXISTS -> QuantifierRules.rules();
            case SYMBOL, VALUE, RECURSIVE, VARIABLE -> List.of();
            case EQ, DISTINCT, ITE -> throw new IllegalArgumentException("'" + head + "' is shared");
        };
    }

    @Override
    protected List<Declaration> forEquations() {
        return List.of(
                V.code("iff-without-signs", BooleanRules::iffWithoutSigns, "(= a k)", "(= (not a) b)", "(= a (not b))"),
                V.code(
                        "iff-with-own-part",
                        BooleanRules::iffWithOwnPart,
                        "(= a (and a b))",
                        "(= (or b a) a)",
                        "(= a (= a b))"),
                CoreRules.orderEquation());
    }

    @Override
    protected List<Declaration> forChoices() {
        return List.of(
                V.simple("ite-as-connective", "(ite a true b)", "(or a b)"),
                V.simple("ite-as-connective.then-condition", "(ite a a b)", "(or a b)"),
                V.simple("ite-as-connective.else-false", "(ite a b false)", "(and a b)"),
                V.simple("ite-as-connective.else-condition", "(ite a b a)", "(and a b)"),
                V.simple("ite-as-connective.then-false", "(ite a false b)", "(and (not a) b)"),
                V.simple("ite-as-connective.then-negation", "(ite a (not a) b)", "(and (not a) b)"),
                V.simple("ite-as-connective.else-true", "(ite a b true)", "(or (not a) b)"),
                V.simple("ite-as-connective.else-negation", "(ite a b (not a))", "(or (not a) b)"),
                V.simple("ite-as-connective.then-opposite", "(ite a (not b) b)", "(= a (not b))"),
                V.simple("ite-as-connective.else-opposite", "(ite a b (not b))", "(= a b)"));
    }

    @Override
    public @Nullable Term neutral(Op operator, Sort sort) {
        return Terms.bool(operator == CoreOp.AND);
    }

    @Override
    public boolean regroups(Op operator) {
        return operator.isAssociative() || operator == CoreOp.XOR;
    }

    @Override
    public int widestCopied(Op link) {
        return WIDEST_COPIED;
    }

    /** The negation, without a double one. */
    public static Term negate(Term formula) {
        return Op.of(formula) == CoreOp.NOT ? formula.argument(0) : not(formula);
    }

    private static @Nullable Term iffWithoutSigns(Term iff) {
        for (int side = 0; side < 2; side++) {
            Term one = iff.argument(side);
            Term other = iff.argument(1 - side);
            if (one.isValue()) {
                return one == TRUE ? other : negate(other);
            }
            if (Op.of(one) == CoreOp.NOT) {
                return not(Terms.eq(one.argument(0), other));
            }
        }
        return null;
    }

    private static @Nullable Term iffWithOwnPart(Term iff) {
        boolean leftIsPart = iff.argument(0).height() < iff.argument(1).height();
        Term part = iff.argument(leftIsPart ? 0 : 1);
        Term whole = iff.argument(leftIsPart ? 1 : 0);
        if (whole.arity() != 2 || (whole.argument(0) != part && whole.argument(1) != part)) {
            return null;
        }
        Term other = whole.argument(whole.argument(0) == part ? 1 : 0);
        if (!(whole.family() instanceof CoreOp head)) {
            return null;
        }
        return switch (head) {
            case AND -> or(not(part), other);
            case OR -> or(part, not(other));
            case EQ -> other;
            default -> null;
        };
    }
}

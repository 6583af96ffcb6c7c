package org.whittle.rewriter.internal.rules.sets;

import static org.whittle.terms.Sets.member;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.rules.RuleRegistry;
import org.whittle.rewriter.internal.rules.TheoryRules;
import org.whittle.rewriter.internal.rules.Vocabulary;
import org.whittle.terms.Sets;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.sets.SetOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.model.Model;

/**
 * Finite sets. An expression over few atoms gets the form of its {@link Venn} diagram; the laws here serve the larger
 * ones. Membership goes down to the atoms, and {@link SetAtomRules} has comparisons and sizes. The universe is an
 * ordinary set to these rules.
 */
public final class SetRules extends TheoryRules {
    public static final TheoryRules INSTANCE = new SetRules();

    static final Vocabulary V = new Vocabulary(
            Theory.SETS,
            "(a (Set ?T)) (b (Set ?T)) (c (Set ?T)) (d (Set ?T)) (x ?T) (y ?T)"
                    + " (k ?T :value) (l ?T :value) (i Int) (j Int) (n Int) (p Bool) (others (Set ?T) :rest)");

    private SetRules() {}

    @Override
    protected List<Declaration> forOperator(Op head) {
        return switch ((SetOp) head) {
            case SET_UNION ->
                List.of(
                        operandsNormal(),
                        V.rule("union-absorbs-inter", "(set.union a (set.inter a b))", "a"),
                        V.rule("union-absorbs-minus", "(set.union a (set.minus a b))", "a"),
                        fromDiagram());
            case SET_INTER ->
                List.of(
                        operandsNormal(),
                        foldListed(),
                        V.rule("inter-absorbs-union", "(set.inter a (set.union a b))", "a"),
                        V.rule("inter-with-removed", "(set.inter a (set.minus b a))", "(as set.empty (Set ?T))"),
                        fromDiagram());
            case SET_MINUS ->
                List.of(
                        V.code(
                                "minus-decided",
                                SetRules::decideDifference,
                                "(set.minus a a)",
                                "(set.minus a (as set.empty (Set ?T)))",
                                "(set.minus (as set.empty (Set ?T)) a)"),
                        foldListed(),
                        V.rule("minus-superset", "(set.minus a (set.union a b))", "(as set.empty (Set ?T))"),
                        V.rule("minus-twice", "(set.minus a (set.minus a b))", "(set.inter a b)"),
                        fromDiagram());
            case SET_RANGE ->
                List.of(V.code("range-decided", SetRules::decideRange, "(set.range i i)", "(set.range k l)"));
            case SET_MEMBER ->
                List.of(
                        foldListed(),
                        V.code(
                                "member-of-operation",
                                SetRules::memberOfOperation,
                                "(set.member x (set.union a (set.singleton y)))",
                                "(set.member x (set.minus (set.inter a b) c))",
                                "(set.member x (ite p a (as set.empty (Set ?T))))",
                                "(set.member n (set.range i j))"));
            case SET_SUBSET -> SetAtomRules.forInclusions();
            case SET_CARD -> SetAtomRules.forSizes();
            case SET_CHOOSE -> List.of(V.rule("choose-only-member", "(set.choose (set.singleton x))", "x"));
            case SET_EMPTY, SET_SINGLETON -> List.of();
        };
    }

    @Override
    protected List<Declaration> forEquations() {
        return SetAtomRules.forEquations();
    }

    @Override
    public boolean isLiteral(Op constant) {
        return constant == SetOp.SET_EMPTY;
    }

    /** The universe need not hold every set, so an intersection has none. */
    @Override
    public @Nullable Term neutral(Op operator, Sort sort) {
        return operator == SetOp.SET_UNION ? Sets.emptySet(sort.element()) : null;
    }

    private static Declaration operandsNormal() {
        return V.code(
                "set-operands-normal",
                SetRules::normalOperands,
                "(set.union a b a others)",
                "(set.inter a b a others)",
                "(set.union a (as set.empty (Set ?T)) others)",
                "(set.inter a (as set.empty (Set ?T)) others)");
    }

    private static Declaration fromDiagram() {
        return V.code(
                "set-from-diagram",
                Venn::normalForm,
                "(set.union (set.inter a b) (set.inter a c) (set.minus d a))",
                "(set.minus (set.union a b) (set.inter a b))",
                "(set.inter (set.minus a b) (set.minus c d))",
                "(set.minus (set.minus a b) (set.minus c (set.union d a)))");
    }

    static Declaration foldListed() {
        return V.code(
                "fold-listed-sets",
                SetRules::fold,
                "(set.minus (set.union (set.singleton k) (set.singleton l)) (set.singleton l))",
                "(set.inter (set.singleton k) (set.singleton l))",
                "(set.card (set.union (set.singleton k) (set.singleton l)))",
                "(set.subset (set.singleton k) (set.range l k))",
                "(set.member k (set.range l k))");
    }

    static boolean isEmpty(Term set) {
        return Op.of(set) == SetOp.SET_EMPTY;
    }

    static Term emptyLike(Term set) {
        return Sets.emptySet(set.sort().element());
    }

    /** The operands of a union, or else the set itself. */
    static Term[] partsOf(Term set) {
        return Op.of(set) == SetOp.SET_UNION ? set.argumentArray() : new Term[] {set};
    }

    /** Whether this is a singleton of a literal, or a range between two. */
    static boolean isLiteralPart(Term set) {
        return (Op.of(set) == SetOp.SET_SINGLETON || Op.of(set) == SetOp.SET_RANGE)
                && RuleRegistry.isLiteral(set.argument(0))
                && RuleRegistry.isLiteral(set.argument(set.arity() - 1));
    }

    /** Whether the set is a union of singletons of literals. */
    public static boolean isListed(Term set) {
        for (Term part : partsOf(set)) {
            if (Op.of(part) != SetOp.SET_SINGLETON || !isLiteralPart(part)) {
                return false;
            }
        }
        return true;
    }

    private static Term normalOperands(Term operation) {
        Term[] sets = operation.argumentArray();
        Arrays.sort(sets);
        int kept = 0;
        for (Term set : sets) {
            if (isEmpty(set) && Op.of(operation) == SetOp.SET_INTER) {
                return set;
            }
            if (!isEmpty(set) && (kept == 0 || sets[kept - 1] != set)) {
                sets[kept++] = set;
            }
        }
        return kept == 0 ? emptyLike(operation) : operation.withArguments(Arrays.copyOf(sets, kept));
    }

    private static @Nullable Term decideDifference(Term difference) {
        Term set = difference.argument(0);
        Term removed = difference.argument(1);
        return set == removed ? emptyLike(set) : isEmpty(set) || isEmpty(removed) ? set : null;
    }

    /** A set is not computed from ranges, since its value would list their elements. */
    private static @Nullable Term fold(Term term) {
        for (int i = 0; i < term.arity(); i++) {
            for (Term part : partsOf(term.argument(i))) {
                boolean isListed = isLiteralPart(part)
                        && (Op.of(part) == SetOp.SET_SINGLETON || !term.sort().isSet());
                if (!isListed && !RuleRegistry.isLiteral(part)) {
                    return null;
                }
            }
        }
        return Model.empty().evaluate(term).get().term();
    }

    private static @Nullable Term decideRange(Term range) {
        if (range.argument(0) == range.argument(1)) {
            return Sets.singleton(range.argument(0));
        }
        return isLiteralPart(range) && !Model.empty().bool(member(range.argument(0), range)) ? emptyLike(range) : null;
    }

    private static @Nullable Term memberOfOperation(Term membership) {
        Term element = membership.argument(0);
        Term set = membership.argument(1);
        Op head = Op.of(set);
        if (head == SetOp.SET_EMPTY) {
            return Terms.FALSE;
        }
        if (head == SetOp.SET_SINGLETON) {
            return Terms.eq(element, set.argument(0));
        }
        if (head == SetOp.SET_RANGE) {
            return element.sort() == Sort.INT
                    ? Terms.and(Terms.le(set.argument(0), element), Terms.le(element, set.argument(1)))
                    : null;
        }
        if (head == SetOp.SET_UNION) {
            return Terms.or(memberships(element, set));
        }
        if (head == SetOp.SET_INTER) {
            return Terms.and(memberships(element, set));
        }
        if (head == SetOp.SET_MINUS) {
            return Terms.and(member(element, set.argument(0)), Terms.not(member(element, set.argument(1))));
        }
        if (head == CoreOp.ITE) {
            return Terms.ite(set.argument(0), member(element, set.argument(1)), member(element, set.argument(2)));
        }
        return null;
    }

    private static Term[] memberships(Term element, Term operation) {
        Term[] memberships = operation.argumentArray();
        for (int i = 0; i < memberships.length; i++) {
            memberships[i] = member(element, memberships[i]);
        }
        return memberships;
    }
}

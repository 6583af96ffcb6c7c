package org.whittle.rewriter.internal.rules.relations;

import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.rules.TheoryRules;
import org.whittle.rewriter.internal.rules.Vocabulary;
import org.whittle.rewriter.internal.rules.sets.SetRules;
import org.whittle.terms.Budget;
import org.whittle.terms.Relations;
import org.whittle.terms.Sets;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.Tuples;
import org.whittle.terms.internal.datatypes.TupleSorts;
import org.whittle.terms.internal.relations.RelationMeaning;
import org.whittle.terms.internal.relations.RelationOp;
import org.whittle.terms.internal.relations.Rows;
import org.whittle.terms.internal.sets.SetOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.SetValue;
import org.whittle.terms.model.Value;

/**
 * Relations, beside the rules of sets. Transposes go down to the atoms, short chains of joins lean to the left, and
 * listed relations are computed. Memberships and sizes pass the operators that need no witness. The other laws between
 * binary relations are {@linkplain MinedRelationRules mined}.
 */
public final class RelationRules extends TheoryRules {
    public static final TheoryRules INSTANCE = new RelationRules();

    /** A larger result is left to the engine, which may not need all of it. */
    private static final int MOST_FOLDED_ROWS = 2_000;

    /** Regrouping copies the right operand, which repeated squaring would make exponential. */
    private static final int HIGHEST_REGROUPED = 5;

    static final Vocabulary V = new Vocabulary(
            Theory.RELATIONS,
            "(a (Relation ?T ?T)) (b (Relation ?T ?T)) (c (Relation ?T ?T)) (s (Relation ?T)) (t (Relation ?T))"
                    + " (wide (Relation ?T Bool ?T)) (x ?T) (y ?T) (k ?T :value) (l ?T :value)"
                    + " (pair (Tuple ?T ?T)) (triple (Tuple ?T Bool ?T))");

    private RelationRules() {}

    @Override
    protected List<Declaration> forOperator(Op head) {
        List<Declaration> rules =
                new ArrayList<>(head instanceof SetOp ofSets ? forSets(ofSets) : forOwn((RelationOp) head));
        rules.addAll(MinedRelationRules.of(head));
        return rules;
    }

    private static List<Declaration> forOwn(RelationOp head) {
        List<Declaration> rules = new ArrayList<>(List.of(V.code(
                "fold-listed-relations",
                RelationRules::fold,
                "(rel.join wide (as set.empty (Relation ?T)))",
                "(rel.join (set.singleton (tuple k l)) (set.insert (tuple l k) (set.singleton (tuple k k))))",
                "(rel.product (set.singleton (tuple k l)) (set.singleton (tuple l)))",
                "(rel.iden (set.singleton (tuple k)))",
                "(rel.tclosure (set.insert (tuple l k) (set.singleton (tuple k l))))")));
        rules.addAll(
                switch (head) {
                    case REL_TRANSPOSE ->
                        List.of(V.code(
                                "transpose-inwards",
                                RelationRules::transposeInwards,
                                "(rel.transpose (rel.join wide (rel.transpose a)))",
                                "(rel.transpose (rel.product s (rel.tclosure a)))",
                                "(rel.transpose (set.minus (set.union a (rel.iden s)) (set.inter b c)))",
                                "(rel.transpose (set.singleton triple))"));
                    case REL_JOIN ->
                        List.of(
                                V.code(
                                        "join-leans-left",
                                        RelationRules::leanLeft,
                                        "(rel.join a (rel.join b c))",
                                        "(rel.join s (rel.join wide t))",
                                        "(rel.join a (rel.join s wide))"),
                                V.rule(
                                        "closure-commutes",
                                        "(rel.join (rel.tclosure a) a)",
                                        "(rel.join a (rel.tclosure a))"),
                                V.code(
                                        "image-under-closure",
                                        RelationRules::imageUnderClosure,
                                        "(rel.join s (set.union a (rel.tclosure b)))",
                                        "(rel.join (set.union a b (rel.tclosure c)) s)"));
                    case REL_TCLOSURE ->
                        List.of(V.code(
                                "closure-of-transitive",
                                RelationRules::closureOfTransitive,
                                "(rel.tclosure (rel.tclosure a))",
                                "(rel.tclosure (rel.iden s))",
                                "(rel.tclosure (rel.product s t))",
                                "(rel.tclosure (set.singleton pair))"));

                    case REL_PRODUCT, REL_IDEN -> List.of();
                });
        return rules;
    }

    private static List<Declaration> forSets(SetOp head) {
        return switch (head) {
            case SET_MEMBER ->
                List.of(V.code(
                        "member-of-relation",
                        RelationRules::memberOfOperation,
                        "(set.member triple (rel.transpose wide))",
                        "(set.member (tuple x y x) (rel.product s a))",
                        "(set.member pair (rel.iden s))",
                        "(set.member triple (rel.join (set.singleton pair) wide))",
                        "(set.member (tuple x) (rel.join a (set.singleton (tuple y))))"));
            case SET_CARD ->
                List.of(V.code(
                        "card-of-relation",
                        RelationRules::sizeOfOperation,
                        "(set.card (rel.transpose wide))",
                        "(set.card (rel.iden s))",
                        "(set.card (rel.product s a))"));
            default -> List.of();
        };
    }

    private static @Nullable Term fold(Term operation, Budget budget) {
        if (operation.arguments().exists(operand -> operand.is(SetOp.SET_EMPTY))) {
            return Sets.emptySet(operation.sort().element());
        }

        if (!operation.arguments().forAll(SetRules::isListed)) {
            return null;
        }
        Value[] operands = operation.arguments().map(Model.empty()::set).toJavaArray(SetValue[]::new);
        Value result = RelationMeaning.of(operation, operands, budget, MOST_FOLDED_ROWS);
        return result == null ? null : result.term();
    }

    private static @Nullable Term transposeInwards(Term transpose) {
        Term relation = transpose.argument(0);
        if (Rows.width(relation) < 2 || relation.is(RelationOp.REL_IDEN)) {
            return relation;
        }
        if (relation.is(RelationOp.REL_TRANSPOSE)) {
            return relation.argument(0);
        }
        if (relation.is(SetOp.SET_SINGLETON)) {
            return Sets.singleton(
                    Tuples.tuple(Rows.reversed(fieldsOf(relation.argument(0))).toArray(new Term[0])));
        }
        boolean isOwn = relation.family() instanceof RelationOp;
        if (isOwn || relation.is(SetOp.SET_UNION) || relation.is(SetOp.SET_INTER) || relation.is(SetOp.SET_MINUS)) {
            Seq<Term> operands = relation.arguments().map(Relations::transpose);
            return relation.operator().apply((isOwn ? operands.reverse() : operands).toJavaArray(Term[]::new));
        }
        return null;
    }

    /** With one column in the middle, both joins would take it. A wide relation on the left would make a wider one. */
    private static @Nullable Term leanLeft(Term join) {
        Term right = join.argument(1);
        return right.is(RelationOp.REL_JOIN)
                        && Rows.width(right.argument(0)) > 1
                        && Rows.width(join.argument(0)) <= 2
                        && right.height() <= HIGHEST_REGROUPED
                ? Relations.join(Relations.join(join.argument(0), right.argument(0)), right.argument(1))
                : null;
    }

    private static List<Term> fieldsOf(Term tuple) {
        return List.of(TupleSorts.fieldsOf(tuple));
    }

    private static @Nullable Term memberOfOperation(Term membership) {
        Term relation = membership.argument(1);
        if (Rows.hasDefinedMembership(relation)) {
            return Terms.and(Rows.definedMembership(fieldsOf(membership.argument(0)), relation));
        }
        return relation.is(RelationOp.REL_JOIN) ? memberOfJoin(fieldsOf(membership.argument(0)), relation) : null;
    }

    /** A single row on either side gives the field at which the two meet. */
    private static @Nullable Term memberOfJoin(List<Term> row, Term join) {
        Term left = join.argument(0);
        Term right = join.argument(1);
        if (!left.is(SetOp.SET_SINGLETON) && !right.is(SetOp.SET_SINGLETON)) {
            return null;
        }
        Term middle = left.is(SetOp.SET_SINGLETON)
                ? Rows.last(fieldsOf(left.argument(0)))
                : fieldsOf(right.argument(0)).get(0);
        return Terms.and(Rows.meetingAt(middle, row, join));
    }

    private static @Nullable Term sizeOfOperation(Term size) {
        Term relation = size.argument(0);
        return Rows.hasDefinedMembership(relation) ? Rows.definedSize(relation) : null;
    }

    /** The engine follows a closure that is joined directly only from the rows that meet it. */
    private static @Nullable Term imageUnderClosure(Term join) {
        int position = Rows.width(join.argument(0)) == 1 ? 1 : 0;
        Term union = join.argument(position);
        if (Rows.width(join.argument(1 - position)) > 1 || !union.is(SetOp.SET_UNION)) {
            return null;
        }
        Seq<Term> closures = union.arguments().filter(part -> part.is(RelationOp.REL_TCLOSURE));
        if (closures.isEmpty()) {
            return null;
        }
        Seq<Term> others = union.arguments().removeAll(closures);
        Seq<Term> parts = others.isEmpty() ? closures : closures.append(Sets.union(others.toJavaArray(Term[]::new)));
        return Sets.union(parts.map(part ->
                        position == 1 ? Relations.join(join.argument(0), part) : Relations.join(part, join.argument(1)))
                .toJavaArray(Term[]::new));
    }

    private static @Nullable Term closureOfTransitive(Term closure) {
        Term relation = closure.argument(0);
        boolean isTransitive = relation.is(RelationOp.REL_TCLOSURE)
                || relation.is(RelationOp.REL_IDEN)
                || relation.is(SetOp.SET_SINGLETON)
                || (relation.is(RelationOp.REL_PRODUCT) && Rows.width(relation.argument(0)) == 1);
        return isTransitive ? relation : null;
    }
}

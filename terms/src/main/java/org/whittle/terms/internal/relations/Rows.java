package org.whittle.terms.internal.relations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.whittle.terms.Sets;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.datatypes.TupleSorts;

/** What the operators do to single rows, whether those are of sorts, values, terms or nodes. */
public final class Rows {
    private Rows() {}

    public static <T> List<T> concatenated(List<T> left, List<T> right) {
        List<T> row = new ArrayList<>(left);
        row.addAll(right);
        return row;
    }

    /** Without the last field of the left and the first of the right. */
    public static <T> List<T> joined(List<T> left, List<T> right) {
        return concatenated(left.subList(0, left.size() - 1), right.subList(1, right.size()));
    }

    public static <T> List<T> reversed(List<T> row) {
        List<T> backwards = new ArrayList<>(row);
        Collections.reverse(backwards);
        return backwards;
    }

    public static <T> T last(List<T> row) {
        return row.get(row.size() - 1);
    }

    /** The number of columns of a relation. */
    public static int width(Term relation) {
        return relation.sort().element().arguments().size();
    }

    /** The formula that the row is in the relation. */
    public static Term isIn(List<Term> row, Term relation) {
        return Sets.member(
                TupleSorts.constructorOf(relation.sort().element()).apply(row.toArray(new Term[0])), relation);
    }

    /** Whether {@link #definedMembership} applies: a row of a join or a closure needs a witness. */
    public static boolean hasDefinedMembership(Term relation) {
        return relation.is(RelationOp.REL_TRANSPOSE)
                || relation.is(RelationOp.REL_PRODUCT)
                || relation.is(RelationOp.REL_IDEN);
    }

    public static Sort sharedColumn(Term join) {
        return join.argument(1).sort().element().arguments().head();
    }

    /** The memberships in the operands that put the row into a join, by way of this field. */
    public static List<Term> meetingAt(Term middle, List<Term> row, Term join) {
        int kept = width(join.argument(0)) - 1;
        return List.of(
                isIn(concatenated(row.subList(0, kept), List.of(middle)), join.argument(0)),
                isIn(concatenated(List.of(middle), row.subList(kept, row.size())), join.argument(1)));
    }

    /** The size of a transpose, a product or an identity, over the sizes of the operands. */
    public static Term definedSize(Term relation) {
        return Terms.mul(relation.arguments().map(Sets::cardinality).toJavaArray(Term[]::new));
    }

    /** The atoms over the operands that all hold just if the row is in a transpose, a product or an identity. */
    public static List<Term> definedMembership(List<Term> row, Term relation) {
        Term first = relation.argument(0);
        if (relation.is(RelationOp.REL_TRANSPOSE)) {
            return List.of(isIn(reversed(row), first));
        }
        int width = width(first);
        return List.of(
                isIn(row.subList(0, width), first),
                relation.is(RelationOp.REL_IDEN)
                        ? Terms.eq(row.get(0), row.get(1))
                        : isIn(row.subList(width, row.size()), relation.argument(1)));
    }
}

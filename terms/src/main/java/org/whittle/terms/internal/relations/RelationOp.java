package org.whittle.terms.internal.relations;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Operator;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Term;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Semantics;
import org.whittle.terms.internal.theory.Syntax;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.internal.theory.Typing;
import org.whittle.terms.model.Value;

/** The operators of relational algebra. Each is monotone, and gives the empty relation if an argument is empty. */
@SuppressWarnings("ImmutableEnumChecker") // A syntax does not change once it is declared.
public enum RelationOp implements Op {
    REL_JOIN(Syntax.leftFold("rel.join")) {
        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            List<Sort> left = columns(arguments, 0);
            List<Sort> right = columns(arguments, 1);
            if (left.isEmpty() || right.isEmpty() || left.size() + right.size() == 2) {
                throw new SortException("'rel.join' needs a column on each side to match, and one more to keep");
            }
            Sort shared = left.get(left.size() - 1);
            if (right.get(0) != shared) {
                throw Typing.mismatch(this, arguments, 1, "a relation whose first column is " + shared);
            }
            return relation(Rows.joined(left, right));
        }
    },
    REL_PRODUCT(Syntax.leftFold("rel.product")) {
        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            return relation(Rows.concatenated(columns(arguments, 0), columns(arguments, 1)));
        }
    },
    REL_TRANSPOSE(Syntax.unary("rel.transpose")) {
        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            return relation(Rows.reversed(columns(arguments, 0)));
        }
    },
    REL_IDEN(Syntax.unary("rel.iden")) {
        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            List<Sort> columns = columns(arguments, 0);
            if (columns.size() != 1) {
                throw Typing.mismatch(this, arguments, 0, "a relation with one column");
            }
            return relation(Rows.concatenated(columns, columns));
        }
    },
    REL_TCLOSURE(Syntax.unary("rel.tclosure")) {
        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            List<Sort> columns = columns(arguments, 0);
            if (columns.size() != 2 || columns.get(0) != columns.get(1)) {
                throw Typing.mismatch(this, arguments, 0, "a relation with two columns of one sort");
            }
            return arguments[0].sort();
        }
    };

    private final Syntax syntax;

    RelationOp(Syntax syntax) {
        this.syntax = syntax.declaring(this);
    }

    @Override
    public Theory theory() {
        return Theory.RELATIONS;
    }

    @Override
    public Syntax syntax() {
        return syntax;
    }

    @Override
    public @Nullable Value meaning(Term term, Value[] arguments, Semantics model) {
        return RelationMeaning.of(term, arguments, model.budget(), RelationMeaning.MOST_ROWS);
    }

    @Override
    public boolean membersNeedWitnesses() {
        return this == REL_JOIN || this == REL_TCLOSURE;
    }

    List<Sort> columns(Term[] arguments, int position) {
        if (!arguments[position].sort().isRelation()) {
            throw Typing.mismatch(this, arguments, position, "a relation");
        }
        return arguments[position].sort().element().arguments().toJavaList();
    }

    private static Sort relation(List<Sort> columns) {
        return Sort.relation(columns.toArray(new Sort[0]));
    }

    @Override
    public String toString() {
        return symbolName();
    }
}

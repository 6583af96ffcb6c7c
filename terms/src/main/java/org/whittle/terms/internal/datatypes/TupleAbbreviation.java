package org.whittle.terms.internal.datatypes;

import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Tuples;
import org.whittle.terms.internal.theory.Abbreviation;
import org.whittle.terms.internal.theory.Use;

/** The names on tuples. Each stands for the constructor or the selectors of the datatype that its arguments give. */
enum TupleAbbreviation implements Abbreviation {
    TUPLE("tuple", Indices.NONE) {
        @Override
        public Term expand(Use use) {
            Sort sort = use.ascribed();
            return sort != null && sort.isTuple()
                    ? TupleSorts.constructorOf(sort).apply(use.arguments())
                    : Tuples.tuple(use.arguments());
        }
    },
    UNIT("tuple.unit", Indices.NONE) {
        @Override
        public Term expand(Use use) {
            return Tuples.tuple(use.arguments(0));
        }
    },
    IS_TUPLE("is-tuple", Indices.NONE),
    IS_UNIT("is-tuple.unit", Indices.NONE),
    SELECT(TupleSorts.SELECT, Indices.NUMERALS) {
        @Override
        public Term expand(Use use) {
            use.indices(1);
            return Tuples.tupleSelect(use.onlyArgument(), use.smallIndex(0));
        }
    },
    UPDATE("tuple.update", Indices.NUMERALS) {
        @Override
        public Term expand(Use use) {
            use.indices(1);
            Term[] arguments = use.arguments(2);
            return Tuples.tupleUpdate(arguments[0], use.smallIndex(0), arguments[1]);
        }
    },
    PROJECT("tuple.project", Indices.NUMERALS) {
        @Override
        public Term expand(Use use) {
            int[] positions = new int[use.indices().size()];
            for (int i = 0; i < positions.length; i++) {
                positions[i] = use.smallIndex(i);
            }
            return Tuples.tupleProject(use.onlyArgument(), positions);
        }
    },
    PROJECT_NOTHING("tuple.project", Indices.NONE) {
        @Override
        public Term expand(Use use) {
            return PROJECT.expand(use);
        }
    };

    private final String symbolName;
    private final Indices indices;

    TupleAbbreviation(String symbolName, Indices indices) {
        this.symbolName = symbolName;
        this.indices = indices;
    }

    @Override
    public String symbolName() {
        return symbolName;
    }

    @Override
    public Indices indices() {
        return indices;
    }

    /** Unless it says otherwise, a name is that of the tester. */
    @Override
    public Term expand(Use use) {
        Term tuple = use.onlyArgument();
        return TupleSorts.constructorOf(tuple.sort()).tester().apply(tuple);
    }
}

package org.whittle.terms.internal.sets;

import org.whittle.terms.Sets;
import org.whittle.terms.SortException;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.Abbreviation;
import org.whittle.terms.internal.theory.Use;

/** The names on sets that are no operators. */
enum SetAbbreviation implements Abbreviation {
    UNIVERSE("set.universe") {
        @Override
        public Term expand(Use use) {
            use.arguments(0);
            return Sets.universe(SetOp.ascribedElement(use.name(), use.ascribed()));
        }
    },
    /** One union of all the singletons and the set, which comes last. */
    INSERT("set.insert") {
        @Override
        public Term expand(Use use) {
            Term[] parts = use.arguments().clone();
            int last = parts.length - 1;
            if (last < 1 || !parts[last].sort().isSet()) {
                throw new SortException("'set.insert' takes one or more elements and then a set");
            }
            for (int i = 0; i < last; i++) {
                parts[i] = Sets.singleton(
                        Terms.convert(parts[i], parts[last].sort().element()));
            }
            return Sets.union(parts);
        }
    },
    COMPLEMENT("set.complement") {
        @Override
        public Term expand(Use use) {
            return Sets.complement(use.onlyArgument());
        }
    },
    IS_SINGLETON("set.is_singleton") {
        @Override
        public Term expand(Use use) {
            return Sets.isSingleton(use.onlyArgument());
        }
    },
    IS_EMPTY("set.is_empty") {
        @Override
        public Term expand(Use use) {
            return Sets.isEmpty(use.onlyArgument());
        }
    };

    private final String symbolName;

    SetAbbreviation(String symbolName) {
        this.symbolName = symbolName;
    }

    @Override
    public String symbolName() {
        return symbolName;
    }
}

package org.whittle.proofs.internal.datatypes;

import java.util.ArrayList;
import java.util.List;
import org.whittle.proofs.internal.Axiom;
import org.whittle.proofs.internal.ProofRule;
import org.whittle.terms.Constructor;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.Tester;

/** What constructors, selectors and testers mean. */
public enum DatatypeAxiom implements Axiom {
    /** The selectors of a constructed term give its arguments. */
    FIELD {
        @Override
        public List<Term> formulas(Term... arguments) {
            Term built = arguments[0];
            return ((Constructor) built.operator())
                    .selectors()
                    .map(selector -> Terms.eq(selector.apply(built), built.argument(selector.position())))
                    .asJava();
        }
    },

    TESTER {
        @Override
        public List<Term> formulas(Term... arguments) {
            Term test = arguments[0];
            return List.of(Terms.eq(test, isBuiltBy(((Tester) test.operator()).constructor(), test.argument(0))));
        }
    },

    /** Some constructor has built the term. */
    CONSTRUCTOR_CASES {
        @Override
        public List<Term> formulas(Term... arguments) {
            ProofRule.require(arguments[0].sort().isDatatype());
            return List.of(Terms.or(arguments[0]
                    .sort()
                    .datatype()
                    .constructors()
                    .map(constructor -> isBuiltBy(constructor, arguments[0]))));
        }
    },

    /** Different constructors build different values. */
    CONSTRUCTOR_CLASH {
        @Override
        public List<Term> formulas(Term... arguments) {
            ProofRule.require(((Constructor) arguments[0].operator()).position()
                    != ((Constructor) arguments[1].operator()).position());
            return List.of(Terms.not(Terms.eq(arguments[0], arguments[1])));
        }
    },

    /** For pairs of a constructed term and one of its arguments: not each such argument equals the next pair's term. */
    ACYCLICITY {
        @Override
        public List<Term> formulas(Term... arguments) {
            ProofRule.require(arguments.length > 0 && arguments.length % 2 == 0);
            List<Term> broken = new ArrayList<>();
            for (int i = 0; i < arguments.length; i += 2) {
                ProofRule.require(arguments[i].operator() instanceof Constructor
                        && arguments[i].arguments().contains(arguments[i + 1]));
                broken.add(Terms.not(Terms.eq(arguments[i + 1], arguments[(i + 2) % arguments.length])));
            }
            return List.of(Terms.or(broken));
        }
    };

    private static Term isBuiltBy(Constructor constructor, Term term) {
        return Terms.eq(
                term,
                constructor.apply(constructor
                        .selectors()
                        .map(selector -> selector.apply(term))
                        .toJavaArray(Term[]::new)));
    }
}

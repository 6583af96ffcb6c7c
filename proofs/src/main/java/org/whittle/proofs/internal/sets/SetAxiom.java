package org.whittle.proofs.internal.sets;

import java.util.List;
import org.whittle.proofs.internal.Axiom;
import org.whittle.proofs.internal.ProofRule;
import org.whittle.terms.Sets;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.sets.SetOp;

/** What the operators on sets mean, but for sizes. */
public enum SetAxiom implements Axiom {
    /** For an element and a set that an operator has made. */
    MEMBERSHIP {
        @Override
        public List<Term> formulas(Term... arguments) {
            Term element = arguments[0];
            Term set = arguments[1];
            return List.of(Terms.eq(Sets.member(element, set), definition(element, set)));
        }
    },

    /** For two sets, or for two sets and an element. */
    SUBSET {
        @Override
        public List<Term> formulas(Term... arguments) {
            Term subset = Sets.subset(arguments[0], arguments[1]);
            return List.of(
                    arguments.length == 2
                            ? Terms.eq(subset, Sets.isEmpty(Sets.difference(arguments[0], arguments[1])))
                            : Terms.or(
                                    Terms.not(subset),
                                    Terms.not(Sets.member(arguments[2], arguments[0])),
                                    Sets.member(arguments[2], arguments[1])));
        }
    },

    CHOSEN_MEMBER {
        @Override
        public List<Term> formulas(Term... arguments) {
            return List.of(Terms.or(Sets.isEmpty(arguments[0]), Sets.member(Sets.choose(arguments[0]), arguments[0])));
        }
    };

    public static boolean definesMembers(Term set) {
        return (set.family() instanceof SetOp && !set.is(SetOp.SET_CHOOSE))
                && (!set.is(SetOp.SET_RANGE) || set.sort().element() == Sort.INT);
    }

    private static Term definition(Term element, Term set) {
        ProofRule.require(definesMembers(set));
        return switch ((SetOp) set.family()) {
            case SET_EMPTY -> Terms.FALSE;
            case SET_SINGLETON -> Terms.eq(element, set.argument(0));
            case SET_RANGE -> Terms.and(Terms.le(set.argument(0), element), Terms.le(element, set.argument(1)));
            case SET_UNION -> Terms.or(set.arguments().map(part -> Sets.member(element, part)));
            case SET_INTER -> Terms.and(set.arguments().map(part -> Sets.member(element, part)));
            case SET_MINUS ->
                Terms.and(Sets.member(element, set.argument(0)), Terms.not(Sets.member(element, set.argument(1))));
            case SET_MEMBER, SET_SUBSET, SET_CARD, SET_CHOOSE ->
                throw new IllegalArgumentException("no set is defined by " + set.operator());
        };
    }
}

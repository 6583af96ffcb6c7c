package org.whittle.proofs.internal.core;

import org.whittle.proofs.internal.FoldedLiterals;
import org.whittle.terms.Binder;
import org.whittle.terms.Constructor;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.core.CoreOp;

/** What the true equations say of the terms in them, and so of other atoms. */
final class KnownValues {
    private final TruthValues truths;

    /** Each term here equals its entry, which is a literal or is lower. So following them comes to an end. */
    private final TermMap<Term> equals = new TermMap<>();

    KnownValues(TruthValues truths) {
        this.truths = truths;
    }

    /** Passes knowledge to and from the atoms at the top of a formula. */
    void relateAtomsOf(Term formula) {
        Term top = TruthValues.atomOf(formula);
        if (!TruthValues.isConnective(top)) {
            relate(top);
            return;
        }
        for (int i = 0; i < top.arity(); i++) {
            Term atom = TruthValues.atomOf(top.argument(i));
            if (!TruthValues.isConnective(atom)) {
                relate(atom);
            }
        }
    }

    private void relate(Term atom) {
        if (!atom.is(CoreOp.EQ)) {
            Term value = reduced(atom);
            if (value.isValue()) {
                truths.assign(atom, value == Terms.TRUE);
            }
            return;
        }
        Term left = reduced(atom.argument(0));
        Term right = reduced(atom.argument(1));
        if (left == right || (isLiteral(left) && isLiteral(right))) {
            truths.assign(atom, left == right);
        }
        if (truths.of(atom) == 1) {
            note(atom.argument(0), right);
            note(atom.argument(1), left);
        }
    }

    private void note(Term term, Term equal) {
        if (!isLiteral(term) && (isLiteral(equal) || (equal.height() < term.height() && !equals.containsKey(term)))) {
            equals.put(term, equal);
        }
    }

    /** Follows the equations and the branches that are taken, and then evaluates an operator on values. */
    private Term reduced(Term term) {
        Term current = followed(term);
        while (current.is(CoreOp.ITE)) {
            int condition = truthOf(current.argument(0));
            if (condition == TruthValues.UNKNOWN) {
                return current;
            }
            current = followed(current.argument(2 - condition));
        }
        return current.arity() > 0
                        && current.arguments()
                                .forAll(argument -> followed(argument).isValue())
                ? evaluated(current)
                : current;
    }

    private Term evaluated(Term term) {
        return term instanceof Binder
                ? term
                : FoldedLiterals.atTop(
                        term.withArguments(term.arguments().map(this::followed).toJavaArray(Term[]::new)));
    }

    private int truthOf(Term condition) {
        int known = truths.of(condition);
        if (known != TruthValues.UNKNOWN || !condition.is(CoreOp.EQ)) {
            return known;
        }
        Term left = followed(condition.argument(0));
        Term right = followed(condition.argument(1));
        return left == right ? 1 : isLiteral(left) && isLiteral(right) ? 0 : TruthValues.UNKNOWN;
    }

    private Term followed(Term term) {
        Term current = term;
        for (Term next = equals.get(current); next != null; next = equals.get(current)) {
            current = next;
        }
        return current;
    }

    /** Whether the term differs from each other such term. */
    private static boolean isLiteral(Term term) {
        return term.isValue() || (term.arity() == 0 && term.operator() instanceof Constructor);
    }
}

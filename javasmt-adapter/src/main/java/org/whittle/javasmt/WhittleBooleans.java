package org.whittle.javasmt;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.sosy_lab.java_smt.basicimpl.AbstractBooleanFormulaManager;
import org.whittle.terms.Operator;
import org.whittle.terms.Operators;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/** Connectives. JavaSMT's users expect them to drop constants, repeats and double negations. */
final class WhittleBooleans extends AbstractBooleanFormulaManager<Term, Sort, Declarations, Operator> {

    WhittleBooleans(WhittleFormulaCreator creator) {
        super(creator);
    }

    @Override
    protected Term makeVariableImpl(String name) {
        return formulaCreator.makeVariable(Sort.BOOL, name);
    }

    @Override
    protected Term makeBooleanImpl(boolean truth) {
        return Terms.bool(truth);
    }

    @Override
    protected Term and(Term left, Term right) {
        return andImpl(List.of(left, right));
    }

    @Override
    protected Term or(Term left, Term right) {
        return orImpl(List.of(left, right));
    }

    @Override
    protected Term andImpl(Collection<Term> conjuncts) {
        return junction(Operators.AND, Terms.TRUE, conjuncts);
    }

    @Override
    protected Term orImpl(Collection<Term> disjuncts) {
        return junction(Operators.OR, Terms.FALSE, disjuncts);
    }

    @Override
    protected Term xor(Term left, Term right) {
        return Terms.xor(left, right);
    }

    @Override
    protected Term equivalence(Term left, Term right) {
        return Terms.eq(left, right);
    }

    @Override
    protected Term implication(Term premise, Term conclusion) {
        return Terms.implies(premise, conclusion);
    }

    @Override
    protected boolean isTrue(Term formula) {
        return formula == Terms.TRUE;
    }

    @Override
    protected boolean isFalse(Term formula) {
        return formula == Terms.FALSE;
    }

    @Override
    protected Term not(Term formula) {
        return negation(formula);
    }

    static Term negation(Term formula) {
        if (formula.isValue()) {
            return Terms.bool(formula == Terms.FALSE);
        }
        return formula.is(Operators.NOT) ? formula.argument(0) : Terms.not(formula);
    }

    @Override
    protected Term ifThenElse(Term condition, Term then, Term otherwise) {
        if (condition.isValue() || then == otherwise) {
            return isFalse(condition) ? otherwise : then;
        }
        if (then.sort().isBool() && then.isValue() && otherwise.isValue()) {
            return isTrue(then) ? condition : not(condition);
        }
        return Terms.ite(condition, then, otherwise);
    }

    private Term junction(Operator connective, Term neutral, Collection<Term> parts) {
        Set<Term> kept = new LinkedHashSet<>(parts);
        kept.remove(neutral);
        if (kept.contains(not(neutral))) {
            return not(neutral);
        }
        return kept.size() > 1
                ? connective.apply(kept.toArray(Term[]::new))
                : kept.stream().findFirst().orElse(neutral);
    }
}

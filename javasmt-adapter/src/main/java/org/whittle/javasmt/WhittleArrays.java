package org.whittle.javasmt;

import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.basicimpl.AbstractArrayFormulaManager;
import org.whittle.terms.Operator;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/** Arrays. */
final class WhittleArrays extends AbstractArrayFormulaManager<Term, Sort, Declarations, Operator> {
    private final WhittleFormulaCreator creator;

    WhittleArrays(WhittleFormulaCreator creator) {
        super(creator);
        this.creator = creator;
    }

    @Override
    protected Term select(Term array, Term index) {
        return Terms.select(array, index);
    }

    @Override
    protected Term store(Term array, Term index, Term element) {
        return Terms.store(array, index, element);
    }

    @Override
    protected Term equivalence(Term left, Term right) {
        return Terms.eq(left, right);
    }

    @Override
    protected <I extends Formula, E extends Formula> Term internalMakeArray(
            String name, FormulaType<I> index, FormulaType<E> element) {
        return creator.makeVariable(Sort.array(creator.sortOf(index), creator.sortOf(element)), name);
    }

    @Override
    protected <I extends Formula, E extends Formula> Term internalMakeArray(
            FormulaType<I> index, FormulaType<E> element, Term filler) {
        return Terms.constArray(creator.sortOf(index), Terms.convert(filler, creator.sortOf(element)));
    }
}

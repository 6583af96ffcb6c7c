package org.whittle.javasmt;

import com.google.common.collect.Maps;
import org.sosy_lab.java_smt.api.FormulaType.EnumerationFormulaType;
import org.sosy_lab.java_smt.basicimpl.AbstractEnumerationFormulaManager;
import org.whittle.terms.Operator;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/** An enumeration is a datatype whose constructors have no fields. */
final class WhittleEnumerations extends AbstractEnumerationFormulaManager<Term, Sort, Declarations, Operator> {

    WhittleEnumerations(WhittleFormulaCreator creator) {
        super(creator);
    }

    @Override
    protected EnumType declareEnumeration0(EnumerationFormulaType type) {
        Sort sort = formulaCreator.getEnv().enumeration(type);
        return new EnumType(type, sort, Maps.toMap(type.getElements(), element -> makeConstantImpl(element, type)));
    }

    @Override
    protected Term makeConstantImpl(String element, EnumerationFormulaType type) {
        return formulaCreator
                .getEnv()
                .enumeration(type)
                .datatype()
                .constructor(element)
                .apply();
    }

    @Override
    protected Term makeVariableImpl(String name, EnumerationFormulaType type) {
        return formulaCreator.makeVariable(formulaCreator.getEnv().enumeration(type), name);
    }

    @Override
    protected Term equivalenceImpl(Term left, Term right) {
        return Terms.eq(left, right);
    }
}

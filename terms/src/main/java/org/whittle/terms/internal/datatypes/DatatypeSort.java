package org.whittle.terms.internal.datatypes;

import java.util.ArrayList;
import java.util.List;
import org.whittle.terms.Constructor;
import org.whittle.terms.Feature;
import org.whittle.terms.Operator;
import org.whittle.terms.Selector;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.model.Value;

/** The sorts whose values are built by constructors. */
public final class DatatypeSort extends SortKind {
    public static final SortKind KIND = new DatatypeSort();

    private DatatypeSort() {
        super(Theory.DATATYPES, "", 0, 0, Feature.DATATYPES);
    }

    @Override
    public Sort instance(int[] indices, Sort[] arguments) {
        throw new SortException("a datatype needs a declaration");
    }

    @Override
    public long size(Sort sort, Domains domains) {
        return DatatypeDomains.of(domains).size(sort);
    }

    @Override
    public Value valueAt(Sort sort, long ordinal, Domains domains) {
        return DatatypeDomains.of(domains).valueAt(sort, ordinal);
    }

    @Override
    public boolean isScalar() {
        return false;
    }

    @Override
    public List<Sort> parts(Sort sort) {
        List<Sort> parts = new ArrayList<>();
        for (Constructor constructor : sort.datatype().constructors()) {
            for (Selector field : constructor.selectors()) {
                parts.add(field.range());
            }
        }
        return parts;
    }

    @Override
    public List<Operator> declaredMakers(Sort sort) {
        return List.copyOf(sort.datatype().constructors().asJava());
    }
}

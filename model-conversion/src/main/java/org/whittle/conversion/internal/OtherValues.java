package org.whittle.conversion.internal;

import org.whittle.conversion.Site;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Constructor;
import org.whittle.terms.Rational;
import org.whittle.terms.Selector;
import org.whittle.terms.Sets;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/**
 * Builds a term that differs from a given one in every model. Not every sort has one: an uninterpreted sort may have a
 * single element, and then so may the arrays and records of it.
 */
final class OtherValues {
    /** How far into arrays and records to look for a part that can differ. */
    private static final int DEPTH = 4;

    private OtherValues() {}

    static boolean exist(Sort sort) {
        return exist(sort, DEPTH);
    }

    private static boolean exist(Sort sort, int depth) {
        if (sort.isArray()) {
            return depth > 0 && exist(sort.element(), depth - 1);
        }
        if (sort.isDatatype()) {
            return sort.datatype().constructors().size() > 1 || (depth > 0 && varyingField(sort, depth) >= 0);
        }
        return sort.isBool() || sort.isNumeric() || sort.isBitVec() || sort.isSet();
    }

    private static int varyingField(Sort record, int depth) {
        return record.datatype().constructors().head().selectors().indexWhere(field -> exist(field.range(), depth - 1));
    }

    /** A term that differs from this one, for whose sort they {@link #exist}. */
    static Term otherThan(Term term, Site site) {
        return otherThan(term, site, DEPTH);
    }

    private static Term otherThan(Term term, Site site, int depth) {
        Sort sort = term.sort();
        if (sort.isArray()) {
            Term index = site.any(sort.index());
            return Terms.store(term, index, otherThan(Terms.select(term, index), site, depth - 1));
        }
        if (sort.isDatatype()) {
            return otherDatatypeValue(term, site, depth);
        }
        if (sort.isSet()) {
            Sort element = sort.element();
            return Terms.ite(Sets.isEmpty(term), Sets.singleton(site.any(element)), Sets.emptySet(element));
        }
        if (sort.isNumeric()) {
            return Terms.add(term, Terms.number(Rational.ONE, sort));
        }
        return sort.isBool() ? Terms.not(term) : BitVectors.bvNot(term);
    }

    private static Term otherDatatypeValue(Term term, Site site, int depth) {
        Constructor first = term.sort().datatype().constructors().head();
        if (term.sort().datatype().constructors().size() > 1) {
            return Terms.ite(first.tester().apply(term), notBuiltBy(first, site), builtBy(first, site));
        }
        Selector field = first.selectors().get(varyingField(term.sort(), depth));
        return withField(field, otherThan(field.apply(term), site, depth - 1), site);
    }

    static Term builtBy(Constructor constructor, Site site) {
        return constructor.apply(anyFields(constructor, site));
    }

    /** Some value of a datatype with several constructors that is built by another one. */
    static Term notBuiltBy(Constructor constructor, Site site) {
        return builtBy(constructor.range().datatype().constructors().get(constructor.position() == 0 ? 1 : 0), site);
    }

    /** Some value in which a field has this content. */
    static Term withField(Selector field, Term content, Site site) {
        Term[] fields = anyFields(field.constructor(), site);
        fields[field.position()] = content;
        return field.constructor().apply(fields);
    }

    private static Term[] anyFields(Constructor constructor, Site site) {
        Term[] fields = new Term[constructor.arity()];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = site.any(constructor.selectors().get(i).range());
        }
        return fields;
    }
}

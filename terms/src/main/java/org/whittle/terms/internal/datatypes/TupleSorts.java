package org.whittle.terms.internal.datatypes;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Constructor;
import org.whittle.terms.DatatypeDeclaration;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Term;
import org.whittle.terms.Tuples;
import org.whittle.terms.internal.theory.SortAbbreviation;

/** The built-in datatypes of tuples: one for each number of fields, with a type parameter for each field. */
public enum TupleSorts implements SortAbbreviation {
    TUPLE("Tuple"),
    UNIT("UnitTuple");

    public static final String SELECT = "tuple.select";

    /** The declaration of each width that has been used. */
    private static final Map<Integer, DatatypeDeclaration> DECLARATIONS = new ConcurrentHashMap<>();

    private final String symbolName;

    TupleSorts(String symbolName) {
        this.symbolName = symbolName;
    }

    @Override
    public String symbolName() {
        return symbolName;
    }

    @Override
    public @Nullable Sort expand(Sort[] arguments) {
        return this == UNIT && arguments.length > 0 ? null : Sort.tuple(arguments);
    }

    public static DatatypeDeclaration declaration(int width) {
        DatatypeDeclaration known = DECLARATIONS.get(width);
        if (known == null) {
            known = declare(width);
            DECLARATIONS.put(width, known);
        }
        return known;
    }

    private static DatatypeDeclaration declare(int width) {
        if (width > Tuples.MAX_WIDTH) {
            throw new SortException("a tuple has at most " + Tuples.MAX_WIDTH + " fields, not " + width);
        }
        String[] parameters = new String[width];
        for (int i = 0; i < width; i++) {
            parameters[i] = "T" + i;
        }
        DatatypeDeclaration declaration = width == 0
                ? DatatypeDeclaration.named(UNIT.symbolName).constructor("tuple.unit")
                : DatatypeDeclaration.named(TUPLE.symbolName, parameters).constructor("tuple");
        for (int i = 0; i < width; i++) {
            declaration = declaration.field(SELECT + i, Sort.uninterpreted(parameters[i]));
        }
        return declaration;
    }

    public static Constructor constructorOf(Sort tuple) {
        if (!tuple.isTuple()) {
            throw new SortException("expected a tuple, not " + tuple);
        }
        return tuple.datatype().constructors().head();
    }

    /** The arguments of a tuple that is written out, and the selections from any other. */
    public static Term[] fieldsOf(Term tuple) {
        Constructor constructor = constructorOf(tuple.sort());
        if (tuple.is(constructor)) {
            return tuple.argumentArray();
        }
        Term[] fields = new Term[constructor.arity()];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = constructor.selectors().get(i).apply(tuple);
        }
        return fields;
    }
}

package org.whittle.javasmt;

import com.google.common.base.Preconditions;
import com.google.common.collect.ImmutableSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.api.FormulaType.EnumerationFormulaType;
import org.whittle.terms.Constructor;
import org.whittle.terms.DatatypeDeclaration;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;

/** The names of one context. Each has one meaning, which texts that are parsed later may use. */
final class Declarations {
    private final Map<String, Symbol> symbols = new HashMap<>();
    private final Map<String, Sort> enumerations = new HashMap<>();
    private final Map<String, Sort> enumerationsByElement = new HashMap<>();
    private long invented;

    Symbol declare(Symbol symbol) {
        declareAll(List.of(symbol));
        return symbol;
    }

    /** Declares none of them if one has a name that is taken. */
    synchronized void declareAll(Iterable<Symbol> declared) {
        Map<String, Symbol> added = new HashMap<>();
        for (Symbol symbol : declared) {
            Symbol earlier = symbols.getOrDefault(symbol.symbolName(), added.getOrDefault(symbol.symbolName(), symbol));
            if (!earlier.equals(symbol)) {
                throw new IllegalArgumentException("'" + symbol.symbolName() + "' is declared as "
                        + signatureOf(earlier) + ", and cannot be " + signatureOf(symbol));
            }
            added.put(symbol.symbolName(), symbol);
        }
        symbols.putAll(added);
        for (Symbol symbol : added.values()) {
            if (isEnumeration(symbol.range())) {
                note(symbol.range());
            }
        }
    }

    static String signatureOf(Symbol symbol) {
        return symbol.domain().mkString("(", " ", ") ") + symbol.range();
    }

    synchronized @Nullable Symbol symbol(String name) {
        return symbols.get(name);
    }

    /** A constant with a name that nothing has yet. */
    synchronized Term invent(String stem, Sort sort) {
        String name;
        do {
            name = stem + "!" + invented++;
        } while (symbols.containsKey(name));
        return declare(Symbol.constant(name, sort)).apply();
    }

    static boolean isEnumeration(Sort sort) {
        return sort.isDatatype() && sort.datatype().constructors().forAll(element -> element.arity() == 0);
    }

    static EnumerationFormulaType typeOf(Sort enumeration) {
        return FormulaType.getEnumerationType(
                enumeration.name(),
                ImmutableSet.copyOf(enumeration.datatype().constructors().map(Constructor::symbolName)));
    }

    /** The sort that a parsed text has given the name, or else a new one. */
    synchronized Sort enumeration(EnumerationFormulaType type) {
        Sort sort = enumerations.get(type.getName());
        if (sort == null) {
            Preconditions.checkArgument(
                    type.getCardinality() > 0, "the enumeration '%s' has no element", type.getName());
            DatatypeDeclaration declaration = DatatypeDeclaration.named(type.getName());
            for (String element : type.getElements()) {
                declaration = declaration.constructor(element);
            }
            sort = declaration.sort();
            note(sort);
        }
        Preconditions.checkArgument(typeOf(sort).equals(type), "%s is declared as %s", type, typeOf(sort));
        return sort;
    }

    private void note(Sort enumeration) {
        if (enumerations.putIfAbsent(enumeration.name(), enumeration) == null) {
            enumeration
                    .datatype()
                    .constructors()
                    .forEach(element -> enumerationsByElement.putIfAbsent(element.symbolName(), enumeration));
        }
    }

    /** The enumeration that has this name, or an element of this name. */
    synchronized @Nullable Sort enumerationBehind(String name) {
        return enumerations.containsKey(name) ? enumerations.get(name) : enumerationsByElement.get(name);
    }
}

package org.whittle.ksmt;

import io.ksmt.decl.KDecl;
import io.ksmt.expr.KUninterpretedSortValue;
import io.ksmt.sort.KArithSort;
import io.ksmt.sort.KArraySortBase;
import io.ksmt.sort.KBoolSort;
import io.ksmt.sort.KBvSort;
import io.ksmt.sort.KFpRoundingModeSort;
import io.ksmt.sort.KFpSort;
import io.ksmt.sort.KIntSort;
import io.ksmt.sort.KSort;
import io.ksmt.sort.KUninterpretedSort;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import java.util.List;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/**
 * The symbols that stand for KSMT's declarations, and for its numbered values of uninterpreted sorts. It is a value, so
 * a scope or a model keeps one at no cost.
 */
record KsmtVocabulary(
        Map<KDecl<?>, Symbol> symbols,
        Map<Symbol, KDecl<?>> declarations,
        Map<KUninterpretedSortValue, Term> elements) {
    static final KsmtVocabulary EMPTY = new KsmtVocabulary(HashMap.empty(), HashMap.empty(), HashMap.empty());

    /** An array with several indices is an array of arrays. */
    static Sort sortOf(KSort sort) {
        if (sort instanceof KBvSort vector) {
            return Sort.bitVec(Integer.toUnsignedLong(KotlinCalls.width(vector)));
        } else if (sort instanceof KBoolSort) {
            return Sort.BOOL;
        } else if (sort instanceof KArithSort) {
            return sort instanceof KIntSort ? Sort.INT : Sort.REAL;
        } else if (sort instanceof KFpSort format) {
            return Sort.floatingPoint(KotlinCalls.exponentWidth(format), KotlinCalls.significandWidth(format));
        } else if (sort instanceof KFpRoundingModeSort) {
            return Sort.roundingMode();
        } else if (sort instanceof KUninterpretedSort declared) {
            return Sort.uninterpreted(declared.getName());
        } else if (sort instanceof KArraySortBase<?> array) {
            Sort nested = sortOf(array.getRange());
            for (int i = array.getDomainSorts().size() - 1; i >= 0; i--) {
                nested = Sort.array(sortOf(array.getDomainSorts().get(i)), nested);
            }
            return nested;
        }
        throw KotlinCalls.unsupported("Whittle has no sort " + sort);
    }

    /** With a symbol of the same name, unless another declaration has that: a fresh one equals only itself. */
    KsmtVocabulary with(KDecl<?> declaration) {
        List<Sort> domain =
                declaration.getArgSorts().stream().map(KsmtVocabulary::sortOf).toList();
        Sort range = sortOf(declaration.getSort());
        Symbol symbol = Symbol.function(declaration.getName().replace("@", "@@"), domain, range);
        while (declarations.containsKey(symbol)) {
            symbol = Symbol.function(symbol.symbolName() + "!" + declarations.size(), domain, range);
        }
        return new KsmtVocabulary(symbols.put(declaration, symbol), declarations.put(symbol, declaration), elements);
    }

    KsmtVocabulary with(KUninterpretedSortValue element, Term term) {
        return new KsmtVocabulary(symbols, declarations, elements.put(element, term));
    }

    /** A constant for a numbered value. No declaration's symbol has a name with a single {@code @}. */
    static Term constantFor(KUninterpretedSortValue element) {
        return Terms.constant("value@" + element.getValueIdx(), sortOf(element.getSort()));
    }

    /** Gives a value its number, which keeps it from all others with one fact for each. */
    static Term numbering(KUninterpretedSortValue element) {
        Term constant = constantFor(element);
        Symbol number = Symbol.function("number@", List.of(constant.sort()), Sort.INT);
        return Terms.eq(number.apply(constant), Terms.integer(element.getValueIdx()));
    }
}

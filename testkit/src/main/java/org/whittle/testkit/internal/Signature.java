package org.whittle.testkit.internal;

import io.vavr.collection.List;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import org.whittle.terms.Constructor;
import org.whittle.terms.DatatypeDeclaration;
import org.whittle.terms.DatatypeGroup;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;

/** The sorts and symbols that generated terms are made of. Every sort that one of its sorts is made of is in it too. */
public final class Signature {
    public static final Seq<Feature> THEORIES = List.of(
            Feature.FUNCTIONS,
            Feature.UNINTERPRETED_SORTS,
            Feature.INTEGERS,
            Feature.REALS,
            Feature.BIT_VECTORS,
            Feature.ARRAYS,
            Feature.DATATYPES,
            Feature.SETS);

    public static final Sort UNINTERPRETED = Sort.uninterpreted("U");

    public static final Sort COLOUR = datatype(DatatypeDeclaration.named("Colour")
            .constructor("red")
            .constructor("green")
            .constructor("blue"));

    private final Seq<Feature> features;
    private final java.util.List<Sort> sorts;
    private final int constantsPerSort;
    private final java.util.List<Symbol> symbols = new ArrayList<>();

    private Signature(Seq<Feature> features, Seq<Sort> wanted, int constantsPerSort) {
        if (constantsPerSort < 1) {
            throw new IllegalArgumentException("each sort needs at least one constant");
        }
        Set<Sort> closed = new LinkedHashSet<>();
        wanted.prepend(Sort.BOOL).forEach(sort -> close(sort, closed));
        this.features = features;
        this.sorts = java.util.List.copyOf(closed);
        this.constantsPerSort = constantsPerSort;
        for (int place = 0; place < sorts.size(); place++) {
            declareSymbols(place);
        }
    }

    public static Signature of(Seq<Feature> features, int constantsPerSort) {
        return new Signature(features, usualSorts(features), constantsPerSort);
    }

    private static Seq<Sort> usualSorts(Seq<Feature> features) {
        List<Sort> scalars = List.empty();
        scalars = features.contains(Feature.INTEGERS) ? scalars.append(Sort.INT) : scalars;
        scalars = features.contains(Feature.BIT_VECTORS)
                ? scalars.appendAll(List.of(4, 1, 8).map(Sort::bitVec))
                : scalars;
        scalars = features.contains(Feature.UNINTERPRETED_SORTS) ? scalars.append(UNINTERPRETED) : scalars;
        scalars = features.contains(Feature.REALS) ? scalars.append(Sort.REAL) : scalars;
        Sort first = scalars.headOption().getOrElse(Sort.BOOL);
        List<Sort> all = scalars;
        if (features.contains(Feature.ARRAYS)) {
            Sort second = scalars.drop(1).headOption().getOrElse(Sort.BOOL);
            all = all.append(Sort.array(first, first)).append(Sort.array(second, first));
        }
        if (features.contains(Feature.SETS)) {
            all = all.appendAll(scalars.append(Sort.BOOL).take(2).map(Sort::set));
        }
        return features.contains(Feature.DATATYPES) ? all.appendAll(datatypesOver(first)) : all;
    }

    private static Seq<Sort> datatypesOver(Sort field) {
        DatatypeDeclaration list = DatatypeDeclaration.named("Chain")
                .constructor("end")
                .constructor("link")
                .field("item", field)
                .field("next", Sort.uninterpreted("Chain"));
        DatatypeDeclaration record = DatatypeDeclaration.named("Tagged")
                .constructor("tagged")
                .field("tag", Sort.BOOL)
                .field("content", field);
        return List.of(COLOUR, datatype(list), datatype(record));
    }

    private static Sort datatype(DatatypeDeclaration declaration) {
        return DatatypeGroup.of(List.of(declaration)).sort(declaration.name());
    }

    private static void close(Sort sort, Set<Sort> closed) {
        if (!closed.add(sort) || sort.isUninterpreted()) {
            return;
        }
        sort.arguments().forEach(argument -> close(argument, closed));
        if (sort.isDatatype()) {
            for (Constructor constructor : sort.datatype().constructors()) {
                constructor.selectors().forEach(selector -> close(selector.range(), closed));
            }
        }
    }

    private void declareSymbols(int place) {
        Sort sort = sorts.get(place);
        String stem = stem(sort) + (sort.arguments().isEmpty() ? "" : place + "_");
        for (int i = 0; i < constantsPerSort; i++) {
            symbols.add(Symbol.constant(stem + i, sort));
        }
        if (features.contains(Feature.FUNCTIONS)) {
            Sort next = sorts.get((place + 1) % sorts.size());
            symbols.add(Symbol.function("f" + place, List.of(sort.isBool() ? next : sort), sort));
            symbols.add(Symbol.function("g" + place, List.of(next, sort), sort));
        }
    }

    private static String stem(Sort sort) {
        if (sort.isBitVec()) {
            return "v" + sort.width() + "_";
        }
        return sort.isBool() ? "p" : sort.name().toLowerCase(Locale.ROOT);
    }

    public Signature withConstants(int perSort) {
        return new Signature(features, List.ofAll(sorts), perSort);
    }

    public Signature withSorts(Seq<Sort> replacements) {
        return new Signature(features, replacements, constantsPerSort);
    }

    public Signature including(Sort sort) {
        return sorts.contains(sort) ? this : withSorts(List.ofAll(sorts).append(sort));
    }

    public boolean has(Feature feature) {
        return features.contains(feature);
    }

    public java.util.List<Sort> sorts() {
        return sorts;
    }

    public java.util.List<Symbol> symbols() {
        return symbols;
    }
}

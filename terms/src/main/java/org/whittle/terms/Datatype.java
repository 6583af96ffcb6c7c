package org.whittle.terms;

import io.vavr.collection.Array;
import io.vavr.collection.IndexedSeq;

/** The constructors of one datatype sort, with its type parameters filled in. */
public final class Datatype {
    private final Sort sort;
    private final DatatypeGroup group;
    private final IndexedSeq<Constructor> constructors;

    Datatype(Sort sort, DatatypeGroup group) {
        this.sort = sort;
        this.group = group;
        this.constructors = Array.ofAll(group.declaration(sort.name())
                .constructors()
                .zipWithIndex((written, position) -> new Constructor(
                        sort,
                        position,
                        written._1(),
                        written._2().map(field -> field.map2(fieldSort -> group.resolve(fieldSort, sort))))));
    }

    public Sort sort() {
        return sort;
    }

    public DatatypeGroup group() {
        return group;
    }

    public IndexedSeq<Constructor> constructors() {
        return constructors;
    }

    public Constructor constructor(String name) {
        return constructors
                .find(constructor -> constructor.symbolName().equals(name))
                .getOrElseThrow(() -> new SortException(sort + " has no constructor '" + name + "'"));
    }

    public Selector selector(String name) {
        return constructors
                .flatMap(Constructor::selectors)
                .find(selector -> selector.symbolName().equals(name))
                .getOrElseThrow(() -> new SortException(sort + " has no selector '" + name + "'"));
    }
}

package org.whittle.terms;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;

/**
 * One datatype as written, built a constructor and a field at a time: {@code
 * named("List").constructor("nil").constructor("cons").field("head", INT).field("tail", uninterpreted("List"))}.
 */
public final class DatatypeDeclaration {
    private final String name;
    private final Seq<String> parameters;
    private final Vector<Tuple2<String, Seq<Tuple2<String, Sort>>>> constructors;

    private DatatypeDeclaration(
            String name, Seq<String> parameters, Vector<Tuple2<String, Seq<Tuple2<String, Sort>>>> constructors) {
        this.name = name;
        this.parameters = parameters;
        this.constructors = constructors;
    }

    /** A datatype with these type parameters and no constructor yet. */
    public static DatatypeDeclaration named(String name, String... parameters) {
        return new DatatypeDeclaration(name, List.of(parameters), Vector.empty());
    }

    /** This datatype with one more constructor, which has no field yet. */
    public DatatypeDeclaration constructor(String constructorName) {
        return new DatatypeDeclaration(
                name, parameters, constructors.append(Tuple.of(constructorName, Vector.empty())));
    }

    /** This datatype with one more field in its last constructor. {@link DatatypeGroup} says how sorts are read. */
    public DatatypeDeclaration field(String selectorName, Sort sort) {
        if (constructors.isEmpty()) {
            throw new SortException("field '" + selectorName + "' needs a constructor before it");
        }
        var extended = constructors.last().map2(fields -> fields.append(Tuple.of(selectorName, sort)));
        return new DatatypeDeclaration(name, parameters, constructors.update(constructors.size() - 1, extended));
    }

    /** The sort of this datatype in a group by itself, over one sort for each type parameter. */
    public Sort sort(Sort... arguments) {
        return DatatypeGroup.of(List.of(this)).sort(name, arguments);
    }

    public String name() {
        return name;
    }

    public Seq<String> parameters() {
        return parameters;
    }

    /** Each constructor's name, with the name and written sort of each of its fields. */
    public Seq<Tuple2<String, Seq<Tuple2<String, Sort>>>> constructors() {
        return constructors;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof DatatypeDeclaration that
                && name.equals(that.name)
                && parameters.equals(that.parameters)
                && constructors.equals(that.constructors);
    }

    @Override
    public int hashCode() {
        return name.hashCode() * 31 + constructors.size();
    }
}

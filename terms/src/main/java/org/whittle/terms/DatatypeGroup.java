package org.whittle.terms;

import io.vavr.collection.HashMap;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;

/**
 * Datatypes declared together, which may refer to each other. Two datatypes are equal only if their whole groups are.
 *
 * <p>In a field's sort, {@link Sort#uninterpreted} with the name of a type parameter, or with the name of a member of
 * the group, refers to that parameter or member.
 */
public final class DatatypeGroup {
    private static final Interner<DatatypeGroup> TABLE = new Interner<>();

    private final Seq<DatatypeDeclaration> declarations;

    final boolean isOfTuples;

    private DatatypeGroup(Seq<DatatypeDeclaration> declarations, boolean isOfTuples) {
        this.isOfTuples = isOfTuples;
        this.declarations = declarations;
    }

    /**
     * The group of these declarations.
     *
     * @throws SortException if a name is declared twice, or a type has no finite value
     */
    public static DatatypeGroup of(Iterable<DatatypeDeclaration> declarations) {
        DatatypeGroup group = new DatatypeGroup(List.ofAll(declarations), false);
        group.checkNames();
        group.checkInhabited();
        return TABLE.intern(group);
    }

    /** It differs from a user's group with the same declaration. */
    static DatatypeGroup ofTuples(DatatypeDeclaration declaration) {
        return TABLE.intern(new DatatypeGroup(List.of(declaration), true));
    }

    public Seq<DatatypeDeclaration> declarations() {
        return declarations;
    }

    /** The member with this name, over one sort for each of its type parameters. */
    public Sort sort(String name, Sort... arguments) {
        int parameters = declaration(name).parameters().size();
        if (parameters != arguments.length) {
            throw new SortException("'" + name + "' takes " + parameters + " sorts, not " + arguments.length);
        }
        return Sort.datatype(this, name, arguments);
    }

    DatatypeDeclaration declaration(String name) {
        return declarations
                .find(declaration -> declaration.name().equals(name))
                .getOrElseThrow(() -> new SortException("no datatype '" + name + "' in this group"));
    }

    /** A field's sort as written, with type parameters and members of the group filled in. */
    Sort resolve(Sort written, Sort owner) {
        Seq<String> parameters = declaration(owner.name()).parameters();
        return resolve(written, HashMap.ofEntries(parameters.zip(owner.arguments())));
    }

    private Sort resolve(Sort written, Map<String, Sort> parameters) {
        if (written.isUninterpreted() && written.arguments().isEmpty() && parameters.containsKey(written.name())) {
            return parameters.get(written.name()).get();
        }
        Seq<Sort> arguments = written.arguments().map(argument -> resolve(argument, parameters));
        return refersToMember(written)
                ? sort(written.name(), arguments.toJavaList().toArray(new Sort[0]))
                : written.withArguments(arguments);
    }

    private boolean refersToMember(Sort written) {
        return written.isUninterpreted()
                && declarations.exists(declaration -> declaration.name().equals(written.name()));
    }

    private void checkNames() {
        refuseRepeats(declarations.map(DatatypeDeclaration::name));
        for (DatatypeDeclaration declaration : declarations) {
            refuseRepeats(declaration
                    .constructors()
                    .flatMap(constructor ->
                            constructor._2().map(field -> field._1()).prepend(constructor._1())));
        }
    }

    private static void refuseRepeats(Seq<String> names) {
        java.util.Set<String> seen = new java.util.HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw new SortException("'" + name + "' is declared twice");
            }
        }
    }

    private void checkInhabited() {
        Set<String> inhabited = HashSet.empty();
        int known = -1;
        while (known < inhabited.size()) {
            known = inhabited.size();
            for (DatatypeDeclaration declaration : declarations) {
                Set<String> sofar = inhabited.addAll(declaration.parameters());
                if (declaration.constructors().exists(each -> each._2().forAll(field -> hasValue(field._2(), sofar)))) {
                    inhabited = inhabited.add(declaration.name());
                }
            }
        }
        for (DatatypeDeclaration declaration : declarations) {
            if (!inhabited.contains(declaration.name())) {
                throw new SortException("datatype '" + declaration.name()
                        + "' has no finite value; give it a constructor that does not contain it");
            }
        }
    }

    private boolean hasValue(Sort written, Set<String> inhabited) {
        if (written.kind.hasEmptyValue()) {
            return true;
        }
        if (written.isDatatype() && !written.arguments().forAll(argument -> hasValue(argument, inhabited))) {
            return hasValueInside(written, inhabited, HashSet.empty());
        }
        return (!refersToMember(written) || inhabited.contains(written.name()))
                && written.arguments().forAll(argument -> hasValue(argument, inhabited));
    }

    /** An earlier datatype over a member, such as a list of trees, may have a value that holds no member. */
    private boolean hasValueInside(Sort written, Set<String> inhabited, Set<Sort> entered) {
        if (!written.isDatatype()) {
            return hasValue(written, inhabited);
        }
        return !entered.contains(written)
                && written.datatype().constructors().exists(constructor -> constructor
                        .selectors()
                        .forAll(field -> hasValueInside(field.range(), inhabited, entered.add(written))));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof DatatypeGroup that
                && isOfTuples == that.isOfTuples
                && declarations.equals(that.declarations);
    }

    @Override
    public int hashCode() {
        return declarations.hashCode();
    }
}

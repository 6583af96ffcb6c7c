package org.whittle.terms.internal.printing;

import io.vavr.Tuple2;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.DatatypeDeclaration;
import org.whittle.terms.DatatypeGroup;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.internal.theory.Spelling;

/** Prints sorts and their declarations. Different sorts of one name, and those named like a theory's, are renamed. */
public final class SortPrinter {
    Spelling spelling;

    /** As in {@code Environment}. Only replies have any: a whole script has no declarations to agree with. */
    Map<Sort, List<Sort>> longSpellings = Map.of();

    final Naming sortNames;
    private final Naming functionNames;
    private final Set<Object> declared = new HashSet<>();

    SortPrinter(Naming functionNames, boolean unique, Spelling spelling) {
        this.spelling = spelling;
        this.functionNames = functionNames;
        this.sortNames = new Naming(unique, functionNames.prefix);
        sortNames.isPortable = functionNames.isPortable;
    }

    /** Keeps the names of the theories' sorts inside this one for them. */
    void note(Sort sort) {
        if (!SortKind.of(sort).isDeclared()) {
            reserve(SortKind.of(sort));
        } else if (sort.isTuple()) {
            sortNames.reserve(sort.name());
        }
        for (Sort argument : sort.arguments()) {
            note(argument);
        }
    }

    void reserve(SortKind kind) {
        sortNames.reserve(kind.name(spelling));
    }

    public String text(Sort sort) {
        return text(sort, null, io.vavr.collection.List.empty());
    }

    /** The sort as it is written inside the declaration of a group, if there is one. */
    private String text(Sort sort, @Nullable DatatypeGroup group, Seq<String> parameters) {
        if (SortKind.of(sort).indexCount() > 0) {
            return sort.toString();
        }
        if (isParameter(sort, parameters)) {
            return parameterName(sort.name());
        }
        String name = group != null && isMember(sort, group) ? memberName(group, sort.name()) : name(sort);
        if (sort.arguments().isEmpty()) {
            return name;
        }
        StringBuilder text = new StringBuilder("(").append(name);
        for (Sort argument : longSpellings.getOrDefault(sort, sort.arguments().asJava())) {
            text.append(' ').append(text(argument, group, parameters));
        }
        return text.append(')').toString();
    }

    /** The number of nested levels of the sort that are written as one. */
    int levels(Sort sort) {
        List<Sort> written = longSpellings.get(sort);
        return written == null ? 1 : written.size() - sort.arguments().size() + 1;
    }

    public String name(Sort sort) {
        if (sort.isDatatype()) {
            return sort.isTuple() ? sort.name() : memberName(sort.datatype().group(), sort.name());
        }
        return sort.isUninterpreted()
                ? sortNames.assigned(keyOf(sort), sort.name())
                : SortKind.of(sort).name(spelling);
    }

    private static Object keyOf(Sort uninterpreted) {
        return List.of(uninterpreted.arguments().size(), uninterpreted.name());
    }

    private String memberName(DatatypeGroup group, String name) {
        return sortNames.assigned(List.of(group, name), name);
    }

    private String parameterName(String name) {
        return sortNames.assigned(name, name);
    }

    private static boolean isParameter(Sort written, Seq<String> parameters) {
        return written.isUninterpreted() && written.arguments().isEmpty() && parameters.contains(written.name());
    }

    private static boolean isMember(Sort written, DatatypeGroup group) {
        return written.isUninterpreted()
                && group.declarations().exists(member -> member.name().equals(written.name()));
    }

    /** The sorts from outside the group that its fields use, with {@code Bool} for members and type parameters. */
    public static List<Sort> sortsUsedBy(DatatypeGroup group) {
        List<Sort> used = new ArrayList<>();
        for (DatatypeDeclaration declaration : group.declarations()) {
            for (Tuple2<String, Seq<Tuple2<String, Sort>>> constructor : declaration.constructors()) {
                for (Tuple2<String, Sort> field : constructor._2()) {
                    used.add(outside(field._2(), group, declaration.parameters(), used));
                }
            }
        }
        return used;
    }

    private static Sort outside(Sort written, DatatypeGroup group, Seq<String> parameters, List<Sort> used) {
        Seq<Sort> arguments = written.arguments().map(argument -> outside(argument, group, parameters, used));
        if (isParameter(written, parameters) || isMember(written, group)) {
            arguments.forEach(used::add);
            return Sort.BOOL;
        }
        return written.withArguments(arguments);
    }

    /** Writes the declarations that the sort needs and that were not written before. */
    void declare(Sort sort, StringBuilder out) {
        if (!declared.add(sort)) {
            return;
        }
        for (Sort argument : sort.arguments()) {
            declare(argument, out);
        }
        if (sort.isUninterpreted() && declared.add(keyOf(sort))) {
            out.append("(declare-sort " + name(sort) + " " + sort.arguments().size() + ")\n");
        } else if (sort.isDatatype()
                && !sort.isTuple()
                && declared.add(sort.datatype().group())) {
            declareGroup(sort.datatype().group(), out);
        }
    }

    private void declareGroup(DatatypeGroup group, StringBuilder out) {
        for (Sort used : sortsUsedBy(group)) {
            declare(used, out);
        }
        List<String> heads = new ArrayList<>();
        List<String> bodies = new ArrayList<>();
        for (DatatypeDeclaration member : group.declarations()) {
            heads.add("(" + memberName(group, member.name()) + " "
                    + member.parameters().size() + ")");
            String constructors = member.constructors()
                    .map(constructor -> constructor(constructor, group, member))
                    .mkString("(", " ", ")");
            String parameters = member.parameters().map(this::parameterName).mkString(" ");
            bodies.add(parameters.isEmpty() ? constructors : "(par (" + parameters + ") " + constructors + ")");
        }
        out.append("(declare-datatypes (" + String.join(" ", heads) + ") (" + String.join(" ", bodies) + "))\n");
    }

    private String constructor(
            Tuple2<String, Seq<Tuple2<String, Sort>>> constructor, DatatypeGroup group, DatatypeDeclaration member) {
        StringBuilder text =
                new StringBuilder("(").append(functionNames.ofMember(group, member.name(), constructor._1()));
        for (Tuple2<String, Sort> field : constructor._2()) {
            text.append(" (").append(functionNames.ofMember(group, member.name(), field._1()));
            text.append(' ')
                    .append(text(field._2(), group, member.parameters()))
                    .append(')');
        }
        return text.append(')').toString();
    }
}

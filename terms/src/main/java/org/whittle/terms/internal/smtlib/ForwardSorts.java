package org.whittle.terms.internal.smtlib;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Sort;
import org.whittle.terms.smtlib.SmtLibException;

/**
 * The members of a group in the older {@code declare-datatypes}, which has no list of them in front: any unknown sort
 * may be a member still to come, and a member without arguments is taken over the group's type parameters.
 */
final class ForwardSorts {
    private record Place(int line, int column) {}

    private final Sort[] parameters;
    private final Set<String> members;
    private final Map<Name, Place> used = new LinkedHashMap<>();

    /** The set of members may grow while this is in use. */
    ForwardSorts(Sort[] parameters, Set<String> members) {
        this.parameters = parameters;
        this.members = members;
    }

    /** The reference to a member, or null if the name is another sort's. */
    @Nullable
    Sort resolve(Name name, Sort[] arguments, int line, int column) {
        // A member still to come may have the name of Z3's list, but takes no more arguments than the group has
        // parameters.
        boolean couldBeMember = arguments.length == 0 || arguments.length == parameters.length;
        boolean isList = name.text().equals(PredefinedList.NAME) && !couldBeMember;
        if (!members.contains(name.text()) && (name.sort != null || isList || SortReader.isBuiltIn(name.text()))) {
            return null;
        }
        used.putIfAbsent(name, new Place(line, column));
        return Sort.uninterpreted(name.text(), arguments.length == 0 ? parameters : arguments);
    }

    void checkAllDeclared(SortReader sorts) {
        for (Map.Entry<Name, Place> use : used.entrySet()) {
            if (!members.contains(use.getKey().text())) {
                throw new SmtLibException(use.getValue().line, use.getValue().column, sorts.unknown(use.getKey()));
            }
        }
    }
}

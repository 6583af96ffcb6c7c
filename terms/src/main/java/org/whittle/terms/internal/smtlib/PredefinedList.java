package org.whittle.terms.internal.smtlib;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.DatatypeDeclaration;
import org.whittle.terms.DatatypeGroup;
import org.whittle.terms.Sort;

/** Z3's {@code (List T)}, which is there unless a script declares its own. Its functions come with its first use. */
final class PredefinedList {
    static final String NAME = "List";

    final SortMeaning.OfDatatype owner;

    PredefinedList() {
        Sort element = Sort.uninterpreted("T");
        DatatypeDeclaration list = DatatypeDeclaration.named(NAME, "T")
                .constructor("nil")
                .constructor("insert")
                .field("head", element)
                .field("tail", Sort.uninterpreted(NAME, element));
        owner = new SortMeaning.OfDatatype(DatatypeGroup.of(java.util.List.of(list)), list);
    }

    @Nullable
    Meaning function(String name, Environment environment) {
        return switch (name) {
            case "nil" -> new DatatypeFunction(name, owner, DatatypeFunction.Role.CONSTRUCT, 0, 0, environment);
            case "insert" -> new DatatypeFunction(name, owner, DatatypeFunction.Role.CONSTRUCT, 1, 0, environment);
            case "head" -> new DatatypeFunction(name, owner, DatatypeFunction.Role.SELECT, 1, 0, environment);
            case "tail" -> new DatatypeFunction(name, owner, DatatypeFunction.Role.SELECT, 1, 1, environment);
            default -> null;
        };
    }
}

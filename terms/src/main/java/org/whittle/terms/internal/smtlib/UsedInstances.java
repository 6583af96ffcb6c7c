package org.whittle.terms.internal.smtlib;

import java.util.ArrayList;
import java.util.List;
import org.whittle.terms.Sort;

/**
 * Notes which instances of parametric datatypes a script has used, since a constant such as {@code nil} needs no {@code
 * as} while there is only one. A failed command uses none.
 */
final class UsedInstances {
    private record Entry(SortMeaning.OfDatatype owner, Sort instance) {}

    private final Environment environment;
    private final List<Entry> ofThisCommand = new ArrayList<>();

    UsedInstances(Environment environment) {
        this.environment = environment;
    }

    /** Notes the instances anywhere in the sort, but for those over a parameter. */
    void note(Sort sort) {
        if (sort.arguments().isEmpty()) {
            return;
        }
        SortMeaning.OfDatatype owner = sort.isDatatype() ? environment.ownerOf(sort) : null;
        if (owner != null && !Polymorphic.holdsParameter(sort)) {
            if (!owner.instances.add(sort)) {
                return;
            }
            ofThisCommand.add(new Entry(owner, sort));
        }
        for (Sort argument : sort.arguments()) {
            note(argument);
        }
    }

    void beginCommand() {
        ofThisCommand.clear();
    }

    void abandonCommand() {
        for (Entry entry : ofThisCommand) {
            entry.owner.instances.remove(entry.instance);
        }
        ofThisCommand.clear();
    }
}

package org.whittle.terms.internal.datatypes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.whittle.terms.Constructor;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.internal.theory.SortKind;

/** Finds which sorts contain themselves, and the constructor that ends the recursion. */
final class DatatypeShapes {
    private final Map<Sort, Boolean> cyclic = new HashMap<>();
    private final Map<Sort, Constructor> simplest = new HashMap<>();

    boolean reachesCycle(Sort sort) {
        Boolean known = cyclic.putIfAbsent(sort, true);
        if (known != null) {
            return known;
        }
        boolean reaches = false;
        for (Sort part : SortKind.of(sort).parts(sort)) {
            reaches |= reachesCycle(part);
        }
        cyclic.put(sort, reaches);
        return reaches;
    }

    /** The constructor of a shallowest value. */
    Constructor simplest(Sort datatype) {
        if (!simplest.containsKey(datatype)) {
            List<Sort> reachable = Domains.sortsIn(datatype);
            reachable.removeIf(sort -> !sort.isDatatype());
            // Each round uses only the earlier ones, so the choice is the same from whichever sort it is asked.
            Map<Sort, Constructor> found = new HashMap<>();
            while (!found.containsKey(datatype)) {
                Map<Sort, Constructor> earlier = new HashMap<>(found);
                for (Sort sort : reachable) {
                    sort.datatype()
                            .constructors()
                            .find(each -> each.selectors().forAll(field -> hasDefault(field.range(), earlier)))
                            .forEach(constructor -> found.putIfAbsent(sort, constructor));
                }
                if (found.size() == earlier.size()) {
                    throw new IllegalStateException(datatype + " has no finite value");
                }
            }
            simplest.putAll(found);
        }
        return Objects.requireNonNull(simplest.get(datatype));
    }

    private static boolean hasDefault(Sort sort, Map<Sort, Constructor> known) {
        Sort filler = SortKind.of(sort).filler(sort);
        return filler != null ? hasDefault(filler, known) : !sort.isDatatype() || known.containsKey(sort);
    }
}

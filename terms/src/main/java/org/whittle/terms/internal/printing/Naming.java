package org.whittle.terms.internal.printing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.whittle.terms.Constructor;
import org.whittle.terms.DatatypeGroup;
import org.whittle.terms.Operator;
import org.whittle.terms.RecursiveFunction;
import org.whittle.terms.Selector;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Tester;
import org.whittle.terms.internal.Names;
import org.whittle.terms.internal.theory.Ambient;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Sorted;
import org.whittle.terms.model.BoolValue;

/**
 * Gives each function in a printed text a name that no other has. The theories' operators that the text uses come
 * first, then the user's symbols, then fresh ones; so all of a text is {@link #note}d before any of it is printed.
 */
public final class Naming {
    private final Map<Object, String> given = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> counters = new HashMap<>();
    private final Set<Operator> noted = new HashSet<>();
    private final List<Operator> waiting = new ArrayList<>();
    private final boolean unique;
    final String prefix;

    /** Whether the text is a script that any solver must be able to read. */
    boolean isPortable;

    /** Names that are not unique are as declared: a reply uses those, since its reader has the declarations. */
    Naming(boolean unique) {
        this(unique, "");
    }

    /** Unique names start with the prefix. */
    Naming(boolean unique, String prefix) {
        this.unique = unique;
        this.prefix = prefix;
    }

    void note(Operator operator) {
        if (!noted.add(operator)) {
            return;
        }
        if (isOfTuples(operator)) {
            taken.add(operator.symbolName());
        } else if (isNamed(operator)) {
            waiting.add(operator);
        } else if (operator instanceof Op || operator instanceof BoolValue || operator instanceof Sorted) {
            taken.add(operator.symbolName());
        }
    }

    /** These are built in, though they are a datatype's. */
    static boolean isOfTuples(Operator operator) {
        Operator maker = operator instanceof Selector selector
                ? selector.constructor()
                : operator instanceof Tester tester ? tester.constructor() : operator;
        return maker instanceof Constructor constructor && constructor.range().isTuple();
    }

    static boolean isNamed(Operator operator) {
        return (operator instanceof Symbol symbol && !symbol.isImplicit() && !Ambient.is(symbol))
                || operator instanceof RecursiveFunction
                || operator instanceof Constructor
                || operator instanceof Selector
                || operator instanceof Tester;
    }

    /** Names all that was noted. */
    void settle() {
        for (Operator operator : waiting) {
            if (!(operator instanceof Symbol symbol && symbol.isFresh()) && !taken.contains(operator.symbolName())) {
                of(operator);
            }
        }
        for (Operator operator : waiting) {
            of(operator);
        }
        waiting.clear();
    }

    /** The name as it is printed; for a tester, that of its constructor. */
    public String of(Operator operator) {
        if (operator instanceof Tester tester) {
            return of(tester.constructor());
        }
        if (operator instanceof Constructor constructor) {
            return ofMember(constructor.range(), operator.symbolName());
        }
        if (operator instanceof Selector selector) {
            return ofMember(selector.constructor().range(), operator.symbolName());
        }
        return assigned(operator, operator.symbolName());
    }

    /** A constructor or selector has one name in all instances of its datatype. */
    String ofMember(Sort datatype, String name) {
        return ofMember(datatype.datatype().group(), datatype.name(), name);
    }

    String ofMember(DatatypeGroup group, String datatype, String name) {
        return assigned(List.of(group, datatype, name), name);
    }

    /** The name for the key, which is the wanted one if that is free. */
    String assigned(Object key, String wanted) {
        String name = given.get(key);
        if (name == null) {
            String legal = prefix + wanted.replace('|', '_').replace('\\', '_');
            if (isPortable && (legal.startsWith("@") || legal.startsWith("."))) {
                // The standard keeps these for solvers.
                legal = "_" + legal;
            }
            name = !unique ? Names.quoted(wanted) : taken.add(legal) ? quoted(legal) : fresh(legal);
            given.put(key, name);
        }
        return name;
    }

    private String quoted(String name) {
        return isPortable ? Names.quotedInScript(name) : Names.quoted(name);
    }

    /** What was noted and is still to be named. */
    List<Operator> waiting() {
        return waiting;
    }

    /** Gives an operator a new name with this stem, whatever its own is. */
    String rename(Operator operator, String stem) {
        given.put(operator, fresh(stem));
        return of(operator);
    }

    void reserve(String name) {
        taken.add(name);
    }

    /** A new name: the stem, an exclamation mark and a number. */
    String fresh(String stem) {
        int number = counters.getOrDefault(stem, 0);
        String name;
        do {
            name = stem + "!" + ++number;
        } while (!taken.add(name));
        counters.put(stem, number);
        return Names.quoted(name);
    }
}

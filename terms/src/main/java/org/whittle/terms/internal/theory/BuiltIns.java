package org.whittle.terms.internal.theory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.model.Value;

/**
 * Finds the theories' sorts and functions by name, in their declarations. Theories are asked one after another, so
 * those after the one that answers are not loaded.
 */
public final class BuiltIns {
    private static final Theory[] THEORIES = Theory.values();
    private static final @Nullable BuiltIns[] LOADED = new BuiltIns[THEORIES.length];

    // Each name gives an Op or an Abbreviation.
    private final Map<String, Object> plain = new HashMap<>();
    private final Map<String, Object> indexed = new HashMap<>();

    private BuiltIns(Theory theory) {
        for (Op op : theory.operators()) {
            Syntax syntax = op.syntax();
            if (op.shape() != Op.Shape.DECLARED && op.shape() != Op.Shape.BINDER) {
                Map<String, Object> names = syntax.indexCount() == 0 ? plain : indexed;
                // Of operators with one name, the first reads it for all.
                names.putIfAbsent(syntax.name(), op);
                names.putIfAbsent(syntax.name(Spelling.Z3), op);
                for (String name : syntax.otherNames()) {
                    names.putIfAbsent(name, op);
                }
            }
        }
        for (Abbreviation abbreviation : theory.terms().abbreviations()) {
            Map<String, Object> names = abbreviation.indices() == Abbreviation.Indices.NONE ? plain : indexed;
            names.put(abbreviation.symbolName(), abbreviation);
        }
    }

    private static synchronized BuiltIns of(Theory theory) {
        BuiltIns known = LOADED[theory.ordinal()];
        if (known == null) {
            known = new BuiltIns(theory);
            LOADED[theory.ordinal()] = known;
        }
        return known;
    }

    /** The {@link Op} or {@link Abbreviation} with this name and no indices; null if there is none. */
    public static @Nullable Object plain(String name) {
        return find(name, false);
    }

    /** The {@link Op} or {@link Abbreviation} that is written {@code (_ name ...)}; null if there is none. */
    public static @Nullable Object indexed(String name) {
        return find(name, true);
    }

    private static @Nullable Object find(String name, boolean withIndices) {
        Object found = null;
        for (int i = 0; found == null && i < THEORIES.length; i++) {
            found = THEORIES[i].isLikelyOwnerOf(name) ? find(THEORIES[i], name, withIndices) : null;
        }
        for (int i = 0; found == null && i < THEORIES.length; i++) {
            found = find(THEORIES[i], name, withIndices);
        }
        return found;
    }

    private static @Nullable Object find(Theory theory, String name, boolean withIndices) {
        if (!withIndices) {
            return of(theory).plain.get(name);
        }
        Abbreviation numbered = theory.terms().numbered(name);
        return numbered != null ? numbered : of(theory).indexed.get(name);
    }

    public static Op binder(String name) {
        for (Theory theory : THEORIES) {
            for (Op op : theory.operators()) {
                if (op.shape() == Op.Shape.BINDER && op.symbolName().equals(name)) {
                    return op;
                }
            }
        }
        throw new IllegalStateException("no theory declares the binder '" + name + "'");
    }

    /** The value of a literal token other than a numeral, whose sort depends on the logic. */
    public static Term literal(String token) {
        for (Theory theory : THEORIES) {
            for (SortKind kind : theory.sortKinds()) {
                Value value = kind.literal(token);
                if (value != null) {
                    return value.term();
                }
            }
        }
        throw new IllegalStateException("no theory reads the literal " + token);
    }

    /** The sort that a theory's abbreviation stands for; null if there is none, or a kind of an earlier theory has the name. */
    public static @Nullable Sort abbreviatedSort(String name, Sort[] arguments) {
        for (Theory theory : THEORIES) {
            for (SortAbbreviation abbreviation : theory.terms().sortAbbreviations()) {
                if (abbreviation.symbolName().equals(name)) {
                    return abbreviation.expand(arguments);
                }
            }
            if (sortKind(theory, name) != null) {
                return null;
            }
        }
        return null;
    }

    public static @Nullable SortKind sortKind(String name) {
        SortKind found = null;
        for (int i = 0; found == null && i < THEORIES.length; i++) {
            found = sortKind(THEORIES[i], name);
        }
        return found;
    }

    private static @Nullable SortKind sortKind(Theory theory, String name) {
        for (SortKind kind : theory.sortKinds()) {
            if (!kind.isDeclared()
                    && (kind.name().equals(name) || kind.name(Spelling.Z3).equals(name))) {
                return kind;
            }
        }
        return null;
    }

    public static List<String> sortNames(boolean withIndices) {
        List<String> names = new ArrayList<>();
        for (Theory theory : THEORIES) {
            for (SortKind kind : theory.sortKinds()) {
                if (!kind.isDeclared() && (kind.indexCount() > 0) == withIndices) {
                    names.addAll(List.of(kind.name(), kind.name(Spelling.Z3)));
                }
            }
            for (SortAbbreviation abbreviation :
                    withIndices ? List.<SortAbbreviation>of() : theory.terms().sortAbbreviations()) {
                names.add(abbreviation.symbolName());
            }
        }
        return names;
    }

    public static List<String> names() {
        List<String> names = new ArrayList<>();
        for (Theory theory : THEORIES) {
            names.addAll(of(theory).plain.keySet());
        }
        return names;
    }

    public static List<String> indexedNames() {
        List<String> names = new ArrayList<>();
        for (Theory theory : THEORIES) {
            names.addAll(of(theory).indexed.keySet());
        }
        return names;
    }
}

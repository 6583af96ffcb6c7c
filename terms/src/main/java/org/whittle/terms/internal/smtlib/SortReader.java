package org.whittle.terms.internal.smtlib;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.internal.Suggestions;
import org.whittle.terms.internal.theory.BuiltIns;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.internal.theory.Spelling;
import org.whittle.terms.smtlib.SmtLibException;

/** Reads sorts. It recurses, since sorts nest only {@link Sort#MAX_DEPTH} deep. */
public final class SortReader {
    private static final Sort[] NO_ARGUMENTS = {};

    private final Lexer lexer;
    private final Environment environment;

    /** While the older {@code declare-datatypes} is read: the names used before their declaration, and where. */
    @Nullable
    ForwardSorts forward;

    public SortReader(Lexer lexer, Environment environment) {
        this.lexer = lexer;
        this.environment = environment;
    }

    public Sort read() {
        Sort sort = read(0);
        environment.instances.note(sort);
        return sort;
    }

    /** Reads a sort that may hold parameters, and so does not count as a use. */
    Sort readTemplate() {
        return read(0);
    }

    /** Reads sorts up to and including a closing bracket. */
    Sort[] readUntilClose() {
        Sort[] sorts = readUntilClose(0);
        for (Sort sort : sorts) {
            environment.instances.note(sort);
        }
        return sorts;
    }

    private Sort[] readUntilClose(int depth) {
        if (lexer.accept(Token.CLOSE)) {
            return NO_ARGUMENTS;
        }
        List<Sort> sorts = new ArrayList<>();
        while (!lexer.accept(Token.CLOSE)) {
            sorts.add(read(depth));
        }
        return sorts.toArray(NO_ARGUMENTS);
    }

    private Sort read(int depth) {
        boolean compound = lexer.accept(Token.OPEN);
        if (depth > Sort.MAX_DEPTH) {
            throw lexer.error("sorts nest at most " + Sort.MAX_DEPTH + " deep");
        }
        if (compound && lexer.acceptWord("_")) {
            return indexed();
        }
        Name name = lexer.symbol("a sort");
        int line = lexer.line();
        int column = lexer.column();
        Sort[] arguments = compound ? readUntilClose(depth + 1) : NO_ARGUMENTS;
        try {
            Sort sort = forward != null ? forward.resolve(name, arguments, line, column) : null;
            return sort != null ? sort : instance(name, arguments);
        } catch (SortException misfit) {
            throw new SmtLibException(line, column, String.valueOf(misfit.getMessage()));
        }
    }

    private Sort indexed() {
        Name name = lexer.symbol("an indexed sort");
        SortKind kind = BuiltIns.sortKind(name.text());
        if (kind == null || kind.indexCount() == 0) {
            throw lexer.error(
                    "unknown sort '" + name + "'" + Suggestions.didYouMean(name.text(), BuiltIns.sortNames(true)));
        }
        int[] indices = new int[kind.indexCount()];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = lexer.numeral("an index", Integer.MAX_VALUE);
        }
        Sort sort;
        try {
            sort = kind.instance(indices, NO_ARGUMENTS);
        } catch (SortException misfit) {
            throw lexer.error(String.valueOf(misfit.getMessage()));
        }
        lexer.close();
        return sort;
    }

    static boolean isBuiltIn(String name) {
        return BuiltIns.sortNames(false).contains(name);
    }

    private Sort instance(Name name, Sort[] arguments) {
        SortMeaning declared = name.sort == null && name.text().equals(PredefinedList.NAME) && arguments.length == 1
                ? environment.predefinedList().owner
                : name.sort;
        if (declared != null) {
            return declared.instance(counted(name, arguments, declared.arity));
        }
        Sort abbreviated = BuiltIns.abbreviatedSort(name.text(), arguments);
        if (abbreviated != null) {
            if (arguments.length > abbreviated.arguments().size()
                    && !abbreviated.arguments().isEmpty()
                    && abbreviated.name().equals(name.text())) {
                environment.longSpellings.put(abbreviated, List.of(arguments));
            } else {
                environment.longSpellings.remove(abbreviated);
            }
            return abbreviated;
        }
        SortKind kind = BuiltIns.sortKind(name.text());
        if (kind == null && isBuiltIn(name.text())) {
            throw new SortException(
                    "'" + name + "' does not take " + arguments.length + (arguments.length == 1 ? " sort" : " sorts"));
        }
        if (kind == null || kind.indexCount() > 0) {
            throw new SortException(unknown(name));
        }
        Sort sort = kind.instance(new int[0], counted(name, arguments, kind.argumentCount()));
        if (!name.text().equals(kind.name())) {
            environment.spelling = Spelling.Z3;
        }
        if (sort == Sort.INT) {
            // A script that uses integers is not in a logic of reals, whatever it says.
            environment.numerals = Sort.INT;
        }
        return sort;
    }

    private static Sort[] counted(Name name, Sort[] arguments, int arity) {
        if (arguments.length != arity) {
            String noun = arity == 1 ? " sort" : " sorts";
            throw new SortException("'" + name + "' takes " + arity + noun + ", not " + arguments.length);
        }
        return arguments;
    }

    String unknown(Name unknown) {
        List<String> known = BuiltIns.sortNames(false);
        for (Name name : environment.names.all()) {
            if (name.sort != null) {
                known.add(name.text());
            }
        }
        return "unknown sort '" + unknown + "'" + Suggestions.didYouMean(unknown.text(), known);
    }
}

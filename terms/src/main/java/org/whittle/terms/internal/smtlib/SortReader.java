package org.whittle.terms.internal.smtlib;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.internal.Suggestions;
import org.whittle.terms.smtlib.SmtLibException;

/** Reads sorts. It recurses, since sorts nest only {@link Sort#MAX_DEPTH} deep. */
public final class SortReader {
    private static final Sort[] NO_ARGUMENTS = {};
    private static final String[] BUILT_IN = {"Bool", "Int", "Real", "Array", "Set", "FiniteSet"};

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
        return read(0);
    }

    /** Reads sorts up to and including a closing bracket. */
    Sort[] readUntilClose() {
        return readUntilClose(0);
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
        if (!name.text().equals("BitVec")) {
            throw lexer.error("unknown sort '" + name + "'" + Suggestions.didYouMean(name.text(), List.of("BitVec")));
        }
        int width = lexer.numeral("a width", Sort.MAX_WIDTH);
        if (width == 0) {
            throw lexer.error("a bit-vector has at least 1 bit");
        }
        lexer.close();
        return Sort.bitVec(width);
    }

    static boolean isBuiltIn(String name) {
        return List.of(BUILT_IN).contains(name);
    }

    private Sort instance(Name name, Sort[] arguments) {
        SortMeaning declared = name.sort;
        if (declared != null) {
            return declared.instance(counted(name, arguments, declared.arity));
        }
        Sort simple;
        switch (name.text()) {
            case "Array" -> {
                return Sort.array(counted(name, arguments, 2)[0], arguments[1]);
            }
            case "Set" -> {
                return Sort.set(counted(name, arguments, 1)[0]);
            }
            case "FiniteSet" -> {
                environment.setSpelling = SetSpelling.Z3;
                return Sort.set(counted(name, arguments, 1)[0]);
            }
            case "Bool" -> simple = Sort.BOOL;
            case "Real" -> simple = Sort.REAL;
            case "Int" -> {
                // A script that uses integers is not in a logic of reals, whatever it says.
                environment.numerals = Sort.INT;
                simple = Sort.INT;
            }
            default -> throw new SortException(unknown(name));
        }
        counted(name, arguments, 0);
        return simple;
    }

    private static Sort[] counted(Name name, Sort[] arguments, int arity) {
        if (arguments.length != arity) {
            String noun = arity == 1 ? " sort" : " sorts";
            throw new SortException("'" + name + "' takes " + arity + noun + ", not " + arguments.length);
        }
        return arguments;
    }

    String unknown(Name unknown) {
        List<String> known = new ArrayList<>(List.of(BUILT_IN));
        for (Name name : environment.names.all()) {
            if (name.sort != null) {
                known.add(name.text());
            }
        }
        return "unknown sort '" + unknown + "'" + Suggestions.didYouMean(unknown.text(), known);
    }
}

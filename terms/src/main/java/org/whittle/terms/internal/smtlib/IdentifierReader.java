package org.whittle.terms.internal.smtlib;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.RecursiveFunction;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.Numerals;
import org.whittle.terms.internal.Suggestions;
import org.whittle.terms.internal.theory.Abbreviation;
import org.whittle.terms.internal.theory.BuiltIns;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.internal.theory.Syntax;
import org.whittle.terms.model.Value;

/** Reads what can stand at the head of an application: a name, {@code (_ name index...)} or {@code (as name sort)}. */
final class IdentifierReader {
    private final Lexer lexer;
    private final Environment environment;
    private final SortReader sorts;
    private final Locals locals;

    IdentifierReader(Lexer lexer, SortReader sorts, Locals locals) {
        this.lexer = lexer;
        this.environment = lexer.environment();
        this.sorts = sorts;
        this.locals = locals;
    }

    Meaning function(Name name) {
        Term bound = locals.valueOf(name);
        if (bound != null && !bound.sort().isArray()) {
            throw lexer.error("'" + name + "' takes no arguments");
        }
        Meaning meaning = bound != null
                ? new DefinedFunction(name.text(), DefinedFunction.NO_PARAMETERS, bound, environment)
                : environment.function(name);
        if (meaning == null) {
            throw lexer.error(environment.unknownFunction(name));
        }
        return meaning;
    }

    /** Reads the rest of {@code (_ ...)} or {@code (as ...)}, after the bracket. */
    Meaning compound() {
        if (lexer.acceptWord("_")) {
            return indexed();
        }
        if (lexer.acceptWord("as")) {
            return ascribed();
        }
        throw lexer.unexpected("'_' or 'as' in the head of an application");
    }

    /** Reads the rest of {@code (as ...)}, after the word. */
    Meaning ascribed() {
        Meaning meaning = null;
        Name name = null;
        if (lexer.accept(Token.OPEN)) {
            if (!lexer.acceptWord("_")) {
                throw lexer.unexpected("'_'");
            }
            meaning = indexed();
        } else {
            name = lexer.symbol("a symbol");
        }
        Sort sort = sorts.read();
        lexer.close();
        return new Ascribed(name != null ? ascribedName(name, sort) : Objects.requireNonNull(meaning), sort, null);
    }

    private Meaning ascribedName(Name name, Sort sort) {
        Term known = locals.valueOf(name);
        if (known == null && name.declared == null) {
            Value value = SortKind.of(sort).named(name.text(), sort);
            known = value == null ? null : value.term();
        }
        return known != null
                ? new DefinedFunction(name.text(), DefinedFunction.NO_PARAMETERS, known, environment)
                : function(name);
    }

    /** Reads the rest of {@code (_ ...)}, after the underscore. */
    Meaning indexed() {
        Name name = lexer.symbol("an indexed name");
        Meaning meaning =
                switch (name.text()) {
                    case "is" -> member(DatatypeFunction.Role.TEST, "constructor");
                    case "update", "update-field" -> member(DatatypeFunction.Role.UPDATE, "selector");
                    default -> builtIn(name);
                };
        lexer.close();
        return meaning;
    }

    private Meaning builtIn(Name written) {
        String name = written.text();
        Object found = BuiltIns.indexed(name);
        // Z3 prints the calls of a recursive function with the index 0.
        boolean isRecursive =
                written.declared instanceof Meaning.Plain plain && plain.operator instanceof RecursiveFunction;
        if (written.declared != null && (found == null || isRecursive) && lexer.acceptZero()) {
            return written.declared;
        }
        if (found instanceof Op family) {
            return new Meaning.Plain(family.withIndices(indices(family.syntax().indexCount())));
        }
        if (!(found instanceof Abbreviation abbreviation)) {
            List<String> known = new ArrayList<>(List.of("is", "update"));
            known.addAll(BuiltIns.indexedNames());
            throw lexer.error("unknown indexed symbol '" + name + "'" + Suggestions.didYouMean(name, known));
        }
        if (abbreviation.indices() == Abbreviation.Indices.FUNCTION) {
            return new Abbreviated(abbreviation, List.of(), functionAsIndex());
        }
        if (abbreviation.indices() == Abbreviation.Indices.CODE) {
            String digits = lexer.take(Token.HEXADECIMAL, "a hexadecimal code").substring(2);
            return new Abbreviated(abbreviation, List.of(Numerals.natural(digits, 16)), null);
        }
        List<BigInteger> numbers = new ArrayList<>();
        boolean isSigned = abbreviation.indices() == Abbreviation.Indices.INTEGERS;
        do {
            numbers.add(isSigned ? integer() : natural());
        } while (lexer.peek() == Token.NUMERAL || (isSigned && lexer.peek() == Token.SYMBOL));
        return new Abbreviated(abbreviation, numbers, null);
    }

    private BigInteger natural() {
        return Numerals.natural(lexer.take(Token.NUMERAL, "an index"), 10);
    }

    private BigInteger integer() {
        String word = lexer.peek() == Token.SYMBOL ? lexer.name().text() : "";
        if (!word.matches("-[0-9]+")) {
            return natural();
        }
        lexer.advance();
        return Numerals.natural(word.substring(1), 10).negate();
    }

    /** Z3 writes a built-in or overloaded function with its sorts, as in {@code (+ (Int Int) Int)}. */
    private Meaning functionAsIndex() {
        boolean withSorts = lexer.accept(Token.OPEN);
        if (withSorts && lexer.acceptWord("_")) {
            return indexed();
        }
        Meaning function = function(lexer.symbol("a function"));
        if (!withSorts) {
            return function;
        }
        lexer.open();
        Sort[] domain = sorts.readUntilClose();
        Sort range = sorts.read();
        lexer.close();
        return new Ascribed(function, range, List.of(domain));
    }

    private int[] indices(int count) {
        IntList indices = new IntList();
        do {
            indices.add(lexer.numeral("an index", Integer.MAX_VALUE));
        } while (count == Syntax.SOME ? lexer.peek() == Token.NUMERAL : indices.size() < count);
        return indices.toArray();
    }

    private Meaning member(DatatypeFunction.Role role, String kind) {
        // Z3 writes (_ is (cons (Int List) List)), and cvc5 (_ is (as nil (List Int))). The argument gives the sort.
        boolean withSorts = lexer.accept(Token.OPEN);
        if (withSorts) {
            lexer.acceptWord("as");
        }
        Name name = lexer.symbol("a " + kind);
        if (role == DatatypeFunction.Role.TEST
                && name.declared == null
                && BuiltIns.plain("is-" + name.text()) != null) {
            return Objects.requireNonNull(environment.builtIn("is-" + name.text()));
        }
        Meaning member =
                DatatypeFunction.derived(name.local != null ? environment.function(name) : function(name), role);
        if (member == null) {
            throw lexer.error("'" + name + "' is not a " + kind);
        }
        while (withSorts && !lexer.accept(Token.CLOSE)) {
            SExpressionReader.skip(lexer);
        }
        return member;
    }

    private static final class Ascribed extends Meaning {
        private final Meaning meaning;
        private final Sort sort;
        private final @Nullable List<Sort> domain;

        Ascribed(Meaning meaning, Sort sort, @Nullable List<Sort> domain) {
            this.domain = domain;
            this.meaning = meaning;
            this.sort = sort;
        }

        @Override
        Term apply(Term[] arguments, @Nullable Sort ascribed) {
            return Terms.convert(meaning.apply(arguments, sort), sort);
        }

        @Override
        @Nullable
        List<Sort> domain() {
            return domain;
        }
    }
}

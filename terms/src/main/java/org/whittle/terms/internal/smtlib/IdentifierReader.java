package org.whittle.terms.internal.smtlib;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Operator;
import org.whittle.terms.Operators;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Suggestions;
import org.whittle.terms.model.BitVecValue;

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
        Meaning meaning = environment.function(name);
        if (meaning == null) {
            throw lexer.error(
                    name.local != null ? "'" + name + "' takes no arguments" : environment.unknownFunction(name));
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
        return new Ascribed(name != null ? ascribedName(name, sort) : Objects.requireNonNull(meaning), sort);
    }

    private Meaning ascribedName(Name name, Sort sort) {
        Term known = locals.valueOf(name);
        if (known == null && name.declared == null) {
            known = Literals.element(name.text(), sort);
        }
        return known != null
                ? new Definition(name.text(), Definition.NO_PARAMETERS, known, environment)
                : function(name);
    }

    /** Reads the rest of {@code (_ ...)}, after the underscore. */
    Meaning indexed() {
        String name = lexer.symbol("an indexed name").text();
        Meaning meaning =
                switch (name) {
                    case "is" -> member(DatatypeFunction.Role.TEST, "constructor");
                    case "update", "update-field" -> member(DatatypeFunction.Role.UPDATE, "selector");
                    case "divisible" -> new Divisible(Literals.natural(lexer.take(Token.NUMERAL, "a divisor"), 10));
                    default -> new Meaning.Plain(bitVectorOperator(name));
                };
        lexer.close();
        return meaning;
    }

    private Operator bitVectorOperator(String name) {
        if (name.startsWith("bv") && Literals.isNumeral(name, 2)) {
            return BitVecValue.of(
                    Literals.natural(name.substring(2), 10),
                    Sort.bitVec(index()).width());
        }
        return switch (name) {
            case "extract" -> Operators.extract(index(), index());
            case "zero_extend" -> Operators.zeroExtend(index());
            case "sign_extend" -> Operators.signExtend(index());
            case "repeat" -> Operators.repeat(index());
            case "rotate_left" -> Operators.rotateLeft(index());
            case "rotate_right" -> Operators.rotateRight(index());
            case "int_to_bv", "int2bv", "nat2bv" -> Operators.intToBitVec(index());
            default -> throw lexer.error("unknown indexed symbol '" + name + "'" + suggestion(name));
        };
    }

    private static String suggestion(String name) {
        return Suggestions.didYouMean(
                name,
                List.of(
                        "is",
                        "update",
                        "divisible",
                        "extract",
                        "zero_extend",
                        "sign_extend",
                        "repeat",
                        "rotate_left",
                        "rotate_right",
                        "int_to_bv"));
    }

    private int index() {
        return lexer.numeral("an index", Integer.MAX_VALUE);
    }

    private Meaning member(DatatypeFunction.Role role, String kind) {
        // Z3 writes (_ is (cons (Int List) List)), and cvc5 (_ is (as nil (List Int))). The argument gives the sort.
        boolean withSorts = lexer.accept(Token.OPEN);
        if (withSorts) {
            lexer.acceptWord("as");
        }
        Name name = lexer.symbol("a " + kind);
        Meaning member = DatatypeFunction.derived(function(name), role);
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

        Ascribed(Meaning meaning, Sort sort) {
            this.meaning = meaning;
            this.sort = sort;
        }

        @Override
        Term apply(Term[] arguments, @Nullable Sort ascribed) {
            return Terms.convert(meaning.apply(arguments, sort), sort);
        }
    }

    private static final class Divisible extends Meaning {
        private final BigInteger divisor;

        Divisible(BigInteger divisor) {
            this.divisor = divisor;
        }

        @Override
        Term apply(Term[] arguments, @Nullable Sort ascribed) {
            checkCount("divisible", arguments, 1);
            return Terms.divisible(arguments[0], divisor);
        }
    }
}

package org.whittle.terms.internal.strings;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Operator;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.ImplicitFunctions;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Semantics;
import org.whittle.terms.internal.theory.Sorted;
import org.whittle.terms.internal.theory.Syntax;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.internal.theory.Typing;
import org.whittle.terms.model.Value;

/**
 * The operators on words, which are strings and sequences. Each has a signature in letters: {@code w} is a word, the same
 * sort throughout; {@code s} a string; {@code i} an integer; {@code r} a regular expression; and {@code b} a formula.
 * One that has a {@code seq.} name too is read by either name at any word sort, and printed by the one that fits.
 */
@SuppressWarnings("ImmutableEnumChecker") // A syntax does not change once it is declared.
public enum StringOp implements Op {
    /** The empty string is a literal instead. */
    EMPTY(Syntax.of("seq.empty", Shape.NULLARY).ascribed(), "", 'w') {
        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            Sort sort = ((Sorted) operator).sort();
            if (!sort.isSequence()) {
                throw new SortException("'seq.empty' makes a sequence, not " + sort);
            }
            return sort;
        }

        @Override
        public Term read(Term[] arguments, @Nullable Sort ascribed) {
            Typing.count(this, arguments, 0);
            if (ascribed == null || !WordTerms.isWord(ascribed)) {
                throw new SortException("'seq.empty' needs a sequence sort: (as seq.empty (Seq ELEMENT))");
            }
            return WordTerms.empty(ascribed);
        }
    },
    UNIT(Syntax.unary("seq.unit"), "", 'w') {
        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            return Sort.sequence(arguments[0].sort());
        }
    },
    /** Of a string it gives the code, as in cvc5. Outside the word, the model chooses. */
    NTH(Syntax.binary("seq.nth").also("seq.nth_i"), "wi", 'i') {
        @Override
        public Sort resultSort(Operator operator, Term[] arguments) {
            Sort code = super.resultSort(operator, arguments);
            return arguments[0].sort().isString() ? code : arguments[0].sort().element();
        }

        @Override
        public Symbol implicitFunction(Term term) {
            return ImplicitFunctions.completing(
                    this, symbolName(), term.sort(), term.argument(0).sort(), Sort.INT);
        }

        @Override
        public Term openCondition(Term term) {
            Term position = term.argument(1);
            return Terms.or(Terms.lt(position, Terms.integer(0)), Terms.le(LENGTH.apply(term.argument(0)), position));
        }
    },
    CONCAT(Syntax.associative("str.++").also("seq.++"), "w", 'w'),
    LENGTH(Syntax.unary("str.len").also("seq.len"), "w", 'i'),
    AT(Syntax.binary("str.at").also("seq.at"), "wi", 'w'),
    /** The word, an offset and a length. */
    SUBSTRING(Syntax.of("str.substr", Shape.TERNARY).also("seq.extract"), "wii", 'w'),
    /** The part, and then the whole. */
    PREFIX(Syntax.binary("str.prefixof").also("seq.prefixof"), "ww", 'b'),
    SUFFIX(Syntax.binary("str.suffixof").also("seq.suffixof"), "ww", 'b'),
    /** The whole, and then the part. */
    CONTAINS(Syntax.binary("str.contains").also("seq.contains"), "ww", 'b'),
    INDEX_OF(Syntax.of("str.indexof", Shape.TERNARY).also("seq.indexof"), "wwi", 'i') {
        /** Z3 lets the offset be left out. */
        @Override
        public Term read(Term[] arguments, @Nullable Sort ascribed) {
            return arguments.length == 2 ? apply(arguments[0], arguments[1], Terms.integer(0)) : apply(arguments);
        }
    },
    LAST_INDEX_OF(Syntax.binary("seq.last_indexof").also("str.last_indexof"), "ww", 'i'),
    REPLACE(Syntax.of("str.replace", Shape.TERNARY).also("seq.replace"), "www", 'w'),
    REPLACE_ALL(Syntax.of("str.replace_all", Shape.TERNARY).also("seq.replace_all", "str.replaceall"), "www", 'w'),
    /** Overwrites from a position inside the word, and keeps the length. */
    UPDATE(Syntax.of("str.update", Shape.TERNARY).also("seq.update"), "wiw", 'w'),
    REVERSE(Syntax.unary("str.rev").also("seq.rev"), "w", 'w'),
    LESS(Syntax.chain("str.<"), "ss", 'b'),
    LESS_EQUAL(Syntax.chain("str.<="), "ss", 'b'),
    IS_DIGIT(Syntax.unary("str.is_digit"), "s", 'b'),
    TO_CODE(Syntax.unary("str.to_code").also("str.code"), "s", 'i'),
    FROM_CODE(Syntax.unary("str.from_code"), "i", 's'),
    TO_INT(Syntax.unary("str.to_int").also("str.to.int", "str.to-int"), "s", 'i'),
    FROM_INT(Syntax.unary("str.from_int").also("int.to.str", "str.from-int"), "i", 's'),
    TO_LOWER(Syntax.unary("str.to_lower").also("str.tolower"), "s", 's'),
    TO_UPPER(Syntax.unary("str.to_upper").also("str.toupper"), "s", 's'),
    IN_REGEX(Syntax.binary("str.in_re").also("str.in.re", "str.in-re", "seq.in.re"), "sr", 'b'),
    REPLACE_REGEX(Syntax.of("str.replace_re", Shape.TERNARY), "srs", 's'),
    REPLACE_REGEX_ALL(Syntax.of("str.replace_re_all", Shape.TERNARY), "srs", 's'),
    INDEX_OF_REGEX(Syntax.of("str.indexof_re", Shape.TERNARY), "sri", 'i');

    private final Syntax syntax;
    private final String domain;
    private final char range;

    StringOp(Syntax syntax, String domain, char range) {
        this.syntax = syntax.declaring(this);
        this.domain = domain;
        this.range = range;
    }

    @Override
    public Theory theory() {
        return Theory.STRINGS;
    }

    @Override
    public Syntax syntax() {
        return syntax;
    }

    @Override
    public Sort resultSort(Operator operator, Term[] arguments) {
        Sort word = arguments[0].sort();
        if (domain.charAt(0) == 'w' && !WordTerms.isWord(word)) {
            throw Typing.mismatch(this, arguments, 0, "a string or a sequence");
        }
        for (int i = 0; i < arguments.length; i++) {
            Sort expected = sortOf(domain.charAt(Math.min(i, domain.length() - 1)), word);
            if (arguments[i].sort() != expected) {
                throw Typing.mismatch(nameAt(word), arguments, i, expected.toString());
            }
        }
        return sortOf(range, word);
    }

    private static Sort sortOf(char letter, Sort word) {
        return switch (letter) {
            case 'w' -> word;
            case 's' -> Sort.string();
            case 'r' -> Sort.regex();
            case 'i' -> Sort.INT;
            default -> Sort.BOOL;
        };
    }

    @Override
    public @Nullable String nameIn(Term term) {
        return term.arity() == 0 ? null : nameAt(term.argument(0).sort());
    }

    private String nameAt(Sort word) {
        boolean isForSequences =
                word.isSequence() && domain.startsWith("w") && symbolName().startsWith("str.");
        return isForSequences ? syntax.otherNames().get(0) : symbolName();
    }

    @Override
    public @Nullable Value meaning(Term term, Value[] arguments, Semantics model) {
        return WordMeanings.of(this, term, arguments, model);
    }

    @Override
    public String toString() {
        return symbolName();
    }
}

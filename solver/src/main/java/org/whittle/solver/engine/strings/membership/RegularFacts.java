package org.whittle.solver.engine.strings.membership;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.strings.words.Expressions;
import org.whittle.solver.engine.strings.words.Offset;
import org.whittle.solver.engine.strings.words.Premises;
import org.whittle.solver.engine.strings.words.WordClass;
import org.whittle.solver.engine.strings.words.WordClasses;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Term;
import org.whittle.terms.internal.regex.LanguageImages;
import org.whittle.terms.internal.regex.Languages;
import org.whittle.terms.internal.regex.Regex;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.internal.strings.WordValues;
import org.whittle.terms.model.StringValue;

/**
 * The languages that each class must be in. Where a word shares cells with a membership, what is said of it with a literal
 * counts too: that it contains one, begins with one, differs from one or is less than one.
 */
final class RegularFacts {
    /** The language of all parts of a literal is quadratic. */
    private static final int LONGEST_DISSECTED = 64;

    private final WordClasses classes;
    private final Languages languages;
    private final List<List<RegularFact>> byClass = new ArrayList<>();
    private final Set<WordClass> involved = new HashSet<>();

    RegularFacts(WordClasses classes, Expressions expressions) {
        this.classes = classes;
        this.languages = expressions.languages();
        for (int i = 0; i < classes.all.size(); i++) {
            byClass.add(new ArrayList<>());
        }
        for (int i = 0; i < classes.applications.size(); i++) {
            int atom = classes.applications.get(i);
            Term term = classes.term(atom);
            Regex language = term.is(StringOp.IN_REGEX) ? expressions.languageOf(term.argument(1)) : null;
            if (language != null) {
                add(classes.argument(atom, 0), language, classes.holds(atom), classes.asAssigned(atom));
            }
        }
    }

    List<RegularFact> of(WordClass word) {
        return byClass.get(word.number);
    }

    /** The classes that have a fact, shortest first. */
    List<WordClass> constrained() {
        List<WordClass> words = new ArrayList<>();
        for (WordClass word : classes.all) {
            if (!of(word).isEmpty()) {
                words.add(word);
            }
        }
        return words;
    }

    private void add(int word, Regex language, boolean member, Premises premises) {
        WordClass owner = classes.of(word);
        Regex required = member ? language : languages.complement(language);
        of(owner).add(new RegularFact(required, premises.equal(word, owner.node)));
    }

    /** Adds what is said of these classes with literals. */
    void addComparisons(List<WordClass> words, TheoryContext context) {
        involved.addAll(words);
        for (int i = 0; i < classes.applications.size() && !involved.isEmpty(); i++) {
            int node = classes.applications.get(i);
            switch ((StringOp) classes.term(node).family()) {
                case CONTAINS, PREFIX, SUFFIX, LESS, LESS_EQUAL -> {
                    compare(node, 0);
                    compare(node, 1);
                }
                case INDEX_OF -> search(node);
                case TO_INT -> digits(classes.argument(node, 0), node);
                case FROM_INT -> digits(node, classes.argument(node, 0));
                default -> {}
            }
        }
        for (Term equation : classes.candidate.falseEqualities()) {
            for (int side = 0; side < 2 && equation.argument(0).sort().isString(); side++) {
                int word = classes.nodes.of(equation.argument(side));
                Premises premises = new Premises().literal(SatLiterals.negate(context.literal(equation)));
                int[] literal = literalFor(word, classes.nodes.of(equation.argument(1 - side)), premises);
                if (literal != null) {
                    add(word, languages.word(literal), false, premises);
                }
            }
        }
    }

    /** The literal that the other word equals, if there is one and the first word is of interest. */
    private int @Nullable [] literalFor(int word, int other, Premises premises) {
        StringValue literal = classes.of(other).literal();
        if (literal == null
                || !involved.contains(classes.of(word))
                || classes.of(word).literal() != null) {
            return null;
        }
        premises.equal(other, classes.of(other).node);
        return literal.codePoints();
    }

    private void search(int node) {
        Term term = classes.term(node);
        Premises premises = new Premises();
        int[] literal = literalFor(classes.argument(node, 0), classes.argument(node, 1), premises);
        if (literal != null && classes.number(term) < 0 && classes.number(term.argument(2)) == 0) {
            premises.below(Offset.of(term), Offset.ZERO).same(Offset.of(term.argument(2)), Offset.ZERO);
            add(classes.argument(node, 0), languages.containing(languages.word(literal)), false, premises);
        }
    }

    /** A conversion's string is a numeral just if its number is not negative. */
    private void digits(int word, int number) {
        if (involved.contains(classes.of(word)) && classes.of(word).literal() == null) {
            boolean isNumeral = classes.number(classes.term(number)) >= 0;
            Offset value = Offset.of(classes.term(number));
            Premises premises =
                    isNumeral ? new Premises().atMost(Offset.ZERO, value) : new Premises().below(value, Offset.ZERO);
            add(word, languages.plus(languages.range('0', '9')), isNumeral, premises);
        }
    }

    private void compare(int atom, int side) {
        Premises premises = classes.asAssigned(atom);
        int[] literal = literalFor(classes.argument(atom, side), classes.argument(atom, 1 - side), premises);
        StringOp op = (StringOp) classes.term(atom).family();
        Regex language = literal == null ? null : side == 0 ? before(op, literal) : after(op, literal);
        if (language != null) {
            add(classes.argument(atom, side), language, classes.holds(atom), premises);
        }
    }

    /** The words that satisfy the operator as its first argument. */
    private Regex before(StringOp op, int[] literal) {
        return switch (op) {
            case CONTAINS -> languages.containing(languages.word(literal));
            case PREFIX -> prefixes(literal, 0);
            case SUFFIX -> LanguageImages.reversed(languages, prefixes(reversed(literal), 0));
            default -> less(literal, op == StringOp.LESS_EQUAL);
        };
    }

    private @Nullable Regex after(StringOp op, int[] literal) {
        return switch (op) {
            case CONTAINS -> literal.length > LONGEST_DISSECTED ? null : parts(literal);
            case PREFIX -> languages.concat(languages.word(literal), languages.all());
            case SUFFIX -> languages.concat(languages.all(), languages.word(literal));
            default -> languages.complement(less(literal, op == StringOp.LESS));
        };
    }

    private static int[] reversed(int[] literal) {
        return ((StringValue) WordValues.reverse(StringValue.of(literal))).codePoints();
    }

    private Regex prefixes(int[] literal, int start) {
        Regex prefixes = languages.epsilon();
        for (int i = literal.length - 1; i >= start; i--) {
            prefixes = languages.optional(languages.concat(languages.range(literal[i], literal[i]), prefixes));
        }
        return prefixes;
    }

    private Regex parts(int[] literal) {
        List<Regex> parts = new ArrayList<>();
        for (int start = 0; start <= literal.length; start++) {
            parts.add(prefixes(literal, start));
        }
        return languages.union(parts);
    }

    private Regex less(int[] literal, boolean orEqual) {
        Regex less = orEqual ? languages.epsilon() : languages.none();
        for (int i = literal.length - 1; i >= 0; i--) {
            less = languages.union(List.of(
                    languages.epsilon(),
                    languages.concat(languages.range(0, literal[i] - 1), languages.all()),
                    languages.concat(languages.range(literal[i], literal[i]), less)));
        }
        return less;
    }
}

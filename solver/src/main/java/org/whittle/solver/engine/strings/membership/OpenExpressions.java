package org.whittle.solver.engine.strings.membership;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.strings.cells.WordContents;
import org.whittle.solver.engine.strings.words.Differences;
import org.whittle.solver.engine.strings.words.Expressions;
import org.whittle.solver.engine.strings.words.Premises;
import org.whittle.solver.engine.strings.words.StringInferences;
import org.whittle.solver.engine.strings.words.WordClasses;
import org.whittle.solver.engine.strings.words.WordLemmas;
import org.whittle.terms.Budget;
import org.whittle.terms.Regexes;
import org.whittle.terms.Sort;
import org.whittle.terms.Strings;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.regex.Languages;
import org.whittle.terms.internal.regex.Regex;
import org.whittle.terms.internal.strings.RegexOp;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.model.StringValue;

/**
 * Regular expressions that depend on the model: those with unknown strings inside, and unknown expressions. They are
 * evaluated in the candidate, and unfolded by one operator where that breaks a membership.
 *
 * <p>An unknown expression is the oldest application in its class. If there is none, it holds just the strings that are
 * said to be in it.
 */
public final class OpenExpressions {
    private final WordClasses classes;
    private final WordContents contents;
    private final WordLemmas lemmas;
    private final Expressions expressions;
    private final Map<Integer, Integer> definitions = new HashMap<>();
    private final Map<Integer, List<Term>> members = new HashMap<>();

    /** Over literals. An entry is made on the way down, so that an expression that holds itself ends the walk. */
    private final TermMap<Term> values = new TermMap<>();

    private final Traversal evaluation = new Traversal(Budget.unlimited()) {
        @Override
        protected boolean enter(Term term) {
            boolean isNew = !values.containsKey(term);
            if (isNew) {
                values.put(term, Regexes.noString());
            }
            return isNew;
        }

        @Override
        protected @Nullable Term child(Term term, int position) {
            return term.family() instanceof RegexOp
                    ? super.child(term, position)
                    : position == 0 ? definitionOf(term) : null;
        }

        @Override
        protected void leave(Term term) {
            values.put(term, evaluate(term));
        }
    };

    public OpenExpressions(WordClasses classes, WordContents contents, WordLemmas lemmas, Expressions expressions) {
        this.classes = classes;
        this.contents = contents;
        this.lemmas = lemmas;
        this.expressions = expressions;
        for (int i = 0; i < classes.expressions.size(); i++) {
            int node = classes.expressions.get(i);
            if (classes.term(node).family() instanceof RegexOp) {
                definitions.putIfAbsent(classes.root(node), node);
            }
        }
        for (int i = 0; i < classes.applications.size(); i++) {
            int atom = classes.applications.get(i);
            if (classes.term(atom).is(StringOp.IN_REGEX) && classes.holds(atom)) {
                members.computeIfAbsent(classes.root(classes.argument(atom, 1)), root -> new ArrayList<>())
                        .add(classes.term(classes.argument(atom, 0)));
            }
        }
    }

    private @Nullable Term definitionOf(Term term) {
        Integer definition = definitions.get(classes.root(classes.nodes.of(term)));
        return definition == null ? null : classes.term(definition);
    }

    private List<Term> membersOf(Term expression) {
        return members.getOrDefault(classes.root(classes.nodes.of(expression)), List.of());
    }

    private StringValue stringOf(Term word) {
        return contents.string(classes.of(classes.nodes.of(word)));
    }

    private Term evaluate(Term term) {
        classes.charge(1);
        if (term.sort().isString()) {
            return stringOf(term).term();
        }
        if (term.family() instanceof RegexOp) {
            Term[] parts = term.argumentArray();
            for (int i = 0; i < parts.length; i++) {
                parts[i] = Objects.requireNonNull(values.get(parts[i]));
            }
            return parts.length == 0 ? term : term.withArguments(parts);
        }
        Term definition = definitionOf(term);
        if (definition != null) {
            return Objects.requireNonNull(values.get(definition));
        }
        Term union = Regexes.noString();
        for (Term member : membersOf(term)) {
            Term word = Regexes.literal(stringOf(member).term());
            union = union.is(RegexOp.NONE) ? word : Regexes.reUnion(union, word);
        }
        return union;
    }

    /** A relevant expression, with literals for all that is unknown. */
    public Term valueOf(Term expression) {
        evaluation.walk(expression);
        return Objects.requireNonNull(values.get(expression));
    }

    public Regex languageOf(Term expression) {
        Regex fixed = expressions.languageOf(expression);
        return fixed != null ? fixed : Objects.requireNonNull(expressions.languageOf(valueOf(expression)));
    }

    /** Adds a lemma for each expression whose language is not that of its class. Returns whether there is none such. */
    public boolean checkClasses() {
        boolean agree = true;
        for (int i = 0; i < classes.expressions.size(); i++) {
            int node = classes.expressions.get(i);
            Term term = classes.term(node);
            Term definition = definitionOf(term);
            if (definition != null && definition != term) {
                Languages languages = expressions.languages();
                Regex one = languageOf(term);
                Regex another = languageOf(definition);
                int[] word = expressions
                        .search()
                        .witness(languages.union(
                                languages.difference(one, another), languages.difference(another, one)));
                if (word != null) {
                    agree = false;
                    Premises premises = new Premises().equal(node, classes.nodes.of(definition));
                    lemmas.implies(
                            StringInferences.UNFOLDING,
                            premises,
                            same(StringValue.of(word).term(), term, definition));
                }
            }
        }
        return agree;
    }

    private static Term same(Term word, Term one, Term another) {
        return Terms.eq(Strings.matches(word, one), Strings.matches(word, another));
    }

    /** Two expressions are equal, or some word tells them apart. */
    public static boolean separate(Term one, Term another, WordLemmas lemmas) {
        Term word = lemmas.witness("apart", Terms.eq(one, another), Sort.string());
        return lemmas.unlessEqual(StringInferences.DIFFERENCE, one, another, Terms.not(same(word, one, another)));
    }

    /** Refines a membership that the candidate breaks. */
    public void unfold(int atom) {
        Term term = classes.term(atom);
        Term word = term.argument(0);
        Term expression = term.argument(1);
        Term definition = definitionOf(expression);
        if (expression.family() instanceof RegexOp) {
            new Unfolding(lemmas, term, classes.asAssigned(atom))
                    .run(classes.holds(atom), part -> splitPoint(stringOf(word).codePoints(), part));
        } else if (definition != null) {
            Premises premises = new Premises().equal(classes.argument(atom, 1), classes.nodes.of(definition));
            lemmas.implies(StringInferences.UNFOLDING, premises, same(word, expression, definition));
        } else {
            for (Term member : membersOf(expression)) {
                if (stringOf(member).equals(stringOf(word))) {
                    Differences.separate(member, word, lemmas);
                }
            }
        }
    }

    /** A position before which the word is in the head's language, and from which it is in the tail's. */
    private int splitPoint(int[] word, Unfolding.Division division) {
        Languages languages = expressions.languages();
        Regex head = languageOf(division.head());
        Regex tail = languageOf(division.tail());
        for (int position = 0; position < word.length; position++) {
            if (head.isNullable()
                    && (position > 0 || !division.repeats())
                    && languages.matches(tail, Arrays.copyOfRange(word, position, word.length))) {
                return position;
            }
            head = languages.derivative(head, word[position]);
        }
        return word.length;
    }
}

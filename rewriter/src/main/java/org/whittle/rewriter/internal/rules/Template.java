package org.whittle.rewriter.internal.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.model.Value;

/**
 * A built-in rule's text, run as directly as code would be: with no reader, no search and no sorts. That serves a rule
 * with no condition, whose operators have a fixed number of arguments and imply the sorts of the variables. A pattern
 * with commutative operators is compiled once for each order of their arguments.
 */
final class Template {
    /** Each place of the pattern that has a test, after the places above it. */
    private final Place[] tests;

    private final Place result;

    /** The same rule with arguments in another order. */
    private final @Nullable Template alternative;

    /** A subterm of the pattern or the result: an operator's application, a literal, or a variable. */
    private static final class Place {
        final List<Place> arguments = new ArrayList<>();
        String word = "";
        String text = "";

        @Nullable
        Place parent;

        int position;

        @Nullable
        Op op;

        @Nullable
        Term literal;

        /** The place of the pattern that this one repeats, as the later places of a variable do. */
        @Nullable
        Place first;

        Term in(Term whole) {
            return parent == null ? whole : parent.in(whole).argument(position);
        }

        boolean admits(Term whole) {
            Term term = in(whole);
            return op != null ? term.family() == op : term == (first != null ? first.in(whole) : literal);
        }

        Term filledFrom(Term whole) {
            if (op == null) {
                return first != null ? first.in(whole) : Objects.requireNonNull(literal);
            }
            Term[] filled = new Term[arguments.size()];
            for (int i = 0; i < filled.length; i++) {
                filled[i] = arguments.get(i).filledFrom(whole);
            }
            return op.apply(filled);
        }
    }

    /** The operators and literals are the core's and the theory's. */
    Template(Theory theory, String pattern, String result) {
        this(theory, pattern, result, 0);
    }

    private Template(Theory theory, String pattern, String result, int swaps) {
        Compilation compilation = new Compilation(theory, swaps);
        compilation.addTests(compilation.read(pattern));
        this.tests = compilation.tests.toArray(new Place[0]);
        this.result = compilation.read(result);
        compilation.findVariables(this.result);
        this.alternative =
                swaps + 1 < (1 << compilation.commutative) ? new Template(theory, pattern, result, swaps + 1) : null;
    }

    /** Null if the pattern does not match. */
    @Nullable
    Term apply(Term term) {
        for (Place test : tests) {
            if (!test.admits(term)) {
                return alternative == null ? null : alternative.apply(term);
            }
        }
        return result.filledFrom(term);
    }

    private static final class Compilation {
        final List<Place> tests = new ArrayList<>();
        int commutative;
        private final Theory theory;

        /** A bit for each commutative operator of the pattern, which is set if its arguments change places. */
        private final int swaps;

        private final Map<String, Place> variables = new HashMap<>();
        private String text = "";
        private int next;

        Compilation(Theory theory, int swaps) {
            this.theory = theory;
            this.swaps = swaps;
        }

        void addTests(Place place) {
            Op op = place.op;
            if (op == null && place.literal == null) {
                place.first = variables.putIfAbsent(place.word, place);
            }
            if (op != null || place.literal != null || place.first != null) {
                tests.add(place);
            }
            if (op != null && (op.isAssociative() || op.shape() == Op.Shape.PAIRWISE)) {
                throw new IllegalArgumentException("only the matcher can run " + text);
            }
            int flip = op != null && op.isCommutative() ? (swaps >> commutative++) & 1 : 0;
            for (int i = 0; i < place.arguments.size(); i++) {
                Place argument = place.arguments.get(i);
                argument.parent = place;
                argument.position = i ^ flip;
                addTests(argument);
            }
        }

        void findVariables(Place place) {
            for (Place matched : tests) {
                if (place.op != null && place.op.isFamily() && place.text.equals(matched.text)) {
                    // Only the term that was matched tells which member of the family is meant.
                    place.op = null;
                    place.first = matched;
                    return;
                }
            }
            place.first = place.op == null ? variables.get(place.word) : null;
            for (Place argument : place.arguments) {
                findVariables(argument);
            }
        }

        Place read(String expression) {
            text = expression;
            next = 0;
            return resolved(expression());
        }

        /** An expression, which is one line with single spaces. Of {@code (as name sort)} only the name is kept. */
        private Place expression() {
            Place place = new Place();
            int start = next;
            if (text.charAt(next) != '(') {
                while (next < text.length() && text.charAt(next) != ' ' && text.charAt(next) != ')') {
                    next++;
                }
                place.word = text.substring(start, next);
                return place;
            }
            next++;
            String head = expression().word;
            while (text.charAt(next++) == ' ') {
                place.arguments.add(expression());
            }
            place.text = text.substring(start, next);
            place.word = head.equals("as") ? place.arguments.get(0).word : head;
            return place;
        }

        private Place resolved(Place place) {
            if (place.arguments.isEmpty()) {
                place.literal = literal(place.word);
            } else {
                Op own = operator(theory, place);
                place.op = Objects.requireNonNull(own != null ? own : operator(Theory.CORE, place), place.word);
            }
            for (Place argument : place.arguments) {
                resolved(argument);
            }
            return place;
        }

        private static @Nullable Op operator(Theory owner, Place place) {
            for (Op op : owner.operators()) {
                if (op.symbolName().equals(place.word)
                        && (op.shape() == Op.Shape.UNARY) == (place.arguments.size() == 1)) {
                    return op;
                }
            }
            return null;
        }

        private @Nullable Term literal(String word) {
            if (word.equals("true") || word.equals("false")) {
                return Terms.bool(word.equals("true"));
            }
            for (SortKind kind : theory.sortKinds()) {
                Value value = kind.literal(word);
                if (value != null) {
                    return value.term();
                }
            }
            return null;
        }
    }
}

package org.whittle.solver.engine.strings.membership;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.strings.words.Premises;
import org.whittle.solver.engine.strings.words.StringInferences;
import org.whittle.solver.engine.strings.words.WordFormulas;
import org.whittle.solver.engine.strings.words.WordLemmas;
import org.whittle.terms.Regexes;
import org.whittle.terms.Sort;
import org.whittle.terms.Strings;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.strings.RegexOp;

/** Says what a membership means by the outermost operator of its expression. */
final class Unfolding {
    /**
     * A concatenation or a repetition, as a head and a tail.
     *
     * @param repeats whether the empty word is in, and any other has a head that is not empty
     */
    record Division(Term head, Term tail, boolean repeats) {}

    private final WordLemmas lemmas;
    private final Term atom;
    private final Term word;
    private final Term expression;
    private final Premises premises;

    Unfolding(WordLemmas lemmas, Term atom, Premises premises) {
        this.lemmas = lemmas;
        this.atom = atom;
        this.word = atom.argument(0);
        this.expression = atom.argument(1);
        this.premises = premises;
    }

    /** @param splitPoint where the present value of the word divides, asked only if it should not */
    void run(boolean member, ToIntFunction<Division> splitPoint) {
        Division division = division();
        Term conclusion = division == null
                ? member ? meaning() : Terms.not(meaning())
                : member ? someSplit(division) : noSplitAt(division, splitPoint);
        lemmas.implies(StringInferences.UNFOLDING, premises, conclusion);
    }

    private @Nullable Division division() {
        return switch ((RegexOp) expression.family()) {
            case CONCAT -> {
                Term[] rest = Arrays.copyOfRange(expression.argumentArray(), 1, expression.arity());
                yield new Division(expression.argument(0), rest.length == 1 ? rest[0] : Regexes.reConcat(rest), false);
            }
            case STAR, PLUS ->
                new Division(expression.argument(0), Regexes.star(expression.argument(0)), expression.is(RegexOp.STAR));
            case LOOP -> repetition(expression.index(0), expression.index(1));
            case POWER -> repetition(expression.index(0), expression.index(0));
            default -> null;
        };
    }

    private @Nullable Division repetition(int least, int most) {
        Term body = expression.argument(0);
        return least > most || most == 0
                ? null
                : new Division(body, Regexes.loop(Math.max(0, least - 1), most - 1, body), least == 0);
    }

    private Term meaning() {
        List<Term> parts = new ArrayList<>();
        for (int i = 0; i < expression.arity() && expression.argument(i).sort().isRegex(); i++) {
            parts.add(Strings.matches(word, expression.argument(i)));
        }
        return switch ((RegexOp) expression.family()) {
            case OF_STRING -> Terms.eq(word, expression.argument(0));
            case RANGE -> {
                Term low = Strings.toCode(expression.argument(0));
                yield Terms.and(
                        Terms.ge(low, WordFormulas.ZERO),
                        WordFormulas.between(low, Strings.toCode(word), Strings.toCode(expression.argument(1))));
            }
            case UNION -> Terms.or(parts);
            case INTERSECTION -> Terms.and(parts);
            case DIFFERENCE -> Terms.and(parts.get(0), Terms.not(parts.get(1)));
            case COMPLEMENT -> Terms.not(parts.get(0));
            case OPTIONAL -> Terms.or(WordFormulas.isEmpty(word), parts.get(0));
            case LOOP, POWER -> expression.index(0) == 0 ? WordFormulas.isEmpty(word) : Terms.FALSE;
            case NONE, ALL, ANY_CHAR, CONCAT, STAR, PLUS ->
                throw new IllegalStateException(expression.operator() + " is fixed, or is divided");
        };
    }

    private Term someSplit(Division division) {
        List<Term> conditions = new ArrayList<>();
        Term head = wordIn(division.head, "head", conditions);
        Term tail = wordIn(division.tail, "tail", conditions);
        conditions.add(Terms.eq(word, WordFormulas.join(head, tail)));
        if (!division.repeats) {
            return Terms.and(conditions);
        }
        conditions.add(Terms.not(WordFormulas.isEmpty(head)));
        return Terms.or(WordFormulas.isEmpty(word), Terms.and(conditions));
    }

    private Term wordIn(Term part, String role, List<Term> conditions) {
        if (part.is(RegexOp.OF_STRING)) {
            return part.argument(0);
        }
        Term witness = lemmas.witness(role, atom, Sort.string());
        conditions.add(Strings.matches(witness, part));
        return witness;
    }

    private Term noSplitAt(Division division, ToIntFunction<Division> splitPoint) {
        Term length = WordFormulas.length(word);
        Term position = division.head.is(RegexOp.OF_STRING)
                ? WordFormulas.length(division.head.argument(0))
                : division.tail.is(RegexOp.OF_STRING)
                        ? Terms.sub(length, WordFormulas.length(division.tail.argument(0)))
                        : Terms.integer(splitPoint.applyAsInt(division));
        Term split = Terms.and(
                WordFormulas.between(WordFormulas.ZERO, position, length),
                Strings.matches(Strings.substring(word, WordFormulas.ZERO, position), division.head),
                Strings.matches(Strings.substring(word, position, length), division.tail));
        return Terms.not(division.repeats ? Terms.or(WordFormulas.isEmpty(word), split) : split);
    }
}

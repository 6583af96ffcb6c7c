package org.whittle.solver.engine.strings.operators;

import static org.whittle.solver.engine.strings.words.WordFormulas.ZERO;
import static org.whittle.solver.engine.strings.words.WordFormulas.isEmpty;
import static org.whittle.solver.engine.strings.words.WordFormulas.join;
import static org.whittle.solver.engine.strings.words.WordFormulas.length;
import static org.whittle.terms.Terms.and;
import static org.whittle.terms.Terms.eq;
import static org.whittle.terms.Terms.implies;
import static org.whittle.terms.Terms.ite;
import static org.whittle.terms.Terms.le;
import static org.whittle.terms.Terms.lt;
import static org.whittle.terms.Terms.not;
import static org.whittle.terms.Terms.or;

import java.util.ArrayList;
import java.util.List;
import org.whittle.solver.engine.strings.words.Offset;
import org.whittle.solver.engine.strings.words.WordFormulas;
import org.whittle.solver.engine.strings.words.WordLemmas;
import org.whittle.terms.Regexes;
import org.whittle.terms.Sort;
import org.whittle.terms.Strings;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.strings.StringOp;

/** The part of each operator's meaning that says "there is", as a valid formula over simpler operators. */
final class Reductions {
    private final WordLemmas lemmas;

    Reductions(WordLemmas lemmas) {
        this.lemmas = lemmas;
    }

    /** Given that a prefix, suffix or containment is true. */
    Term occurrence(Term atom) {
        if (atom.is(StringOp.CONTAINS)) {
            Term word = atom.argument(0);
            Term before = lemmas.witness("left", atom, word.sort());
            return eq(word, join(before, atom.argument(1), lemmas.witness("right", atom, word.sort())));
        }
        Term part = atom.argument(0);
        Term word = atom.argument(1);
        return atom.is(StringOp.PREFIX)
                ? eq(word, join(part, lemmas.from(word, Offset.lengthOf(part))))
                : eq(word, join(lemmas.before(word, Offset.lengthOf(word).minus(Offset.lengthOf(part))), part));
    }

    /** A guess: the parts of these containments in one word stand there in this order, and do not overlap. */
    Term oneAfterAnother(List<Term> atoms) {
        List<Term> conditions = new ArrayList<>();
        Offset end = Offset.ZERO;
        for (Term atom : atoms) {
            Offset start = Offset.lengthOf(
                    lemmas.witness("left", atom, atom.argument(0).sort()));
            conditions.add(le(end.term(), start.term()));
            end = start.plus(Offset.lengthOf(atom.argument(1)));
        }
        return and(conditions);
    }

    /** Given that a search has succeeded. */
    Term found(Term search) {
        return search.is(StringOp.INDEX_OF_REGEX)
                ? matchesAt(search.argument(0), search, search.argument(1))
                : lemmas.occursAt(search.argument(0), Offset.of(search), search.argument(1));
    }

    static Term matchesAt(Term word, Term position, Term expression) {
        return Strings.matches(
                Strings.substring(word, position, length(word)), Regexes.reConcat(expression, Regexes.anyString()));
    }

    /** Given that a search for a match has failed. */
    static Term noMatch(Term search) {
        Term word = search.argument(0);
        Term anywhere = Regexes.reConcat(Regexes.anyString(), search.argument(1));
        return not(and(
                WordFormulas.between(ZERO, search.argument(2), length(word)),
                matchesAt(word, search.argument(2), anywhere)));
    }

    /** One replacement, and for all of them the same operator on what follows it. */
    Term replacement(Term result) {
        Term word = result.argument(0);
        Term pattern = result.argument(1);
        boolean repeats = result.is(StringOp.REPLACE_ALL) || result.is(StringOp.REPLACE_REGEX_ALL);
        Term position;
        Term removed = pattern;
        Term isShortest = Terms.TRUE;
        if (pattern.sort().isRegex()) {
            Term some = Regexes.plus(Regexes.anyChar());
            Term language = repeats ? Regexes.reIntersection(pattern, some) : pattern;
            position = Strings.indexOfMatch(word, language, ZERO);
            removed = lemmas.witness("match", position, word.sort());
            isShortest = Strings.matches(removed, Regexes.reDifference(language, Regexes.reConcat(language, some)));
        } else {
            position = Strings.indexOf(word, pattern, ZERO);
        }
        Offset start = Offset.of(position);
        Term after = lemmas.from(word, start.plus(Offset.lengthOf(removed)));
        Term rest = repeats ? result.withArguments(after, pattern, result.argument(2)) : after;
        Term unchanged = repeats && removed == pattern ? or(isEmpty(pattern), lt(position, ZERO)) : lt(position, ZERO);
        return ite(
                unchanged,
                eq(result, word),
                and(
                        lemmas.occursAt(word, start, removed),
                        isShortest,
                        eq(result, join(lemmas.before(word, start), result.argument(2), rest))));
    }

    /** Both orders of two words share their longest common prefix, and the codes after it; -1 stands for the end. */
    Term order(Term atom) {
        boolean inOrder = atom.argument(0).compareTo(atom.argument(1)) <= 0;
        Term pair = inOrder ? eq(atom.argument(0), atom.argument(1)) : eq(atom.argument(1), atom.argument(0));
        Term common = lemmas.witness("common", pair, Sort.string());
        Term[] codes = new Term[2];
        Term[] splits = new Term[2];
        for (int side = 0; side < 2; side++) {
            Term rest = lemmas.from(atom.argument(side), Offset.lengthOf(common));
            splits[side] = eq(atom.argument(side), join(common, rest));
            codes[side] = ite(isEmpty(rest), Terms.integer(-1), WordFormulas.read(rest, ZERO));
        }
        return and(
                splits[0],
                splits[1],
                implies(eq(codes[0], codes[1]), and(lt(codes[0], ZERO), eq(atom.argument(0), atom.argument(1)))),
                eq(atom, atom.is(StringOp.LESS) ? lt(codes[0], codes[1]) : le(codes[0], codes[1])));
    }
}

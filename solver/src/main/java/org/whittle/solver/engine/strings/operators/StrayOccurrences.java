package org.whittle.solver.engine.strings.operators;

import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.strings.cells.CellPaths;
import org.whittle.solver.engine.strings.words.Offset;
import org.whittle.solver.engine.strings.words.Premises;
import org.whittle.solver.engine.strings.words.StringInferences;
import org.whittle.solver.engine.strings.words.WordClasses;
import org.whittle.solver.engine.strings.words.WordFormulas;
import org.whittle.solver.engine.strings.words.WordLemmas;
import org.whittle.terms.Strings;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.model.StringValue;

/**
 * The part of a search's meaning that says "nowhere else". It is instantiated where the candidate has an occurrence that
 * it should not have, at a position that is named by what put the occurrence there.
 */
final class StrayOccurrences {
    /** A longer literal is compared as a word, not by characters. */
    private static final int LONGEST_SPELLED = 100;

    private final WordClasses classes;
    private final CellPaths paths;
    private final WordLemmas lemmas;

    StrayOccurrences(WordClasses classes, CellPaths paths, WordLemmas lemmas) {
        this.classes = classes;
        this.paths = paths;
        this.lemmas = lemmas;
    }

    /** The application, a containment, prefix, suffix or search, does not allow for an occurrence at this position. */
    void forbid(int node, int position) {
        Term term = classes.term(node);
        boolean partFirst = term.is(StringOp.PREFIX) || term.is(StringOp.SUFFIX);
        int word = classes.argument(node, partFirst ? 1 : 0);
        int part = classes.argument(node, partFirst ? 0 : 1);
        Offset lastStart = Offset.lengthOf(classes.term(word)).minus(Offset.lengthOf(classes.term(part)));
        Offset start =
                term.is(StringOp.PREFIX) ? Offset.ZERO : partFirst ? lastStart : paths.name(word, position, part);
        Premises premises = new Premises();
        Term conclusion = term;
        if (term.is(StringOp.INDEX_OF)) {
            premises.atMost(Offset.ZERO, Offset.of(term.argument(2))).atMost(Offset.of(term.argument(2)), start);
            conclusion = WordFormulas.between(WordFormulas.ZERO, term, start.term());
        } else if (term.is(StringOp.LAST_INDEX_OF)) {
            conclusion = Terms.ge(term, start.term());
        }
        Premises spelled = spell(word, position, start, part);
        if (spelled != null) {
            lemmas.clause(StringInferences.INSTANCE, premises.and(spelled), conclusion);
            return;
        }
        Term there = Strings.substring(classes.term(word), start.term(), WordFormulas.length(classes.term(part)));
        premises.atMost(Offset.ZERO, start).atMost(start, lastStart);
        lemmas.implies(
                StringInferences.INSTANCE,
                term.sort().isBool() ? premises.and(classes.asAssigned(node)) : premises,
                Terms.implies(Terms.eq(there, classes.term(part)), conclusion));
    }

    /** Why the pins put a literal there, character by character; null if the part is none, or a cell is free. */
    private @Nullable Premises spell(int word, int position, Offset start, int part) {
        StringValue literal = classes.of(part).literal();
        if (literal == null || literal.length() == 0 || literal.length() > LONGEST_SPELLED) {
            return null;
        }
        Premises premises = new Premises().equal(part, classes.of(part).node);
        for (int i = 0; i < literal.length(); i++) {
            CellPaths.Origin origin = paths.origin(word, position + i, premises);
            if (origin == null) {
                return null;
            }
            premises.same(origin.position(), start.plus(i))
                    .same(Offset.of(origin.pin().element(classes)), Offset.of(literal.codeAt(i)));
        }
        return premises;
    }
}

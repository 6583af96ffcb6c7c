package org.whittle.solver.engine.strings.operators;

import org.whittle.solver.engine.strings.cells.CellPaths;
import org.whittle.solver.engine.strings.words.Offset;
import org.whittle.solver.engine.strings.words.Premises;
import org.whittle.solver.engine.strings.words.StringInferences;
import org.whittle.solver.engine.strings.words.WordClasses;
import org.whittle.solver.engine.strings.words.WordFormulas;
import org.whittle.solver.engine.strings.words.WordLemmas;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.model.StringValue;

/** The operators that change each character by itself: the two cases, and replacing one character by another everywhere. */
final class CharacterMaps {
    private static final int MOST_INSTANCES = 200;

    private final WordClasses classes;
    private final CellPaths paths;
    private final WordLemmas lemmas;

    CharacterMaps(WordClasses classes, CellPaths paths, WordLemmas lemmas) {
        this.classes = classes;
        this.paths = paths;
        this.lemmas = lemmas;
    }

    static boolean isMap(Term term) {
        return term.is(StringOp.REPLACE_ALL)
                ? character(term.argument(1)) >= 0 && character(term.argument(2)) >= 0
                : term.is(StringOp.TO_LOWER) || term.is(StringOp.TO_UPPER);
    }

    /** The code of a literal of one character; otherwise -1. */
    static int character(Term word) {
        return word.operator() instanceof StringValue literal && literal.length() == 1 ? literal.codeAt(0) : -1;
    }

    /** Instantiates the map where the result differs from what it should be. */
    void refine(int node, StringValue claimed, StringValue actual) {
        Term term = classes.term(node);
        int argument = classes.argument(node, 0);
        long before = lemmas.count();
        for (int i = 0; i < claimed.length() && lemmas.count() < before + MOST_INSTANCES; i++) {
            if (claimed.codeAt(i) != actual.codeAt(i)) {
                CellPaths.Origin origin = paths.origin(node, i, new Premises());
                Offset position = origin != null ? origin.position() : paths.name(argument, i, argument);
                Premises inside = new Premises().atMost(Offset.ZERO, position).below(position, Offset.lengthOf(term));
                Term image = image(term, WordFormulas.read(term.argument(0), position.term()));
                lemmas.implies(
                        StringInferences.INSTANCE, inside, Terms.eq(WordFormulas.read(term, position.term()), image));
            }
        }
    }

    private static Term image(Term map, Term code) {
        if (map.is(StringOp.REPLACE_ALL)) {
            Term isReplaced = Terms.eq(code, Terms.integer(character(map.argument(1))));
            return Terms.ite(isReplaced, Terms.integer(character(map.argument(2))), code);
        }
        int from = map.is(StringOp.TO_LOWER) ? 'A' : 'a';
        int to = map.is(StringOp.TO_LOWER) ? 'a' : 'A';
        return Terms.ite(
                WordFormulas.between(from, code, from + 'z' - 'a'), Terms.add(code, Terms.integer(to - from)), code);
    }
}

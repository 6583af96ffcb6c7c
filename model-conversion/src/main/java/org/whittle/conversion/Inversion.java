package org.whittle.conversion;

import io.vavr.collection.List;
import io.vavr.collection.Seq;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;

/** What an {@link Inverter} makes of a term: its replacement, and values for the free symbols that produce it. */
public final class Inversion {
    private final Term replacement;
    private final List<Definition> definitions;

    private Inversion(Term replacement, List<Definition> definitions) {
        this.replacement = replacement;
        this.definitions = definitions;
    }

    /** The term becomes this one, which mentions no symbol that the inversion defines. */
    public static Inversion to(Term replacement) {
        return new Inversion(replacement, List.empty());
    }

    /** Also defines the symbol at the head of a free term; a function gets this value for all arguments. */
    public Inversion defining(Term free, Term value) {
        if (!(free.operator() instanceof Symbol symbol)) {
            throw new IllegalArgumentException("only a symbol can be defined, not " + free);
        }
        return new Inversion(replacement, definitions.prepend(Definition.of(symbol, value)));
    }

    public Term replacement() {
        return replacement;
    }

    public Seq<Definition> definitions() {
        return definitions;
    }

    @Override
    public String toString() {
        return replacement + definitions.mkString(" with ", ", ", "");
    }
}

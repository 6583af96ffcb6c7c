package org.whittle.solver.engine.strings.cells;

import org.whittle.solver.engine.strings.words.Offset;
import org.whittle.solver.engine.strings.words.Premises;
import org.whittle.solver.engine.strings.words.WordClasses;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.strings.StringOp;

/**
 * A cell whose content is given: by a literal, a unit, a code or a read.
 *
 * @param source the literal, or the application that names the content
 * @param word the node of the word that has the cell
 * @param content the code of a character, or the key of an element
 */
public record Pin(int source, int word, int position, int content) {
    public boolean isLiteral(WordClasses classes) {
        return classes.term(source).isValue();
    }

    /** The element, or the code. */
    public Term element(WordClasses classes) {
        Term term = classes.term(source);
        return term.isValue() ? Terms.integer(content) : source == word ? term.argument(0) : term;
    }

    /** The position by terms. Adds what puts it inside the word, and gives the cell its content. */
    Offset locate(WordClasses classes, Premises premises) {
        Term term = classes.term(source);
        Offset length = Offset.lengthOf(classes.term(word));
        if (term.is(StringOp.NTH)) {
            Offset index = Offset.of(term.argument(1));
            premises.atMost(Offset.ZERO, index).below(index, length);
            return index;
        }
        if (term.is(StringOp.TO_CODE) || term.is(StringOp.FROM_CODE)) {
            premises.same(length, Offset.of(1));
        }
        return Offset.of(position);
    }
}

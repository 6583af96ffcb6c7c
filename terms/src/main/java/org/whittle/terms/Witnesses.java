package org.whittle.terms;

import java.util.Arrays;
import org.whittle.terms.internal.Binders;
import org.whittle.terms.internal.quant.Annotation;
import org.whittle.terms.internal.quant.Block;

/** The fresh symbols that skolemise one block of existential variables together. */
final class Witnesses {
    private final Term existential;
    private final Term[] arguments;

    /** One for each variable of the block, by de Bruijn index. */
    final Symbol[] symbols;

    /** The arguments are the variables that are loose in the formula. */
    Witnesses(Term existential, Term[] arguments, int variables) {
        this.existential = existential;
        this.arguments = arguments;
        this.symbols = new Symbol[variables];
    }

    /** For all values of the arguments, the witnesses satisfy the body if any values do. */
    Term axiom() {
        Term[] values = new Term[symbols.length];
        Arrays.setAll(values, index -> symbols[index].apply(arguments));
        Block block = Block.of(existential);
        Term instance = block.instantiate(values);
        Term claim = block.isUniversal() ? Terms.implies(instance, existential) : Terms.implies(existential, instance);
        Term[] images = new Term[existential.looseVariables()];
        Sort[] sorts = new Sort[arguments.length];
        for (int i = 0; i < arguments.length; i++) {
            sorts[i] = arguments[i].sort();
            images[arguments[i].index(0)] = Variable.of(i, sorts[i]);
        }
        return new Block(true, sorts, Binders.instantiate(claim, images), Annotation.NONE).toTerm();
    }
}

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
        Sort[] sorts = Arrays.stream(arguments).map(Term::sort).toArray(Sort[]::new);
        return new Block(true, sorts, overParameters(claim), Annotation.NONE).toTerm();
    }

    Term quantifier() {
        return overParameters(existential);
    }

    /** The formula with variable {@code i} for argument {@code i}. */
    private Term overParameters(Term formula) {
        Term[] images = new Term[existential.looseVariables()];
        for (int i = 0; i < arguments.length; i++) {
            images[arguments[i].index(0)] = Variable.of(i, arguments[i].sort());
        }
        return Binders.instantiate(formula, images);
    }
}

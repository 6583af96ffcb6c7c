package org.whittle.rewriter.internal.rules;

import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.core.CoreOp;

/** A simplified literal, solved for one of its parts: it holds just when the part equals the value. */
public record Isolation(Term part, Term value) {
    /**
     * Solves a literal, if it can be.
     *
     * @param wanted the parts to solve for
     * @param fits whether a part may have a value, which it may not if it occurs in it
     */
    public static @Nullable Isolation of(Term literal, Predicate<Term> wanted, BiPredicate<Term, Term> fits) {
        boolean positive = !literal.is(CoreOp.NOT);
        Term atom = positive ? literal : literal.argument(0);
        if (wanted.test(atom)) {
            return fits.test(atom, Terms.bool(positive)) ? new Isolation(atom, Terms.bool(positive)) : null;
        }
        if (!atom.is(CoreOp.EQ) || !(positive || atom.argument(0).sort().isBool())) {
            return null;
        }
        for (int side = 0; side < 2; side++) {
            Term value = positive ? atom.argument(1 - side) : Terms.not(atom.argument(1 - side));
            if (wanted.test(atom.argument(side)) && fits.test(atom.argument(side), value)) {
                return new Isolation(atom.argument(side), value);
            }
        }
        return positive ? RuleRegistry.of(atom.argument(0).sort()).isolate(atom, wanted, fits) : null;
    }
}

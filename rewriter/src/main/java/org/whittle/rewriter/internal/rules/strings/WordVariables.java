package org.whittle.rewriter.internal.rules.strings;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.rules.strings.facts.Pieces;
import org.whittle.terms.Budget;
import org.whittle.terms.Strings;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Dependents;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.internal.strings.WordTerms;

/**
 * Removes a quantified word that only says where another ends, as in {@code ∃v. x = "a"·v}. No term of the problem names
 * such a word, so neither matching nor a model would find its instance.
 */
final class WordVariables {
    private final Term variable;
    private final Dependents dependents;

    private WordVariables(Term variable, Budget budget) {
        this.variable = variable;
        this.dependents = new Dependents(List.of(variable), budget);
    }

    /** What the facts say if some value of the variable satisfies them; null if that is not known. */
    static @Nullable Term remove(Term variable, List<Term> facts, Budget budget) {
        return WordTerms.isWord(variable.sort()) ? new WordVariables(variable, budget).removeFrom(facts) : null;
    }

    private @Nullable Term removeFrom(List<Term> facts) {
        List<Term> holders = facts.stream().filter(dependents::occurIn).toList();
        Term relaxed = holders.size() == 1 ? relax(holders.get(0)) : null;
        if (relaxed != null) {
            return Terms.and(facts.stream()
                    .map(fact -> fact == holders.get(0) ? relaxed : fact)
                    .toList());
        }
        for (Term fact : holders) {
            Cut cut = fact.is(CoreOp.EQ) ? cutEither(fact) : null;
            if (cut != null && cut.isPlaced()) {
                return Terms.and(facts).substitute(variable, cut.middle());
            }
        }
        return null;
    }

    /** A variable at one end of the only fact about it stands for any text there. */
    private @Nullable Term relax(Term fact) {
        boolean opensFront = fact.is(StringOp.SUFFIX) || fact.is(StringOp.CONTAINS);
        boolean opensBack = fact.is(StringOp.PREFIX) || fact.is(StringOp.CONTAINS);
        int whole = fact.is(StringOp.CONTAINS) ? 0 : 1;
        Cut cut = fact.is(CoreOp.EQ)
                ? cutEither(fact)
                : opensFront || opensBack ? cut(fact.argument(whole), fact.argument(1 - whole)) : null;
        if (cut == null) {
            return null;
        } else if (WordTerms.isEmpty(cut.after)) {
            return opensFront ? Strings.contains(cut.whole, cut.before) : Strings.isPrefix(cut.before, cut.whole);
        } else if (WordTerms.isEmpty(cut.before)) {
            return opensBack ? Strings.contains(cut.whole, cut.after) : Strings.isSuffix(cut.after, cut.whole);
        }
        return null;
    }

    private @Nullable Cut cutEither(Term equation) {
        int whole = dependents.occurIn(equation.argument(0)) ? 1 : 0;
        return cut(equation.argument(whole), equation.argument(1 - whole));
    }

    private @Nullable Cut cut(Term whole, Term pattern) {
        List<Term> parts = List.of(pattern.is(StringOp.CONCAT) ? pattern.argumentArray() : new Term[] {pattern});
        int position = parts.indexOf(variable);
        if (position < 0 || dependents.occurIn(whole)) {
            return null;
        }
        Term before = Pieces.join(whole.sort(), parts.subList(0, position));
        Term after = Pieces.join(whole.sort(), parts.subList(position + 1, parts.size()));
        return dependents.occurIn(before) || dependents.occurIn(after) ? null : new Cut(whole, before, after);
    }

    /** The whole is compared with {@code before·variable·after}, and the variable is in none of the three. */
    private record Cut(Term whole, Term before, Term after) {
        /** Other bound variables, which are fresh constants here, must not get under a length, where no rule finds them. */
        boolean isPlaced() {
            return !before.freeSymbols().exists(Symbol::isFresh)
                    && !after.freeSymbols().exists(Symbol::isFresh);
        }

        Term middle() {
            Term start = Strings.length(before);
            return Strings.substring(
                    whole, start, Terms.sub(Terms.sub(Strings.length(whole), start), Strings.length(after)));
        }
    }
}

package org.whittle.tactics.internal.fp;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.conversion.Step;
import org.whittle.tactics.Derivation;
import org.whittle.tactics.Goal;
import org.whittle.tactics.internal.fp.blasting.FloatBlaster;
import org.whittle.tactics.internal.fp.blasting.ModeWord;
import org.whittle.tactics.internal.fp.blasting.TermWord;
import org.whittle.tactics.internal.fp.blasting.Unpacked;
import org.whittle.tactics.internal.fp.blasting.Word;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Feature;
import org.whittle.terms.Floats;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.fp.FloatOp;
import org.whittle.terms.internal.fp.OpenResults;
import org.whittle.terms.internal.fp.RoundingModeSort;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.model.FloatValue;
import org.whittle.terms.model.RoundingModeValue;

/** Takes terms to the unpacked form, and packs a float again only where an operator of another theory needs it. */
final class FloatTranslation extends Traversal {
    private static final Word KIND = new TermWord(Terms.TRUE);

    private final Goal goal;
    private final Derivation derivation;
    /** What each term becomes. A float or a mode gets an entry only if it stays whole, or is needed so. */
    private final TermMap<Term> results = new TermMap<>();

    private final TermMap<Unpacked> numbers = new TermMap<>();
    private final TermMap<Word> modes = new TermMap<>();
    private final FloatBlaster blaster = new FloatBlaster() {
        @Override
        protected Word word(Term term) {
            return term.sort().isRoundingMode()
                    ? Objects.requireNonNull(modes.get(term))
                    : new TermWord(resultOf(term));
        }

        @Override
        protected Unpacked number(Term term) {
            return Objects.requireNonNull(numbers.get(term));
        }
    };

    FloatTranslation(Goal goal, Derivation derivation) {
        super(goal.budget());
        this.goal = goal;
        this.derivation = derivation;
    }

    Term translate(Term formula) {
        walk(formula);
        return resultOf(formula);
    }

    @Override
    protected boolean enter(Term term) {
        return term.uses(Feature.FLOATS)
                && !results.containsKey(term)
                && !numbers.containsKey(term)
                && !modes.containsKey(term);
    }

    @Override
    protected @Nullable Term child(Term term, int position) {
        return term.family() instanceof FloatOp && FloatBlaster.hasCircuit(term)
                ? OpenResults.operand(term, position)
                : super.child(term, position);
    }

    @Override
    protected void leave(Term term) {
        if (term.sort().isFloat()) {
            numbers.put(term, FloatBlaster.hasCircuit(term) ? blaster.numberCircuit(term) : leafNumber(term));
        } else if (term.sort().isRoundingMode()) {
            modes.put(term, FloatBlaster.hasCircuit(term) ? blaster.wordCircuit(term) : leafMode(term));
        } else if (FloatBlaster.hasCircuit(term)) {
            Word word = blaster.wordCircuit(term);
            results.put(term, term.sort().isBool() ? TermWord.term(word) : TermWord.vector(word));
        } else if (term.is(CoreOp.DISTINCT) && Theory.of(term.argument(0).sort()) == Theory.FP) {
            results.put(term, allDiffer(term));
        } else {
            results.put(term, rebuilt(term));
        }
    }

    private Unpacked leafNumber(Term term) {
        Term whole = rebuilt(term);
        if (term.operator() instanceof FloatValue value) {
            return Unpacked.constant(value, KIND);
        }
        if (!Connectives.isFree(term, goal)) {
            results.put(term, whole);
            return Unpacked.ofPattern(term.sort(), new TermWord(Floats.toBits(whole)));
        }
        Term pattern = derivation.fresh("float", OpenResults.fixedPattern(term));
        define(term, Floats.fromBits(term.sort(), pattern));
        return Unpacked.ofPattern(term.sort(), new TermWord(pattern));
    }

    private Word leafMode(Term term) {
        Term whole = rebuilt(term);
        if (term.operator() instanceof RoundingModeValue mode) {
            return ModeWord.constant(mode, KIND);
        }
        Word number = KIND.constant(0, ModeWord.WIDTH);
        for (RoundingModeValue mode : RoundingModeSort.modes()) {
            number = new TermWord(Terms.eq(whole, mode.term())).choose(ModeWord.constant(mode, KIND), number);
        }
        if (!Connectives.isFree(term, goal)) {
            results.put(term, whole);
            return number;
        }
        Word fresh = ModeWord.ofAnyBits(new TermWord(derivation.fresh("mode", TermWord.term(number))));
        define(term, packed(new ModeWord(fresh)));
        return fresh;
    }

    private void define(Term constant, Term value) {
        derivation.record(Step.equal((Symbol) constant.operator(), value, Dependencies.NONE));
        results.put(constant, value);
    }

    private static Term packed(ModeWord number) {
        Term result = Floats.RNE;
        for (RoundingModeValue mode : RoundingModeSort.modes()) {
            result = Terms.ite(TermWord.term(number.is(mode)), mode.term(), result);
        }
        return result;
    }

    private Term allDiffer(Term distinct) {
        List<Term> pairs = new ArrayList<>();
        for (int i = 0; i < distinct.arity(); i++) {
            budget().spend(i);
            for (int j = 0; j < i; j++) {
                pairs.add(TermWord.term(blaster.wordCircuit(Terms.eq(distinct.argument(j), distinct.argument(i)))
                        .not()));
            }
        }
        return Terms.and(pairs);
    }

    private Term rebuilt(Term term) {
        Term[] arguments = term.argumentArray();
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = resultOf(arguments[i]);
        }
        return term.withArguments(arguments);
    }

    private Term resultOf(Term term) {
        if (term.isValue() || !term.uses(Feature.FLOATS)) {
            return term;
        }
        Term result = results.get(term);
        if (result == null) {
            Unpacked number = numbers.get(term);
            result = number != null
                    ? Floats.fromBits(term.sort(), TermWord.term(number.pattern()))
                    : packed(new ModeWord(Objects.requireNonNull(modes.get(term))));
            results.put(term, result);
        }
        return result;
    }
}

package org.whittle.solver.engine.strings;

import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.strings.words.StringInferences;
import org.whittle.solver.engine.strings.words.WordClass;
import org.whittle.solver.engine.strings.words.WordClasses;
import org.whittle.solver.engine.strings.words.WordFormulas;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.strings.StringOp;

/**
 * Looks for short models first. There is a ladder of bounds, each with a guard that is decided before anything else, and
 * a word that exceeds the lowest open bound is put under it. The search climbs when it refutes a guard, or has stayed
 * under it for long: then a longer model may be easier to find than the proof that there is no short one.
 */
final class ShortModels {
    private static final int FIRST_BOUND = 4;
    private static final int RUNGS = 20;

    /** The bound of the last rung. */
    static final long LONGEST_WORD = bound(RUNGS - 1);

    private static final int ROUNDS_ON_FIRST_RUNG = 40;

    private final TheoryContext context;
    private final IntList guards;
    private int currentRung;
    private long rounds;

    ShortModels(TheoryContext context) {
        this.context = context;
        this.guards = context.scopes().newIntList();
    }

    private static long bound(int rung) {
        return (long) FIRST_BOUND << rung;
    }

    /**
     * To be called with each new term. A guard that was made deep in the search would be decided after the choices that it is
     * to steer, and they would refute each rung in turn.
     */
    void prepare() {
        while (guards.size() < RUNGS) {
            guards.add(context.newAtom());
        }
    }

    private int lowestOpenRung() {
        int rung = 0;
        while (rung < guards.size() && context.isFalse(guards.get(rung))) {
            rung++;
        }
        return rung;
    }

    int nextDecision() {
        int rung = lowestOpenRung();
        return rung < guards.size() && !context.isTrue(guards.get(rung)) ? guards.get(rung) : SatLiterals.NONE;
    }

    boolean isGuard(int literal) {
        int rung = lowestOpenRung();
        return rung < guards.size() && SatLiterals.variable(guards.get(rung)) == SatLiterals.variable(literal);
    }

    /** False after a lemma. */
    boolean accept(WordClasses classes) {
        int rung = lowestOpenRung();
        // There are no guards while all words are under quantifiers.
        if (rung == guards.size()) {
            return true;
        }
        rounds = rung == currentRung ? rounds + 1 : 0;
        currentRung = rung;
        if (rung < RUNGS - 1 && rounds > (long) ROUNDS_ON_FIRST_RUNG << rung) {
            context.lemma(StringInferences.SHORT_MODEL, SatLiterals.negate(guards.get(rung)));
            return false;
        }
        boolean accepted = true;
        for (WordClass word : classes.all) {
            Term unknown = word.length > bound(rung) ? unknownIn(word, classes) : null;
            if (unknown != null) {

                Term isShort = Terms.le(WordFormulas.length(unknown), Terms.integer(bound(rung)));
                context.lemma(
                        StringInferences.SHORT_MODEL, SatLiterals.negate(guards.get(rung)), context.literal(isShort));
                accepted = false;
            }
        }
        return accepted;
    }

    /** A literal is as long as it is, and a concatenation is short enough when its parts are. */
    private static @Nullable Term unknownIn(WordClass word, WordClasses classes) {
        for (int i = 0; i < word.members.size() && word.literal() == null; i++) {
            Term member = classes.term(word.members.get(i));
            if (!member.is(StringOp.CONCAT) && !member.is(CoreOp.ITE)) {
                return member;
            }
        }
        return null;
    }
}

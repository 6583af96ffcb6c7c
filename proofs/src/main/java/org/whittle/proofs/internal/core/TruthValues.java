package org.whittle.proofs.internal.core;

import org.whittle.proofs.internal.StepClaim;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermIntMap;
import org.whittle.terms.internal.core.CoreOp;

/** The truth values that a rule has assumed or inferred so far. A negation has the opposite value of its argument. */
public final class TruthValues {
    static final int UNKNOWN = -1;

    private final TermIntMap values = new TermIntMap();
    boolean contradictory;

    /** Assumes that the claim's conclusion is false. */
    static TruthValues denying(StepClaim claim) {
        TruthValues values = new TruthValues();
        values.assign(claim.conclusion, false);
        for (Term disjunct : claim.denied()) {
            values.assign(disjunct, false);
        }
        return values;
    }

    /** The formula under all its negations. */
    public static Term atomOf(Term formula) {
        Term atom = formula;
        while (atom.is(CoreOp.NOT)) {
            atom = atom.argument(0);
        }
        return atom;
    }

    /** Whether the formula has an even number of negations at its top. */
    public static boolean isPositive(Term formula) {
        boolean positive = true;
        for (Term rest = formula; rest.is(CoreOp.NOT); rest = rest.argument(0)) {
            positive = !positive;
        }
        return positive;
    }

    public static boolean isConnective(Term term) {
        return term.is(CoreOp.NOT)
                || term.is(CoreOp.AND)
                || term.is(CoreOp.OR)
                || term.is(CoreOp.XOR)
                || term.is(CoreOp.IMPLIES)
                || ((term.is(CoreOp.EQ) || term.is(CoreOp.ITE))
                        && term.argument(1).sort().isBool());
    }

    /** 1, 0 or {@link #UNKNOWN}. */
    int of(Term formula) {
        Term atom = atomOf(formula);
        int value = atom == Terms.TRUE ? 1 : atom == Terms.FALSE ? 0 : values.getOrDefault(atom, UNKNOWN);
        return value == UNKNOWN || atom == formula || isPositive(formula) ? value : 1 - value;
    }

    void assign(Term formula, boolean truth) {
        int known = of(formula);
        if (known == UNKNOWN) {
            values.put(atomOf(formula), truth == isPositive(formula) ? 1 : 0);
        } else {
            contradictory |= known != (truth ? 1 : 0);
        }
    }

    /** Assumes a premise, and what follows if it is a connective whose other arguments are known. */
    void assume(Term premise) {
        assign(premise, true);
        relate(atomOf(premise));
    }

    /** Infers what the meaning of a connective says of it and of its arguments. */
    void relate(Term term) {
        if (term.is(CoreOp.OR) || term.is(CoreOp.AND) || term.is(CoreOp.IMPLIES)) {
            relateJunction(term);
        } else if (term.is(CoreOp.ITE)) {
            relateChoice(term);
        } else if (term.is(CoreOp.XOR) || (term.is(CoreOp.EQ) && isConnective(term))) {
            Term[] three = {term, term.argument(0), term.argument(1)};
            for (int i = 0; i < three.length; i++) {
                int one = of(three[(i + 1) % 3]);
                int other = of(three[(i + 2) % 3]);
                if (one != UNKNOWN && other != UNKNOWN) {
                    assign(three[i], (one == other) == term.is(CoreOp.EQ));
                }
            }
        }
    }

    /** The value of an argument that settles the junction. */
    private static boolean decisive(Term junction, int position) {
        return junction.is(CoreOp.OR) || (junction.is(CoreOp.IMPLIES) && position == 1);
    }

    private void relateJunction(Term junction) {
        boolean whenSettled = !junction.is(CoreOp.AND);
        int own = of(junction);
        int open = -1;
        boolean severalOpen = false;
        for (int i = 0; i < junction.arity(); i++) {
            int value = of(junction.argument(i));
            if (own == (whenSettled ? 0 : 1)) {
                assign(junction.argument(i), !decisive(junction, i));
            } else if (value == UNKNOWN) {
                severalOpen |=
                        open >= 0 && (junction.argument(open) != junction.argument(i) || junction.is(CoreOp.IMPLIES));
                open = i;
            } else if (value == (decisive(junction, i) ? 1 : 0)) {
                assign(junction, whenSettled);
                return;
            }
        }
        if (open < 0) {
            assign(junction, !whenSettled);
        } else if (!severalOpen && own != UNKNOWN) {
            assign(junction.argument(open), decisive(junction, open));
        }
    }

    private void relateChoice(Term choice) {
        for (int branch = 1; branch <= 2; branch++) {
            int value = of(choice.argument(branch));
            if (value != UNKNOWN
                    && (of(choice.argument(0)) == 2 - branch || value == of(choice.argument(3 - branch)))) {
                assign(choice, value == 1);
            } else if (value != UNKNOWN && of(choice) == 1 - value) {
                assign(choice.argument(0), branch == 2);
            }
        }
        int condition = of(choice.argument(0));
        if (condition != UNKNOWN && of(choice) != UNKNOWN) {
            assign(choice.argument(2 - condition), of(choice) == 1);
        }
    }
}

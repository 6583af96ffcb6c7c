package org.whittle.tactics.internal.datatypes;

import io.vavr.collection.IndexedSeq;
import org.whittle.conversion.Step;
import org.whittle.tactics.Derivation;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.TacticResult;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.tactics.internal.goals.GoalSubterms;
import org.whittle.tactics.internal.goals.Replacer;
import org.whittle.tactics.internal.ite.ElimValueIte;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Constructor;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/**
 * Replaces each constant of an enumeration by a switch on a fresh bit-vector, and then turns the equations between such
 * switches into Boolean structure. The last constructor takes all the numbers that are left, so no bound is needed.
 */
public final class EnumsToBitVectors extends NamedTactic {
    private static final String NAME = "dt2bv";

    public EnumsToBitVectors() {
        super(NAME, "replaces constants of enumerations by bit-vectors");
    }

    @Override
    protected TacticResult run(Goal goal, Parameters values) {
        Derivation next = goal.derive();
        Replacer replacer = new Replacer(goal.budget());
        for (Term term : GoalSubterms.using(Feature.DATATYPES, goal).bottomUp()) {
            if (Connectives.isFree(term, goal) && isEnumeration(term.sort())) {
                Term value = switchOnFreshNumber(term, next);
                goal.budget().spend(value.height());
                next.record(Step.equal((Symbol) term.operator(), value, Dependencies.NONE));
                replacer.put(term, value, Dependencies.NONE);
            }
        }
        if (replacer.isEmpty()) {
            return skip(goal, "no constant of an enumeration is free");
        }
        for (int i = 0; i < goal.size(); i++) {
            next.addSimplified(replacer.replaceIn(goal.assertion(i), NAME));
        }
        return next.build().then(new ElimValueIte());
    }

    private static boolean isEnumeration(Sort sort) {
        return sort.isDatatype() && sort.datatype().constructors().forAll(constructor -> constructor.arity() == 0);
    }

    private static Term switchOnFreshNumber(Term constant, Derivation next) {
        IndexedSeq<Constructor> constructors = constant.sort().datatype().constructors();
        int last = constructors.size() - 1;
        int width = Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(last));
        Term position = BitVectors.bitVec(last, width);
        for (int i = last - 1; i >= 0; i--) {
            position =
                    Terms.ite(Terms.eq(constant, constructors.get(i).apply()), BitVectors.bitVec(i, width), position);
        }
        Term number = next.fresh("enum", position);
        Term value = constructors.get(last).apply();
        for (int i = last - 1; i >= 0; i--) {
            value = Terms.ite(
                    Terms.eq(number, BitVectors.bitVec(i, width)),
                    constructors.get(i).apply(),
                    value);
        }
        return value;
    }
}

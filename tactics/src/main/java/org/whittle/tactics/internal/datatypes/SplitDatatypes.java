package org.whittle.tactics.internal.datatypes;

import static org.whittle.tactics.TacticParameters.SPLIT_DATATYPES_MAX_FIELDS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.whittle.conversion.Step;
import org.whittle.tactics.Derivation;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.TacticResult;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.tactics.internal.goals.GoalSubterms;
import org.whittle.tactics.internal.goals.Replacer;
import org.whittle.terms.Constructor;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Feature;
import org.whittle.terms.Selector;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;

/**
 * Replaces each constant of a datatype with one constructor by that constructor over fresh fields, and those in turn.
 * The rewriter then reads the fields off, so that the solver sees no record at all.
 */
public final class SplitDatatypes extends NamedTactic {
    private static final String NAME = "split-datatypes";

    public SplitDatatypes() {
        super(NAME, "replaces constants of record types by their fields", SPLIT_DATATYPES_MAX_FIELDS);
    }

    @Override
    protected TacticResult run(Goal goal, Parameters values) {
        if (!goal.uses(Feature.DATATYPES)) {
            return skip(goal, "there are no datatypes");
        }
        Derivation next = goal.derive();
        Replacer replacer = new Replacer(goal.budget());
        for (Term term : GoalSubterms.using(Feature.DATATYPES, goal).bottomUp()) {
            if (isRecord(term) && Connectives.isFree(term, goal)) {
                split(term, values.get(SPLIT_DATATYPES_MAX_FIELDS), goal, next, replacer);
            }
        }
        if (replacer.isEmpty()) {
            return skip(goal, "no constant of a record type is free");
        }
        for (int i = 0; i < goal.size(); i++) {
            next.addSimplified(replacer.replaceIn(goal.assertion(i), NAME));
        }
        return next.build();
    }

    private static boolean isRecord(Term term) {
        return term.sort().isDatatype() && term.sort().datatype().constructors().size() == 1;
    }

    private void split(Term constant, int maxFields, Goal goal, Derivation next, Replacer replacer) {
        List<Term> pending = new ArrayList<>(List.of(constant));
        for (int i = 0; i < pending.size(); i++) {
            Term field = pending.get(i);
            if (!isRecord(field)) {
                continue;
            }
            Constructor constructor = field.sort().datatype().constructors().head();
            if (pending.size() - 1 + constructor.arity() > maxFields) {
                skip(goal, "'" + constant + "' has more fields than :max-fields allows");
                return;
            }
            goal.budget().spend(constructor.arity());
            Term value = overFreshFields(field, constructor, next);
            next.record(Step.equal((Symbol) field.operator(), value, Dependencies.NONE));
            replacer.put(field, value, Dependencies.NONE);
            Collections.addAll(pending, value.argumentArray());
            goal.count("split-datatypes.eliminated", 1);
        }
    }

    /** The constructor over fresh constants that stand for the fields of the term. */
    static Term overFreshFields(Term term, Constructor constructor, Derivation next) {
        Term[] fields = new Term[constructor.arity()];
        for (int i = 0; i < fields.length; i++) {
            Selector selector = constructor.selectors().get(i);
            fields[i] = next.fresh(selector.symbolName(), selector.apply(term));
        }
        return constructor.apply(fields);
    }
}

package org.whittle.tactics.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.whittle.tactics.Goal;
import org.whittle.tactics.internal.arith.ArithTactics;
import org.whittle.tactics.internal.arrays.ArrayTactics;
import org.whittle.tactics.internal.bags.BagTactics;
import org.whittle.tactics.internal.bv.BitVectorTactics;
import org.whittle.tactics.internal.core.CoreTactics;
import org.whittle.tactics.internal.datatypes.DatatypeTactics;
import org.whittle.tactics.internal.fp.FloatTactics;
import org.whittle.tactics.internal.relations.RelationTactics;
import org.whittle.tactics.internal.sets.SetTactics;
import org.whittle.tactics.internal.strings.StringTactics;
import org.whittle.terms.Feature;
import org.whittle.terms.Term;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Theory;

/** The registry of this module. A theory's classes are loaded when a goal has it, or when all tactics are listed. */
public final class BuiltInTactics {
    private static final Theory[] THEORIES = Theory.values();

    private BuiltInTactics() {}

    public static TheoryTactics of(Theory theory) {
        return switch (theory) {
            case CORE -> CoreTactics.INSTANCE;
            case ARITH -> ArithTactics.INSTANCE;
            case ARRAYS -> ArrayTactics.INSTANCE;
            case BV -> BitVectorTactics.INSTANCE;
            case DATATYPES -> DatatypeTactics.INSTANCE;
            case SETS -> SetTactics.INSTANCE;
            case FP -> FloatTactics.INSTANCE;
            case STRINGS -> StringTactics.INSTANCE;
            case RELATIONS -> RelationTactics.INSTANCE;
            case BAGS -> BagTactics.INSTANCE;
        };
    }

    public static TheoryTactics ofSort(Term term) {
        return of(Theory.of(term.sort()));
    }

    public static TheoryTactics ofOperator(Term term) {
        return of(Op.of(term).theory());
    }

    /** The theories that a goal uses, beside the core. */
    public static List<TheoryTactics> in(Goal goal) {
        List<TheoryTactics> used = new ArrayList<>(2);
        for (Theory theory : THEORIES) {
            if (theory != Theory.CORE && uses(goal, theory)) {
                used.add(of(theory));
            }
        }
        return used;
    }

    private static boolean uses(Goal goal, Theory theory) {
        List<Feature> features = theory.features();
        for (int i = 0; i < features.size(); i++) {
            if (goal.uses(features.get(i))) {
                return true;
            }
        }
        return false;
    }

    /** Those of all theories, and those that the modules above this one provide. */
    public static List<TacticLibrary> libraries() {
        List<TacticLibrary> all = new ArrayList<>();
        for (Theory theory : THEORIES) {
            all.add(of(theory));
        }
        for (TacticLibrary library : ServiceLoader.load(TacticLibrary.class, TacticLibrary.class.getClassLoader())) {
            all.add(library);
        }
        return all;
    }
}

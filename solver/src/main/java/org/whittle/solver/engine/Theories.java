package org.whittle.solver.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.Propagator;
import org.whittle.solver.engine.arith.ArithmeticTheory;
import org.whittle.solver.engine.arrays.ArrayTheory;
import org.whittle.solver.engine.bv.BitVectorTheory;
import org.whittle.solver.engine.combination.Combination;
import org.whittle.solver.engine.datatypes.DatatypeTheory;
import org.whittle.solver.engine.equality.EqualityTheory;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.sets.SetTheory;
import org.whittle.solver.engine.theory.TheorySolver;
import org.whittle.solver.engine.theory.ValueTheory;
import org.whittle.solver.engine.user.PropagatorTheory;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.arrays.ArrayOp;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.datatypes.DatatypeOp;
import org.whittle.terms.internal.sets.SetOp;
import org.whittle.terms.internal.theory.Op;

/** Says which theory a sort or operator belongs to, and makes each theory when it is first needed. */
final class Theories {
    private final Hub hub;
    private final List<PropagatorTheory> propagators = new ArrayList<>();
    private @Nullable EqualityTheory equality;
    private @Nullable Combination combination;
    private @Nullable ValueTheory arithmetic;
    private @Nullable ValueTheory bitVectors;
    private @Nullable TheorySolver arrays;
    private @Nullable TheorySolver datatypes;
    private @Nullable TheorySolver sets;

    Theories(Hub hub) {
        this.hub = hub;
    }

    static boolean hasValueTheory(Sort sort) {
        return sort.isNumeric() || sort.isBitVec();
    }

    /** The theory that gives terms of the sort their values; null for Bool and the sorts of congruence closure. */
    @Nullable
    ValueTheory ofSort(Sort sort) {
        return sort.isNumeric() ? arithmetic() : sort.isBitVec() ? bitVectors() : null;
    }

    /** The theory of an arithmetic or bit-vector operator, or null. */
    @Nullable
    ValueTheory ofOperator(Op op) {
        return (op instanceof ArithOp) ? arithmetic() : (op instanceof BitVectorOp) ? bitVectors() : null;
    }

    /** Shows a new node to the theories of its sort and operator that build on congruence closure. */
    void announceNode(Term term) {
        Op op = Op.of(term);
        if (term.sort().isArray() || op == ArrayOp.SELECT) {
            arrays().internalize(term);
        }
        if (term.sort().isDatatype() || op == DatatypeOp.SELECTOR) {
            datatypes().internalize(term);
        }
        if (term.sort().isSet() || (op instanceof SetOp)) {
            sets().internalize(term);
        }
        for (int i = 0; i < propagators.size(); i++) {
            propagators.get(i).internalize(term);
        }
    }

    EqualityTheory equality() {
        if (equality == null) {
            equality = hub.install(EqualityTheory::new);
        }
        return equality;
    }

    @Nullable
    EqualityTheory equalityIfUsed() {
        return equality;
    }

    Combination combination() {
        if (combination == null) {
            combination = new Combination(equality(), hub.internalizer(), hub.roots());
        }
        return combination;
    }

    private ValueTheory arithmetic() {
        if (arithmetic == null) {
            arithmetic = hub.install(ArithmeticTheory::new);
        }
        return arithmetic;
    }

    private ValueTheory bitVectors() {
        if (bitVectors == null) {
            bitVectors = hub.install(BitVectorTheory::new);
        }
        return bitVectors;
    }

    private TheorySolver arrays() {
        if (arrays == null) {
            Combination combined = combination();
            arrays = combined.include(hub.install(context -> new ArrayTheory(context, combined.candidate())));
        }
        return arrays;
    }

    private TheorySolver datatypes() {
        if (datatypes == null) {
            Combination combined = combination();
            datatypes = combined.include(hub.install(context -> new DatatypeTheory(context, combined.candidate())));
        }
        return datatypes;
    }

    private TheorySolver sets() {
        if (sets == null) {
            Combination combined = combination();
            sets = combined.include(hub.install(context -> new SetTheory(context, combined.candidate())));
        }
        return sets;
    }

    void report(Counters counters) {
        if (combination != null) {
            combination.report(counters);
        }
    }

    /** The theories that find values by themselves go first, so that the others can compare them. */
    boolean finalCheck() {
        return (arithmetic == null || arithmetic.finalCheck())
                && (bitVectors == null || bitVectors.finalCheck())
                && (equality == null || combination().finalCheck())
                && propagatorsAccept();
    }

    private boolean propagatorsAccept() {
        for (int i = 0; i < propagators.size(); i++) {
            if (!propagators.get(i).finalCheck()) {
                return false;
            }
        }
        return true;
    }

    void attach(Propagator propagator) {
        Combination combined = combination();
        propagators.add(hub.install(
                context -> new PropagatorTheory(context, propagator, combined.candidate(), hub.internalizer()::share)));
    }

    void beginCheck(List<Term> applicationsOfUsersFunctions) {
        if (arithmetic != null) {
            arithmetic.beginCheck();
        }
        for (int i = 0; i < propagators.size(); i++) {
            propagators.get(i).beginCheck(applicationsOfUsersFunctions);
        }
    }

    /** Passes on what congruence closure has found. Returns whether there was anything. */
    boolean tellPropagators() {
        for (int i = 0; i < propagators.size(); i++) {
            if (propagators.get(i).hasNews()) {
                propagators.get(i).propagate();
                return true;
            }
        }
        return false;
    }

    int nextDecision() {
        int literal = SatLiterals.NONE;
        for (int i = 0; i < propagators.size() && literal == SatLiterals.NONE; i++) {
            literal = propagators.get(i).nextDecision();
        }
        return literal;
    }
}

package org.whittle.proofs.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.proofs.internal.arith.ArithAxiom;
import org.whittle.proofs.internal.arith.ArithRule;
import org.whittle.proofs.internal.arrays.ArrayAxiom;
import org.whittle.proofs.internal.arrays.ArrayRule;
import org.whittle.proofs.internal.arrays.ArrayWitness;
import org.whittle.proofs.internal.bv.WordAxiom;
import org.whittle.proofs.internal.bv.WordRule;
import org.whittle.proofs.internal.core.CoreAxiom;
import org.whittle.proofs.internal.core.CoreRule;
import org.whittle.proofs.internal.core.CoreWitness;
import org.whittle.proofs.internal.datatypes.DatatypeAxiom;
import org.whittle.proofs.internal.sets.SetAxiom;
import org.whittle.proofs.internal.sets.SetRule;
import org.whittle.proofs.internal.sets.SetWitness;
import org.whittle.terms.internal.theory.Theory;

/** The rules of each theory. No other shared class of this module names one. */
public final class ProofRules {
    private static final Map<String, ProofRule> BY_NAME = new LinkedHashMap<>();

    static {
        for (Theory theory : Theory.values()) {
            for (ProofRule[] group : of(theory)) {
                for (ProofRule rule : group) {
                    BY_NAME.put(rule.spelling(), rule);
                }
            }
        }
    }

    private ProofRules() {}

    public static ProofRule[][] of(Theory theory) {
        return switch (theory) {
            case CORE -> new ProofRule[][] {CoreRule.values(), CoreAxiom.values(), CoreWitness.values()};
            case ARITH -> new ProofRule[][] {ArithRule.values(), ArithAxiom.values()};
            case ARRAYS -> new ProofRule[][] {ArrayAxiom.values(), ArrayWitness.values(), ArrayRule.values()};
            case BV -> new ProofRule[][] {WordRule.values(), WordAxiom.values()};
            case DATATYPES -> new ProofRule[][] {DatatypeAxiom.values()};
            case SETS -> new ProofRule[][] {SetAxiom.values(), SetWitness.values(), SetRule.values()};
            case FP, STRINGS, RELATIONS, BAGS -> new ProofRule[0][];
        };
    }

    public static @Nullable ProofRule named(String name) {
        return BY_NAME.get(name);
    }
}

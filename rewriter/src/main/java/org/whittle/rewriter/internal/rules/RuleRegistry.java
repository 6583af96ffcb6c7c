package org.whittle.rewriter.internal.rules;

import org.whittle.rewriter.internal.rules.arith.ArithmeticRules;
import org.whittle.rewriter.internal.rules.arrays.ArrayRules;
import org.whittle.rewriter.internal.rules.bags.BagRules;
import org.whittle.rewriter.internal.rules.bv.BitVectorRules;
import org.whittle.rewriter.internal.rules.core.BooleanRules;
import org.whittle.rewriter.internal.rules.core.CoreRules;
import org.whittle.rewriter.internal.rules.core.UninterpretedRules;
import org.whittle.rewriter.internal.rules.datatypes.DatatypeRules;
import org.whittle.rewriter.internal.rules.fp.FloatRules;
import org.whittle.rewriter.internal.rules.relations.RelationRules;
import org.whittle.rewriter.internal.rules.sets.SetRules;
import org.whittle.rewriter.internal.rules.strings.StringRules;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Theory;

/** Finds a theory's rules, whose classes are loaded when they are first asked for. */
public final class RuleRegistry {
    private RuleRegistry() {}

    public static TheoryRules of(Theory theory) {
        return switch (theory) {
            case CORE -> BooleanRules.INSTANCE;
            case ARITH -> ArithmeticRules.INSTANCE;
            case ARRAYS -> ArrayRules.INSTANCE;
            case BV -> BitVectorRules.INSTANCE;
            case DATATYPES -> DatatypeRules.INSTANCE;
            case SETS -> SetRules.INSTANCE;
            case FP -> FloatRules.INSTANCE;
            case STRINGS -> StringRules.INSTANCE;
            case RELATIONS -> RelationRules.INSTANCE;
            case BAGS -> BagRules.INSTANCE;
        };
    }

    /** The rules for equations and choices between terms of this sort. */
    public static TheoryRules of(Sort sort) {
        return sort.isUninterpreted() ? UninterpretedRules.INSTANCE : of(Theory.of(sort));
    }

    /** Whether the term is a value, a constant such as an enumeration's, or a constructor over those. */
    public static boolean isLiteral(Term term) {
        for (int i = 0; i < term.arity(); i++) {
            if (!CoreRules.isLiteral(term.argument(i))) {
                return false;
            }
        }
        return term.isValue() || of(Op.of(term)).isLiteral(Op.of(term));
    }

    public static TheoryRules of(Op op) {
        return of(op.theory());
    }
}

package org.whittle.rewriter.internal.rules;

import java.util.ArrayList;
import java.util.List;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;

/** The groups in which built-in rules are loaded. */
public enum Theory {
    BOOLEANS,
    UNINTERPRETED,
    ARITHMETIC,
    ARRAYS,
    DATATYPES,
    SETS,
    BIT_VECTORS;

    public static Theory of(Sort sort) {
        if (sort.isBool()) {
            return BOOLEANS;
        }
        if (sort.isNumeric()) {
            return ARITHMETIC;
        }
        if (sort.isBitVec()) {
            return BIT_VECTORS;
        }
        if (sort.isSet()) {
            return SETS;
        }
        return sort.isArray() ? ARRAYS : sort.isDatatype() ? DATATYPES : UNINTERPRETED;
    }

    /** The theory of an operator that is not shared by all, as equality is. */
    public static Theory of(Op head) {
        return switch (head.theory()) {
            case CORE -> BOOLEANS;
            case ARITH -> ARITHMETIC;
            case ARRAYS -> ARRAYS;
            case BV -> BIT_VECTORS;
            case DATATYPES -> DATATYPES;
            case SETS -> SETS;
        };
    }

    /** The rules for terms of this theory with this head, in the order in which they are tried. */
    public List<Declaration> rules(Op head) {
        List<Declaration> rules = new ArrayList<>(CoreRules.forHead(head));
        rules.addAll(
                switch (this) {
                    case BOOLEANS -> BooleanRules.forHead(head);
                    case ARITHMETIC -> ArithmeticRules.forHead(head);
                    case ARRAYS -> ArrayRules.forHead(head);
                    case SETS -> SetRules.forHead(head);
                    case DATATYPES -> DatatypeRules.forHead(head);
                    case BIT_VECTORS -> BitVectorRules.forHead(head);
                    default -> List.of();
                });
        // Arithmetic and bit-vectors have their own normal forms of equations.
        if (head == CoreOp.EQ && this != ARITHMETIC && this != BIT_VECTORS) {
            rules.add(CoreRules.orderEquation());
        }
        return rules;
    }
}

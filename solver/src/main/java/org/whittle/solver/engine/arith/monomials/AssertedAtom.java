package org.whittle.solver.engine.arith.monomials;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.arith.linear.BoundAtom;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.solver.engine.arith.linear.VariableBound;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.terms.internal.IntList;

/**
 * What true literals of the input say. The two literals differ only where two bounds meet in an equation.
 */
public record AssertedAtom(Comparison comparison, int literal, int otherLiteral) {
    public Sum sum() {
        return comparison.sum();
    }

    public void addLiteralsTo(IntList literals) {
        literals.add(literal);
        if (otherLiteral != literal) {
            literals.add(otherLiteral);
        }
    }

    /**
     * The tightest bounds and the false equalities on one unknown. Atoms that only lemmas speak of are left out: a
     * lemma holds in every model, so no model need follow the way in which the core happened to satisfy it.
     */
    public static void collect(SimplexVariable unknown, List<AssertedAtom> found) {
        VariableBound lower = null;
        VariableBound upper = null;
        for (int i = 0; i < unknown.atoms.size(); i++) {
            BoundAtom atom = unknown.atoms.get(i);
            int literal = atom.demanded();
            if (literal == SatLiterals.NONE) {
                continue;
            }
            if (atom.isDisequality()) {
                found.add(of(atom.lower, Comparison.Kind.NOT_ZERO, literal, literal));
                continue;
            }
            if (literal == atom.upper.literal && (upper == null || upper.isWeakerThan(atom.upper.value))) {
                upper = atom.upper;
            }
            if (literal == atom.lower.literal && (lower == null || lower.isWeakerThan(atom.lower.value))) {
                lower = atom.lower;
            }
        }
        if (lower != null && upper != null && lower.value.compare(upper.value) == 0) {
            found.add(of(lower, Comparison.Kind.ZERO, lower.literal, upper.literal));
        } else {
            addInequality(lower, found);
            addInequality(upper, found);
        }
    }

    private static void addInequality(@Nullable VariableBound bound, List<AssertedAtom> found) {
        if (bound != null) {
            boolean strict = bound.value.epsilonSign() != 0;
            Comparison.Kind kind = strict ? Comparison.Kind.POSITIVE : Comparison.Kind.NOT_NEGATIVE;
            found.add(of(bound, kind, bound.literal, bound.literal));
        }
    }

    private static AssertedAtom of(VariableBound bound, Comparison.Kind kind, int literal, int otherLiteral) {
        Sum excess = bound.unknown.expanded().plus(bound.value.real().negate());
        return new AssertedAtom(new Comparison(bound.upper ? excess.negate() : excess, kind), literal, otherLiteral);
    }
}

package org.whittle.solver.engine;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.sat.contract.DerivedClause;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.terms.Assertion;
import org.whittle.terms.Term;

/** A search's record of an {@code unsat}. It stays good when the search moves on. */
public final class Refutation {
    /** It denies the literals of some assumptions. Each clause that it rests on has a {@link Justification} as its source. */
    public final DerivedClause clause;

    public final List<Assertion> assumptions;
    public final int[] literalsOfAssumptions;

    private final List<VariableMeaning> variables;
    private final Map<Term, Supplier<Term>> literalsOfAtoms;

    Refutation(
            DerivedClause clause,
            List<VariableMeaning> variables,
            Map<Term, Supplier<Term>> literalsOfAtoms,
            List<Assertion> assumptions,
            int[] literalsOfAssumptions) {
        this.clause = clause;
        this.variables = variables;
        this.literalsOfAtoms = literalsOfAtoms;
        this.assumptions = assumptions;
        this.literalsOfAssumptions = literalsOfAssumptions;
    }

    /** What tells the search from others. An engine may start a new one at any check. */
    public Object search() {
        return variables.get(0);
    }

    public Term meaningOf(int literal) {
        return variables.get(SatLiterals.variable(literal)).formula(SatLiterals.isNegative(literal));
    }

    /** Up to so many other formulas that have this literal, the latest first. */
    public List<Term> aliasesOf(int literal, int most) {
        return variables
                .get(SatLiterals.variable(literal))
                .aliases
                .take(most)
                .map(alias -> SatLiterals.isNegative(literal) ? Connectives.negate(alias) : alias)
                .toJavaList();
    }

    /** What the literal of an atom stands for, if that is not the atom itself. */
    public @Nullable Term restatementOf(Term atom) {
        Supplier<Term> restated = literalsOfAtoms.get(atom);
        return restated == null ? null : restated.get();
    }
}

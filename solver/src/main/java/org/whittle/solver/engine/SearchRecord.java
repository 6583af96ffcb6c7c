package org.whittle.solver.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.whittle.solver.engine.sat.SatCore;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.Justification;
import org.whittle.terms.Assertion;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/** What a proof needs of a search beside the core's own record: what its variables mean, and whence its clauses come. */
final class SearchRecord implements InferenceListener {
    private final SatCore core;
    private final List<VariableMeaning> variables = new ArrayList<>();

    /** An entry stays true after a pop. A proof may read this from another thread while the search goes on. */
    private final Map<Term, Supplier<Term>> literalsOfAtoms = new ConcurrentHashMap<>();

    SearchRecord(SatCore core) {
        this.core = core;
        core.describeNextClauses(this);
        explainAs(SatLiterals.TRUE, () -> Terms.TRUE);
    }

    @Override
    public void inferred(Justification justification, int[] clause) {
        core.describeNextClauses(justification);
    }

    private VariableMeaning variableOf(int literal) {
        while (variables.size() <= SatLiterals.variable(literal)) {
            variables.add(new VariableMeaning(variables.size()));
        }
        return variables.get(SatLiterals.variable(literal));
    }

    void explainAs(int literal, Supplier<Term> formula) {
        variableOf(literal).offer(formula, SatLiterals.isNegative(literal));
    }

    /** The formula, which is no negation, has got this literal. */
    void noteLiteral(Term formula, int literal) {
        VariableMeaning variable = variableOf(literal);
        if (!variable.offer(() -> formula, SatLiterals.isNegative(literal))) {
            literalsOfAtoms.put(formula, () -> variable.formula(SatLiterals.isNegative(literal)));
            variable.aliases = variable.aliases.prepend(SatLiterals.isNegative(literal) ? Terms.not(formula) : formula);
        }
    }

    /** Follows a pop of the core. */
    void forgetVariables() {
        variables
                .subList(Math.min(variables.size(), core.variableCount()), variables.size())
                .clear();
    }

    /** Right after the core has refuted these assumptions, which have these literals. */
    Refutation refutation(List<Assertion> assumptions, int[] literals) {
        variableOf(SatLiterals.positive(core.variableCount() - 1));
        return new Refutation(
                core.refutingClause(), List.copyOf(variables), literalsOfAtoms, List.copyOf(assumptions), literals);
    }
}

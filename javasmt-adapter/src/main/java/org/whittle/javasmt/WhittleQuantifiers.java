package org.whittle.javasmt;

import com.google.common.base.Preconditions;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.sosy_lab.java_smt.basicimpl.AbstractQuantifiedFormulaManager;
import org.whittle.solver.SolverTactics;
import org.whittle.terms.Operator;
import org.whittle.terms.Quantifier;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;

/** Quantifiers, and their elimination. */
final class WhittleQuantifiers extends AbstractQuantifiedFormulaManager<Term, Sort, Declarations, Operator> {
    private final Shutdown shutdown;

    WhittleQuantifiers(WhittleFormulaCreator creator, Shutdown shutdown) {
        super(creator);
        this.shutdown = shutdown;
    }

    @Override
    public Term mkQuantifier(Quantifier kind, List<Term> variables, Term body) {
        Preconditions.checkArgument(!variables.isEmpty(), "a quantifier needs a variable");
        Set<Term> distinct = new LinkedHashSet<>(variables);
        return kind == Quantifier.FORALL
                ? org.whittle.terms.Quantifier.forall(distinct, body).toTerm()
                : org.whittle.terms.Quantifier.exists(distinct, body).toTerm();
    }

    /** What cannot be eliminated stays. */
    @Override
    protected Term eliminateQuantifiers(Term formula) throws InterruptedException {
        return shutdown.apply(SolverTactics.qe(), formula);
    }
}

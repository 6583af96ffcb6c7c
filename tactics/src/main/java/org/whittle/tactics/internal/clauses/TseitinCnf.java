package org.whittle.tactics.internal.clauses;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.Derivation;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.TacticResult;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Transformer;
import org.whittle.terms.internal.core.CoreOp;

/**
 * Turns a goal into clauses of linear size, by naming each compound subformula with a fresh constant. The clauses that
 * define a name hold by themselves, so a core gains nothing from them. Formulas inside atoms stay as they are.
 */
public final class TseitinCnf extends NamedTactic {
    private static final String NAME = "tseitin-cnf";

    public TseitinCnf() {
        super(NAME, "turns the goal into clauses, with a fresh constant for each compound subformula");
    }

    @Override
    protected TacticResult run(Goal input, Parameters values) {
        Goal goal = input.simplified();
        Derivation next = goal.derive();
        Namer namer = new Namer(goal.budget(), next);
        for (int i = 0; i < goal.size(); i++) {
            Term formula = goal.formula(i);
            Term[] literals = Connectives.isDisjunction(formula) ? Connectives.parts(formula) : new Term[] {formula};
            for (int j = 0; j < literals.length; j++) {
                literals[j] = namer.transform(literals[j]);
            }
            next.add(goal.assertion(i).derive(NAME, Terms.or(literals)));
        }
        return next.build();
    }

    private static final class Namer extends Transformer {
        private final Derivation next;

        Namer(Budget budget, Derivation next) {
            super(budget);
            this.next = next;
        }

        @Override
        protected @Nullable Term before(Term term) {
            return Connectives.isConnective(term) ? null : term;
        }

        @Override
        protected Term after(Term original, Term gate) {
            if (gate.is(CoreOp.NOT)) {
                return Connectives.negate(gate.argument(0));
            }
            Term name = next.fresh("t", original);
            Term first = gate.argument(0);
            Term second = gate.argument(1);
            switch ((CoreOp) gate.family()) {
                case OR -> defineOr(name, gate.argumentArray());
                case AND -> defineOr(Terms.not(name), Connectives.parts(Terms.not(gate)));
                case IMPLIES -> defineOr(name, Connectives.negate(first), second);
                case EQ -> defineIte(name, first, second, Connectives.negate(second));
                case XOR -> defineIte(name, first, Connectives.negate(second), second);
                default -> defineIte(name, first, second, gate.argument(2));
            }
            return name;
        }

        private void defineOr(Term name, Term... disjuncts) {
            Term[] clause = Arrays.copyOf(disjuncts, disjuncts.length + 1);
            clause[disjuncts.length] = Connectives.negate(name);
            clause(clause);
            for (Term disjunct : disjuncts) {
                clause(name, Connectives.negate(disjunct));
            }
        }

        private void defineIte(Term name, Term condition, Term then, Term otherwise) {
            clause(Connectives.negate(condition), Connectives.negate(then), name);
            clause(Connectives.negate(condition), then, Terms.not(name));
            clause(condition, Connectives.negate(otherwise), name);
            clause(condition, otherwise, Terms.not(name));
        }

        private void clause(Term... literals) {
            budget().spend(literals.length);
            next.add(Assertion.lemma(NAME, Terms.or(literals)));
        }
    }
}

package org.whittle.solver.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.whittle.proofs.internal.core.CoreAxiom;
import org.whittle.proofs.internal.core.CoreRule;
import org.whittle.proofs.internal.core.CoreWitness;
import org.whittle.solver.proof.drafts.Draft;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Fold;
import org.whittle.terms.internal.TermMap;

/**
 * Proves two terms equal that have the same shape but in some places. The walk is over equations. One whose sides have the
 * same head follows from those between their arguments; any other, or one for which that fails, is proved by itself.
 */
final class DifferingPlaces extends Fold<Optional<Draft>> {
    private static final int MOST_FAILURES = 8;

    private final Lemmas lemmas;
    private final TermMap<List<Symbol>> witnesses = new TermMap<>();
    private final TermMap<Term> bodies = new TermMap<>();
    private int failures;

    DifferingPlaces(Lemmas lemmas) {
        super(Budget.unlimited());
        this.lemmas = lemmas;
    }

    /** The step for a formula from one for an equivalent formula. */
    @Nullable
    Draft carry(Draft known, Term goal) {
        return fold(Terms.eq(known.formula, goal))
                .map(same -> Draft.resolved(goal, known, same))
                .orElse(null);
    }

    @Override
    protected @Nullable Term child(Term equation, int position) {
        Term left = equation.argument(0);
        Term right = equation.argument(1);
        if (left == right || failures > MOST_FAILURES || !haveOneHead(left, right) || position >= left.arity()) {
            return null;
        }
        return left instanceof Binder
                ? bodiesOf(equation)
                : Terms.eq(left.argument(position), right.argument(position));
    }

    private static boolean haveOneHead(Term left, Term right) {
        boolean same = left.operator().equals(right.operator()) && left.arity() == right.arity();
        for (int i = 0; same && i < left.arity(); i++) {
            same = left.argument(i).sort() == right.argument(i).sort();
        }
        return same;
    }

    private Term bodiesOf(Term equation) {
        int count = 0;
        for (Term left = equation.argument(0), right = equation.argument(1);
                left.is(equation.argument(0).family()) && haveOneHead(left, right);
                left = left.argument(0), right = right.argument(0)) {
            count++;
        }
        List<Symbol> symbols = lemmas.drafting.newWitnesses(equation.argument(0), count);
        witnesses.put(equation, symbols);
        Term[] values = symbols.stream().map(symbol -> symbol.apply()).toArray(Term[]::new);
        Term opened = Terms.eq(
                CoreAxiom.opened(equation.argument(0), values), CoreAxiom.opened(equation.argument(1), values));
        bodies.put(equation, opened);
        return opened;
    }

    @Override
    protected Optional<Draft> combine(Term equation) {
        if (equation.argument(0) == equation.argument(1)) {
            return Optional.of(Draft.by(CoreRule.EQUALITY, equation, List.of()));
        }
        if (failures > MOST_FAILURES) {
            return Optional.empty();
        }
        Draft step = haveOneHead(equation.argument(0), equation.argument(1)) ? byCongruence(equation) : null;
        step = step != null ? step : lemmas.equations.attempt(equation);
        failures += step == null ? 1 : 0;
        return Optional.ofNullable(step);
    }

    private @Nullable Draft byCongruence(Term equation) {
        List<Symbol> symbols = witnesses.get(equation);
        if (symbols != null) {
            return resultOf(Objects.requireNonNull(bodies.get(equation)))
                    .map(same -> Draft.resolved(
                            equation,
                            same,
                            lemmas.drafting.introduction(CoreWitness.BINDER, symbols, equation.argumentArray())))
                    .orElse(null);
        }
        List<Draft> premises = new ArrayList<>();
        for (int i = 0; i < equation.argument(0).arity(); i++) {
            Term arguments = Terms.eq(
                    equation.argument(0).argument(i), equation.argument(1).argument(i));
            if (resultOf(arguments).isEmpty()) {
                return null;
            }
            if (arguments.argument(0) != arguments.argument(1)) {
                premises.add(resultOf(arguments).get());
            }
        }
        return Draft.by(CoreRule.EQUALITY, equation, premises, equation.argumentArray());
    }
}

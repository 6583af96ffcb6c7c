package org.whittle.solver.proof.arith;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.whittle.proofs.internal.ProofRule;
import org.whittle.proofs.internal.arith.ArithAxiom;
import org.whittle.proofs.internal.arith.ArithRule;
import org.whittle.proofs.internal.arith.MonomialSum;
import org.whittle.proofs.internal.arith.SumRelation;
import org.whittle.proofs.internal.core.CoreAxiom;
import org.whittle.proofs.internal.core.CoreRule;
import org.whittle.proofs.internal.core.TruthValues;
import org.whittle.solver.engine.arith.linear.DeltaRational;
import org.whittle.solver.proof.drafts.Clauses;
import org.whittle.solver.proof.drafts.Draft;
import org.whittle.solver.proof.drafts.Drafting;
import org.whittle.solver.proof.tableau.Branch;
import org.whittle.solver.proof.tableau.ProvedClause;
import org.whittle.solver.proof.tableau.TheoryProver;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.core.CoreOp;

/** Closes branches by Farkas's lemma, and splits on disequalities, operators and whole forms. */
public final class ArithProver implements TheoryProver {
    // Of the branch that was last found to have a solution over the reals.
    private final List<SumRelation> relations = new ArrayList<>();
    private final Map<Term, MonomialSum> disequalities = new LinkedHashMap<>();
    private FarkasSearch search = new FarkasSearch(relations);

    @Override
    public List<ProofRule> normalisers(Term left) {
        if (left.is(CoreOp.DISTINCT)) {
            return List.of(ArithRule.OFFSETS);
        }
        return left.sort().isNumeric()
                ? List.of(ArithRule.POLYNOMIAL)
                : SumRelation.isComparison(TruthValues.atomOf(left)) ? List.of(ArithRule.COMPARISON) : List.of();
    }

    @Override
    public @Nullable ProvedClause refute(Collection<Term> facts, Drafting drafting) {
        List<Term> denials = new ArrayList<>();
        relations.clear();
        disequalities.clear();
        for (Term fact : facts) {
            SumRelation relation = SumRelation.isComparison(TruthValues.atomOf(fact))
                    ? SumRelation.of(fact, true, drafting.memory)
                    : null;
            if (relation != null && relation.sign() == SumRelation.Sign.DIFFERENT) {
                disequalities.put(TruthValues.atomOf(fact), relation.sum());
            } else if (relation != null) {
                relations.add(relation);
                denials.add(Clauses.negated(fact));
            }
        }
        search = new FarkasSearch(relations);
        Map<Integer, Rational> weights = search.refute();
        if (weights == null) {
            return null;
        }
        Rational content = weights.values().stream().reduce(Rational.ZERO, Rational::gcd);
        Term[] certificate = weights.values().stream()
                .map(weight -> Terms.number(weight.divide(content), Sort.INT))
                .toArray(Term[]::new);
        return ProvedClause.by(
                ArithRule.FARKAS, weights.keySet().stream().map(denials::get).toList(), List.of(), certificate);
    }

    @Override
    public void offerCases(Branch branch, Consumer<ProvedClause> cases) {
        // A lemma is mostly about its highest term.
        Set<Term> factors = new TreeSet<>(Comparator.reverseOrder());
        disequalities.forEach((equation, sum) -> {
            sum.unknowns().keySet().forEach(factors::addAll);
            DeltaRational value = new DeltaRational(sum.constant(), 0);
            sum.unknowns()
                    .forEach((unknown, coefficient) -> value.addMultiple(
                            search.solution().getOrDefault(unknown, new DeltaRational()), coefficient));
            if (value.signum() == 0) {
                cases.accept(ProvedClause.of(Draft.axiom(ArithAxiom.ANTISYMMETRY, equation.argumentArray())));
            }
        });
        relations.forEach(relation -> relation.sum().unknowns().keySet().forEach(factors::addAll));
        branch.facts().forEach(fact -> factors.add(TruthValues.atomOf(fact)));
        for (Term factor : factors) {
            branch.closure.open(factor);
            axiomsOf(factor)
                    .forEach(axiom -> cases.accept(withoutFalseComparison(ProvedClause.of(axiom), branch.drafting)));
        }
    }

    private static List<Draft> axiomsOf(Term term) {
        if (!(term.family() instanceof ArithOp op)) {
            return term.is(CoreOp.ITE) && !term.sort().isBool() ? Draft.axioms(CoreAxiom.CHOICE, term) : List.of();
        }
        return switch (op) {
            case DIV, MOD -> Draft.axioms(ArithAxiom.DIVISION, term);
            case REAL_DIV -> Draft.axioms(ArithAxiom.RATIO, term);
            case ABS -> Draft.axioms(ArithAxiom.ABSOLUTE_VALUE, term);
            case TO_INT, IS_INT -> Draft.axioms(ArithAxiom.FLOOR, term.argument(0));
            default -> List.of();
        };
    }

    /** A literal divisor settles the conditions of its axioms, which would otherwise each take a split. */
    private static ProvedClause withoutFalseComparison(ProvedClause axiom, Drafting drafting) {
        Term condition = axiom.literals().get(0);
        if (axiom.literals().size() != 2
                || !SumRelation.isComparison(TruthValues.atomOf(condition))
                || !SumRelation.of(condition, true, drafting.memory).sum().isConstant()) {
            return axiom;
        }
        boolean holds = SumRelation.of(condition, true, drafting.memory).isTrue();
        Draft decided = Draft.by(ArithRule.FARKAS, Clauses.signed(condition, holds), List.of(), Terms.integer(1));
        return holds
                ? ProvedClause.of(decided)
                : ProvedClause.by(CoreRule.RESOLUTION, axiom.literals().subList(1, 2), List.of(decided, axiom.step()));
    }

    /** Cuts off the face that the solution lies on, if that has no whole point; else the solution alone. */
    @Override
    public @Nullable ProvedClause lastResort(Branch branch) {
        List<Term> fractional = search.solution().entrySet().stream()
                .filter(value -> SumRelation.isInteger(value.getKey())
                        && !value.getValue().isInteger())
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
        if (fractional == null) {
            return null;
        }
        Set<MonomialSum> sums = relations.stream().map(SumRelation::sum).collect(Collectors.toSet());
        List<MonomialSum> tight = new ArrayList<>();
        for (int i = 0; i < relations.size(); i++) {
            MonomialSum sum = relations.get(i).sum();
            if (search.valueOf(i).signum() == 0) {
                boolean isFixed =
                        relations.get(i).sign() == SumRelation.Sign.EQUAL || sums.contains(sum.map(Rational::negate));
                tight.add(isFixed ? 0 : tight.size(), sum);
            }
        }
        Term split = LatticeSplit.of(tight);
        return ProvedClause.eitherWay(
                split != null
                        ? split
                        : LatticeSplit.atMost(
                                Map.of(fractional, Rational.ONE),
                                Objects.requireNonNull(search.solution().get(fractional))
                                        .floor()));
    }
}

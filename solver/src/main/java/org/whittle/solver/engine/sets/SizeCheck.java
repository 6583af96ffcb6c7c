package org.whittle.solver.engine.sets;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Rational;
import org.whittle.terms.Sets;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.model.NumberValue;

/**
 * Checks the sizes that arithmetic has chosen for the sets of one family. What the named elements leave of each size
 * must be made up from Venn regions; if it cannot, arithmetic gets a linear inequality that says why.
 *
 * <p>With {@code A ⊆ B}, {@code |A| = 5} and {@code |B| = 3}, no region weighs more than zero under the weights 1 for
 * {@code A} and -1 for {@code B}. The lemma is that {@code A ⊆ B} implies {@code |A| - |B| ≤ 0}. If the sizes can be
 * met only with a fraction in some region, that region becomes a set whose size arithmetic must choose too.
 */
final class SizeCheck {
    private static final InferenceKind COUNTING = InferenceKind.named("set-counting", "set");

    private final TheoryContext context;
    private final CandidateModel candidate;
    private final Nodes nodes;
    private final SetFamily family;
    private final IntList sets = new IntList();
    private final List<Term> sizeTerms = new ArrayList<>();
    private final List<Rational> anonymous = new ArrayList<>();
    private List<OccupiedRegion> occupied = List.of();

    SizeCheck(TheoryContext context, CandidateModel candidate, SetFamily family) {
        this.context = context;
        this.candidate = candidate;
        this.nodes = candidate.nodes();
        this.family = family;
        for (int i = 0; i < family.sizes().size(); i++) {
            int size = family.sizes().get(i);
            int set = nodes.arguments(size)[0];
            Rational value = ((NumberValue) candidate.theoryValue(size)).rational();
            addRow(set, nodes.term(size), value, family.named().in(set).cardinality());
        }
        Sort element = family.sort().element();
        long values = Domains.largest().size(element);
        if (!sets.isEmpty() && (element.isBitVec() || values != Domains.MANY)) {
            BigInteger all =
                    element.isBitVec() ? BigInteger.ONE.shiftLeft(element.width()) : BigInteger.valueOf(values);
            addRow(
                    Nodes.NONE,
                    Terms.integer(all),
                    Rational.of(all),
                    family.named().distinct().size());
        }
    }

    private void addRow(int set, Term sizeTerm, Rational size, int named) {
        sets.add(set);
        sizeTerms.add(sizeTerm);
        anonymous.add(size.subtract(Rational.of(named)));
    }

    /** After a check that has passed: where the anonymous elements are. */
    List<OccupiedRegion> occupied() {
        return occupied;
    }

    /** Whether the sizes can be met. If not, something has been added that rules them out. */
    boolean check() {
        boolean holdsNamed = true;
        for (int row = 0; row < sets.size(); row++) {
            if (anonymous.get(row).signum() < 0) {
                Rational[] weights = new Rational[sets.size()];
                Arrays.fill(weights, Rational.ZERO);
                weights[row] = Rational.MINUS_ONE;
                addCut(weights, new IntList());
                holdsNamed = false;
            }
        }
        return holdsNamed && (sets.isEmpty() || distribute());
    }

    private boolean distribute() {
        VennRegions regions = new VennRegions(candidate, family, context.budget());
        RegionSimplex simplex = new RegionSimplex(regions, sets.toArray(), anonymous.toArray(new Rational[0]));
        if (!simplex.solve(context.budget())) {
            addCut(simplex.weights(), regions.equalitiesUsed());
            return false;
        }
        occupied = simplex.occupied();
        for (OccupiedRegion each : occupied) {
            if (!each.amount().isInteger()) {
                context.internalize(Sets.cardinality(termOf(each)));
                return false;
            }
        }
        return true;
    }

    private Term termOf(OccupiedRegion fractional) {
        List<Term> inside = new ArrayList<>();
        List<Term> outside = new ArrayList<>();
        for (int row = 0; row < sets.size(); row++) {
            if (sets.get(row) != Nodes.NONE) {
                (fractional.region().get(sets.get(row)) ? inside : outside).add(nodes.term(sets.get(row)));
            }
        }
        Term region = Sets.intersection(inside.toArray(new Term[0]));
        return outside.isEmpty() ? region : Sets.difference(region, Sets.union(outside.toArray(new Term[0])));
    }

    /** Under these equalities, the weighted numbers of anonymous elements add up to at most zero. */
    private void addCut(Rational[] weights, IntList equalities) {
        IntList clause = new IntList();
        for (int i = 0; i < equalities.size(); i++) {
            int set = equalities.get(i);
            candidate
                    .equality()
                    .explainEquality(set, candidate.equality().graph().neighbour(set), clause);
        }
        for (int i = 0; i < clause.size(); i++) {
            clause.set(i, SatLiterals.negate(clause.get(i)));
        }
        Rational unit = Rational.ZERO;
        for (Rational weight : weights) {
            unit = unit.gcd(weight);
        }
        List<Term> summands = new ArrayList<>();
        for (int row = 0; row < weights.length; row++) {
            if (!weights[row].isZero()) {
                summands.add(Terms.mul(Terms.number(weights[row].divide(unit), Sort.INT), anonymousTerm(row)));
            }
        }
        clause.add(context.literal(Terms.le(Terms.add(summands), Terms.integer(0))));
        context.lemma(COUNTING, clause.toArray());
    }

    /** A set's size less its named elements, each counted at the first term that has its value. */
    private Term anonymousTerm(int row) {
        List<Term> named = new ArrayList<>(List.of(Terms.integer(0)));
        List<Term> earlier = new ArrayList<>();
        for (int node : family.named().all()) {
            context.budget().spend(1 + earlier.size());
            Term element = nodes.term(node);
            List<Term> conditions = new ArrayList<>();
            for (Term other : earlier) {
                if (!SetAxioms.differPlainly(other, element)) {
                    conditions.add(Terms.not(Terms.eq(other, element)));
                }
            }
            Term counts = Terms.and(conditions);
            if (sets.get(row) != Nodes.NONE) {
                counts = Terms.and(counts, Sets.member(element, nodes.term(sets.get(row))));
            }
            named.add(oneIf(counts));
            earlier.add(element);
        }
        return Terms.sub(sizeTerms.get(row), Terms.add(named));
    }

    private static Term oneIf(Term condition) {
        return Terms.ite(condition, Terms.integer(1), Terms.integer(0));
    }
}

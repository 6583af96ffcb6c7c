package org.whittle.solver.engine.bags;

import static org.whittle.terms.Terms.ge;
import static org.whittle.terms.Terms.integer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.combination.StructureTheory;
import org.whittle.solver.engine.theory.CheckEffort;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Bags;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.bags.BagFormulas;
import org.whittle.terms.internal.bags.BagOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.Value;

/**
 * Finite multisets, over integer arithmetic. The elements of a model are of two kinds. A <em>named</em> one is the value of
 * a term whose count is asked for, and its counts are terms ({@link BagFamily}). The <em>anonymous</em> ones exist only to
 * make up sizes, and are counted by region ({@link BagCounting}).
 *
 * <p>A membership arrives as a count, and an inclusion as the equality of a difference with the empty bag, so the classes
 * of congruence closure are the only constraints between bags.
 */
public final class BagTheory implements StructureTheory {
    private final TheoryContext context;
    private final CandidateModel candidate;
    private final BagAxioms axioms;
    private final BagCounting counting;
    private final IntList ownNodes;
    private final Map<Sort, BagFamily> families = new LinkedHashMap<>();
    private final Map<Sort, BagValues> values = new LinkedHashMap<>();

    public BagTheory(TheoryContext context, CandidateModel candidate) {
        this.context = context;
        this.candidate = candidate;
        this.ownNodes = context.scopes().newIntList();
        this.axioms = new BagAxioms(context, candidate);
        this.counting = new BagCounting(context, candidate);
    }

    @Override
    public @Nullable Term expansion(Term atom) {
        if (atom.is(BagOp.BAG_SUBBAG)) {
            return BagFormulas.isEmpty(Bags.bagSubtract(atom.argument(0), atom.argument(1)));
        }
        return atom.is(BagOp.BAG_MEMBER) ? ge(Bags.bagCount(atom.argument(0), atom.argument(1)), integer(1)) : null;
    }

    @Override
    public boolean isCongruent(Term application) {
        return !application.is(BagOp.BAG_MEMBER) && !application.is(BagOp.BAG_SUBBAG);
    }

    @Override
    public boolean isExtensional() {
        return true;
    }

    @Override
    public boolean isKey(Term application, int position) {
        return position == 0 && (isFunctionOfValues(application) || application.is(BagOp.BAG_MAKE));
    }

    @Override
    public boolean isFunctionOfValues(Term application) {
        return application.is(BagOp.BAG_COUNT) || application.is(BagOp.BAG_CHOOSE);
    }

    @Override
    public @Nullable Symbol implicitFunction(int application, IntFunction<Value> valueOfNode) {
        Term term = candidate.nodes().term(application);
        return Op.of(term).implicitFunction(term);
    }

    @Override
    public void internalize(Term term) {
        if (!term.is(BagOp.BAG_CHOOSE) || term.sort().isBag()) {
            ownNodes.add(candidate.nodes().of(term));
        }
        candidate.keepRelevant(term);
        axioms.queue(term);
    }

    @Override
    public void propagate() {
        axioms.addQueued();
    }

    @Override
    public int nextDecision() {
        return counting.nextDecision();
    }

    @Override
    public boolean finalCheck(CheckEffort effort) {
        return effort == CheckEffort.MODEL ? checkSizes() : StructureTheory.super.finalCheck(effort);
    }

    @Override
    public boolean checkCandidate() {
        if (axioms.addQueued()) {
            return false;
        }
        sortIntoFamilies();
        List<Term> counts = new ArrayList<>();
        for (BagFamily family : families.values()) {
            family.findUndecided(counts, context.budget());
        }
        counts.forEach(context::internalize);
        boolean accepted = counts.isEmpty();
        for (Term equality : candidate.falseEqualities()) {
            if (equality.argument(0).sort().isBag()) {
                accepted &= !axioms.extensionality(equality.argument(0), equality.argument(1));
            }
        }
        return accepted;
    }

    private void sortIntoFamilies() {
        families.clear();
        values.clear();
        for (int i = 0; i < ownNodes.size() && ownNodes.get(i) < candidate.size(); i++) {
            Term term = candidate.nodes().term(ownNodes.get(i));
            Sort sort = term.sort().isBag()
                    ? term.sort()
                    : term.argument(term.arity() - 1).sort();
            families.computeIfAbsent(sort, unused -> new BagFamily(candidate, sort))
                    .add(ownNodes.get(i));
        }
        context.budget().charge(ownNodes.size());
    }

    /** Counting takes the named elements to be settled, which they are only once all theories agree on them. */
    private boolean checkSizes() {
        boolean accepted = true;
        for (BagFamily family : families.values()) {
            List<AnonymousBlock> blocks = family.isCounted() ? counting.check(family) : List.of();
            if (blocks == null) {
                accepted = false;
            } else {
                values.put(family.sort(), new BagValues(family, blocks));
            }
        }
        return accepted;
    }

    @Override
    public void prepareValues(int attempt) {
        values.values().forEach(BagValues::reset);
    }

    private BagValues valuesOf(int root) {
        return Objects.requireNonNull(values.get(candidate.nodes().term(root).sort()));
    }

    @Override
    public void parts(int root, IntList into) {
        valuesOf(root).parts(root, into);
    }

    @Override
    public Value build(int root, IntFunction<Value> valueOfPart) {
        return valuesOf(root).build(root, valueOfPart, context.budget());
    }

    @Override
    public long buildingCost() {
        return values.values().stream().mapToLong(BagValues::buildingCost).sum();
    }

    @Override
    public boolean separate(int left, int right) {
        return axioms.extensionality(
                candidate.nodes().term(left), candidate.nodes().term(right));
    }

    @Override
    public void scopePopped() {
        families.clear();
        values.clear();
    }

    @Override
    public void report(Counters counters) {
        counters.add("bags.region-splits", counting.splitCount());
    }
}

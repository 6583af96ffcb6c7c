package org.whittle.solver.engine.sets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.combination.StructureTheory;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.solver.engine.theory.CheckEffort;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Sets;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.sets.SetOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.Value;

/**
 * Finite sets. The elements of a model are of two kinds. A <em>named</em> one is the value of a term in a membership or
 * a singleton, and its memberships are atoms ({@link NamedMembers}). The <em>anonymous</em> ones exist only to make up
 * sizes, and are counted by Venn region without ever being listed ({@link SizeCheck}).
 *
 * <p>A subset atom arrives as the equality of a difference with the empty set, so the classes of congruence closure are
 * the only constraints between sets.
 */
public final class SetTheory implements StructureTheory {
    private final TheoryContext context;
    private final CandidateModel candidate;
    private final SetAxioms axioms;
    private final IntList ownNodes;
    private final Map<Sort, SetFamily> families = new LinkedHashMap<>();
    private final Map<Sort, SetValues> values = new LinkedHashMap<>();
    private long cuts;

    public SetTheory(TheoryContext context, CandidateModel candidate) {
        this.context = context;
        this.candidate = candidate;
        this.ownNodes = context.scopes().newIntList();
        this.axioms = new SetAxioms(context, candidate);
    }

    @Override
    public @Nullable Term expansion(Term atom) {
        return atom.is(SetOp.SET_SUBSET) ? Sets.isEmpty(Sets.difference(atom.argument(0), atom.argument(1))) : null;
    }

    @Override
    public boolean isCongruent(Term application) {
        return switch ((SetOp) application.family()) {
            case SET_SINGLETON, SET_RANGE, SET_UNION, SET_INTER, SET_MINUS, SET_MEMBER, SET_CARD, SET_CHOOSE -> true;
            case SET_EMPTY, SET_SUBSET -> false;
        };
    }

    @Override
    public boolean isExtensional() {
        return true;
    }

    @Override
    public boolean isKey(Term application, int position) {
        return position == 0 && (isFunctionOfValues(application) || application.is(SetOp.SET_SINGLETON));
    }

    @Override
    public boolean isFunctionOfValues(Term application) {
        return application.is(SetOp.SET_MEMBER) || application.is(SetOp.SET_CHOOSE);
    }

    @Override
    public @Nullable Symbol implicitFunction(int application, IntFunction<Value> valueOfNode) {
        Term term = candidate.nodes().term(application);
        return Op.of(term).implicitFunction(term);
    }

    @Override
    public void internalize(Term term) {
        if (!term.is(SetOp.SET_CHOOSE) || term.sort().isSet()) {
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
    public boolean finalCheck(CheckEffort effort) {
        return effort == CheckEffort.MODEL ? checkSizes() : StructureTheory.super.finalCheck(effort);
    }

    @Override
    public boolean checkCandidate() {
        if (axioms.addQueued()) {
            return false;
        }
        axioms.reportLimits();
        sortIntoFamilies();
        List<Term> memberships = new ArrayList<>();
        for (SetFamily family : families.values()) {
            family.named().findUndecided(memberships, context.budget());
        }
        boolean accepted = memberships.isEmpty();
        for (Term membership : memberships) {
            context.literal(membership);
        }
        for (Term equality : candidate.falseEqualities()) {
            if (equality.argument(0).sort().isSet()) {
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
            Sort sort = term.is(SetOp.SET_MEMBER) || term.is(SetOp.SET_CARD)
                    ? term.argument(term.arity() - 1).sort()
                    : term.sort();
            families.computeIfAbsent(sort, unused -> new SetFamily(candidate, sort))
                    .add(ownNodes.get(i));
        }
        context.budget().charge(ownNodes.size());
    }

    /** Counting takes the named elements to be settled, which they are only once all theories agree on them. */
    private boolean checkSizes() {
        boolean accepted = true;
        for (SetFamily family : families.values()) {
            SizeCheck counting = new SizeCheck(context, candidate, family);
            if (counting.check()) {
                values.put(family.sort(), new SetValues(context, candidate, family, counting.occupied()));
            } else {
                cuts++;
                accepted = false;
            }
        }
        return accepted;
    }

    /**
     * Once the sizes have been accepted: the node of a size that is made up by anonymous elements which the set holds too,
     * the least such; {@link Nodes#NONE} if all the set's elements are named.
     */
    public int sizeSharingAnonymous(int set) {
        return valuesOf(set).sizeSharingAnonymous(set);
    }

    @Override
    public void prepareValues(int attempt) {
        for (SetValues each : values.values()) {
            each.reset();
        }
    }

    private SetValues valuesOf(int root) {
        return Objects.requireNonNull(values.get(candidate.nodes().term(root).sort()));
    }

    @Override
    public void parts(int root, IntList into) {
        valuesOf(root).parts(root, into);
    }

    @Override
    public Value build(int root, IntFunction<Value> valueOfPart) {
        return valuesOf(root).build(root, valueOfPart);
    }

    @Override
    public long buildingCost() {
        long cost = 0;
        for (SetValues each : values.values()) {
            cost += each.buildingCost();
        }
        return cost;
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
        counters.add("sets.counting-refinements", cuts);
    }
}

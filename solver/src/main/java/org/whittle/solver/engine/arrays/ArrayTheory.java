package org.whittle.solver.engine.arrays;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.combination.StructureTheory;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.solver.engine.theory.ModelDraft;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.arrays.ArrayOp;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.model.Value;

/**
 * Extensional arrays. Until a final check, reads and stores are just functions. Then each index is followed through the
 * {@link StoreGraph}, and a lemma is added only where two accesses that must agree do not.
 *
 * <p>With {@code b = store(a, i, v)}, the reads {@code a[j]} and {@code b[k]} must agree if the candidate model gives
 * {@code j} and {@code k} one value and {@code i} another.
 */
public final class ArrayTheory implements StructureTheory {
    /** Two, because an array of arrays can use up one as the index of a default. */
    private static final int SPARE_INDICES = 2;

    private final TheoryContext context;
    private final CandidateModel candidate;
    private final ArrayLemmas lemmas;
    private @Nullable MatchingAxioms axioms;
    private @Nullable StoreGraph graph;
    private @Nullable ArrayValues values;

    public ArrayTheory(TheoryContext context, CandidateModel candidate) {
        this.context = context;
        this.candidate = candidate;
        this.lemmas = new ArrayLemmas(context, candidate);
    }

    @Override
    public boolean isCongruent(Term application) {
        return switch ((ArrayOp) application.family()) {
            case SELECT, STORE, CONST_ARRAY -> true;
            case LAMBDA -> false;
        };
    }

    @Override
    public List<Term> matchingAxioms(Term application) {
        axioms = axioms == null ? new MatchingAxioms() : axioms;
        return axioms.of(application);
    }

    @Override
    public boolean isExtensional() {
        return true;
    }

    @Override
    public boolean isKey(Term application, int position) {
        return position == 1;
    }

    @Override
    public boolean isFunctionOfValues(Term application) {
        return false;
    }

    @Override
    public boolean checkCandidate() {
        StoreGraph stores = new StoreGraph(context, candidate);
        graph = stores;
        values = null;
        long before = lemmas.count();
        for (IntList accesses : stores.accessGroups()) {
            IndexRegions regions = stores.regionsAt(accesses);
            if (!agree(stores, regions, accesses) || !agree(stores, regions, stores.constants())) {
                explainIndex(stores, accesses);
            }
            readLambdas(stores, regions);
        }
        checkConstants(stores);
        for (Term equality : candidate.falseEqualities()) {
            if (equality.argument(0).sort().isArray()) {
                lemmas.extensionality(equality.argument(0), equality.argument(1));
            }
        }

        return lemmas.count() == before;
    }

    private boolean agree(StoreGraph stores, IndexRegions regions, IntList accessesOrConstants) {
        for (int i = 0; i < accessesOrConstants.size(); i++) {
            int other = accessesOrConstants.get(i);
            int first = regions.accessFor(stores.array(other));
            if (first != Nodes.NONE && candidate.key(stores.element(first)) != candidate.key(stores.element(other))) {
                return false;
            }
        }
        return true;
    }

    /** A lemma needs the path between two accesses, which only a flood gives. */
    private void explainIndex(StoreGraph stores, IntList accesses) {
        stores.startFloods();
        for (int i = 0; i < accesses.size(); i++) {
            int access = accesses.get(i);
            int earlier = stores.source(stores.array(access));
            if (earlier != Nodes.NONE) {
                compare(stores, earlier, access);
                continue;
            }
            IntList reached = stores.flood(access, stores.array(access), candidate.key(stores.index(access)));
            for (int j = 0; j < reached.size() && !stores.constants().isEmpty(); j++) {
                if (stores.constantIn(reached.get(j)) != Nodes.NONE) {
                    compare(stores, access, stores.constantIn(reached.get(j)));
                }
            }
        }
    }

    private void readLambdas(StoreGraph stores, IndexRegions regions) {
        for (int i = 0; i < stores.lambdas().size(); i++) {
            int access = regions.accessFor(stores.lambdas().get(i));
            if (access != Nodes.NONE) {
                lemmas.readLambda(stores.lambdas().get(i), stores.index(access));
            }
        }
    }

    private void compare(StoreGraph stores, int source, int reached) {
        if (candidate.key(stores.element(source)) != candidate.key(stores.element(reached))) {
            lemmas.readOverWrites(stores, source, reached);
        }
    }

    private void checkConstants(StoreGraph stores) {
        stores.startFloods();
        IntList constants = stores.constants();
        for (int i = 0; i < constants.size(); i++) {
            int constant = constants.get(i);
            int earlier = stores.source(constant);
            if (earlier == Nodes.NONE) {
                stores.flood(constant, constant, Nodes.NONE);
            } else if (candidate.key(stores.element(earlier)) != candidate.key(stores.element(constant))) {
                lemmas.joinedConstants(stores, earlier, constant);
            }
        }
    }

    @Override
    public long buildingCost() {
        return Objects.requireNonNull(graph).work();
    }

    private ArrayValues values() {
        if (values == null) {
            values = new ArrayValues(Objects.requireNonNull(graph), candidate);
        }
        return values;
    }

    @Override
    public void parts(int root, IntList into) {
        values().parts(root, into);
    }

    @Override
    public Value build(int root, IntFunction<Value> valueOfPart) {
        return values().build(root, valueOfPart);
    }

    @Override
    public boolean separate(int left, int right) {
        return lemmas.extensionality(
                candidate.nodes().term(left), candidate.nodes().term(right));
    }

    @Override
    public void addToModel(ModelDraft model) {
        Set<Sort> seen = new HashSet<>();
        IntList relevant = candidate.relevantNodes();
        for (int i = 0; i < relevant.size(); i++) {
            Sort sort = candidate.nodes().term(relevant.get(i)).sort();
            if (seen.add(sort)) {
                for (Sort part : Domains.sortsIn(sort)) {
                    if (part.isArray()) {
                        addSpareIndices(part.index(), model);
                    }
                }
            }
        }
    }

    /** Arrays that differ only in their defaults stay different if some index is named by no term. */
    private static void addSpareIndices(Sort index, ModelDraft model) {
        for (Sort part : Domains.sortsIn(index)) {
            if (part.isUninterpreted()) {
                model.addSpareElements(part, SPARE_INDICES);
            }
        }
    }

    @Override
    public void scopePopped() {
        graph = null;
        values = null;
    }

    @Override
    public void report(Counters counters) {
        counters.add("arrays.refinements", lemmas.count());
    }
}

package org.whittle.solver.engine.arrays;

import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.combination.StructureTheory;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.model.Value;

/**
 * Extensional arrays. Until a final check, reads and stores are just functions. Then each index is followed through the
 * {@link StoreGraph}, and a lemma is added only where two accesses that must agree do not.
 *
 * <p>With {@code b = store(a, i, v)}, the reads {@code a[j]} and {@code b[k]} must agree if the candidate model gives
 * {@code j} and {@code k} one value and {@code i} another.
 */
public final class ArrayTheory implements StructureTheory {
    private final TheoryContext context;
    private final CandidateModel candidate;
    private final ArrayLemmas lemmas;
    private @Nullable StoreGraph graph;
    private @Nullable ArrayValues values;

    public ArrayTheory(TheoryContext context, CandidateModel candidate) {
        this.context = context;
        this.candidate = candidate;
        this.lemmas = new ArrayLemmas(context, candidate);
    }

    @Override
    public boolean owns(Sort sort) {
        return sort.isArray();
    }

    @Override
    public void internalize(Term term) {}

    @Override
    public boolean finalCheck() {
        StoreGraph stores = new StoreGraph(candidate);
        graph = stores;
        values = null;
        long before = lemmas.count();
        for (IntList accesses : stores.accessGroups()) {
            checkIndex(stores, accesses);
        }
        checkConstants(stores);
        for (Term equality : candidate.falseEqualities()) {
            if (equality.argument(0).sort().isArray()) {
                lemmas.extensionality(equality.argument(0), equality.argument(1));
            }
        }
        context.budget().charge(stores.work());
        return lemmas.count() == before;
    }

    private void checkIndex(StoreGraph stores, IntList accesses) {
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
    public void prepareValues(int attempt) {}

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
    public boolean hasFreeChoices() {
        return false;
    }

    @Override
    public boolean separate(int left, int right) {
        return lemmas.extensionality(
                candidate.nodes().term(left), candidate.nodes().term(right));
    }

    @Override
    public void pushScope() {
        lemmas.pushScope();
    }

    @Override
    public void popScope() {
        lemmas.popScope();
        graph = null;
        values = null;
    }

    @Override
    public void report(Counters counters) {
        counters.add("arrays.refinements", lemmas.count());
    }
}

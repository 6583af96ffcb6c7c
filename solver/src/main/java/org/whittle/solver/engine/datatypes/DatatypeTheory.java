package org.whittle.solver.engine.datatypes;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.combination.StructureTheory;
import org.whittle.solver.engine.equality.EGraph;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.solver.engine.theory.LemmaKind;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Constructor;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.datatypes.DatatypeOp;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.model.DatatypeValue;
import org.whittle.terms.model.Value;

/**
 * Datatypes. A class without a constructor is split into one case for each only if a relevant selector looks into it,
 * or if its sort is finite and may run out of values. Any other gets a value of its own in the model, so splitting
 * ends: the fields that it brings in have no selectors on them.
 */
public final class DatatypeTheory implements StructureTheory {
    private final TheoryContext context;
    private final CandidateModel candidate;
    private final EGraph graph;
    private final Nodes nodes;
    private final ClassConstructors constructors;
    private final CycleFinder cycles;
    private final Domains domains = Domains.largest();
    private final Map<Sort, Long> valuesTaken = new HashMap<>();
    private int attempt;
    private long splits;

    public DatatypeTheory(TheoryContext context, CandidateModel candidate) {
        this.context = context;
        this.candidate = candidate;
        this.graph = candidate.equality().graph();
        this.nodes = graph.nodes();
        this.constructors = new ClassConstructors(candidate.equality());
        this.cycles = new CycleFinder(candidate.equality(), constructors);
        graph.listen(constructors);
    }

    /** What a tester means: the term equals the constructor over the term's own fields. */
    public static Term isBuiltBy(Constructor constructor, Term term) {
        Term[] fields = new Term[constructor.arity()];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = constructor.selectors().get(i).apply(term);
        }
        return Terms.eq(term, constructor.apply(fields));
    }

    @Override
    public boolean owns(Sort sort) {
        return sort.isDatatype();
    }

    @Override
    public void internalize(Term term) {
        constructors.reserve();
    }

    @Override
    public void extendRelevancy() {
        IntList relevant = candidate.relevantNodes();
        for (int i = 0; i < relevant.size(); i++) {
            int constructor = constructors.of(relevant.get(i));
            if (constructor != Nodes.NONE) {
                candidate.markRelevant(nodes.term(constructor));
            }
        }
    }

    @Override
    public boolean finalCheck() {
        IntList cycle = cycles.find(candidate.relevantNodes());
        if (!cycle.isEmpty()) {
            context.conflict(LemmaKind.ACYCLICITY, cycle);
            return false;
        }
        long before = splits;
        boolean[] done = new boolean[candidate.size()];
        IntList relevant = candidate.relevantNodes();
        for (int i = 0; i < relevant.size(); i++) {
            int node = relevant.get(i);
            if (nodes.term(node).is(DatatypeOp.SELECTOR)) {
                splitOnce(nodes.arguments(node)[0], done);
            }
            Sort sort = nodes.term(node).sort();
            if (sort.isDatatype() && domains.size(sort) != Domains.MANY) {
                splitOnce(node, done);
            }
        }
        return splits == before;
    }

    private void splitOnce(int node, boolean[] done) {
        if (!done[graph.root(node)]) {
            done[graph.root(node)] = true;
            split(node);
        }
    }

    private boolean split(int node) {
        if (constructors.of(node) != Nodes.NONE) {
            return false;
        }
        splits++;
        Term term = nodes.term(node);
        var all = term.sort().datatype().constructors();
        int[] cases = new int[all.size()];
        for (int i = 0; i < cases.length; i++) {
            cases[i] = context.literal(isBuiltBy(all.get(i), term));
        }
        context.lemma(LemmaKind.DATATYPE, cases);
        return true;
    }

    @Override
    public void prepareValues(int nextAttempt) {
        attempt = nextAttempt;
        valuesTaken.clear();
    }

    @Override
    public void parts(int root, IntList into) {
        int constructor = constructors.of(root);
        if (constructor != Nodes.NONE) {
            into.addAll(IntList.of(nodes.arguments(constructor)));
        }
    }

    @Override
    public Value build(int root, IntFunction<Value> valueOfPart) {
        int constructor = constructors.of(root);
        if (constructor == Nodes.NONE) {
            // Gaps between the free values leave room for those that constructors build on top of them.
            Sort sort = nodes.term(root).sort();
            long ordinal = (valuesTaken.merge(sort, 1L, Long::sum) << attempt) - 1 + attempt;
            // A value of a recursive sort is built on the one before the gap.
            context.budget().charge(1L << attempt);
            return domains.valueAt(sort, ordinal % domains.size(sort));
        }
        int[] arguments = nodes.arguments(constructor);
        context.budget().charge(arguments.length);
        Value[] fields = new Value[arguments.length];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = valueOfPart.apply(arguments[i]);
        }
        return DatatypeValue.of((Constructor) nodes.term(constructor).operator(), fields);
    }

    @Override
    public boolean hasFreeChoices() {
        return !valuesTaken.isEmpty();
    }

    @Override
    public boolean separate(int left, int right) {
        return split(left) || split(right);
    }

    @Override
    public void pushLevel() {
        constructors.pushLevel();
    }

    @Override
    public void popLevels(int count) {
        constructors.popLevels(count);
    }

    @Override
    public void pushScope() {
        pushLevel();
    }

    @Override
    public void popScope() {
        popLevels(1);
    }

    @Override
    public void report(Counters counters) {
        counters.add("datatypes.splits", splits);
    }
}

package org.whittle.solver.engine.datatypes;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.combination.StructureTheory;
import org.whittle.solver.engine.equality.EGraph;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Constructor;
import org.whittle.terms.Selector;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.Tester;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.datatypes.DatatypeOp;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.model.DatatypeValue;
import org.whittle.terms.model.Value;

/**
 * Decides datatypes. {@link ClassConstructors} merges the fields of equal constructors and a selector with its field, and
 * {@link CycleFinder} refutes a value that contains itself. A relevant class without a constructor is split into one case
 * for each if a selector looks into it, or if its sort is finite. Nothing else is ever split.
 *
 * <p><b>It ends.</b> Splitting {@code t} applies selectors to {@code t} alone. So a term that is split had a selector
 * on it in the input, or has a finite sort, whose fields have smaller finite sorts. There are finitely many such terms.
 *
 * <p><b>What it accepts has a model,</b> in which different classes have different values. A class without a constructor
 * is <em>free</em>: its sort is infinite, and no selector constrains it. Read every other class as a tree over the free
 * ones. The trees are finite, and differ by congruence. Give the free classes their values one by one, and after each build
 * every tree that has become ground. The next free class {@code x} takes a value {@code v} that is no part of any value so
 * far, which an infinite sort always has. If that made two trees equal, one would have {@code x} where the other has
 * {@code v}. There the other has a ground class or a part of an earlier value, and {@code v} is neither.
 *
 * <p>With {@code x ≠ succ(y)} and {@code y ≠ zero}: {@code zero} is built, {@code x} takes {@code succ(zero)}, and
 * {@code y} takes {@code succ(succ(zero))}, the first value that is no part of those.
 *
 * <p>A field that is an array or a set counts as ground, since the free classes of the sorts inside it go first, and its
 * own theory keeps it apart from others. That fails only for a datatype that contains itself through such a field. Then
 * other values are tried a few times, and the answer may be unknown.
 */
public final class DatatypeTheory implements StructureTheory {
    private static final InferenceKind SPLIT = InferenceKind.named("constructor-cases", "datatype");
    private static final InferenceKind ACYCLICITY = InferenceKind.named("acyclicity");

    private final TheoryContext context;
    private final CandidateModel candidate;
    private final EGraph graph;
    private final Nodes nodes;
    private final ClassConstructors constructors;
    private final CycleFinder cycles;
    private final Domains domains = Domains.largest();
    private FreeValues freeValues = new FreeValues(domains, 1);
    private @Nullable FieldAxioms axioms;
    private long splits;

    public DatatypeTheory(TheoryContext context, CandidateModel candidate) {
        this.context = context;
        this.candidate = candidate;
        this.graph = candidate.equality().graph();
        this.nodes = graph.nodes();
        this.constructors = new ClassConstructors(candidate.equality(), context.levels());
        this.cycles = new CycleFinder(candidate.equality(), constructors);
        graph.listen(constructors);
    }

    /** What a tester means: the term equals the constructor over the term's own fields. */
    private static Term isBuiltBy(Constructor constructor, Term term) {
        Term[] fields = new Term[constructor.arity()];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = constructor.selectors().get(i).apply(term);
        }
        return Terms.eq(term, constructor.apply(fields));
    }

    @Override
    public @Nullable Term expansion(Term atom) {
        return atom.operator() instanceof Tester tester ? isBuiltBy(tester.constructor(), atom.argument(0)) : null;
    }

    @Override
    public boolean isCongruent(Term application) {
        return switch ((DatatypeOp) application.family()) {
            case CONSTRUCTOR, SELECTOR -> true;
            case TESTER -> false;
        };
    }

    @Override
    public List<Term> matchingAxioms(Term application) {
        if (!(application.operator() instanceof Constructor constructor) || application.arity() == 0) {
            return List.of();
        }
        axioms = axioms == null ? new FieldAxioms() : axioms;
        return axioms.of(constructor);
    }

    @Override
    public boolean isUniqueConstant(Term constant) {
        return constant.is(DatatypeOp.CONSTRUCTOR);
    }

    @Override
    public boolean isExtensional() {
        return false;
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
    public boolean checkCandidate() {
        IntList cycle = cycles.find(candidate.relevantNodes());
        if (!cycle.isEmpty()) {
            context.conflict(ACYCLICITY, cycle);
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
        if (!done[graph.root(node)] && constructors.of(node) == Nodes.NONE) {
            done[graph.root(node)] = true;
            split(node);
        }
    }

    private void split(int node) {
        splits++;
        Term term = nodes.term(node);
        var all = term.sort().datatype().constructors();
        int[] cases = new int[all.size()];
        for (int i = 0; i < cases.length; i++) {
            cases[i] = context.literal(isBuiltBy(all.get(i), term));
        }
        context.lemma(SPLIT, cases);
    }

    @Override
    public void prepareValues(int attempt) {
        freeValues = new FreeValues(domains, attempt + 1);
    }

    @Override
    public boolean isFree(int root) {
        return constructors.of(root) == Nodes.NONE;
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
            return freeValues.choose(nodes.term(root).sort(), context.budget());
        }
        int[] arguments = nodes.arguments(constructor);
        context.budget().charge(arguments.length);
        Value[] fields = new Value[arguments.length];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = valueOfPart.apply(arguments[i]);
        }
        Value value = DatatypeValue.of((Constructor) nodes.term(constructor).operator(), fields);
        freeValues.note(value);
        return value;
    }

    @Override
    public @Nullable Symbol implicitFunction(int application, IntFunction<Value> valueOfNode) {
        if (!(nodes.term(application).operator() instanceof Selector selector)) {
            return null;
        }
        DatatypeValue record = (DatatypeValue) valueOfNode.apply(nodes.arguments(application)[0]);
        return record.constructor() == selector.constructor() ? null : selector.fallback();
    }

    @Override
    public void report(Counters counters) {
        counters.add("datatypes.splits", splits);
    }
}

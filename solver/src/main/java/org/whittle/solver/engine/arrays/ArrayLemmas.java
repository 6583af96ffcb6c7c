package org.whittle.solver.engine.arrays;

import java.util.List;
import org.whittle.proofs.internal.arrays.ArrayWitness;
import org.whittle.solver.engine.backtrack.PairTable;
import org.whittle.solver.engine.backtrack.UndoableInt;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.Certified;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Binder;
import org.whittle.terms.Reason;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.arrays.ArrayOp;
import org.whittle.terms.internal.theory.Domains;

/**
 * Writes the lemmas of the array theory. A disagreement along a path of stores is ruled out in one of two ways. One
 * lemma for each store, over new reads, lets congruence closure and learning share the steps between paths. One lemma
 * for the whole path needs no new read, which for bit-vectors would be a vector of new variables, and on a long
 * path would be many.
 */
final class ArrayLemmas {
    private static final InferenceKind READ_OVER_WRITE = InferenceKind.named("read-over-write");
    private static final InferenceKind READ_OVER_PATH = InferenceKind.named("read-over-path", "read-over-write");
    private static final InferenceKind OWN_ELEMENT = InferenceKind.named("own-element", "read-over-write");
    private static final InferenceKind JOINED_CONSTANTS = InferenceKind.named("joined-constants", "read-over-write");
    private static final InferenceKind LAMBDA_READ = InferenceKind.named("lambda-read", "read-over-write");
    private static final InferenceKind EXTENSIONALITY = InferenceKind.named("array-extensionality", "extensionality");
    private static final Reason UNKNOWN_INDEX_SORT =
            Reason.incomplete("constant arrays can be made equal only if an uninterpreted sort is small");

    /** A body that reads its own array at the next index asks for ever more. */
    private static final int MOST_LAMBDA_READS = 20_000;

    /** Past this, the new reads of a path cost more in later final checks than sharing them saves. */
    private static final int LONGEST_PATH_BY_STORES = 16;

    private final TheoryContext context;
    private final CandidateModel candidate;
    private final Nodes nodes;
    /** Pairs of a store or constant array and an index; the complement of a node marks the other kinds of lemma. */
    private final PairTable instances;

    private final PairTable witnessed;
    private final UndoableInt lambdaReads;
    private long count;

    ArrayLemmas(TheoryContext context, CandidateModel candidate) {
        this.context = context;
        this.candidate = candidate;
        this.nodes = candidate.nodes();
        this.instances = context.scopes().track(new PairTable());
        this.lambdaReads = context.scopes().newInt();
        this.witnessed = context.scopes().track(new PairTable());
    }

    /** Grows with every refinement of the candidate model. */
    long count() {
        return count;
    }

    /** An access has reached, by the latest flood, an access or constant array that says something else. */
    void readOverWrites(StoreGraph graph, int source, int reached) {
        count++;
        if (nodes.term(graph.element(source)).sort().isBitVec()
                || graph.pathTo(graph.array(reached)).size() > LONGEST_PATH_BY_STORES) {
            wholePath(graph, source, reached);
        } else {
            storeByStore(graph, source, reached);
        }
    }

    private void wholePath(StoreGraph graph, int source, int reached) {
        IntList path = graph.pathTo(graph.array(reached));
        IntList clause = pathConditions(graph, source, reached, path);
        for (int i = 0; i < path.size(); i++) {
            clause.add(equality(graph.index(StoreGraph.store(path.get(i))), graph.index(source)));
        }
        if (!nodes.term(reached).is(ArrayOp.CONST_ARRAY)) {
            clause.add(SatLiterals.negate(equality(graph.index(source), graph.index(reached))));
        }
        clause.add(equality(graph.element(source), graph.element(reached)));
        context.lemma(READ_OVER_PATH, clause.toArray());
    }

    /** The negated literals that put the end of each edge in one class with the start of the next. */
    private IntList pathConditions(StoreGraph graph, int source, int reached, IntList path) {
        IntList literals = new IntList();
        int node = graph.array(reached);
        for (int i = 0; i < path.size(); i++) {
            candidate.equality().explainEquality(node, graph.head(path.get(i)), literals);
            node = graph.tail(path.get(i));
        }
        candidate.equality().explainEquality(node, graph.array(source), literals);
        for (int i = 0; i < literals.size(); i++) {
            literals.set(i, SatLiterals.negate(literals.get(i)));
        }
        return literals;
    }

    private void storeByStore(StoreGraph graph, int source, int reached) {
        int index = graph.index(source);
        IntList path = graph.pathTo(graph.array(reached));
        for (int i = 0; i < path.size(); i++) {
            readOverWrite(StoreGraph.store(path.get(i)), index);
        }
        readOwnElement(graph, source, index);
        if (nodes.term(reached).is(ArrayOp.CONST_ARRAY)) {
            readOwnElement(graph, reached, index);
        } else {
            readOwnElement(graph, reached, graph.index(reached));
            context.prefer(equality(index, graph.index(reached)));
        }
    }

    private void readOverWrite(int store, int index) {
        if (instances.add(store, index)) {
            Term written = nodes.term(store);
            Term read = nodes.term(index);
            context.lemma(
                    READ_OVER_WRITE,
                    context.equality(written.argument(1), read),
                    context.equality(Terms.select(written, read), Terms.select(written.argument(0), read)));
        }
    }

    /** A store holds its element at its own index, and a constant array at every index. */
    private void readOwnElement(StoreGraph graph, int array, int index) {
        if (!nodes.term(array).is(ArrayOp.SELECT) && instances.add(~array, index)) {
            Term read = Terms.select(nodes.term(array), nodes.term(index));
            context.lemma(OWN_ELEMENT, context.equality(read, nodes.term(graph.element(array))));
        }
    }

    /** An index has reached a lambda. That refutes, but leaves open whether the lambda fits at all other indices. */
    void readLambda(int lambda, int index) {
        if (lambdaReads.get() < MOST_LAMBDA_READS && instances.add(~lambda, index)) {
            lambdaReads.advance();
            count++;
            Term read = Terms.select(nodes.term(lambda), nodes.term(index));
            context.state(LAMBDA_READ, Terms.eq(read, ((Binder) nodes.term(lambda)).instantiate(nodes.term(index))));
        }
    }

    /** Stores join two constant arrays with different elements, which they can only by writing to every index. */
    void joinedConstants(StoreGraph graph, int source, int reached) {
        IntList path = graph.pathTo(reached);
        Sort indexSort = nodes.term(source).sort().index();
        if (Domains.smallest().size(indexSort) > path.size()) {
            count++;
            IntList clause = pathConditions(graph, source, reached, path);
            clause.add(equality(graph.element(source), graph.element(reached)));
            context.lemma(JOINED_CONSTANTS, clause.toArray());
        } else if (Domains.largest().size(indexSort) <= path.size()) {
            // No default suits them all, so none of the joined constants may rely on one.
            for (int i = 0; i < graph.constants().size(); i++) {
                if (graph.source(graph.constants().get(i)) == source) {
                    readEverywhere(graph.constants().get(i), indexSort);
                }
            }
        } else {
            context.giveUp(UNKNOWN_INDEX_SORT);
        }
    }

    private void readEverywhere(int constant, Sort indexSort) {
        if (!instances.add(~constant, ~constant)) {
            return;
        }
        count++;
        Domains domains = Domains.largest();
        for (long ordinal = 0; ordinal < domains.size(indexSort); ordinal++) {
            Term read = Terms.select(
                    nodes.term(constant), domains.valueAt(indexSort, ordinal).term());
            context.lemma(
                    OWN_ELEMENT, context.equality(read, nodes.term(constant).argument(0)));
            candidate.keepRelevant(read);
        }
    }

    /** Makes two arrays equal, or different at a witness index. Returns false if that had been done. */
    boolean extensionality(Term left, Term right) {
        if (!witnessed.add(Math.min(nodes.of(left), nodes.of(right)), Math.max(nodes.of(left), nodes.of(right)))) {
            return false;
        }
        count++;
        Term index = context.witness("diff", left.sort().index());
        Term lemma = Terms.or(
                Terms.eq(left, right), Terms.not(Terms.eq(Terms.select(left, index), Terms.select(right, index))));
        return context.state(
                context.isProving()
                        ? new Certified(EXTENSIONALITY, ArrayWitness.ARRAY_DIFFERENCE, List.of(left, right, index))
                        : EXTENSIONALITY,
                lemma);
    }

    private int equality(int left, int right) {
        return context.equality(nodes.term(left), nodes.term(right));
    }
}

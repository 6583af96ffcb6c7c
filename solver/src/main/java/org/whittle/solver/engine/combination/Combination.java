package org.whittle.solver.engine.combination;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.equality.EGraph;
import org.whittle.solver.engine.equality.EqualityTheory;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.solver.engine.theory.CheckEffort;
import org.whittle.solver.engine.theory.ModelDraft;
import org.whittle.solver.engine.theory.SolverDirectory;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.solver.engine.theory.TheorySolver;
import org.whittle.solver.engine.theory.ValueTheory;
import org.whittle.terms.Reason;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.model.Value;

/**
 * Model-based theory combination. Arithmetic and bit-vectors each have a model, and congruence closure has classes;
 * an equality between shared terms is made an atom only where these disagree in a way that matters.
 *
 * <p>If arithmetic makes {@code x} and {@code y} both 3, nothing happens unless, say, {@code f(x)} and {@code f(y)} are
 * relevant and differ. Then {@code x = y} becomes an atom, tried as true first, and the search goes on. That needs no
 * theory to be convex.
 */
public final class Combination implements TheorySolver {
    /** A second attempt is needed only where a datatype contains itself through an extensional sort. */
    private static final int MOST_ATTEMPTS = 14;

    /** Values that take more work than this, some milliseconds, are built while the check's limits still apply. */
    private static final long DEAR_MODEL = 1_000_000;

    private static final Reason CIRCULAR = Reason.incomplete("a datatype contains itself through an array");
    private static final Reason INSEPARABLE = Reason.incomplete("no different values were found for different terms");

    private final TheoryContext context;
    private final EqualityTheory equality;
    private final EGraph graph;
    private final Nodes nodes;
    private final SolverDirectory solvers;
    private final RelevancyRoots roots;
    private final Relevancy relevancy;
    private final CandidateModel candidate;
    private final ValueAgreement agreement;
    private final List<StructureTheory> structures = new ArrayList<>();
    private @Nullable ClassValues valuation;
    private boolean needsCandidate;

    /** Whether the running final check has a candidate model. */
    private boolean compares;

    public Combination(
            TheoryContext context, EqualityTheory equality, InternalizedTerms encoding, RelevancyRoots roots) {
        this.context = context;
        this.equality = equality;
        this.graph = equality.graph();
        this.nodes = graph.nodes();
        this.solvers = context.solvers();
        this.roots = roots;
        this.relevancy = new Relevancy(context, encoding, nodes, roots);
        this.candidate = new CandidateModel(this, equality, solvers, relevancy, roots);
        this.agreement = new ValueAgreement(context, candidate, encoding);
    }

    public CandidateModel candidate() {
        return candidate;
    }

    public void include(StructureTheory theory, List<SortKind> sorts) {
        structures.add(theory);
        for (SortKind kind : sorts) {
            roots.include(kind);
        }
    }

    /** Some term of a theory with values has a node, or some solver reads the candidate model. */
    public void requireCandidate() {
        needsCandidate = true;
    }

    private boolean classesAreTheModel() {
        return !needsCandidate && structures.isEmpty();
    }

    @Override
    public boolean finalCheck(CheckEffort effort) {
        return switch (effort) {
            case COMBINATION -> findCandidate();
            case STRUCTURES -> !compares || agreement.betweenClasses();
            case MODEL -> structures.isEmpty() || findDifferentValues();
            case VALUES, INSTANTIATION -> true;
        };
    }

    private boolean findCandidate() {
        valuation = null;
        compares = !classesAreTheModel();
        if (!compares) {
            return true;
        }
        spreadValues();
        candidate.refresh();
        context.budget().charge(nodes.size());
        relevancy.markFromRoots();
        for (StructureTheory theory : structures) {
            theory.extendRelevancy();
        }
        return agreement.withinClasses();
    }

    private void spreadValues() {
        for (StructureTheory theory : structures) {
            if (theory.prefersSmallNumbers()) {
                return;
            }
        }
        Set<ValueTheory> done = new HashSet<>();
        for (int node = 0; node < nodes.size(); node++) {
            ValueTheory theory = solvers.valueTheoryOf(nodes.term(node).sort());
            if (theory != null && done.add(theory)) {
                theory.spreadValues();
            }
        }
    }

    /** All that went before took different classes to have different values. Makes that true where it shows. */
    private boolean findDifferentValues() {
        IntList observed = observedClasses();
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            ClassValues values = newValuation(attempt);
            build(BuildOrder.of(observed, graph, solvers), values);
            IntList collisions = collisions(observed, values);
            if (context.budget().isExhausted()) {
                valuation = null;
                return false;
            }
            if (collisions.isEmpty()) {
                buildIfDear(values);
                return true;
            }
            boolean progress = false;
            for (int i = 0; i < collisions.size(); i += 2) {
                progress |= values.theoryOf(collisions.get(i)).separate(collisions.get(i), collisions.get(i + 1));
            }
            if (progress) {
                return false;
            }
        }
        context.giveUp(INSEPARABLE);
        return true;
    }

    private void buildIfDear(ClassValues values) {
        long cost = 0;
        for (StructureTheory theory : structures) {
            cost += theory.buildingCost();
        }
        if (cost > DEAR_MODEL) {
            build(candidate.relevantNodes(), values);
        }
    }

    private static void build(IntList classes, ClassValues values) {
        for (int i = 0; i < classes.size(); i++) {
            values.of(classes.get(i));
        }
    }

    private ClassValues newValuation(int attempt) {
        for (StructureTheory theory : structures) {
            theory.prepareValues(attempt);
        }
        ClassValues values = new ClassValues(candidate, solvers);
        valuation = values;
        return values;
    }

    /** Nodes whose classes must have different values: the keys of extensional sorts, and all of other structures. */
    private IntList observedClasses() {
        IntList observed = new IntList();
        IntList relevant = candidate.relevantNodes();
        for (int i = 0; i < relevant.size(); i++) {
            int node = relevant.get(i);
            Term term = nodes.term(node);
            if (solvers.ofSort(term.sort()) instanceof StructureTheory theory && !theory.isExtensional()) {
                observed.add(node);
            }
            int[] arguments = nodes.arguments(node);

            for (int position = 0; position < arguments.length; position++) {
                if (relevancy.isExtensional(term.argument(position).sort()) && isUsedAsKey(term, position)) {
                    observed.add(arguments[position]);
                }
            }
        }
        for (int[] members : equality.trueDistincts()) {
            for (int member : members) {
                if (relevancy.isExtensional(nodes.term(member).sort()) && candidate.isRelevant(member)) {
                    observed.add(member);
                }
            }
        }
        return observed;
    }

    /** Whether the term's value was chosen freely for each class of this argument. */
    private boolean isUsedAsKey(Term term, int position) {
        return !(solvers.ofOperator(term) instanceof StructureTheory theory) || theory.isKey(term, position);
    }

    private IntList collisions(IntList observed, ClassValues values) {
        IntList collisions = new IntList();
        Map<Value, Integer> holders = new HashMap<>();
        Set<Integer> seen = new HashSet<>();
        for (int i = 0; i < observed.size() && !context.budget().isExhausted(); i++) {
            context.budget().charge(1);
            int node = observed.get(i);
            Integer holder = seen.add(graph.root(node)) ? holders.putIfAbsent(values.of(node), node) : null;
            if (holder != null) {
                collisions.add(holder);
                collisions.add(node);
            }
        }
        if (values.isCircular()) {
            context.giveUp(CIRCULAR);
        }
        return collisions;
    }

    ClassValues acceptedValues() {
        if (valuation == null && classesAreTheModel()) {
            relevancy.markAll();
        }
        return valuation != null ? valuation : newValuation(0);
    }

    /** The value of a constant that has a node; null if the assignment just accepted does not depend on it. */
    public @Nullable Value valueIfNeeded(Term constant) {
        ClassValues values = acceptedValues();
        int node = nodes.of(constant);
        return constant.sort().isUninterpreted() || candidate.isRelevant(node) ? values.of(node) : null;
    }

    /** Adds each relevant application of a function. */
    @Override
    public void addToModel(ModelDraft model) {
        ClassValues values = acceptedValues();
        IntList relevant = candidate.relevantNodes();
        for (int i = 0; i < relevant.size(); i++) {
            int node = relevant.get(i);
            int[] arguments = nodes.arguments(node);
            Symbol function = arguments.length == 0 ? null : functionOf(node, values);
            if (function != null) {
                Value[] row = new Value[arguments.length];
                for (int position = 0; position < row.length; position++) {
                    row[position] = values.of(arguments[position]);
                }
                model.addApplication(function, row, values.of(node));
            }
        }
    }

    private @Nullable Symbol functionOf(int application, ClassValues values) {
        Term term = nodes.term(application);
        if (solvers.ofOperator(term) instanceof StructureTheory theory) {
            return theory.implicitFunction(application, values);
        }
        return term.operator() instanceof Symbol symbol ? symbol : null;
    }

    @Override
    public void report(Counters counters) {
        agreement.report(counters);
    }
}

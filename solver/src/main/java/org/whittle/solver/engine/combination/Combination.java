package org.whittle.solver.engine.combination;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.equality.EGraph;
import org.whittle.solver.engine.equality.EqualityTheory;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.solver.engine.theory.ValueTheory;
import org.whittle.terms.Reason;
import org.whittle.terms.Selector;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.arrays.ArrayOp;
import org.whittle.terms.internal.sets.SetOp;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.DatatypeValue;
import org.whittle.terms.model.Value;

/**
 * Model-based theory combination. Arithmetic and bit-vectors each have a model, and congruence closure has classes;
 * an equality between shared terms is made an atom only where these disagree in a way that matters.
 *
 * <p>If arithmetic makes {@code x} and {@code y} both 3, nothing happens unless, say, {@code f(x)} and {@code f(y)} are
 * relevant and differ. Then {@code x = y} becomes an atom, tried as true first, and the search goes on. That needs no
 * theory to be convex.
 */
public final class Combination {
    private static final int MOST_ATTEMPTS = 14;
    private static final Reason CIRCULAR = Reason.incomplete("a datatype contains itself through an array");
    private static final Reason INSEPARABLE = Reason.incomplete("no different values were found for different terms");

    private final TheoryContext context;
    private final EqualityTheory equality;
    private final EGraph graph;
    private final Nodes nodes;
    private final InternalizedTerms encoding;
    private final Relevancy relevancy;
    private final CandidateModel candidate;
    private final ValueAgreement agreement;
    private final List<StructureTheory> structures = new ArrayList<>();
    private @Nullable ClassValues valuation;
    private boolean sharesValues;

    public Combination(EqualityTheory equality, InternalizedTerms encoding, RelevancyRoots roots) {
        this.context = equality.context();
        this.equality = equality;
        this.graph = equality.graph();
        this.nodes = graph.nodes();
        this.encoding = encoding;
        this.relevancy = new Relevancy(context, encoding, nodes, roots);
        this.candidate = new CandidateModel(equality, encoding, relevancy, roots);
        this.agreement = new ValueAgreement(context, candidate, encoding);
    }

    public CandidateModel candidate() {
        return candidate;
    }

    public StructureTheory include(StructureTheory theory) {
        structures.add(theory);
        return theory;
    }

    /** Some number or bit-vector has a node. */
    public void noteSharedValues() {
        sharesValues = true;
    }

    private boolean classesAreTheModel() {
        return !sharesValues && structures.isEmpty();
    }

    public boolean finalCheck() {
        valuation = null;
        if (classesAreTheModel()) {
            return true;
        }
        spreadValues();
        candidate.refresh();
        context.budget().charge(nodes.size());
        relevancy.markFromRoots();
        for (StructureTheory theory : structures) {
            theory.extendRelevancy();
        }
        if (!agreement.withinClasses()) {
            return false;
        }
        boolean accepted = true;
        for (int i = 0; i < structures.size() && !context.inConflict(); i++) {
            accepted &= structures.get(i).finalCheck();
        }
        if (context.inConflict()) {
            return false;
        }
        accepted &= agreement.betweenClasses();
        for (int i = 0; i < structures.size() && accepted; i++) {
            accepted = structures.get(i).lastCheck();
        }
        return accepted && (structures.isEmpty() || findDifferentValues());
    }

    private void spreadValues() {
        Set<ValueTheory> done = new HashSet<>();
        for (int node = 0; node < nodes.size(); node++) {
            ValueTheory theory = encoding.valueTheoryOf(nodes.term(node));
            if (theory != null && done.add(theory)) {
                theory.spreadValues();
            }
        }
    }

    /** All that went before took different classes to have different values. Makes that true where it shows. */
    private boolean findDifferentValues() {
        IntList observed = observedClasses();
        for (int attempt = 0; ; attempt++) {
            ClassValues values = newValuation(attempt);
            IntList collisions = collisions(observed, values);
            if (context.budget().isExhausted()) {
                valuation = null;
                return false;
            }
            if (collisions.isEmpty()) {
                return true;
            }
            boolean mayRetry = attempt + 1 < MOST_ATTEMPTS;
            boolean progress = false;
            for (int i = 0; i < collisions.size(); i += 2) {
                StructureTheory theory = values.theoryOf(collisions.get(i));
                if (!mayRetry || !theory.hasFreeChoices()) {
                    progress |= theory.separate(collisions.get(i), collisions.get(i + 1));
                }
            }
            if (progress) {
                return false;
            }
            if (!mayRetry) {
                context.giveUp(INSEPARABLE);
                return true;
            }
        }
    }

    private ClassValues newValuation(int attempt) {
        for (StructureTheory theory : structures) {
            theory.prepareValues(attempt);
        }
        ClassValues values = new ClassValues(candidate, structures);
        valuation = values;
        return values;
    }

    /** Nodes whose classes must have different values: all datatypes, and the arrays and sets that are keys. */
    private IntList observedClasses() {
        IntList observed = new IntList();
        IntList relevant = candidate.relevantNodes();
        for (int i = 0; i < relevant.size(); i++) {
            int node = relevant.get(i);
            Term term = nodes.term(node);
            if (term.sort().isDatatype()) {
                observed.add(node);
            }
            int[] arguments = nodes.arguments(node);

            for (int position = 0; position < arguments.length; position++) {
                if (Relevancy.isExtensional(term.argument(position).sort()) && isUsedAsKey(term, position)) {
                    observed.add(arguments[position]);
                }
            }
        }
        for (int[] members : equality.trueDistincts()) {
            for (int member : members) {
                if (Relevancy.isExtensional(nodes.term(member).sort()) && candidate.isRelevant(member)) {
                    observed.add(member);
                }
            }
        }
        return observed;
    }

    /** Whether the term's value was chosen freely for each class of this argument. */
    private static boolean isUsedAsKey(Term term, int position) {
        Op head = Op.of(term);
        if (head == ArrayOp.SELECT || head == ArrayOp.STORE) {
            return position == 1;
        }
        if (head == SetOp.SET_MEMBER || head == SetOp.SET_SINGLETON) {
            return position == 0;
        }
        if (head == ArrayOp.CONST_ARRAY
                || head == SetOp.SET_UNION
                || head == SetOp.SET_INTER
                || head == SetOp.SET_MINUS
                || head == SetOp.SET_CARD) {
            return false;
        }
        return true;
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

    private ClassValues acceptedValues() {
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

    /** For each relevant application of a function, appends the symbol, and the values of its arguments and result. */
    public void listApplications(List<Symbol> symbols, List<Value> rows) {
        ClassValues values = acceptedValues();
        IntList relevant = candidate.relevantNodes();
        for (int i = 0; i < relevant.size(); i++) {
            int node = relevant.get(i);
            Symbol function = nodes.arguments(node).length == 0 ? null : functionOf(node, values);
            if (function != null) {
                symbols.add(function);
                for (int argument : nodes.arguments(node)) {
                    rows.add(values.of(argument));
                }
                rows.add(values.of(node));
            }
        }
    }

    private @Nullable Symbol functionOf(int application, ClassValues values) {
        if (nodes.term(application).operator() instanceof Selector selector) {
            DatatypeValue record = (DatatypeValue) values.of(nodes.arguments(application)[0]);
            return record.constructor() == selector.constructor() ? null : selector.fallback();
        }
        return nodes.term(application).operator() instanceof Symbol symbol ? symbol : null;
    }

    /** The uninterpreted sorts that the indices of the relevant arrays are built from. */
    public Set<Sort> uninterpretedSortsInArrays() {
        Set<Sort> found = new LinkedHashSet<>();
        Set<Sort> seen = new HashSet<>();
        IntList relevant = candidate.relevantNodes();
        for (int i = 0; i < relevant.size() && !structures.isEmpty(); i++) {
            Sort sort = nodes.term(relevant.get(i)).sort();
            if (seen.add(sort)) {
                for (Sort part : Domains.sortsIn(sort)) {
                    if (part.isArray()) {
                        found.addAll(Domains.sortsIn(part.index()));
                    }
                }
            }
        }
        found.removeIf(sort -> !sort.isUninterpreted());
        return found;
    }

    public void report(Counters counters) {
        agreement.report(counters);
    }
}

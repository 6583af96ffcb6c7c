package org.whittle.solver.engine.user;

import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.whittle.solver.Propagation;
import org.whittle.solver.Propagator;
import org.whittle.solver.engine.backtrack.Backtrackable;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.equality.EqualityTheory;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.CheckEffort;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.solver.engine.theory.Lifetime;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.solver.engine.theory.TheorySolver;
import org.whittle.terms.Budget;
import org.whittle.terms.SortException;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.SymbolCollector;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;

/**
 * Runs one propagator. Its terms get nodes, so that congruence closure is the source of all its news, and what it
 * claims becomes a lemma.
 */
public final class PropagatorTheory implements TheorySolver, Propagation {
    private static final InferenceKind CLAIM = InferenceKind.named("user");

    private final TheoryContext context;
    private final Propagator propagator;
    private final CandidateModel candidate;
    private final Nodes nodes;
    private final List<Term> applications;
    private final Registrations registrations;
    private final Set<Symbol> functions = new HashSet<>();
    private final Set<Symbol> mentionable = new HashSet<>();
    private final List<Term> newApplications = new ArrayList<>();
    private boolean objected;
    private long claims;

    /** The list is kept up to date with the applications of all propagators' functions in the user's assertions. */
    public PropagatorTheory(
            TheoryContext context, Propagator propagator, CandidateModel candidate, List<Term> applications) {
        this.context = context;
        this.propagator = propagator;
        this.candidate = candidate;
        this.nodes = candidate.nodes();
        this.applications = applications;
        propagator.functions().forEach(functions::add);
        mentionable.addAll(functions);
        EqualityTheory equality = candidate.equality();
        this.registrations = new Registrations(equality.graph(), context.levels(), context.scopes());
        equality.graph().listen(registrations);
        equality.onDisequality(registrations::disequal);
        context.levels().track(new UsersState());
    }

    /** The propagator undoes its own state. It is attached before the first push, so it gets every one. */
    private final class UsersState implements Backtrackable {
        private int depth;

        @Override
        public int mark() {
            propagator.push();
            return depth++;
        }

        @Override
        public void undoTo(int mark) {
            int marks = depth - mark;
            depth = mark;
            propagator.pop(marks);
        }
    }

    /** Registers the propagator's own terms, and the applications of its functions. */
    @Override
    public void beginCheck() {
        for (Term term : propagator.terms()) {
            enrol(term);
        }
        for (Term application : applications) {
            if (isOwn(application)) {
                enrol(application);
            }
        }
    }

    private boolean isOwn(Term term) {
        return term.operator() instanceof Symbol symbol && functions.contains(symbol);
    }

    @Override
    public void termAdded(Term term) {
        if (isOwn(term) && nodes.of(term) != Nodes.NONE) {
            newApplications.add(term);
        }
    }

    private void enrol(Term term) {
        if (registrations.contains(nodes.of(term))) {
            return;
        }
        context.share(term);
        if (term.sort().isBool()) {
            context.literal(term);
        }
        candidate.keepRelevant(term);
        new SymbolCollector(Budget.unlimited(), mentionable::add).walk(term);
        registrations.add(nodes.of(term));
    }

    @Override
    public void register(Term term) {
        enrol(checked(term));
    }

    private Term checked(Term term) {
        new SymbolCollector(Budget.unlimited(), symbol -> {
                    if (!symbol.isImplicit() && !mentionable.contains(symbol)) {
                        throw new IllegalArgumentException(
                                "'" + symbol + "' is in no registered term, and may have been"
                                        + " eliminated; list it in the propagator's terms()");
                    }
                })
                .walk(term);
        return term;
    }

    @Override
    public void propagate(Term consequence, Iterable<Term> reasons) {
        IntList clause = IntList.of(literal(consequence));
        for (Term reason : reasons) {
            clause.add(SatLiterals.negate(literal(reason)));
        }
        boolean satisfied = false;
        for (int i = 0; i < clause.size(); i++) {
            satisfied |= context.isTrue(clause.get(i));
        }
        if (!satisfied) {
            objected = true;
            claims++;
            context.lemma(CLAIM, Lifetime.FORGETTABLE, clause.toArray());
        }
    }

    @Override
    public void conflict(Iterable<Term> reasons) {
        propagate(Terms.FALSE, reasons);
    }

    private int literal(Term formula) {
        return claimLiteral(checked(formula));
    }

    /** An equality gets the same literal whichever way round it is written. */
    private int claimLiteral(Term formula) {
        boolean negated = formula.is(CoreOp.NOT);
        Term atom = negated ? formula.argument(0) : formula;
        if (!atom.sort().isBool()) {
            throw new SortException("a propagator's claim must be Bool, not " + atom.sort());
        }
        if (!atom.is(CoreOp.EQ)) {
            return context.literal(formula);
        }
        for (Term side : atom.arguments()) {
            if (side.isValue()) {
                context.share(side);
            }
        }
        return SatLiterals.negateIf(negated, context.equality(atom.argument(0), atom.argument(1)));
    }

    @Override
    public void propagate() {
        while (!context.inConflict()) {
            // A propagator can register terms without end.
            context.budget().spend(4);
            if (!newApplications.isEmpty()) {
                enrol(newApplications.remove(newApplications.size() - 1));
            } else if (!registrations.tellNext(this::tell)) {
                return;
            }
        }
    }

    private void tell(Registrations.News news, int node, int other) {
        Term term = nodes.term(node);
        switch (news) {
            case REGISTERED -> {
                if (isOwn(term)) {
                    propagator.created(this, term);
                }
            }
            case FIXED -> propagator.fixed(this, term, valueOf(nodes.term(other)));
            case EQUAL -> propagator.equal(this, term, nodes.term(other));
            case DISEQUAL -> propagator.disequal(this, term, nodes.term(other));
        }
    }

    private static Value valueOf(Term literal) {
        return Model.empty().evaluate(literal).get();
    }

    @Override
    public int nextDecision() {
        Option<Term> choice = propagator.decide(this);
        return choice.isEmpty() ? SatLiterals.NONE : literal(choice.get());
    }

    @Override
    public boolean finalCheck(CheckEffort effort) {
        return effort != CheckEffort.INSTANTIATION || accepts();
    }

    private boolean accepts() {
        objected = false;
        IntList unfixed = registrations.unfixed();
        List<Term> proposals = new ArrayList<>();
        for (int i = 0; i < unfixed.size(); i++) {
            if (candidate.hasTheoryValue(unfixed.get(i))) {
                proposals.add(Terms.eq(
                        nodes.term(unfixed.get(i)),
                        candidate.theoryValue(unfixed.get(i)).term()));
            }
        }
        for (Term proposal : proposals) {
            context.prefer(claimLiteral(proposal));
        }
        if (!proposals.isEmpty()) {
            return false;
        }
        propagator.finalCheck(this);
        return !objected && !hasNews();
    }

    private boolean hasNews() {
        return registrations.hasNews() || !newApplications.isEmpty();
    }

    @Override
    public boolean propagateLast() {
        boolean hasNews = hasNews();
        if (hasNews) {
            propagate();
        }
        return hasNews;
    }

    @Override
    public void backtracked() {
        registrations.backtracked();
    }

    @Override
    public void scopePopped() {
        newApplications.clear();
        registrations.scopePopped();
    }

    @Override
    public void report(Counters counters) {
        counters.add("propagator.claims", claims);
    }
}

package org.whittle.solver.engine.quant.instances;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.Variable;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Folding;
import org.whittle.terms.model.Value;

/**
 * Evaluates instances in the candidate model without making them, as far as their terms are equal to relevant ones. An
 * instance that comes out false conflicts with the assignment or propagates in it, and needs no new term to do so.
 */
public final class PartialModel {
    /** From the most useful instance to the least. */
    public enum Truth {
        FALSE,
        UNKNOWN,
        TRUE
    }

    private final TheoryContext context;
    private final CandidateModel candidate;
    private final Nodes nodes;

    /** For an operator and the meanings of its arguments, that of the application. */
    private final Map<List<Object>, Term> table = new HashMap<>();

    private final Evaluation ground = new Evaluation();
    private final Evaluation open = new Evaluation();
    private Term[] values = {};

    /** Good until a lemma is added. */
    public PartialModel(TheoryContext context, CandidateModel candidate) {
        this.context = context;
        this.candidate = candidate;
        this.nodes = candidate.nodes();
        IntList relevant = candidate.relevantNodes();
        for (int i = 0; i < relevant.size(); i++) {
            int[] arguments = nodes.arguments(relevant.get(i));
            if (arguments.length > 0 && relevant.get(i) < candidate.size()) {
                Object[] key = new Object[arguments.length + 1];
                key[arguments.length] = nodes.term(relevant.get(i)).operator();
                for (int position = 0; position < arguments.length; position++) {
                    key[position] = meaningOf(arguments[position]);
                }
                table.put(Arrays.asList(key), meaningOf(relevant.get(i)));
            }
        }
        context.budget().charge(relevant.size());
    }

    /** A literal, or one term for the whole class. */
    private Term meaningOf(int node) {
        return candidate.hasTheoryValue(node) ? candidate.theoryValue(node).term() : nodes.term(candidate.key(node));
    }

    public Truth evaluate(QuantifiedAtom atom, Term[] terms) {
        values = terms;
        open.meanings.clear();
        Term meaning = meaningOf(atom.body());
        context.budget().charge(open.meanings.size());
        return meaning == Terms.TRUE ? Truth.TRUE : meaning == Terms.FALSE ? Truth.FALSE : Truth.UNKNOWN;
    }

    private @Nullable Term meaningOf(Term term) {
        Evaluation evaluation = term.looseVariables() == 0 ? ground : open;
        evaluation.walk(term);
        return evaluation.of(term);
    }

    /** Goes through closed terms, or else through those with variables. */
    private final class Evaluation extends Traversal {

        private final TermMap<Optional<Term>> meanings = new TermMap<>();

        Evaluation() {
            super(Budget.unlimited());
        }

        @Nullable
        Term of(Term term) {
            return Objects.requireNonNull(meanings.get(term)).orElse(null);
        }

        @Override
        protected boolean enter(Term term) {
            if (meanings.containsKey(term)) {
                return false;
            }
            Term known;
            if (this == open && (term instanceof Variable || term.looseVariables() == 0)) {
                known = meaningOf(term instanceof Variable variable ? values[variable.index()] : term);
            } else {
                known = this == ground ? assigned(term) : null;
                if (known == null && term.arity() > 0 && !(term instanceof Binder)) {
                    return true;
                }
            }
            meanings.put(term, Optional.ofNullable(known));
            return false;
        }

        @Override
        protected void leave(Term term) {
            @Nullable Term[] arguments = new Term[term.arity()];
            for (int i = 0; i < arguments.length; i++) {
                arguments[i] = of(term.argument(i));
            }
            meanings.put(term, Optional.ofNullable(combine(term, arguments)));
        }
    }

    private @Nullable Term assigned(Term term) {
        int node = nodes.of(term);
        if (term.isValue() || (node != Nodes.NONE && node < candidate.size())) {
            return term.isValue() ? term : meaningOf(node);
        }
        boolean hasValue = (term.isConstant() || term instanceof Binder)
                && (term.sort().isBool() || context.solvers().valueTheoryOf(term.sort()) != null)
                && candidate.terms().numberOf(term) >= 0;
        return hasValue ? context.valueOf(term).term() : null;
    }

    private @Nullable Term combine(Term term, @Nullable Term[] arguments) {
        List<@Nullable Term> all = Arrays.asList(arguments);
        if (term.is(CoreOp.ITE)) {
            return arguments[0] == null ? null : arguments[arguments[0] == Terms.TRUE ? 1 : 2];
        }
        if ((term.is(CoreOp.AND) && all.contains(Terms.FALSE)) || (term.is(CoreOp.OR) && all.contains(Terms.TRUE))) {
            return Terms.bool(term.is(CoreOp.OR));
        }
        if (all.contains(null)) {
            return null;
        }
        if (term.is(CoreOp.EQ)) {
            return Terms.bool(arguments[0] == arguments[1]);
        }
        if (context.solvers().isCongruent(term)) {
            Object[] key = Arrays.copyOf(arguments, arguments.length + 1, Object[].class);
            key[arguments.length] = term.operator();
            return table.get(Arrays.asList(key));
        }
        Value value = Folding.valueOf(term.withArguments(all.toArray(new Term[0])), context.budget());
        return value == null ? null : value.term();
    }
}

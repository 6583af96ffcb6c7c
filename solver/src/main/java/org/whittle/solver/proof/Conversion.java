package org.whittle.solver.proof;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.proofs.internal.core.CoreRule;
import org.whittle.proofs.internal.core.CoreWitness;
import org.whittle.solver.proof.drafts.Draft;
import org.whittle.solver.proof.drafts.Drafting;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Binders;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.Traversal;

/**
 * Follows some {@link Moves} through a term, and proves it equal to the result by congruence. Under a binder the terms are
 * open, and the steps speak of them at witnesses for the variables.
 */
final class Conversion extends Traversal {
    /** The step is the equation of the term with the result; null if they are the same. */
    record Converted(Term result, @Nullable Draft step) {}

    /** A replacement, with the way to prove its equation, which is given closed. */
    record Move(Term next, Function<Term, Draft> proof) {}

    /** What to replace. Each replacement is converted in its turn. */
    interface Moves {
        /** For a term as it is met. */
        default @Nullable Move before(Term term) {
            return null;
        }

        /** For a term whose arguments are all converted. */
        default @Nullable Move after(Term term) {
            return null;
        }
    }

    private final Drafting drafting;
    private final Moves moves;
    private final Conversion outermost;
    private final Term[] witnesses;
    private final TermMap<Converted> results = new TermMap<>();
    private final TermMap<Move> taken = new TermMap<>();

    Conversion(Drafting drafting, Moves moves) {
        super(Budget.unlimited());
        this.drafting = drafting;
        this.moves = moves;
        this.outermost = this;
        this.witnesses = new Term[0];
    }

    private Conversion(Conversion outer, List<Symbol> inner) {
        super(Budget.unlimited());
        this.drafting = outer.drafting;
        this.moves = outer.moves;
        this.outermost = outer.outermost;
        this.witnesses = Stream.concat(inner.stream().map(symbol -> symbol.apply()), Stream.of(outer.witnesses))
                .toArray(Term[]::new);
    }

    Converted convert(Term term) {
        walk(term);
        return resultOf(term);
    }

    /** From a formula to what it converts to. */
    Draft forwards(Draft known) {
        Converted converted = convert(known.formula);
        return converted.step == null ? known : Draft.resolved(converted.result, known, converted.step);
    }

    /** To a formula from what it converts to. */
    Draft backwards(Term formula, Draft converted) {
        Draft step = convert(formula).step;
        return step == null ? converted.as(formula) : Draft.resolved(formula, converted, step);
    }

    private Converted resultOf(Term done) {
        return Objects.requireNonNull((done.looseVariables() == 0 ? outermost : this).results.get(done));
    }

    private Term closed(Term term) {
        return term.looseVariables() == 0 ? term : Binders.instantiate(term, witnesses);
    }

    @Override
    protected boolean enter(Term term) {
        if (term.looseVariables() == 0 && outermost != this) {
            outermost.walk(term);
            return false;
        }
        if (results.containsKey(term)) {
            return false;
        }
        // Moves that lead back to a term stop there.
        results.put(term, new Converted(term, null));
        Move move = moves.before(term);
        if (move != null) {
            taken.put(term, move);
        }
        return true;
    }

    @Override
    protected @Nullable Term child(Term term, int position) {
        int arguments = term instanceof Binder ? 0 : term.arity();
        if (!taken.containsKey(term) && position < arguments) {
            return term.argument(position);
        }
        if (!taken.containsKey(term) && position == arguments) {
            Move congruence = term instanceof Binder ? underBinder(term) : byCongruence(term);
            Move move = congruence != null ? congruence : moves.after(term);
            if (move != null) {
                taken.put(term, move);
            }
        }
        Move move = taken.get(term);
        return move != null && (position == 0 || position == arguments) ? move.next : null;
    }

    private @Nullable Move byCongruence(Term term) {
        Term[] arguments = term.argumentArray();
        Set<Draft> premises = new LinkedHashSet<>();
        for (int i = 0; i < arguments.length; i++) {
            Converted argument = resultOf(arguments[i]);
            arguments[i] = argument.result;
            if (argument.step != null) {
                premises.add(argument.step);
            }
        }
        return premises.isEmpty()
                ? null
                : new Move(
                        term.withArguments(arguments),
                        equation ->
                                Draft.by(CoreRule.EQUALITY, equation, List.copyOf(premises), equation.argumentArray()));
    }

    private @Nullable Move underBinder(Term binder) {
        List<Term> block = new ArrayList<>();
        Term body = binder;
        for (; body.is(binder.family()); body = body.argument(0)) {
            block.add(body);
        }
        List<Symbol> symbols = drafting.newWitnesses(binder, block.size());
        Converted inside = new Conversion(this, symbols).convert(body);
        Draft bodies = inside.step;
        if (bodies == null) {
            return null;
        }
        Term rebuilt = inside.result;
        for (int i = block.size() - 1; i >= 0; i--) {
            rebuilt = block.get(i).withArguments(rebuilt);
        }
        return new Move(
                rebuilt,
                equation -> Draft.resolved(
                        equation,
                        bodies,
                        drafting.introduction(CoreWitness.BINDER, symbols, equation.argumentArray())));
    }

    @Override
    protected void leave(Term term) {
        Move move = taken.get(term);
        Converted rest = move == null ? null : resultOf(move.next);
        if (move == null || rest == null || rest.result == term) {
            return;
        }
        Term first = closed(Terms.eq(term, move.next));
        Draft step = Draft.deferred(first, () -> move.proof.apply(first));
        results.put(
                term,
                new Converted(
                        rest.result,
                        rest.step == null
                                ? step
                                : Draft.by(
                                        CoreRule.EQUALITY,
                                        closed(Terms.eq(term, rest.result)),
                                        List.of(step, rest.step))));
    }
}

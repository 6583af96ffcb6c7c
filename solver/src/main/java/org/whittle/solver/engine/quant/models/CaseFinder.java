package org.whittle.solver.engine.quant.models;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.Rewriter;
import org.whittle.solver.quant.OrderedSorts;
import org.whittle.solver.quant.TermParts;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Binders;
import org.whittle.terms.internal.core.CoreOp;

/**
 * Reads definitions off a quantifier. {@code ∀x. x > n ⇒ f(x) > x} has no model in steps, and suggests {@code x + 1} for
 * {@code f} where {@code x > n}. A suggestion is only a guess at a model, which is then checked.
 */
final class CaseFinder {
    /** A body is a graph, and may have exponentially many branches. */
    private static final int MOST_BRANCHES = 128;

    private record Branch(io.vavr.collection.List<Term> guard, Term formula, boolean truth) {}

    private final OpenedQuantifier quantifier;
    private final Budget budget;
    private final Rewriter.Run rules;
    private final List<Branch> branches = new ArrayList<>();
    private final List<List<SuggestedCase>> found = new ArrayList<>();

    private CaseFinder(OpenedQuantifier quantifier, Budget budget) {
        this.quantifier = quantifier;
        this.budget = budget;
        this.rules = Rewriter.standard().run(budget);
    }

    /** For each literal, the cases of which any one makes it true. */
    static List<List<SuggestedCase>> casesOf(OpenedQuantifier quantifier, Budget budget) {
        CaseFinder finder = new CaseFinder(quantifier, budget);
        finder.branches.add(new Branch(io.vavr.collection.List.empty(), quantifier.body, true));
        for (int i = 0; i < finder.branches.size() && i < MOST_BRANCHES; i++) {
            finder.follow(finder.branches.get(i));
        }
        return finder.found;
    }

    private void follow(Branch branch) {
        Term formula = branch.formula();
        if (formula.is(CoreOp.NOT)) {
            branches.add(new Branch(branch.guard(), formula.argument(0), !branch.truth()));
        } else if (formula.is(CoreOp.ITE)) {
            Term condition = formula.argument(0);
            branches.add(new Branch(branch.guard().prepend(condition), formula.argument(1), branch.truth()));
            branches.add(new Branch(branch.guard().prepend(Terms.not(condition)), formula.argument(2), branch.truth()));
        } else if (formula.is(CoreOp.AND) || formula.is(CoreOp.OR) || formula.is(CoreOp.IMPLIES)) {
            split(branch);
        } else if (!(formula instanceof Binder) && quantifier.dependsOnVariable(formula)) {
            solve(branch);
        }
    }

    private void split(Branch branch) {
        Term formula = branch.formula();
        boolean needsAll = formula.is(CoreOp.AND) == branch.truth();
        for (int i = formula.arity() - 1; i >= 0 && branches.size() < MOST_BRANCHES; i--) {
            io.vavr.collection.List<Term> guard = branch.guard();
            for (int other = 0; !needsAll && other < formula.arity(); other++) {
                if (other != i) {
                    guard = guard.prepend(Terms.eq(formula.argument(other), Terms.bool(!wanted(branch, other))));
                }
            }
            branches.add(new Branch(guard, formula.argument(i), wanted(branch, i)));
        }
    }

    private static boolean wanted(Branch branch, int position) {
        return branch.truth() != (position == 0 && branch.formula().is(CoreOp.IMPLIES));
    }

    private void solve(Branch literal) {
        List<SuggestedCase> cases = new ArrayList<>();
        for (Term unknown : nearTheTop(literal.formula())) {
            Symbol head = headOf(unknown);
            Term result = head == null || !quantifier.dependsOnVariable(unknown) ? null : resultFor(unknown, literal);
            SuggestedCase suggested = head == null || result == null ? null : caseOf(head, unknown, result, literal);
            if (suggested != null) {
                cases.add(suggested);
            }
        }
        if (!cases.isEmpty()) {
            found.add(cases);
        }
    }

    /** Down to the factors of the summands of the sides. */
    private static Set<Term> nearTheTop(Term atom) {
        Set<Term> terms = new LinkedHashSet<>(List.of(atom));
        for (int depth = 0; depth < 3; depth++) {
            for (Term term : List.copyOf(terms)) {
                if (headOf(term) == null && !(term instanceof Binder)) {
                    term.arguments().forEach(terms::add);
                }
            }
        }
        return terms;
    }

    private static @Nullable Symbol headOf(Term term) {
        Term named = TermParts.isRead(term) && term.argument(0).isConstant() ? term.argument(0) : term;
        return term.arity() > 0 && named.operator() instanceof Symbol symbol && !symbol.isImplicit() ? symbol : null;
    }

    private @Nullable Term resultFor(Term unknown, Branch literal) {
        Term atom = literal.formula();
        if (atom == unknown) {
            return Terms.bool(literal.truth());
        }
        Term other = atom.arity() == 2 && atom.arguments().contains(unknown)
                ? atom.argument(atom.argument(0) == unknown ? 1 : 0)
                : OrderedSorts.crossing(atom, unknown, rules);
        if (other == null || other.sort() != unknown.sort()) {
            return null;
        }
        if (atom.is(CoreOp.EQ) && (literal.truth() || other.sort().isBool())) {
            return literal.truth() ? other : Terms.not(other);
        }
        for (Term result : OrderedSorts.has(other.sort()) ? OrderedSorts.around(other) : List.<Term>of()) {
            if (rules.rewrite(OrderedSorts.replaced(atom, unknown, result)) != Terms.bool(!literal.truth())) {
                return result;
            }
        }
        return null;
    }

    private @Nullable SuggestedCase caseOf(Symbol head, Term application, Term result, Branch literal) {
        List<Term> arguments = head.arity() == 0
                ? List.of(application.argument(1))
                : application.arguments().asJava();
        List<Term> parameters = new ArrayList<>();
        io.vavr.collection.List<Term> conditions = literal.guard();
        for (Term argument : arguments) {
            boolean binds = quantifier.variables.contains(argument) && !parameters.contains(argument);
            Term parameter = binds
                    ? argument
                    : Symbol.witness("parameter", parameters.size(), argument.sort())
                            .apply();
            conditions = binds ? conditions : conditions.prepend(Terms.eq(parameter, argument));
            parameters.add(parameter);
        }
        Set<Symbol> needs = new LinkedHashSet<>();
        if (quantifier.variables.contains(head.arity() == 0 ? head.apply() : application)
                || !fits(result, head, parameters, needs)) {
            return null;
        }
        // A condition that cannot be said of the arguments is left out, so the case applies more widely.
        Term guard = Terms.and(conditions.filter(condition -> fits(condition, head, parameters, needs)));
        Term[] bound = parameters.toArray(new Term[0]);
        return new SuggestedCase(
                head,
                Binders.abstractOver(rules.rewrite(guard), bound),
                Binders.abstractOver(result, bound),
                literal.formula().is(CoreOp.EQ) && literal.truth(),
                needs);
    }

    /** Whether the term can stand in a body of the head. If so, its symbols are added. */
    private boolean fits(Term term, Symbol head, List<Term> parameters, Set<Symbol> needs) {
        Set<Symbol> symbols = new LinkedHashSet<>();
        for (Term part : TermParts.of(term, budget)) {
            if (part.operator() instanceof Symbol symbol && !parameters.contains(part)) {
                if (symbol == head || quantifier.variables.contains(part)) {
                    return false;
                }
                symbols.add(symbol);
            }
        }
        if (term.uses(Feature.RECURSION)) {
            return false;
        }
        needs.addAll(symbols);
        return true;
    }
}

package org.whittle.tactics.internal.quant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.rules.Isolation;
import org.whittle.tactics.Derivation;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.Variable;
import org.whittle.terms.internal.Binders;
import org.whittle.terms.internal.SymbolCollector;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.quant.Block;

/**
 * An axiom that gives a function its value wherever some guards hold, for arguments among which is each variable. In
 * {@code ∀x. x > 0 ⇒ f(x, c) = t} the guards are {@code x > 0} and that the second argument is {@code c}.
 *
 * @param guards none for a plain macro; like the value, they have variable {@code i} for argument {@code i}
 */
record DefiningAxiom(Symbol function, List<Term> guards, Term value) {
    /** Each literal that is tried takes a pass over the others. */
    private static final int MOST_LITERALS = 8;

    /** The macro that a simplified formula is, for a function that passes the test; null if there is none. */
    static @Nullable DefiningAxiom in(Term formula, Predicate<Symbol> isFree, boolean allowsGuards, Budget budget) {
        if (!formula.is(CoreOp.FORALL)) {
            return null;
        }
        Block block = Block.of(formula);
        Term body = block.body();
        if (body.uses(Feature.BINDERS) || body.uses(Feature.RECURSION)) {
            return null;
        }
        List<Term> literals = Connectives.isDisjunction(body) ? List.of(Connectives.parts(body)) : List.of(body);
        if (literals.size() > (allowsGuards ? MOST_LITERALS : 1)) {
            return null;
        }
        Predicate<Term> isHead = term -> term.operator() instanceof Symbol function
                && isFree.test(function)
                && takesEveryVariable(term, block)
                && (allowsGuards || term.arity() == block.size());
        for (Term literal : literals) {
            List<Term> others = new ArrayList<>(literals);
            others.remove(literal);
            // A clause of predicates would pass for a definition of any of them, and says little as one.
            boolean defines = others.isEmpty() || Connectives.atom(literal).is(CoreOp.EQ);
            Isolation solved = defines
                    ? Isolation.of(literal, isHead, (head, value) -> isOnlyUse(head, value, others, budget))
                    : null;
            if (solved != null) {
                return of(block, solved, others, budget);
            }
        }
        return null;
    }

    private static boolean takesEveryVariable(Term application, Block block) {
        return application
                        .arguments()
                        .filter(Variable.class::isInstance)
                        .distinct()
                        .size()
                == block.size();
    }

    private static boolean isOnlyUse(Term head, Term value, List<Term> others, Budget budget) {
        Set<Symbol> used = new HashSet<>();
        SymbolCollector collector = new SymbolCollector(budget, used::add);
        head.arguments().append(value).appendAll(others).forEach(collector::walk);
        return !used.contains(head.operator());
    }

    private static DefiningAxiom of(Block block, Isolation solved, List<Term> otherLiterals, Budget budget) {
        Term head = solved.part();
        Term[] parameters = new Term[block.size()];
        for (int i = head.arity() - 1; i >= 0; i--) {
            if (head.argument(i) instanceof Variable variable) {
                parameters[variable.index()] = Variable.of(i, variable.sort());
            }
        }
        List<Term> guards = new ArrayList<>();
        for (int i = 0; i < head.arity(); i++) {
            Term parameter = Variable.of(i, head.argument(i).sort());
            Term argument = Binders.rebind(head.argument(i), parameters, 0, budget);
            if (argument != parameter) {
                guards.add(Terms.eq(parameter, argument));
            }
        }
        for (Term literal : otherLiterals) {
            guards.add(Connectives.negate(Binders.rebind(literal, parameters, 0, budget)));
        }
        return new DefiningAxiom(
                (Symbol) head.operator(), guards, Binders.rebind(solved.value(), parameters, 0, budget));
    }

    /** The whole body. Where a guard fails, a fresh function takes over, which stands for this one. */
    Term body(Derivation next) {
        if (guards.isEmpty()) {
            return value;
        }
        Term[] parameters = new Term[function.arity()];
        Arrays.setAll(parameters, i -> Variable.of(i, function.domain(i)));
        Symbol elsewhere = next.freshFunction("elsewhere", function.domain(), function.apply(parameters));
        return Terms.ite(Terms.and(guards), value, elsewhere.apply(parameters));
    }
}

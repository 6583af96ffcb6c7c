package org.whittle.solver.engine.quant.models;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.Rewriter;
import org.whittle.solver.engine.quant.instances.QuantifiedAtom;
import org.whittle.solver.quant.OrderedSorts;
import org.whittle.solver.quant.TermParts;
import org.whittle.terms.Budget;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.model.ElementValue;

/** A quantifier's body over constants, and what it shows about where to look for models and for instances. */
final class OpenedQuantifier {
    /** The functions whose arguments depend on a variable. */
    final Set<Symbol> applied = new LinkedHashSet<>();

    /** The sorts of the arrays whose index does. */
    final Set<Sort> read = new LinkedHashSet<>();

    /** For each variable, the ground terms at and next to which a comparison with it changes. */
    final List<Set<Term>> bounds = new ArrayList<>();

    /** For each variable {@code x}, each ground {@code t} of an argument {@code x + t}. */
    final List<Set<Term>> offsets = new ArrayList<>();

    /** The elements of uninterpreted sorts that the body names. */
    final Set<ElementValue> elements = new LinkedHashSet<>();

    final List<Term> variables = new ArrayList<>();
    final Term body;

    private final Set<Term> dependent = new HashSet<>();
    private final Rewriter.Run rules;

    OpenedQuantifier(QuantifiedAtom atom, Budget budget) {
        for (int i = 0; i < atom.block().size(); i++) {
            variables.add(Symbol.witness("variable", i, atom.block().sort(i)).apply());
            bounds.add(new LinkedHashSet<>());
            offsets.add(new LinkedHashSet<>());
        }
        rules = Rewriter.standard().run(budget);
        body = atom.instantiate(variables.toArray(new Term[0]), budget);
        dependent.addAll(variables);
        for (Term term : TermParts.of(body, budget)) {
            if (term.looseVariables() > 0 || term.arguments().exists(dependent::contains)) {
                dependent.add(term);
                inspect(term, budget);
            } else if (term.operator() instanceof ElementValue element) {
                elements.add(element);
            }
        }
    }

    boolean dependsOnVariable(Term term) {
        return dependent.contains(term);
    }

    private void inspect(Term term, Budget budget) {
        if (term.operator() instanceof Symbol function) {
            applied.add(function);
            term.arguments().forEach(argument -> noteOffset(argument, budget));
        } else if (TermParts.isRead(term) || TermParts.isWrite(term)) {
            if (dependent.contains(term.argument(1))) {
                read.add(term.argument(0).sort());
                noteOffset(term.argument(1), budget);
            }
            if (TermParts.isWrite(term)) {
                variables.forEach(variable -> noteBound(variable, term.argument(1), budget));
            }
        } else if (term.sort().isBool() && term.arity() == 2 && term.looseVariables() == 0) {
            noteBranches(term.argument(0), term.argument(1), budget);
            noteBranches(term.argument(1), term.argument(0), budget);
            for (Term variable : variables) {
                if (term.arguments().contains(variable)) {
                    noteBound(variable, term.argument(term.argument(0) == variable ? 1 : 0), budget);
                } else if (term.arguments()
                        .exists(side -> side.arguments().contains(variable)
                                || side.arguments()
                                        .exists(part -> part.arguments().contains(variable)))) {
                    noteBound(variable, OrderedSorts.crossing(term, variable, rules), budget);
                }
            }
        }
    }

    /** A variable that a choice may come to is compared with whatever the choice is. */
    private void noteBranches(Term side, Term other, Budget budget) {
        Set<Term> seen = new HashSet<>();
        List<Term> choices =
                new ArrayList<>(side.is(CoreOp.ITE) && !dependent.contains(other) ? List.of(side) : List.of());
        while (!choices.isEmpty()) {
            budget.spend(1);
            for (Term branch : choices.remove(choices.size() - 1).arguments().tail()) {
                if (branch.is(CoreOp.ITE) && dependent.contains(branch) && seen.add(branch)) {
                    choices.add(branch);
                } else if (variables.contains(branch)) {
                    noteBound(branch, other, budget);
                }
            }
        }
    }

    private void noteBound(Term variable, @Nullable Term bound, Budget budget) {
        if (bound != null && bound.sort() == variable.sort() && isGround(bound, budget)) {
            bounds.get(variables.indexOf(variable))
                    .addAll(OrderedSorts.has(bound.sort()) ? OrderedSorts.around(bound) : List.of(bound));
        }
    }

    private void noteOffset(Term argument, Budget budget) {
        for (int i = 0; i < variables.size(); i++) {
            Term variable = variables.get(i);
            if (argument.sort() == variable.sort()
                    && OrderedSorts.has(variable.sort())
                    && argument.arguments().contains(variable)) {
                Term offset = rules.rewrite(OrderedSorts.minus(argument, variable));
                if (isGround(offset, budget)) {
                    offsets.get(i).add(offset);
                }
            }
        }
    }

    private boolean isGround(Term term, Budget budget) {
        return term.looseVariables() == 0 && Collections.disjoint(TermParts.of(term, budget), variables);
    }
}

package org.whittle.testkit.internal.tactics;

import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Binder;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.testkit.internal.generation.Production;
import org.whittle.testkit.internal.generation.RandomTerms;
import org.whittle.testkit.internal.generation.SampleSignature;

/** Draws goals. Plain random formulas seldom give a tactic anything to do, so most have a shape that one looks for. */
final class RandomGoals {
    private final SampleSignature signature;
    private final Random random;
    private final RandomTerms terms;
    private final List<Term> formulas = new ArrayList<>();
    private int loners;

    private RandomGoals(SampleSignature signature, Random random) {
        this.signature = signature;
        this.random = random;
        this.terms = new RandomTerms(signature, random);
    }

    /** A few formulas over a few of the theories. */
    static Seq<Term> draw(Seq<Feature> theories, Random random) {
        Seq<Feature> some = theories.filter(theory -> random.nextInt(theories.size() + 1) < 2);
        RandomGoals goal = new RandomGoals(SampleSignature.of(some, 2 + random.nextInt(3)), random);
        for (int shapes = 1 + random.nextInt(4); shapes > 0; shapes--) {
            goal.addShape();
        }
        if (some.contains(Feature.BINDERS)) {
            goal.addQuantifiers();
        }
        return Array.ofAll(goal.formulas);
    }

    private void addQuantifiers() {
        QuantifiedShapes shapes = new QuantifiedShapes(terms);
        formulas.replaceAll(formula -> random.nextBoolean() ? shapes.quantify(formula) : formula);
        for (int i = signature.has(Feature.FUNCTIONS) ? random.nextInt(3) : 0; i > 0; i--) {
            formulas.add(shapes.definition());
        }
    }

    private void addShape() {
        Sort sort = sort();
        switch (random.nextInt(14)) {
            case 0, 1 -> formulas.add(Terms.eq(terms.constant(sort), terms.term(sort, random.nextInt(3))));
            case 2 -> formulas.add(Terms.eq(terms.term(sort, 1), terms.term(sort, random.nextInt(2))));
            case 3 -> formulas.add(terms.relation(withLoner(terms.term(sort, 1)), terms.term(sort, 1)));
            case 4 -> addDiamond(sort);
            case 5 -> addBranchEquation(sort);
            case 6 -> addBounds(sort);
            case 7 ->
                formulas.add(terms.relation(nest(sort), random.nextBoolean() ? nest(sort) : terms.smallLiteral(sort)));
            case 8 -> addSymmetry(sort);
            case 9, 10 -> addTwinApplications(sort);
            default -> formulas.add(terms.term(Sort.BOOL, 1 + random.nextInt(3)));
        }
    }

    private void addDiamond(Sort sort) {
        Term top = terms.constant(sort);
        Term bottom = terms.leaf(sort);
        Term left = terms.leaf(sort);
        Term right = terms.leaf(sort);
        formulas.add(Terms.or(
                Terms.and(terms.relation(top, left), terms.relation(left, bottom)),
                Terms.and(terms.relation(top, right), terms.relation(right, bottom))));
    }

    private void addBranchEquation(Sort sort) {
        Term constant = random.nextBoolean() ? loner(sort) : terms.constant(sort);
        Term equation = Terms.eq(constant, terms.term(sort, 1));
        Term other = terms.term(Sort.BOOL, 1);
        formulas.add(
                random.nextBoolean()
                        ? Terms.or(Terms.and(equation, terms.relation(constant, terms.term(sort, 1))), other)
                        : Terms.ite(other, equation, Terms.eq(constant, terms.leaf(sort))));
    }

    private void addBounds(Sort sort) {
        for (int i = random.nextInt(3); i >= 0; i--) {
            formulas.add(bound(sort));
        }
        formulas.add(Terms.or(bound(sort), bound(sort)));
        Term guarded = terms.constant(sort);
        for (int i = 3 * random.nextInt(2); i > 0; i--) {
            Term guard = terms.constant(Sort.BOOL);
            formulas.add(
                    Terms.or(i == 2 ? Terms.not(guard) : guard, terms.relation(guarded, terms.smallLiteral(sort))));
        }
    }

    private Term bound(Sort sort) {
        Term bounded = terms.constant(sort);
        while (random.nextInt(4) == 0) {
            bounded = terms.around(bounded);
        }
        Term limit = terms.smallLiteral(sort);
        return random.nextBoolean() ? terms.relation(bounded, limit) : terms.relation(limit, bounded);
    }

    /** A switch over a shared nest of {@code ite} whose leaves are literals. */
    private Term nest(Sort sort) {
        Supplier<Term> literal = () -> terms.smallLiteral(sort);
        Term inner = Terms.ite(terms.term(Sort.BOOL, 1), literal.get(), literal.get());
        Term subject = Terms.ite(terms.constant(Sort.BOOL), literal.get(), inner);
        Term nest = random.nextBoolean() ? subject : literal.get();
        for (int cases = random.nextInt(4); cases > 0; cases--) {
            Term branch =
                    random.nextBoolean() ? literal.get() : Terms.ite(terms.constant(Sort.BOOL), subject, literal.get());
            nest = Terms.ite(Terms.eq(subject, literal.get()), branch, nest);
        }
        terms.favour(subject);
        return random.nextInt(3) == 0 ? terms.around(nest) : nest;
    }

    private void addSymmetry(Sort sort) {
        Array<Term> alike = Array.fill(2 + random.nextInt(2), () -> loner(sort));
        Symbol function = Symbol.function("h" + signature.sorts().indexOf(sort), Array.of(sort), sort);
        Seq<Term> chosen = random.nextBoolean() ? alike.map(function::apply) : Array.empty();
        for (Term term : chosen.appendAll(Array.fill(1 + random.nextInt(2), () -> terms.leaf(sort)))) {
            formulas.add(Terms.or(alike.map(constant -> Terms.eq(term, constant))));
        }
        if (random.nextBoolean()) {
            formulas.add(Terms.distinct(alike));
        }
        if (random.nextInt(3) == 0) {
            // Each occurs once more, but they are no longer alike.
            formulas.add(Terms.or(alike.map(constant -> Terms.eq(function.apply(terms.leaf(sort)), constant))));
        }
    }

    /** Two applications of one function, or two lookups in one structure that occurs nowhere else. */
    private void addTwinApplications(Sort sort) {
        Production lookup = terms.any(
                signature.productions(),
                production -> production.arguments().size() > 1
                        && production.arguments().get(0) == sort
                        && sort.arguments().contains(production.result()));
        Production applied =
                lookup != null ? lookup : terms.any(signature.productions(), it -> it.operator() instanceof Symbol);
        if (applied != null) {
            Term structure = lookup == null ? null : loner(sort);
            boolean literalFirst = random.nextBoolean();
            Term relation =
                    terms.relation(twin(applied, structure, literalFirst), twin(applied, structure, literalFirst));
            formulas.add(random.nextInt(4) == 0 ? relation : Terms.not(relation));
        }
    }

    private Term twin(Production production, @Nullable Term structure, boolean literalFirst) {
        Term[] arguments = production.arguments().stream()
                .map(sort -> terms.term(sort, random.nextInt(2)))
                .toArray(Term[]::new);
        if (structure != null || literalFirst) {
            arguments[0] = structure != null ? structure : terms.smallLiteral(arguments[0].sort());
        }
        return production.operator().apply(arguments);
    }

    /** The term with one of its arguments replaced by a constant that occurs nowhere else. */
    private Term withLoner(Term term) {
        Term replaced =
                term instanceof Binder ? null : terms.any(term.arguments().asJava(), it -> !it.isValue());
        return replaced == null ? loner(term.sort()) : term.substitute(replaced, loner(replaced.sort()));
    }

    private Term loner(Sort sort) {
        return Terms.constant("lone" + loners++, sort);
    }

    /** Bool comes first among the sorts, and is drawn half as often as the others. */
    private Sort sort() {
        List<Sort> sorts = signature.sorts();
        return sorts.get((random.nextInt(2 * sorts.size() - 1) + 1) / 2);
    }
}

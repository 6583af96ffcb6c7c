package org.whittle.testkit.internal;

import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.whittle.terms.Binder;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Feature;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/** Draws goals. Plain random formulas seldom give a tactic anything to do, so most have a shape that one looks for. */
public final class RandomGoals {
    private static final int RUNS_PER_EXAMPLE = 12;

    private final Signature signature;
    private final Random random;
    private final RandomTerms terms;
    private final List<Term> formulas = new ArrayList<>();
    private int loners;

    private RandomGoals(Signature signature, Random random) {
        this.signature = signature;
        this.random = random;
        this.terms = new RandomTerms(signature, random);
    }

    /** Some trials for each example, and then this many of generated formulas. */
    public static List<Trial> trials(Seq<Feature> theories, Seq<Seq<Term>> examples, int count, Random random) {
        List<Trial> trials = new ArrayList<>();
        for (Seq<Term> example : examples) {
            for (int i = 0; i < RUNS_PER_EXAMPLE; i++) {
                trials.add(trial(example, random));
            }
        }
        for (int i = 0; i < count; i++) {
            Seq<Feature> some = theories.filter(theory -> random.nextInt(theories.size() + 1) < 2);
            RandomGoals goal = new RandomGoals(Signature.of(some, 2 + random.nextInt(3)), random);
            for (int shapes = 1 + random.nextInt(4); shapes > 0; shapes--) {
                goal.addShape();
            }
            trials.add(trial(Array.ofAll(goal.formulas), random));
        }
        return trials;
    }

    private static Trial trial(Seq<Term> formulas, Random random) {
        Array<Trial.Input> inputs = Array.tabulate(
                formulas.size(), i -> new Trial.Input(formulas.get(i), random.nextInt(4) == 0 ? null : "a" + i));
        boolean whole = random.nextInt(3) > 0;
        Seq<Symbol> symbols = Terms.and(formulas).freeSymbols().toList();
        return new Trial(inputs, symbols.filter(symbol -> !whole && random.nextInt(3) == 0), whole, random.nextLong());
    }

    private void addShape() {
        Sort sort = sort();
        switch (random.nextInt(12)) {
            case 0, 1 -> formulas.add(Terms.eq(constant(sort), term(sort, random.nextInt(3))));
            case 2 -> formulas.add(Terms.eq(term(sort, 1), term(sort, random.nextInt(2))));
            case 3 -> formulas.add(relation(withLoner(term(sort, 1)), term(sort, 1)));
            case 4 -> addDiamond(sort);
            case 5 -> addBranchEquation(sort);
            case 6 -> addBounds(sort);
            case 7 -> formulas.add(relation(nest(sort), random.nextBoolean() ? nest(sort) : literal(sort)));
            case 8 -> addSymmetry(sort);
            case 9 -> addApplications(sort);
            default -> formulas.add(term(Sort.BOOL, 1 + random.nextInt(3)));
        }
    }

    private void addDiamond(Sort sort) {
        Term top = constant(sort);
        Term bottom = term(sort, 0);
        Term left = term(sort, 0);
        Term right = term(sort, 0);
        formulas.add(Terms.or(
                Terms.and(relation(top, left), relation(left, bottom)),
                Terms.and(relation(top, right), relation(right, bottom))));
    }

    private void addBranchEquation(Sort sort) {
        Term constant = random.nextBoolean() ? loner(sort) : constant(sort);
        Term equation = Terms.eq(constant, term(sort, 1));
        Term other = term(Sort.BOOL, 1);
        formulas.add(
                random.nextBoolean()
                        ? Terms.or(Terms.and(equation, relation(constant, term(sort, 1))), other)
                        : Terms.ite(other, equation, Terms.eq(constant, term(sort, 0))));
    }

    private void addBounds(Sort sort) {
        for (int i = random.nextInt(3); i >= 0; i--) {
            formulas.add(bound(sort));
        }
        formulas.add(Terms.or(bound(sort), bound(sort)));
        Term guarded = constant(sort);
        for (int i = 3 * random.nextInt(2); i > 0; i--) {
            Term guard = constant(Sort.BOOL);
            formulas.add(Terms.or(i == 2 ? Terms.not(guard) : guard, relation(guarded, literal(sort))));
        }
    }

    private Term bound(Sort sort) {
        Term bounded = constant(sort);
        if (sort.isNumeric() && random.nextInt(3) == 0) {
            bounded = Terms.add(bounded, Terms.mul(literal(sort), constant(sort)));
        }
        return random.nextBoolean() ? relation(bounded, literal(sort)) : relation(literal(sort), bounded);
    }

    /** A switch over a shared nest of {@code ite} whose leaves are literals. */
    private Term nest(Sort sort) {
        Term subject = Terms.ite(
                constant(Sort.BOOL), literal(sort), Terms.ite(term(Sort.BOOL, 1), literal(sort), literal(sort)));
        Term nest = random.nextBoolean() ? subject : literal(sort);
        for (int cases = random.nextInt(4); cases > 0; cases--) {
            Term branch = random.nextBoolean() ? literal(sort) : Terms.ite(constant(Sort.BOOL), subject, literal(sort));
            nest = Terms.ite(Terms.eq(subject, literal(sort)), branch, nest);
        }
        return sort.isNumeric() && random.nextInt(3) == 0 ? Terms.add(nest, subject) : nest;
    }

    private void addSymmetry(Sort sort) {
        Array<Term> alike = Array.fill(2 + random.nextInt(2), () -> loner(sort));
        Symbol function = Symbol.function("h" + signature.sorts().indexOf(sort), Array.of(sort), sort);
        Seq<Term> chosen = random.nextBoolean() ? alike.map(function::apply) : Array.empty();
        for (Term term : chosen.appendAll(Array.fill(1 + random.nextInt(2), () -> term(sort, 0)))) {
            formulas.add(Terms.or(alike.map(constant -> Terms.eq(term, constant))));
        }
        if (random.nextBoolean()) {
            formulas.add(Terms.distinct(alike));
        }
        if (random.nextInt(3) == 0) {
            // Each occurs once more, but they are no longer alike.
            formulas.add(Terms.or(alike.map(constant -> Terms.eq(function.apply(term(sort, 0)), constant))));
        }
    }

    private void addApplications(Sort sort) {
        Seq<Symbol> functions = Array.ofAll(signature.symbols()).filter(symbol -> symbol.arity() > 0);
        if (sort.isArray()) {
            Term array = loner(sort);
            formulas.add(
                    relation(Terms.select(array, term(sort.index(), 0)), Terms.select(array, term(sort.index(), 1))));
        } else if (!functions.isEmpty()) {
            Symbol function = functions.get(random.nextInt(functions.size()));
            boolean literalFirst = random.nextBoolean();
            formulas.add(Terms.not(relation(application(function, literalFirst), application(function, literalFirst))));
        }
    }

    private Term application(Symbol function, boolean literalFirst) {
        Term[] arguments = new Term[function.arity()];
        for (int i = 0; i < arguments.length; i++) {
            Sort sort = function.domain(i);
            arguments[i] = i == 0 && literalFirst ? literal(sort) : term(sort, random.nextInt(2));
        }
        return function.apply(arguments);
    }

    /** The term with one of its arguments replaced by a constant that occurs nowhere else. */
    private Term withLoner(Term term) {
        List<Term> candidates =
                new ArrayList<>(term.arguments().reject(Term::isValue).asJava());
        if (candidates.isEmpty() || term instanceof Binder) {
            return loner(term.sort());
        }
        Term replaced = candidates.get(random.nextInt(candidates.size()));
        return term.substitute(replaced, loner(replaced.sort()));
    }

    private Term relation(Term left, Term right) {
        int kind = random.nextInt(4);
        if (kind < 3 && left.sort().isNumeric()) {
            return kind == 0 ? Terms.lt(left, right) : Terms.le(left, right);
        }
        if (kind < 2 && left.sort().isBitVec()) {
            return kind == 0 ? BitVectors.bvUlt(left, right) : BitVectors.bvUle(left, right);
        }
        return Terms.eq(left, right);
    }

    private Term literal(Sort sort) {
        int small = random.nextInt(6) - 2;
        if (sort.isNumeric()) {
            return Terms.number(Rational.of(small), sort);
        }
        return sort.isBitVec() ? BitVectors.bitVec(small, sort.width()) : term(sort, 0);
    }

    private Term loner(Sort sort) {
        return Terms.constant("lone" + loners++, sort);
    }

    private Term constant(Sort sort) {
        Seq<Symbol> constants =
                Array.ofAll(signature.symbols()).filter(symbol -> symbol.arity() == 0 && symbol.range() == sort);
        return constants.get(random.nextInt(constants.size())).apply();
    }

    private Term term(Sort sort, int depth) {
        return terms.term(sort, depth);
    }

    /** Bool comes first among the sorts, and is drawn half as often as the others. */
    private Sort sort() {
        List<Sort> sorts = signature.sorts();
        return sorts.get((random.nextInt(2 * sorts.size() - 1) + 1) / 2);
    }
}

package org.whittle.terms;

import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.Arrays;
import org.whittle.terms.internal.Binders;
import org.whittle.terms.internal.quant.Annotation;
import org.whittle.terms.internal.quant.Block;
import org.whittle.terms.internal.theory.Typing;

/**
 * A block of quantified variables with its body and its advice on instantiation, to build a formula or to take one
 * apart. It is immutable.
 *
 * <p>One that is being built binds constants, and its patterns are terms over those. In what the readers return, the
 * last of the variables is {@link Variable} 0, the one before it 1, and so on.
 */
public final class Quantifier {
    private final Block block;

    /** The constants that are bound, by de Bruijn index; none in a formula that was taken apart. */
    private final Term[] constants;

    private Quantifier(Block block, Term[] constants) {
        this.block = block;
        this.constants = constants;
    }

    /** The body holds for all values of the constants. */
    public static Quantifier forall(Iterable<Term> constants, Term body) {
        return binding(true, constants, body);
    }

    /** The body holds for some values of the constants. */
    public static Quantifier exists(Iterable<Term> constants, Term body) {
        return binding(false, constants, body);
    }

    private static Quantifier binding(boolean universal, Iterable<Term> constants, Term body) {
        if (!body.sort().isBool()) {
            throw new SortException("the body of a quantifier must be Bool, not " + body.sort());
        }
        Seq<Term> byIndex = Array.ofAll(constants).reverse();
        Sort[] sorts = byIndex.map(Term::sort).toJavaArray(Sort[]::new);
        Term[] bound = byIndex.toJavaArray(Term[]::new);
        return new Quantifier(new Block(universal, sorts, Binders.abstractOver(body, bound), Annotation.NONE), bound);
    }

    /** The block that starts at the term; none if that is no quantifier. */
    public static Option<Quantifier> of(Term term) {
        return Block.isQuantifier(term) ? Option.some(new Quantifier(Block.of(term), new Term[0])) : Option.none();
    }

    /**
     * With one more pattern: an instance is made where ground terms match all these terms. A pattern is dropped unless
     * it holds every variable, and none of them bare or under a connective, an equation, an {@code ite} or a binder.
     */
    public Quantifier withPattern(Term... terms) {
        Term[] pattern = Array.of(terms).map(this::inside).toJavaArray(Term[]::new);
        return with(block.annotation().withPattern(pattern));
    }

    /** With a term that is not to be inferred as a pattern. */
    public Quantifier withNoPattern(Term term) {
        return with(block.annotation().withNoPattern(inside(term)));
    }

    /**
     * The instances of a heavier quantifier wait longer. The weight is 1 unless set.
     *
     * @throws IllegalArgumentException if it is negative
     */
    public Quantifier withWeight(int weight) {
        if (weight < 0) {
            throw new IllegalArgumentException("a weight cannot be negative, as " + weight + " is");
        }
        return with(block.annotation().withWeight(weight));
    }

    /** With a name for statistics and traces. */
    public Quantifier withId(String id) {
        return with(block.annotation().withId(id));
    }

    private Term inside(Term term) {
        return Binders.abstractOver(term, constants);
    }

    private Quantifier with(Annotation annotation) {
        return new Quantifier(block.with(annotation), constants);
    }

    public boolean isUniversal() {
        return block.isUniversal();
    }

    /** The sorts of the variables, outermost first. */
    public Seq<Sort> variableSorts() {
        return Array.tabulate(block.size(), position -> block.sort(block.size() - 1 - position));
    }

    public Term body() {
        return block.body();
    }

    /** The patterns, each of one term or several. */
    public Seq<Seq<Term>> patterns() {
        return Array.of(block.patterns()).map(pattern -> Array.of(pattern));
    }

    public Seq<Term> noPatterns() {
        return Array.of(block.noPatterns());
    }

    public int weight() {
        return block.weight();
    }

    public Option<String> id() {
        return Option.of(block.id());
    }

    /**
     * The body with these terms for the variables, outermost first.
     *
     * @throws SortException if they do not fit
     */
    public Term instantiate(Term... values) {
        Typing.count("instantiate", values, block.size());
        Term[] byIndex = new Term[values.length];
        Arrays.setAll(byIndex, index -> Terms.convert(values[values.length - 1 - index], block.sort(index)));
        return block.instantiate(byIndex);
    }

    /** The formula, as nested {@link Binder}s. */
    public Term toTerm() {
        return block.toTerm();
    }

    @Override
    public String toString() {
        return toTerm().toString();
    }
}

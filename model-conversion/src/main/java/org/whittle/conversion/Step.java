package org.whittle.conversion;

import io.vavr.collection.List;
import io.vavr.collection.Seq;
import org.whittle.terms.Assertion;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.Variable;
import org.whittle.terms.internal.quant.Annotation;
import org.whittle.terms.internal.quant.Block;
import org.whittle.terms.model.Model;

/**
 * The record of one elimination. It says how to give the eliminated symbols their values back, and what to do when a
 * later assertion mentions one of them.
 *
 * <p>A definition mentions neither its own symbol nor one that an earlier definition or an earlier step defines, since
 * lifting runs them from last to first.
 */
public sealed interface Step {
    /** The symbols that this step eliminates, each with its value in terms of the symbols that remain. */
    Seq<Definition> definitions();

    /** What takes the place of this step when it retires. */
    Seq<Assertion> restore();

    /** Records that {@code constant = value} follows from the assertions that have these dependencies. */
    static Equal equal(Symbol constant, Term value, Dependencies dependencies) {
        if (constant.arity() > 0) {
            throw new SortException("'" + constant + "' is a function, and only a constant can equal a term");
        }
        return new Equal(Definition.of(constant, value), dependencies);
    }

    /**
     * Records that a function equals a body at all arguments, by the assertions that have these dependencies. Variable {@code i} of the body is argument {@code i}.
     */
    static Equal equalFunction(Symbol function, Term body, Dependencies dependencies) {
        return new Equal(Definition.function(function, body), dependencies);
    }

    /**
     * Records that values were picked to suit the rest of the goal.
     *
     * @param restore formulas that, with the derived goal, imply the goal as it was
     */
    static Chosen chosen(Iterable<Definition> definitions, Iterable<Assertion> restore) {
        return new Chosen(List.ofAll(definitions), List.ofAll(restore));
    }

    /**
     * Records that some assertions are dropped because a model satisfies them. All their symbols get the model's values, so
     * none of them may occur in the rest of the goal.
     *
     * @throws IllegalArgumentException if those values make an assertion false, or true only with what the model says of an
     *     implicit function; or if one holds an element of an uninterpreted sort, which other assertions may rule out
     */
    static Chosen fromModel(Model model, Iterable<Assertion> satisfied) {
        List<Assertion> restore = List.ofAll(satisfied);
        return chosen(ModelDefinitions.satisfying(Terms.and(restore.map(Assertion::formula)), model), restore);
    }

    /** An equation that the assertions imply. A later assertion has the value substituted for the symbol. */
    final class Equal implements Step {
        private final Definition definition;
        private final Dependencies dependencies;

        private Equal(Definition definition, Dependencies dependencies) {
            this.definition = definition;
            this.dependencies = dependencies;
        }

        public Symbol symbol() {
            return definition.symbol();
        }

        public Term value() {
            return definition.otherwise().get();
        }

        public Dependencies dependencies() {
            return dependencies;
        }

        /** The equation itself, quantified if it is a function's, with its dependencies. */
        public Assertion equation() {
            Sort[] sorts = new Sort[symbol().arity()];
            Term[] parameters = new Term[sorts.length];
            for (int i = 0; i < sorts.length; i++) {
                sorts[i] = symbol().domain(i);
                parameters[i] = Variable.of(i, sorts[i]);
            }
            Term application = symbol().apply(parameters);
            Term equation = Terms.eq(application, value());
            if (sorts.length > 0) {
                equation = new Block(true, sorts, equation, Annotation.NONE.withPattern(application)).toTerm();
            }
            return Assertion.lemma("restore", Terms.TRUE).derive("restore", equation, dependencies);
        }

        @Override
        public Seq<Definition> definitions() {
            return List.of(definition);
        }

        @Override
        public Seq<Assertion> restore() {
            return List.of(equation());
        }

        @Override
        public String toString() {
            return "equal " + definition;
        }
    }

    /** Values that were picked. A later assertion about one of the symbols retires the step. */
    final class Chosen implements Step {
        private final Seq<Definition> definitions;
        private final Seq<Assertion> restore;

        private Chosen(Seq<Definition> definitions, Seq<Assertion> restore) {
            this.definitions = definitions;
            this.restore = restore;
        }

        @Override
        public Seq<Definition> definitions() {
            return definitions;
        }

        @Override
        public Seq<Assertion> restore() {
            return restore;
        }

        @Override
        public String toString() {
            return definitions.mkString("chosen ", ", ", "") + restore.mkString(" restoring [", ", ", "]");
        }
    }
}

package org.whittle.terms.model;

import io.vavr.collection.IndexedSeq;
import io.vavr.collection.LinkedHashSet;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;
import io.vavr.collection.Stream;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.quant.LooseVariables;

/**
 * Values for constants, tables or bodies for functions, and a finite universe for each uninterpreted sort. A model is immutable.
 *
 * <p>The typed readers, such as {@link #integer}, take any term and give symbols that the model lacks their defaults.
 * They throw {@link SortException} for a term of another sort, and {@link NoSuchElementException} where the
 * {@link Evaluator} cannot tell.
 */
public final class Model {
    private static final Model EMPTY = new Model(new Interpretation());

    final Interpretation interpretation;

    private Model(Interpretation interpretation) {
        this.interpretation = interpretation;
    }

    public static Model empty() {
        return EMPTY;
    }

    public static Builder builder() {
        return new Builder(new Interpretation());
    }

    public Builder toBuilder() {
        return new Builder(new Interpretation(interpretation));
    }

    /** The constants, then the functions. The latter include the implicit ones that the model fixes. */
    public Set<Symbol> symbols() {
        return LinkedHashSet.ofAll(Vector.ofAll(interpretation.constants.keySet())
                .appendAll(interpretation.functions.keySet())
                .appendAll(interpretation.bodies.keySet()));
    }

    public boolean has(Symbol symbol) {
        return interpretation.has(symbol);
    }

    /** The value of a constant; none for an array that has only a {@link #body}, since it is no finite table. */
    public Option<Value> value(Symbol constant) {
        Value value = interpretation.constants.get(constant);
        if (value == null) {
            return constant.arity() == 0 && has(constant) ? evaluate(constant.apply()) : Option.none();
        }
        return value instanceof ScalarValue ? Option.of(value) : evaluate(constant.apply());
    }

    /** The table of a function with at least one argument; none if it has only a {@link #body}. */
    public Option<FunctionTable> table(Symbol function) {
        return Option.of(Evaluator.of(this).tableOf(function));
    }

    /**
     * What any symbol of the model gives, as a term in which variable {@code i} is argument {@code i}. It holds none of the model's symbols.
     */
    public Option<Term> body(Symbol function) {
        return has(function) ? Option.some(interpretation.bodyOf(function)) : Option.none();
    }

    /** The uninterpreted sorts for which the model has values or a size. */
    public IndexedSeq<Sort> uninterpretedSorts() {
        return Vector.ofAll(interpretation.universes.sizes().keySet());
    }

    /** The number of elements of an uninterpreted sort: at least one. */
    public long universeSize(Sort sort) {
        requireUninterpreted(sort);
        return interpretation.universes.size(sort);
    }

    /** The elements of an uninterpreted sort, made as they are read. */
    public Seq<ElementValue> universe(Sort sort) {
        return Stream.range(0, universeSize(sort)).map(number -> ElementValue.of(sort, number));
    }

    private static void requireUninterpreted(Sort sort) {
        if (!sort.isUninterpreted()) {
            throw new SortException(sort + " is not an uninterpreted sort");
        }
    }

    /** What a symbol that the model lacks is taken to be: false, zero, the first element, and so on. */
    public Value defaultValue(Sort sort) {
        return interpretation.universes.domains().valueAt(sort, 0);
    }

    /** The term's value; none if it depends on a symbol that the model lacks, or if the evaluator cannot tell. */
    public Option<Value> evaluate(Term term) {
        return Evaluator.of(this).evaluate(term);
    }

    /** The term's value, with defaults for symbols that the model lacks; none if the evaluator cannot tell. */
    public Option<Value> evaluateWithDefaults(Term term) {
        return Evaluator.withDefaults(this).evaluate(term);
    }

    public boolean bool(Term formula) {
        return read(formula, formula.sort().isBool(), "Bool", BoolValue.class).isTrue();
    }

    public BigInteger integer(Term term) {
        return read(term, term.sort() == Sort.INT, "Int", NumberValue.class).integer();
    }

    /**
     * The value of a real or integer term.
     *
     * @throws ArithmeticException if it is irrational, which {@link #real} can read
     */
    public Rational rational(Term term) {
        return real(term).rational();
    }

    /** The value of a real or integer term, which may be irrational. */
    public RealValue real(Term term) {
        return read(term, term.sort().isNumeric(), "a number", RealValue.class);
    }

    public BitVecValue bitVec(Term term) {
        return read(term, term.sort().isBitVec(), "a bit-vector", BitVecValue.class);
    }

    public FloatValue floatingPoint(Term term) {
        return read(term, term.sort().isFloat(), "a float", FloatValue.class);
    }

    public RoundingModeValue roundingMode(Term term) {
        return read(term, term.sort().isRoundingMode(), "a rounding mode", RoundingModeValue.class);
    }

    public ElementValue element(Term term) {
        return read(term, term.sort().isUninterpreted(), "an uninterpreted sort", ElementValue.class);
    }

    public ArrayValue array(Term term) {
        return read(term, term.sort().isArray(), "an array", ArrayValue.class);
    }

    public DatatypeValue datatype(Term term) {
        return read(term, term.sort().isDatatype(), "a datatype", DatatypeValue.class);
    }

    public SetValue set(Term term) {
        return read(term, term.sort().isSet(), "a set", SetValue.class);
    }

    /** As a Java string, in which a code point above {@code 0xFFFF} takes two {@code char}s. */
    public String string(Term term) {
        return read(term, term.sort().isString(), "String", StringValue.class).string();
    }

    /** The elements of a sequence. */
    public IndexedSeq<Value> sequence(Term term) {
        return read(term, term.sort().isSequence(), "a sequence", SequenceValue.class)
                .elements();
    }

    public RegexValue regex(Term term) {
        return read(term, term.sort().isRegex(), "RegLan", RegexValue.class);
    }

    public BagValue bag(Term term) {
        return read(term, term.sort().isBag(), "a bag", BagValue.class);
    }

    /** The rows of a relation, each as the values of its columns. */
    public Seq<IndexedSeq<Value>> relation(Term term) {
        return read(term, term.sort().isRelation(), "a relation", SetValue.class)
                .elements()
                .map(row -> ((DatatypeValue) row).fields());
    }

    private <V extends Value> V read(Term term, boolean fits, String expected, Class<V> kind) {
        if (!fits) {
            throw new SortException("expected " + expected + ", not " + term.sort());
        }
        Option<Value> value = evaluateWithDefaults(term);
        if (value.isEmpty()) {
            throw new NoSuchElementException("the evaluator cannot tell the value of " + term);
        }
        return kind.cast(value.get());
    }

    @Override
    public String toString() {
        return symbols()
                .toList()
                .map(symbol -> symbol + " = "
                        + Option.<Object>narrow(symbol.arity() == 0 ? value(symbol) : table(symbol))
                                .orElse(() -> body(symbol))
                                .get())
                .mkString("{", ", ", "}");
    }

    /** Collects the parts of a model. Universes grow to hold every element that is put in. */
    public static final class Builder {
        private final Interpretation interpretation;
        private @Nullable Evaluator completing;

        private Builder(Interpretation interpretation) {
            this.interpretation = interpretation;
        }

        public Builder put(Symbol constant, Value value) {
            if (constant.arity() > 0 || value.sort() != constant.range()) {
                throw new SortException("'" + constant + "' is not a constant of sort " + value.sort());
            }
            boolean grew = interpretation.universes.admit(value);
            boolean hadBody = !interpretation.bodies.isEmpty() && interpretation.bodies.remove(constant) != null;
            return outdated(interpretation.constants.put(constant, value) != null || hadBody || grew);
        }

        public Builder put(Symbol function, FunctionTable table) {
            table.checkFits(function);
            if (function.arity() == 0) {
                return put(function, table.apply());
            }
            boolean grew = false;
            for (Value value : table.values()) {
                grew |= interpretation.universes.admit(value);
            }
            boolean hadBody = interpretation.bodies.remove(function) != null;
            return outdated(interpretation.functions.put(function, table) != null || hadBody || grew);
        }

        /**
         * Gives a function or a constant a body, in which variable {@code i} is argument {@code i}. The symbols in it
         * are replaced by what they mean in the model so far, or by their defaults, which they keep.
         *
         * @throws IllegalArgumentException if the symbol is implicit, or the body makes a recursive call
         */
        public Builder define(Symbol function, Term body) {
            if (function.isImplicit() || body.uses(Feature.RECURSION)) {
                throw new IllegalArgumentException(
                        "only a declared or fresh symbol can have a body, and that without recursive calls");
            }
            LooseVariables.checkAreParameters(function, body);
            Term closed = new BodyClosure(this, interpretation).transform(Terms.convert(body, function.range()));
            boolean grew = interpretation.universes.admit(closed);
            remove(function);
            interpretation.bodies.put(function, closed);
            return outdated(grew);
        }

        public Builder remove(Symbol symbol) {
            return outdated(interpretation.constants.remove(symbol) != null
                    || interpretation.functions.remove(symbol) != null
                    || interpretation.bodies.remove(symbol) != null);
        }

        /** Gives an uninterpreted sort at least this many elements. */
        public Builder universe(Sort sort, long size) {
            requireUninterpreted(sort);
            return outdated(interpretation.universes.growTo(sort, size));
        }

        private Builder outdated(boolean changesValues) {
            completing = changesValues ? null : completing;
            return this;
        }

        public boolean has(Symbol symbol) {
            return interpretation.has(symbol);
        }

        /**
         * The term's value in the model so far. A symbol that it needs and the model lacks gets its default, and keeps
         * it. Results are shared between calls until a symbol is changed or removed.
         */
        public Option<Value> evaluateAndComplete(Term term) {
            Evaluator evaluator = completing;
            if (evaluator == null) {
                evaluator = new Evaluator(interpretation, Evaluator.Missing.COMPLETE, Budget.unlimited());
                completing = evaluator;
            }
            return evaluator.evaluate(term);
        }

        public Model build() {
            return new Model(new Interpretation(interpretation));
        }
    }
}

package org.whittle.terms;

import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.internal.Hashing;
import org.whittle.terms.internal.Names;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.quant.Block;
import org.whittle.terms.internal.quant.LooseVariables;

/**
 * A constant or function whose meaning a model gives. Declared symbols with the same name and sorts are the same
 * object. A fresh symbol equals only itself.
 */
public final class Symbol implements Operator, Comparable<Symbol> {
    private static final Sort[] NO_DOMAIN = {};
    private static final Interner<Symbol> TABLE = new Interner<>();
    private static final AtomicLong CREATED = new AtomicLong();

    private enum Origin {
        DECLARED,
        IMPLICIT,
        AMBIENT,
        FRESH
    }

    private final Origin origin;
    private final String name;
    private final Sort[] domain;
    private final Sort range;
    private final long number;
    private final long creation;
    private final @Nullable Term meaning;
    private final int hash;
    final @Nullable Witnesses witnesses;

    /** The operator to which an implicit function belongs. */
    final @Nullable Operator completed;

    private Symbol(Origin origin, String name, Sort[] domain, Sort range, long number, @Nullable Term meaning) {
        this(origin, name, domain, range, number, meaning, null, null);
    }

    private Symbol(
            Origin origin,
            String name,
            Sort[] domain,
            Sort range,
            long number,
            @Nullable Term meaning,
            @Nullable Operator completed,
            @Nullable Witnesses witnesses) {
        this.completed = completed;
        this.witnesses = witnesses;
        this.origin = origin;
        this.name = name;
        this.domain = domain;
        this.range = range;
        this.number = number;
        this.creation = origin == Origin.FRESH ? CREATED.incrementAndGet() : 0;
        this.meaning = meaning;
        long combined = Hashing.combine(Hashing.combine(Hashing.of(name), number), range.hashCode());
        this.hash = (int) Hashing.combine(combined, Arrays.hashCode(domain));
    }

    public static Symbol constant(String name, Sort sort) {
        return TABLE.intern(new Symbol(Origin.DECLARED, name, NO_DOMAIN, sort, 0, null));
    }

    public static Symbol function(String name, Iterable<Sort> domain, Sort range) {
        return TABLE.intern(new Symbol(Origin.DECLARED, name, toArray(domain), range, 0, null));
    }

    /**
     * A new constant that stands for a term.
     *
     * @param number its place among the fresh symbols of one goal or solver, by which it is hashed and ordered
     */
    public static Symbol fresh(String prefix, long number, Term standsFor) {
        return new Symbol(Origin.FRESH, prefix, NO_DOMAIN, standsFor.sort(), number, standsFor);
    }

    /** A new function that stands for a closed term: the variable with index {@code i} is its argument {@code i}. */
    public static Symbol freshFunction(String prefix, long number, Iterable<Sort> domain, Term standsFor) {
        return new Symbol(Origin.FRESH, prefix, toArray(domain), standsFor.sort(), number, standsFor);
    }

    /** A new constant that stands for some value known to exist, such as an index at which two arrays differ. */
    public static Symbol witness(String prefix, long number, Sort sort) {
        return new Symbol(Origin.FRESH, prefix, NO_DOMAIN, sort, number, null);
    }

    /**
     * Skolemises a block: new symbols that satisfy the body of an {@code exists}, or falsify that of a {@code forall}, if any values do. They are functions of the variables that are loose in it.
     *
     * @param number that of the first symbol; the others take the next ones
     * @return an application for each variable, by its index in the body
     */
    public static Seq<Term> witnesses(String prefix, long number, Term quantifier) {
        if (!Block.isQuantifier(quantifier)) {
            throw new SortException("only a quantifier has witnesses");
        }
        Block block = Block.of(quantifier);
        Term[] arguments = LooseVariables.termsIn(quantifier);
        Sort[] domain = new Sort[arguments.length];
        Arrays.setAll(domain, i -> arguments[i].sort());
        Witnesses group = new Witnesses(quantifier, arguments, block.size());
        Arrays.setAll(
                group.symbols,
                i -> new Symbol(Origin.FRESH, prefix, domain, block.sort(i), number + i, null, null, group));
        return List.of(group.symbols).map(symbol -> symbol.apply(arguments));
    }

    /** The universe of the sets over a sort: a constant that a solver makes contain all the sets that it is given. */
    public static Symbol universe(Sort element) {
        return TABLE.intern(new Symbol(Origin.AMBIENT, "set.universe", NO_DOMAIN, Sort.set(element), 0, null));
    }

    static Symbol implicit(Operator completed, String name, Sort[] domain, Sort range) {
        return TABLE.intern(new Symbol(Origin.IMPLICIT, name, domain, range, 0, null, completed, null));
    }

    /**
     * The function of the dividend that gives a division by zero its value.
     *
     * @param division {@link Operators#REAL_DIV}, {@link Operators#DIV} or {@link Operators#MOD}
     */
    public static Symbol divisionByZero(Operator division) {
        if (!(division instanceof ArithOp op && op.isDivision())) {
            throw new IllegalArgumentException("'" + division + "' is not an integer or real division");
        }
        return op.byZero();
    }

    private static Sort[] toArray(Iterable<Sort> sorts) {
        java.util.List<Sort> copy = new ArrayList<>();
        for (Sort sort : sorts) {
            copy.add(sort);
        }
        return copy.toArray(NO_DOMAIN);
    }

    /** The declared name, or the prefix and number of a fresh symbol, which other symbols may share. */
    @Override
    public String symbolName() {
        return isFresh() ? name + "!" + number : name;
    }

    @Override
    public Operator family() {
        return CoreOp.SYMBOL;
    }

    public int arity() {
        return domain.length;
    }

    public Seq<Sort> domain() {
        return List.of(domain);
    }

    public Sort domain(int position) {
        return domain[position];
    }

    public Sort range() {
        return range;
    }

    public boolean isFresh() {
        return origin == Origin.FRESH;
    }

    /** Whether a theory supplies this symbol: it gives division by zero, or a misapplied selector, its value. */
    public boolean isImplicit() {
        return origin == Origin.IMPLICIT;
    }

    public boolean isUniverse() {
        return isAmbient() && range.isSet();
    }

    boolean isAmbient() {
        return origin == Origin.AMBIENT;
    }

    /** The term that a fresh symbol stands for; none for a witness or a declared symbol. */
    public Option<Term> standsFor() {
        return Option.of(meaning);
    }

    /** For one of the {@link #witnesses} of a block, the closed formula that says what they stand for. */
    public Option<Term> witnessAxiom() {
        return witnesses == null ? Option.none() : Option.some(witnesses.axiom());
    }

    @Override
    public int compareTo(Symbol other) {
        if (this == other) {
            return 0;
        }
        int order = origin.compareTo(other.origin);
        order = order != 0 ? order : Long.compare(number, other.number);
        order = order != 0 ? order : name.compareTo(other.name);
        order = order != 0 ? order : Integer.compare(hash, other.hash);
        return order != 0 ? order : Long.compare(creation, other.creation);
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || (other instanceof Symbol that
                        && hash == that.hash
                        && !isFresh()
                        && origin == that.origin
                        && range == that.range
                        && name.equals(that.name)
                        && Arrays.equals(domain, that.domain));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        if (isImplicit() && domain.length == 0) {
            return name;
        }
        return isAmbient() ? "(as " + name + " " + range + ")" : Names.quoted(symbolName());
    }
}

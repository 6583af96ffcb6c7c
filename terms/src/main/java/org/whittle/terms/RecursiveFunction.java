package org.whittle.terms;

import io.vavr.collection.Array;
import io.vavr.collection.IndexedSeq;
import io.vavr.collection.LinkedHashSet;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.internal.Binders;
import org.whittle.terms.internal.Transformer;
import org.whittle.terms.internal.core.CoreOp;

/**
 * A function defined by a body that may call it and the others of its group. Functions are equal, and then the same
 * object, only if their whole groups are.
 */
public final class RecursiveFunction implements Operator {
    private static final Interner<Group> TABLE = new Interner<>();

    private final Group group;
    private final int position;
    private volatile @Nullable Term body;

    private RecursiveFunction(Group group, int position) {
        this.group = group;
        this.position = position;
    }

    /**
     * Defines one function.
     *
     * @param signature gives the name and sorts, and stands for the function in the body
     * @param parameters distinct constants that stand for the arguments in the body
     */
    public static RecursiveFunction define(Symbol signature, Seq<Term> parameters, Term body) {
        return defineAll(Array.of(signature), Array.of(parameters), Array.of(body))
                .head();
    }

    /** Defines functions that may call each other; the three lists run in step, each entry as in {@link #define}. */
    public static IndexedSeq<RecursiveFunction> defineAll(
            Seq<Symbol> signatures, Seq<Seq<Term>> parameters, Seq<Term> bodies) {
        if (signatures.size() != parameters.size() || signatures.size() != bodies.size()) {
            throw new SortException("each recursive function needs one list of parameters and one body");
        }
        IndexedSeq<Term> open =
                Array.tabulate(signatures.size(), i -> abstracted(signatures.get(i), parameters.get(i), bodies.get(i)));
        return TABLE.intern(new Group(Array.ofAll(signatures), open)).members;
    }

    private static Term abstracted(Symbol signature, Seq<Term> parameters, Term body) {
        if (!parameters.map(Term::sort).toList().equals(signature.domain())) {
            throw new SortException("the parameters of '" + signature + "' do not have its argument sorts");
        }
        Term converted = Terms.convert(body, signature.range());
        return Binders.abstractOver(converted, parameters.toJavaList().toArray(new Term[0]));
    }

    /** The symbol that gave this function its name and sorts. */
    public Symbol signature() {
        return group.signatures.get(position);
    }

    /** The functions defined together with this one, itself included. */
    public IndexedSeq<RecursiveFunction> group() {
        return group.members;
    }

    /** The body, in which the {@link Variable} with index {@code i} is argument {@code i}. */
    public Term body() {
        Term known = body;
        if (known == null) {
            known = group.tie(group.bodies.get(position));
            body = known;
        }
        return known;
    }

    /** The body with these arguments filled in. */
    public Term unfold(Seq<Term> arguments) {
        return Binders.instantiate(
                body(), apply(arguments.toJavaList().toArray(new Term[0])).argumentArray());
    }

    /** The symbols that the group's bodies mention, those of the recursive functions they call included. */
    public Set<Symbol> freeSymbols() {
        return group.freeSymbols;
    }

    @Override
    public String symbolName() {
        return signature().symbolName();
    }

    @Override
    public Operator family() {
        return CoreOp.RECURSIVE;
    }

    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return group.hashCode() * 31 + position;
    }

    @Override
    public String toString() {
        return signature().toString();
    }

    /** Keeps the bodies as written, with the signatures in place of the calls, so that equality has no cycle. */
    private static final class Group {
        final IndexedSeq<Symbol> signatures;
        final IndexedSeq<Term> bodies;
        final Set<Symbol> freeSymbols;
        final IndexedSeq<RecursiveFunction> members;
        private final int hash;

        Group(IndexedSeq<Symbol> signatures, IndexedSeq<Term> bodies) {
            this.signatures = signatures;
            this.bodies = bodies;
            this.hash = signatures.hashCode() * 31 + bodies.hashCode();
            this.freeSymbols =
                    LinkedHashSet.ofAll(bodies.flatMap(Term::freeSymbols).removeAll(signatures));
            this.members = Array.tabulate(signatures.size(), position -> new RecursiveFunction(this, position));
        }

        Term tie(Term written) {
            return new Transformer(Budget.unlimited()) {
                @Override
                protected Term after(Term original, Term rebuilt) {
                    int member = rebuilt.operator() instanceof Symbol symbol ? signatures.indexOf(symbol) : -1;
                    return member < 0 ? rebuilt : members.get(member).apply(rebuilt.argumentArray());
                }
            }.transform(written);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Group that && signatures.equals(that.signatures) && bodies.equals(that.bodies);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }
}

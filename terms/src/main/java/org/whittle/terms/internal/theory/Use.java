package org.whittle.terms.internal.theory;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Term;

/** One application of an {@link Abbreviation}, as it was written. */
public final class Use {
    /** A function of the script that stands as an index. */
    public interface Callee {
        Term call(Term... arguments);

        /** The sorts of the arguments, if the name alone gives them. */
        @Nullable
        List<Sort> domain();
    }

    private final String name;
    private final List<BigInteger> indices;
    private final @Nullable Callee function;
    private final Term[] arguments;
    private final @Nullable Sort ascribed;

    public Use(
            String name,
            List<BigInteger> indices,
            @Nullable Callee function,
            Term[] arguments,
            @Nullable Sort ascribed) {
        this.name = name;
        this.indices = indices;
        this.function = function;
        this.arguments = arguments;
        this.ascribed = ascribed;
    }

    public String name() {
        return name;
    }

    public Term[] arguments() {
        return arguments;
    }

    /** The arguments, of which there must be this many. */
    public Term[] arguments(int count) {
        Typing.count(name, arguments, count);
        return arguments;
    }

    public Term onlyArgument() {
        return arguments(1)[0];
    }

    public List<BigInteger> indices() {
        return indices;
    }

    /** The indices, of which there must be this many. */
    public List<BigInteger> indices(int count) {
        if (indices.size() != count) {
            String noun = count == 1 ? " index" : " indices";
            throw new SortException("'" + name + "' takes " + count + noun + ", not " + indices.size());
        }
        return indices;
    }

    /** An index that is a size or a position. */
    public int smallIndex(int position) {
        BigInteger index = indices.get(position);
        if (index.bitLength() >= Integer.SIZE) {
            throw new SortException("an index of '" + name + "' is at most " + Integer.MAX_VALUE + ", not " + index);
        }
        return index.intValue();
    }

    public Callee function() {
        return Objects.requireNonNull(function);
    }

    /** The sort given with {@code as}. */
    public @Nullable Sort ascribed() {
        return ascribed;
    }
}

package org.whittle.terms.internal.theory;

import io.vavr.collection.List;
import io.vavr.collection.Seq;
import java.util.Arrays;
import org.whittle.terms.Operator;
import org.whittle.terms.internal.Hashing;
import org.whittle.terms.internal.Names;

/** A built-in operator with numbers in its name, such as {@code (_ extract 7 0)}. */
public final class Indexed implements Operator {
    private final Op family;
    private final int[] indices;

    public Indexed(Op family, int... indices) {
        this.family = family;
        this.indices = indices.clone();
    }

    public int index(int position) {
        return indices[position];
    }

    @Override
    public String symbolName() {
        return family.symbolName();
    }

    @Override
    public Operator family() {
        return family;
    }

    @Override
    public Seq<Integer> indices() {
        return List.ofAll(indices);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Indexed that && family == that.family && Arrays.equals(indices, that.indices);
    }

    @Override
    public int hashCode() {
        long hash = 0;
        for (int index : indices) {
            hash = Hashing.combine(hash, index);
        }
        return (int) hash;
    }

    @Override
    public String toString() {
        return Names.indexed(symbolName(), indices);
    }
}

package org.whittle.terms.internal.smtlib;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Term;

/** One spelling, with all that it stands for now: finding the name in the lexer is the only look-up needed. */
public final class Name {
    final byte[] bytes;
    final int hash;

    /** The user's declaration or definition, which hides a theory's. */
    @Nullable
    Meaning declared;

    /** The theory's function, once it has been asked for. */
    @Nullable
    Meaning builtIn;

    @Nullable
    SortMeaning sort;

    /** The value given by the innermost {@code let}, binder, pattern or parameter list. */
    @Nullable
    Term local;

    /** The number of binders around the place where {@link #local} was bound. */
    int localDepth;

    /** Where in {@link Locals} the binding of {@link #local} is. */
    int localPosition;

    private final String text;

    Name(byte[] bytes, int hash) {
        this.bytes = bytes;
        this.hash = hash;
        this.text = new String(bytes, StandardCharsets.UTF_8);
    }

    /** The name without bars. */
    public String text() {
        return text;
    }

    @Override
    public String toString() {
        return text;
    }
}

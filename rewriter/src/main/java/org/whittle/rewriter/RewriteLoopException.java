package org.whittle.rewriter;

import io.vavr.collection.List;
import io.vavr.collection.Seq;

/** Rules kept rewriting one term until the step limit. */
public final class RewriteLoopException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String[] rules;

    public RewriteLoopException(Iterable<String> rules) {
        super("rewriting does not end; these rules loop: " + String.join(", ", rules));
        this.rules = List.ofAll(rules).toJavaArray(String[]::new);
    }

    /** The names of the rules that were still firing at the limit. */
    public Seq<String> rules() {
        return List.of(rules);
    }
}

package org.whittle.rewriter;

/**
 * A named claim that terms of some shape equal simpler ones. One declaration is what runs, what is checked and what is
 * listed; {@code toString} gives it as a rule file has it. Not for implementing outside Whittle.
 */
public interface Rule {
    String name();
}

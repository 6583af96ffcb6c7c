package org.whittle.rewriter.internal.rules.bags;

/** What {@code whittle rules mine bags} finds beyond the rules in {@link BagRules}. */
final class MinedBagRules {
    static final String TABLE = """
            """;

    private MinedBagRules() {}
}

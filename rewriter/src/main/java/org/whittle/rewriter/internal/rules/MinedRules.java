package org.whittle.rewriter.internal.rules;

import java.util.ArrayList;
import java.util.List;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.terms.internal.theory.Op;

/** Rules that {@code rules mine} found, one to a line as {@code PATTERN -> RESULT}. They are the cases of one rule. */
public final class MinedRules {
    private static final String ARROW = " -> ";

    private final Vocabulary vocabulary;
    private final String name;
    private final String[] lines;

    public MinedRules(Vocabulary vocabulary, String name, String table) {
        this.vocabulary = vocabulary;
        this.name = name;
        this.lines = table.split("\n", -1);
    }

    /** The given rules, and then those of the table with this head. */
    public List<Declaration> after(List<Declaration> first, Op head) {
        List<Declaration> rules = new ArrayList<>(first);
        String start = "(" + head.symbolName() + " ";
        for (int i = 0; i < lines.length; i++) {
            if (lines[i].startsWith(start)) {
                int arrow = lines[i].indexOf(ARROW);
                rules.add(vocabulary.rule(
                        name + "." + (i + 1),
                        lines[i].substring(0, arrow),
                        lines[i].substring(arrow + ARROW.length())));
            }
        }
        return rules;
    }
}

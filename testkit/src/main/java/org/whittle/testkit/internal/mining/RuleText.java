package org.whittle.testkit.internal.mining;

import java.util.LinkedHashMap;
import java.util.Map;
import org.whittle.terms.Term;
import org.whittle.terms.internal.theory.Op;
import org.whittle.testkit.internal.generation.TheoryGenerator.MiningDomain;
import org.whittle.testkit.internal.generation.TheoryGenerators;

/** Writes an equation between small terms as a rule over the domain's parameters. */
final class RuleText {
    private final Map<Term, String> names = new LinkedHashMap<>();

    private RuleText() {}

    /** All of a {@code define-rule} after the name. Variables are named in the order in which they occur. */
    static String of(Term pattern, Term result, MiningDomain domain) {
        RuleText text = new RuleText();
        String sides = text.write(pattern) + " " + text.write(result);
        String variables = String.join(
                " ",
                text.names.values().stream()
                        .map(name -> "(" + name + " " + domain.sort() + ")")
                        .toList());
        return "(" + variables + ") " + sides;
    }

    /** The number of operators and leaves, with a wide application counted as a nest of binary ones. */
    static int size(Term term) {
        int operators = term.arity() > 2 && Op.of(term).isAssociative() ? term.arity() - 1 : 1;
        return operators + term.arguments().map(RuleText::size).sum().intValue();
    }

    /** The operators in prefix order, which ranks terms of one size the same way under any naming of variables. */
    static String skeleton(Term term) {
        return term.isConstant()
                ? ""
                : term.operator() + term.arguments().map(RuleText::skeleton).mkString("(", ",", ")");
    }

    private String write(Term term) {
        if (term.isConstant()) {
            return names.computeIfAbsent(term, unused -> Character.toString('a' + names.size()));
        }
        return term.arity() == 0
                ? TheoryGenerators.of(term.sort()).generalText(term)
                : term.arguments().map(this::write).mkString("(" + term.operator() + " ", " ", ")");
    }
}

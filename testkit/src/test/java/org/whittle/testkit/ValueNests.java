package org.whittle.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

/** Random nests of {@code ite} with literals for leaves, as an unrolled program counter has them, and atoms over them. */
final class ValueNests {
    private static final Script SYMBOLS = SmtLib.parseScript("""
            (declare-datatype Colour ((red) (green) (blue) (grey)))
            (declare-const p Bool) (declare-const q Bool) (declare-const r Bool) (declare-const x Int)
            """);

    private final Random random;
    private final List<Term> literals;
    private final List<Term> nests = new ArrayList<>();
    private final List<Term> conditions = terms("p", "q", "r", "(< x 1)", "(= x 2)", "(= x 3)");

    ValueNests(Random random) {
        this.random = random;
        this.literals = random.nextInt(3) == 0 ? terms("red", "green", "blue", "grey") : terms("0", "1", "2", "3");
        nests.add(Terms.ite(conditions.get(0), literals.get(0), literals.get(1)));
        for (int i = 0; i < 5; i++) {
            nests.add(random.nextBoolean() ? tree(3) : cases(pick(nests)));
            conditions.add(atom());
        }
    }

    private static List<Term> terms(String... texts) {
        return new ArrayList<>(Arrays.stream(texts).map(SYMBOLS::term).toList());
    }

    Term formula() {
        return random.nextBoolean() ? atom() : Terms.not(atom());
    }

    private Term atom() {
        Term nest = pick(nests);
        return switch (random.nextInt(nest.sort() == Sort.INT ? 4 : 2)) {
            case 0 -> Terms.eq(nest, pick(literals));
            case 1 -> Terms.eq(nest, pick(nests));
            case 2 -> Terms.le(nest, leaf());
            default -> Terms.eq(Terms.add(nest, leaf()), leaf());
        };
    }

    private Term tree(int depth) {
        return depth == 0 || random.nextInt(4) == 0
                ? leaf()
                : Terms.ite(pick(conditions), tree(depth - 1), tree(depth - 1));
    }

    private Term cases(Term subject) {
        Term rest = random.nextBoolean() ? subject : tree(1);
        for (int i = random.nextInt(5); i >= 0; i--) {
            rest = Terms.ite(Terms.eq(subject, pick(literals)), tree(1), rest);
        }
        return rest;
    }

    private Term leaf() {
        return pick(random.nextInt(3) == 0 ? nests : literals);
    }

    private Term pick(List<Term> terms) {
        return terms.get(random.nextInt(terms.size()));
    }
}

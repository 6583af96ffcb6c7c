package org.whittle.terms.internal.printing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.vavr.collection.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.BuiltIns;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.smtlib.SmtLib;

/** Holds the list of the peers' names to the theories' declarations, so that a new operator or sort is not forgotten. */
class PeerNamesTest {
    @Test
    void everyOperatorThatIsPrintedForAPeerIsKnownToClash() {
        Set<String> missing = new TreeSet<>();
        for (Theory theory : Theory.values()) {
            for (Op op : theory.operators()) {
                if (!op.isExtension() && !op.isFamily() && isKeptInAll(Terms.constant(op.symbolName(), Sort.BOOL))) {
                    missing.add(op.symbolName());
                }
            }
        }
        assertEquals(Set.of(), missing);
    }

    @Test
    void everyBuiltInSortButBagIsKnownToClash() {
        Set<String> missing = new TreeSet<>();
        for (String name : BuiltIns.sortNames(false)) {
            Term element = Terms.constant("element", Sort.uninterpreted(name));
            if (printed(Terms.eq(element, element)).startsWith("(set-logic ALL)\n(declare-sort " + name + " 0)")) {
                missing.add(name);
            }
        }
        // Z3 has no bags, and cvc5 lets a script declare this name beside its own.
        assertEquals(Set.of("Bag"), missing);
    }

    private static boolean isKeptInAll(Term constant) {
        String name = constant.operator().symbolName();
        return printed(constant).startsWith("(set-logic ALL)\n(declare-fun " + name + " ()");
    }

    private static String printed(Term formula) {
        return SmtLib.print(List.of(formula));
    }
}

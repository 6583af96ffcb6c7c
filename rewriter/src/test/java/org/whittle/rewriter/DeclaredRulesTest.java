package org.whittle.rewriter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.whittle.rewriter.Fixtures.term;

import io.vavr.collection.Seq;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.terms.Budget;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

class DeclaredRulesTest {
    static Seq<String> names() {
        return Rewriter.standard()
                .rules()
                .filter(rule -> Declaration.of(rule).isDeclarative())
                .map(Rule::name);
    }

    @ParameterizedTest
    @MethodSource("names")
    void builtInRuleDoesWhatItsListedTextDoes(String name) {
        Rule builtIn = Rewriter.standard()
                .rules()
                .find(rule -> rule.name().equals(name))
                .get();
        Term sample = Declaration.of(builtIn).schemas().get(0).sample().pattern();
        // A condition on a number holds of no unknown.
        Term redex = Rewriter.of(builtIn).rewrite(sample) != sample
                ? sample
                : sample.transform(part -> part.isConstant() && part.sort() == Sort.INT ? Terms.integer(1) : part);
        Term result = Rewriter.of(builtIn).rewrite(redex);
        assertNotSame(redex, result);
        assertSame(Rewriter.of(Rule.parse(builtIn.toString())).rewrite(redex), result);
    }

    @Test
    void simpleRuleMatchesCommutativeArgumentsInEitherOrder() {
        Rewriter rewriter = Rewriter.of(
                Rewriter.standard().rules().filter(rule -> rule.name().equals("ite-decided.equation")));
        assertSame(term("u"), rewriter.rewrite(term("(ite (= t u) t u)")));
        assertSame(term("u"), rewriter.rewrite(term("(ite (= u t) t u)")));
        assertSame(term("(ite (= v t) t u)"), rewriter.rewrite(term("(ite (= v t) t u)")));
    }

    @Test
    void casesOfARuleAreCountedAndSwitchedOffTogether() {
        Term both = term("(and (bvugt i j) (bvsgt i j))");
        Rewriter.Run run = Rewriter.standard().run(Budget.unlimited());
        run.rewrite(both);
        assertEquals(2, run.firings().get("bv-comparison-as-less").get());
        Term one = term("(bvsgt i j)");
        assertSame(one, Rewriter.standard().without("bv-comparison-as-less").rewrite(one));
        assertSame(one, Rewriter.standard().without("bv-comparison-as-less.sgt").rewrite(one));
        assertSame(
                term("(bvslt j i)"),
                Rewriter.standard().without("bv-comparison-as-less.ugt").rewrite(one));
    }
}

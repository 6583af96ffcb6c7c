package org.whittle.examples;

import io.vavr.collection.Seq;
import org.whittle.rewriter.Rewriter;
import org.whittle.rewriter.Rule;
import org.whittle.rewriter.RuleFile;
import org.whittle.testkit.RuleKit;
import org.whittle.testkit.RuleReport;

/** A compiler's peephole rules, checked by the kit. One of them looks right and is not. */
public final class PeepholeRules {
    public static final Seq<Rule> RULES = RuleFile.parse("""
            (define-rule and-plus-or ((x (_ BitVec ?n)) (y (_ BitVec ?n)))
              (bvadd (bvand x y) (bvor x y)) (bvadd x y))

            (define-rule or-minus-and ((x (_ BitVec ?n)) (y (_ BitVec ?n)))
              (bvsub (bvor x y) (bvand x y)) (bvxor x y))

            ; Wrong for the largest signed number.
            (define-rule successor-is-greater ((x (_ BitVec 32)))
              (bvslt x (bvadd x #x00000001)) true)
            """);

    private PeepholeRules() {}

    /** One report for each rule: how far it is proved, or a counterexample. */
    public static Seq<RuleReport> check() {
        return RuleKit.standard().withWidths(16).check(RULES);
    }

    /** An optimiser of the rules that pass, and of no others. */
    public static Rewriter optimiser(Seq<RuleReport> reports) {
        return Rewriter.of(reports.filter(RuleReport::passes).map(RuleReport::rule));
    }

    public static void main(String[] arguments) {
        check().forEach(System.out::println);
    }
}

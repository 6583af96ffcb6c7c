package org.whittle.rewriter;

import org.whittle.terms.Term;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

/** The symbols that the tests write their terms over. */
final class Fixtures {
    static final String DECLARATIONS = """
            (declare-sort U 0)
            (declare-datatypes ((List 0) (Pair 0))
              (((nil) (cons (head Int) (tail List))) ((pair (first Int) (second Bool)))))
            (declare-const p Bool) (declare-const q Bool) (declare-const r Bool) (declare-const s Bool)
            (declare-const x Int) (declare-const y Int) (declare-const z Int)
            (declare-const a Real) (declare-const b Real)
            (declare-const t U) (declare-const u U) (declare-const v U) (declare-const w U)
            (declare-const m (Array Int Int)) (declare-const bytes (Array (_ BitVec 8) Int))
            (declare-const i (_ BitVec 8)) (declare-const j (_ BitVec 8)) (declare-const wide (_ BitVec 100))
            (declare-const list List) (declare-const record Pair)
            (declare-const A (Set Int)) (declare-const B (Set Int))
            (declare-const C (Set Int)) (declare-const D (Set Int))
            (declare-fun f (Int) Int)
            """;

    private static final Script SCRIPT = SmtLib.parseScript(DECLARATIONS);

    private Fixtures() {}

    static Term term(String text) {
        return SCRIPT.term(text);
    }
}

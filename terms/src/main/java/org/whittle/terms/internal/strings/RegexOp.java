package org.whittle.terms.internal.strings;

import org.whittle.terms.Operator;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.theory.Indexed;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Semantics;
import org.whittle.terms.internal.theory.Syntax;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.internal.theory.Typing;
import org.whittle.terms.model.RegexValue;
import org.whittle.terms.model.Value;

/** The operators that make regular expressions. The strings in them need not be literals. */
@SuppressWarnings("ImmutableEnumChecker") // A syntax does not change once it is declared.
public enum RegexOp implements Op {
    NONE(Syntax.of("re.none", Shape.NULLARY).also("re.nostr", "re.empty")),
    ALL(Syntax.of("re.all", Shape.NULLARY).also("re.full")),
    ANY_CHAR(Syntax.of("re.allchar", Shape.NULLARY)),
    OF_STRING(Syntax.unary("str.to_re").also("str.to.re", "str.to-re", "seq.to.re")),
    /** Empty unless both ends are single characters. */
    RANGE(Syntax.binary("re.range")),
    CONCAT(Syntax.associative("re.++")),
    UNION(Syntax.associative("re.union").commutative()),
    INTERSECTION(Syntax.associative("re.inter").commutative().also("re.intersect")),
    DIFFERENCE(Syntax.leftFold("re.diff")),
    COMPLEMENT(Syntax.unary("re.comp").also("re.complement")),
    STAR(Syntax.unary("re.*")),
    PLUS(Syntax.unary("re.+")),
    OPTIONAL(Syntax.unary("re.opt")),
    /** Empty if the first index is above the second. */
    LOOP(Syntax.unary("re.loop").indexed(2)),
    POWER(Syntax.unary("re.^").indexed(1));

    private final Syntax syntax;

    RegexOp(Syntax syntax) {
        this.syntax = syntax.declaring(this);
    }

    @Override
    public Theory theory() {
        return Theory.STRINGS;
    }

    @Override
    public Syntax syntax() {
        return syntax;
    }

    @Override
    public Sort resultSort(Operator operator, Term[] arguments) {
        Typing.all(operator, arguments, this == OF_STRING || this == RANGE ? Sort.string() : Sort.regex());
        return Sort.regex();
    }

    @Override
    public Operator withIndices(int... indices) {
        for (int index : indices) {
            Typing.indexAtLeast(this, index, 0);
        }
        return new Indexed(this, indices);
    }

    @Override
    public Value meaning(Term term, Value[] arguments, Semantics model) {
        return RegexValue.applying(term.operator(), arguments);
    }

    /** Whether an expression is made of these operators and literals alone. */
    public static boolean isGround(Term expression) {
        TermSet parts = new TermSet();
        parts.add(expression);
        for (int next = 0; next < parts.size(); next++) {
            Term part = parts.termAt(next);
            if (!part.isValue() && !(part.family() instanceof RegexOp)) {
                return false;
            }
            for (int i = 0; i < part.arity(); i++) {
                parts.add(part.argument(i));
            }
        }
        return true;
    }

    @Override
    public String toString() {
        return symbolName();
    }
}

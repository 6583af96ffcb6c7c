package org.whittle.terms.internal.smtlib;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Variable;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.quant.Annotation;
import org.whittle.terms.internal.quant.Block;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Sorted;

/** An open {@code forall}, {@code exists} or {@code lambda}, with the annotation that its body has given it so far. */
final class QuantifierForm extends Form {
    private final Op binder;
    private final Lexer lexer;
    private final Locals locals;
    private final int outside;
    private final List<Sort> variables = new ArrayList<>(2);

    Annotation annotation = Annotation.NONE;

    QuantifierForm(Op binder, Lexer lexer, SortReader sorts, Locals locals) {
        this.binder = binder;
        this.lexer = lexer;
        this.locals = locals;
        this.outside = locals.size();
        lexer.open();
        do {
            lexer.open();
            Name name = lexer.symbol("a variable");
            Sort sort = sorts.read();
            lexer.close();
            variables.add(sort);
            locals.depth++;
            locals.add(name, Variable.of(0, sort));
        } while (!lexer.accept(Token.CLOSE));
        locals.activateLastOfEach(outside);
    }

    @Override
    Term take(Term body) {
        lexer.close();
        locals.dropTo(outside);
        locals.depth -= variables.size();
        Collections.reverse(variables);
        if (binder == CoreOp.FORALL || binder == CoreOp.EXISTS) {
            return new Block(binder == CoreOp.FORALL, variables.toArray(new Sort[0]), body, annotation).toTerm();
        }
        Term term = body;
        for (Sort sort : variables) {
            term = new Sorted(binder, sort).apply(term);
        }
        return term;
    }
}

package org.whittle.terms.internal.smtlib;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Constructor;
import org.whittle.terms.SortException;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Suggestions;

/** Reads {@code (match t ((pattern body)...))} as a chain of {@code ite} over testers, with selectors for variables. */
final class MatchForm extends Form {
    private final Lexer lexer;
    private final Locals locals;
    private final int outside;
    private final List<Term> conditions = new ArrayList<>();
    private final List<Term> bodies = new ArrayList<>();
    private final BitSet covered = new BitSet();
    private @Nullable Term subject;

    MatchForm(Lexer lexer, Locals locals) {
        this.lexer = lexer;
        this.locals = locals;
        this.outside = locals.size();
    }

    @Override
    @Nullable
    Term take(Term subterm) {
        Term matched = subject;
        if (matched == null) {
            if (!subterm.sort().isDatatype()) {
                throw new SortException("'match' needs a term of a datatype, not of " + subterm.sort());
            }
            matched = subterm;
            subject = subterm;
            lexer.open();
        } else {
            bodies.add(subterm);
            locals.dropTo(outside);
            lexer.close();
            if (lexer.accept(Token.CLOSE)) {
                lexer.close();
                return chain(matched);
            }
        }
        lexer.open();
        readPattern(matched);
        locals.activate(outside);
        return null;
    }

    private void readPattern(Term matched) {
        boolean bracketed = lexer.accept(Token.OPEN);
        Name name = lexer.symbol("a pattern");
        var constructors = matched.sort().datatype().constructors();
        Constructor constructor =
                constructors.find(each -> each.symbolName().equals(name.text())).getOrNull();
        if (!bracketed && (constructor == null || constructor.arity() > 0)) {
            bind(name, matched);
            conditions.add(Terms.TRUE);
            covered.set(0, constructors.size());
            return;
        }
        if (constructor == null) {
            throw lexer.error(matched.sort() + " has no constructor '" + name + "'"
                    + Suggestions.didYouMean(name.text(), constructors.map(Constructor::symbolName)));
        }
        for (int i = 0; i < constructor.arity(); i++) {
            Name variable = lexer.symbol("a variable for each of the " + constructor.arity() + " fields");
            bind(variable, constructor.selectors().get(i).apply(matched));
        }
        if (bracketed) {
            lexer.close();
        }
        conditions.add(constructor.tester().apply(matched));
        covered.set(constructor.position());
    }

    private void bind(Name variable, Term value) {
        if (!variable.text().equals("_")) {
            locals.add(variable, value);
        }
    }

    private Term chain(Term matched) {
        var constructors = matched.sort().datatype().constructors();
        if (covered.cardinality() < constructors.size()) {
            throw new SortException("'match' has no case for '" + constructors.get(covered.nextClearBit(0)) + "'");
        }
        Term result = bodies.get(bodies.size() - 1);
        for (int i = bodies.size() - 2; i >= 0; i--) {
            result = Terms.ite(conditions.get(i), bodies.get(i), result);
        }
        return result;
    }
}

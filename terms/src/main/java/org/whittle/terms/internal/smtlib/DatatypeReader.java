package org.whittle.terms.internal.smtlib;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.whittle.terms.DatatypeDeclaration;
import org.whittle.terms.DatatypeGroup;
import org.whittle.terms.Sort;

/**
 * Reads {@code declare-datatype} and both forms of {@code declare-datatypes}. While a group is read, its members and
 * type parameters are uninterpreted sorts of the same names, which is how {@link DatatypeGroup} wants them.
 */
final class DatatypeReader {
    private static final int MOST_PARAMETERS = 1000;

    private final Lexer lexer;
    private final Environment environment;
    private final SortReader sorts;
    private final List<DatatypeDeclaration> declarations = new ArrayList<>();
    private final int mark;

    DatatypeReader(Lexer lexer) {
        this.lexer = lexer;
        this.environment = lexer.environment();
        this.sorts = new SortReader(lexer, environment);
        this.mark = environment.mark();
    }

    void readOne() {
        readBody(lexer.symbol("the name of a datatype"), -1);
        finish();
    }

    void readGroup() {
        lexer.open();
        if (lexer.peek() == Token.OPEN) {
            readStandardGroup();
        } else {
            readOlderGroup();
        }
        finish();
    }

    private void finish() {
        environment.undoTo(mark);
        environment.declareDatatypes(DatatypeGroup.of(declarations));
    }

    private void readStandardGroup() {
        List<Name> members = new ArrayList<>();
        List<Integer> arities = new ArrayList<>();
        while (!lexer.accept(Token.CLOSE)) {
            lexer.open();
            Name name = lexer.symbol("the name of a datatype");
            int arity = lexer.numeral("the number of type parameters", MOST_PARAMETERS);
            lexer.close();
            environment.shadowSort(name, new SortMeaning.Uninterpreted(name.text(), arity));
            members.add(name);
            arities.add(arity);
        }
        lexer.open();
        for (int i = 0; i < members.size(); i++) {
            readBody(members.get(i), arities.get(i));
        }
        lexer.close();
    }

    /** Reads {@code (constructor...)} or {@code (par (T...) (constructor...))}; an arity of -1 was not announced. */
    private void readBody(Name name, int announcedArity) {
        int outside = environment.mark();
        lexer.open();
        boolean parametric = lexer.acceptWord("par");
        String[] parameters = {};
        if (parametric) {
            lexer.open();
            parameters = readParameters();
            lexer.open();
        }
        if (announcedArity < 0) {
            environment.shadowSort(name, new SortMeaning.Uninterpreted(name.text(), parameters.length));
        } else if (announcedArity != parameters.length) {
            throw lexer.error("'" + name + "' was announced with " + announcedArity + " type parameters, not "
                    + parameters.length);
        }
        readConstructors(DatatypeDeclaration.named(name.text(), parameters));
        if (parametric) {
            lexer.close();
        }
        environment.undoTo(outside);
    }

    private String[] readParameters() {
        List<String> parameters = new ArrayList<>();
        while (!lexer.accept(Token.CLOSE)) {
            Name name = lexer.symbol("a type parameter");
            if (parameters.contains(name.text())) {
                throw lexer.error("type parameter '" + name + "' appears twice");
            }
            environment.shadowSort(name, new SortMeaning.Uninterpreted(name.text(), 0));
            parameters.add(name.text());
        }
        return parameters.toArray(new String[0]);
    }

    private void readOlderGroup() {
        String[] parameters = readParameters();
        Sort[] parameterSorts = new Sort[parameters.length];
        for (int i = 0; i < parameters.length; i++) {
            parameterSorts[i] = Sort.uninterpreted(parameters[i]);
        }
        Set<String> members = new HashSet<>();
        ForwardSorts forward = new ForwardSorts(parameterSorts, members);
        sorts.forward = forward;
        lexer.open();
        while (!lexer.accept(Token.CLOSE)) {
            lexer.open();
            String name = lexer.symbol("the name of a datatype").text();
            members.add(name);
            readConstructors(DatatypeDeclaration.named(name, parameters));
        }
        forward.checkAllDeclared(sorts);
    }

    private void readConstructors(DatatypeDeclaration empty) {
        DatatypeDeclaration declaration = empty;
        while (!lexer.accept(Token.CLOSE)) {
            boolean bracketed = lexer.accept(Token.OPEN);
            declaration = declaration.constructor(lexer.symbol("a constructor").text());
            while (bracketed && !lexer.accept(Token.CLOSE)) {
                lexer.open();
                declaration = declaration.field(lexer.symbol("a selector").text(), sorts.read());
                lexer.close();
            }
        }
        declarations.add(declaration);
    }
}

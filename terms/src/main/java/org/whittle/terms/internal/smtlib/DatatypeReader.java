package org.whittle.terms.internal.smtlib;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.DatatypeDeclaration;
import org.whittle.terms.DatatypeGroup;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.theory.SortKind;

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

    /** The type parameters of the datatype that is being read. */
    private final Set<Name> written = new HashSet<>();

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
        DatatypeGroup group = DatatypeGroup.of(declarations);
        environment.declareDatatypes(group);
        for (DatatypeDeclaration member : declarations) {
            if (member.parameters().isEmpty()) {
                noteFields(group.sort(member.name()));
            }
        }
    }

    private void noteFields(Sort datatype) {
        for (Sort field : SortKind.of(datatype).parts(datatype)) {
            environment.instances.note(field);
        }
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
        written.clear();
        lexer.open();
        boolean parametric = lexer.acceptWord("par");
        String[] parameters = {};
        if (parametric) {
            lexer.open();
            parameters = readParameters(name);
            lexer.open();
        }
        if (announcedArity < 0 && !written.contains(name)) {
            environment.shadowSort(name, new SortMeaning.Uninterpreted(name.text(), parameters.length));
        } else if (announcedArity >= 0 && announcedArity != parameters.length) {
            throw lexer.error("'" + name + "' was announced with " + announcedArity + " type parameters, not "
                    + parameters.length);
        }
        readConstructors(DatatypeDeclaration.named(name.text(), parameters));
        if (parametric) {
            lexer.close();
        }
        environment.undoTo(outside);
    }

    private String[] readParameters(@Nullable Name datatype) {
        List<String> parameters = new ArrayList<>();
        while (!lexer.accept(Token.CLOSE)) {
            Name name = lexer.symbol("a type parameter");
            if (!written.add(name)) {
                throw lexer.error("type parameter '" + name + "' appears twice");
            }
            // The sort that a parameter hides can still get into a field, through an abbreviation. A group tells the
            // two
            // apart by name only.
            Name inner = name;
            while (inner.sort != null || inner == datatype || parameters.contains(inner.text())) {
                inner = environment.names.find(inner + "!");
            }
            environment.shadowSort(name, new SortMeaning.Uninterpreted(inner.text(), 0));
            parameters.add(inner.text());
        }
        return parameters.toArray(new String[0]);
    }

    private void readOlderGroup() {
        String[] parameters = readParameters(null);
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
                declaration = declaration.field(lexer.symbol("a selector").text(), sorts.readTemplate());
                lexer.close();
            }
        }
        declarations.add(declaration);
    }
}

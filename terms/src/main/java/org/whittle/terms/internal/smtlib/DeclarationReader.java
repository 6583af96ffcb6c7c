package org.whittle.terms.internal.smtlib;

import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.whittle.terms.RecursiveFunction;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.Variable;

/** Reads the commands that declare or define something, from after their name to before their closing bracket. */
final class DeclarationReader {
    static final String[] COMMANDS = {
        "declare-const",
        "declare-fun",
        "declare-sort",
        "declare-sort-parameter",
        "declare-datatype",
        "declare-datatypes",
        "define-const",
        "define-fun",
        "define-fun-rec",
        "define-funs-rec",
        "define-sort"
    };

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Header(Name name, List<Name> parameters, Sort[] domain, Sort range) {}

    private final Lexer lexer;
    private final Environment environment;
    private final SortReader sorts;
    private final TermReader terms;

    DeclarationReader(Lexer lexer, SortReader sorts, TermReader terms) {
        this.lexer = lexer;
        this.environment = lexer.environment();
        this.sorts = sorts;
        this.terms = terms;
    }

    /** False, with nothing read, if the command is not one of {@link #COMMANDS}. */
    boolean read(String command) {
        switch (command) {
            case "declare-const" -> declareFunction(false);
            case "declare-fun" -> declareFunction(true);
            case "declare-sort" -> declareSort();
            case "declare-sort-parameter" -> declareSortParameter();
            case "declare-datatype" -> new DatatypeReader(lexer).readOne();
            case "declare-datatypes" -> new DatatypeReader(lexer).readGroup();
            case "define-const" -> defineFunction(header(false));
            case "define-fun" -> defineFunction(header(true));
            case "define-fun-rec" -> defineRecursive(List.of(header(true)));
            case "define-funs-rec" -> defineRecursiveGroup();
            case "define-sort" -> defineSort();
            default -> {
                return false;
            }
        }
        return true;
    }

    private void declareFunction(boolean withDomain) {
        Name name = lexer.symbol("a name");
        Sort[] domain = DefinedFunction.NO_PARAMETERS;
        if (withDomain) {
            lexer.open();
            domain = sorts.readUntilClose();
        }
        Sort range = sorts.read();
        if (isPolymorphic(domain, range)) {
            environment.define(name, new Polymorphic(name.text(), domain, range, null, environment));
        } else {
            environment.declare(name, symbol(name, domain, range));
        }
    }

    private boolean isPolymorphic(Sort[] domain, Sort range) {
        return environment.hasSortParameters && Array.of(domain).prepend(range).exists(Polymorphic::holdsParameter);
    }

    private void declareSortParameter() {
        Name name = lexer.symbol("a name");
        environment.hasSortParameters = true;
        environment.declareSort(name, new SortMeaning.Abbreviation(Polymorphic.parameter(name.text())), null);
    }

    private static Symbol symbol(Name name, Sort[] domain, Sort range) {
        return domain.length == 0
                ? Symbol.constant(name.text(), range)
                : Symbol.function(name.text(), Arrays.asList(domain), range);
    }

    private void declareSort() {
        Name name = lexer.symbol("a name");
        int arity = lexer.peek() == Token.CLOSE ? 0 : lexer.numeral("an arity", Integer.MAX_VALUE);
        environment.declareSort(
                name,
                new SortMeaning.Uninterpreted(name.text(), arity),
                arity == 0 ? Sort.uninterpreted(name.text()) : null);
    }

    private void defineSort() {
        Name name = lexer.symbol("a name");
        int outside = environment.mark();
        List<Sort> parameters = new ArrayList<>();
        lexer.open();
        while (!lexer.accept(Token.CLOSE)) {
            Name parameter = lexer.symbol("a sort parameter");
            // The second bar tells it from a declared parameter of the same name.
            Sort placeholder = Polymorphic.parameter("|" + parameter);
            if (parameters.contains(placeholder)) {
                throw lexer.error("sort parameter '" + parameter + "' appears twice");
            }
            parameters.add(placeholder);
            environment.shadowSort(parameter, new SortMeaning.Abbreviation(placeholder));
        }
        Sort body = sorts.readTemplate();
        environment.undoTo(outside);
        environment.instances.note(body);
        environment.declareSort(name, new SortMeaning.Abbreviation(body, parameters.toArray(new Sort[0])), null);
    }

    private Header header(boolean withParameters) {
        Name name = lexer.symbol("a name");
        List<Name> parameters = new ArrayList<>();
        List<Sort> domain = new ArrayList<>();
        if (withParameters) {
            lexer.open();
            while (!lexer.accept(Token.CLOSE)) {
                lexer.open();
                parameters.add(lexer.symbol("a parameter"));
                domain.add(sorts.read());
                lexer.close();
            }
        }
        return new Header(name, parameters, domain.toArray(DefinedFunction.NO_PARAMETERS), sorts.read());
    }

    private static Term[] variables(Header header) {
        Term[] variables = new Term[header.domain.length];
        for (int i = 0; i < variables.length; i++) {
            variables[i] = Variable.of(i, header.domain[i]);
        }
        return variables;
    }

    private void defineFunction(Header header) {
        Term body = body(header, variables(header));
        String name = header.name.text();
        environment.define(
                header.name,
                isPolymorphic(header.domain, header.range)
                        ? new Polymorphic(name, header.domain, header.range, body, environment)
                        : new DefinedFunction(name, header.domain, body, environment));
    }

    private Term body(Header header, Term[] parameters) {
        try {
            for (int i = 0; i < parameters.length; i++) {
                terms.locals.add(header.parameters.get(i), parameters[i]);
            }
            terms.locals.activateLastOfEach(0);
            return Terms.convert(terms.read(), header.range);
        } finally {
            terms.locals.dropTo(0);
        }
    }

    private void defineRecursiveGroup() {
        List<Header> headers = new ArrayList<>();
        lexer.open();
        do {
            lexer.open();
            headers.add(header(true));
            lexer.close();
        } while (!lexer.accept(Token.CLOSE));
        lexer.open();
        defineRecursive(headers);
        lexer.close();
    }

    private void defineRecursive(List<Header> headers) {
        int outside = environment.mark();
        List<Symbol> signatures = new ArrayList<>();
        for (Header header : headers) {

            Symbol signature = symbol(header.name, header.domain, header.range);
            signatures.add(signature);
            environment.declare(header.name, signature);
        }
        List<Seq<Term>> parameters = new ArrayList<>();
        List<Term> bodies = new ArrayList<>();
        for (Header header : headers) {
            Term[] constants = new Term[header.domain.length];
            for (int i = 0; i < constants.length; i++) {
                constants[i] = Symbol.witness("parameter", i, header.domain[i]).apply();
            }
            parameters.add(Array.of(constants));
            bodies.add(body(header, constants));
        }
        environment.undoTo(outside);
        if (environment.hasSortParameters) {
            requireSameParameters(signatures, bodies);
        }
        Seq<RecursiveFunction> functions =
                RecursiveFunction.defineAll(Array.ofAll(signatures), Array.ofAll(parameters), Array.ofAll(bodies));
        for (int i = 0; i < headers.size(); i++) {
            Header header = headers.get(i);
            if (isPolymorphic(header.domain, header.range)) {
                Term call = functions.get(i).apply(variables(header));
                environment.define(
                        header.name,
                        new Polymorphic(header.name.text(), header.domain, header.range, call, environment));
            } else {
                environment.declare(header.name, functions.get(i));
            }
        }
    }

    /** A use of any one function must fill in the whole group. */
    private static void requireSameParameters(List<Symbol> signatures, List<Term> bodies) {
        Set<Sort> all = new HashSet<>();
        signatures.forEach(signature -> all.addAll(Polymorphic.parametersOf(signature)));
        bodies.forEach(body -> all.addAll(Polymorphic.parametersIn(body)));
        for (Symbol signature : signatures) {
            if (!Polymorphic.parametersOf(signature).equals(all)) {
                throw new SortException("the sorts of '" + signature.symbolName()
                        + "' must hold every sort parameter of its recursive definition");
            }
        }
    }
}

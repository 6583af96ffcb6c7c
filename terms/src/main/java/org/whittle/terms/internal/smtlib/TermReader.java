package org.whittle.terms.internal.smtlib;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Rational;
import org.whittle.terms.SortException;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Numerals;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.BuiltIns;
import org.whittle.terms.smtlib.SmtLibException;

/**
 * Builds terms straight from tokens, without recursion. Each open bracket is a {@link Form} on a linked stack, and
 * each finished term is handed to the innermost one. In {@code (f (g a) b)}, {@code a} completes {@code (g a)}, which
 * goes to the form for {@code f}; that one keeps it among the operands and waits for {@code b}.
 */
public final class TermReader {
    private final Lexer lexer;
    private final Environment environment;
    private final SortReader sorts;
    private final IdentifierReader identifiers;
    final Locals locals = new Locals();

    private Term[] operands = new Term[64];
    private int operandCount;
    private @Nullable Form innermost;
    private @Nullable String label;

    // Where a sort error is reported.
    private int line;
    private int column;

    TermReader(Lexer lexer, SortReader sorts) {
        this.lexer = lexer;
        this.environment = lexer.environment();
        this.sorts = sorts;
        this.identifiers = new IdentifierReader(lexer, sorts, locals);
    }

    /** Reads a text that is one term, and leaves the environment as it was. */
    public static Term readAll(String text, Environment environment) {
        Lexer lexer = Lexer.of(text, environment);
        int mark = environment.mark();
        try {
            Term term = new TermReader(lexer, new SortReader(lexer, environment)).read();
            lexer.expectEnd();
            return term;
        } finally {
            environment.undoTo(mark);
        }
    }

    /** The {@code :named} label of the whole of the last term. */
    @Nullable
    String label() {
        return label;
    }

    /** Reads one term, and then drops all local names, also the parameters that the caller bound. */
    Term read() {
        label = null;
        try {
            Term term;
            do {
                term = step();
            } while (term == null);
            return term;
        } catch (SortException misfit) {
            throw new SmtLibException(line, column, String.valueOf(misfit.getMessage()));
        } finally {
            innermost = null;
            operandCount = 0;
            locals.dropTo(0);
            locals.depth = 0;
        }
    }

    /** Reads an atom or the start of a form, and closes the forms that this completes. Null while any is open. */
    private @Nullable Term step() {
        environment.limit.step();
        Token token = innermost instanceof AttributeForm ? annotated() : lexer.peek();
        line = lexer.line();
        column = lexer.column();
        Term term = token == Token.OPEN ? begin() : token == Token.SYMBOL ? constant() : literal(token);
        for (Form form = innermost; term != null && form != null; form = innermost) {
            environment.limit.step();
            line = form.line;
            column = form.column;
            term = form.take(term);
            if (term != null) {
                innermost = form.outer;
            }
        }
        return term;
    }

    /** In {@code (! p:named a)} the colon starts an attribute, unless the whole word is a known name. */
    private Token annotated() {
        Token token = lexer.peek();
        boolean isKnown = token == Token.SYMBOL && (lexer.name().declared != null || lexer.name().local != null);
        if (!isKnown && (token == Token.SYMBOL || token == Token.MALFORMED)) {
            lexer.splitAtColon();
        }
        return lexer.peek();
    }

    private Term constant() {
        Name name = lexer.name();
        boolean isQuoted = lexer.isQuoted();
        lexer.advance();
        Term known = locals.valueOf(name);
        if (known == null && name.declared == null) {
            known = isQuoted ? null : Literals.negativeNumber(name, environment.numerals);
            if (known == null
                    && environment.function(name) instanceof BuiltInFunction builtIn
                    && builtIn.needsArguments()) {
                throw lexer.error("'" + name + "' needs arguments");
            }
        }
        return known != null ? known : identifiers.function(name).apply(Meaning.NO_ARGUMENTS, null);
    }

    private Term literal(Token token) {
        long small = token == Token.NUMERAL ? lexer.smallNumeral() : -1;
        Term term;
        if (small >= 0) {
            term = Terms.number(Rational.of(small), environment.numerals);
        } else if (token == Token.NUMERAL) {
            term = Terms.number(Numerals.decimal(lexer.written()), environment.numerals);
        } else if (token == Token.DECIMAL
                || token == Token.HEXADECIMAL
                || token == Token.BINARY
                || token == Token.STRING) {
            term = BuiltIns.literal(lexer.written());
        } else {
            throw lexer.unexpected("a term");
        }
        lexer.advance();
        return term;
    }

    /** Reads a bracket and its head. Returns the term if that is all of it, and otherwise opens a form. */
    private @Nullable Term begin() {
        lexer.advance();
        if (lexer.accept(Token.OPEN)) {
            return beginApplication(identifiers.compound());
        }
        if (lexer.peek() != Token.SYMBOL) {
            throw lexer.unexpected("a function");
        }
        Name head = lexer.name();
        boolean mayBeReserved = head.builtIn == null && !lexer.isQuoted();
        lexer.advance();
        return mayBeReserved ? beginReserved(head) : beginApplication(identifiers.function(head));
    }

    private @Nullable Term beginReserved(Name head) {
        // Older scripts use the two youngest reserved words as names.
        boolean free = head.declared == null && head.local == null;
        return switch (head.text()) {
            case "_" -> identifiers.indexed().apply(Meaning.NO_ARGUMENTS, null);
            case "as" -> identifiers.ascribed().apply(Meaning.NO_ARGUMENTS, null);
            case "let" -> open(new Let());
            case "!" -> open(new AttributeForm(this, lexer));
            case "forall" -> open(new QuantifierForm(CoreOp.FORALL, lexer, sorts, locals));
            case "exists" -> open(new QuantifierForm(CoreOp.EXISTS, lexer, sorts, locals));
            case "lambda" ->
                free
                        ? open(new QuantifierForm(BuiltIns.binder(head.text()), lexer, sorts, locals))
                        : beginApplication(identifiers.function(head));
            case "match" -> free ? open(new MatchForm(lexer, locals)) : beginApplication(identifiers.function(head));
            default -> beginApplication(identifiers.function(head));
        };
    }

    private @Nullable Term beginApplication(Meaning head) {
        if (lexer.accept(Token.CLOSE)) {
            return head.apply(Meaning.NO_ARGUMENTS, null);
        }
        Term parameter = head instanceof Abbreviated abbreviated ? abbreviated.parameter() : null;
        return open(parameter == null ? new Call(head) : new CallWithParameter(head, parameter));
    }

    /** Always null: there is no term yet. */
    private @Nullable Term open(Form form) {
        form.outer = innermost;
        form.line = line;
        form.column = column;
        innermost = form;
        return null;
    }

    private final class Call extends Form {
        private final Meaning head;
        private final int first = operandCount;

        Call(Meaning head) {
            this.head = head;
        }

        @Override
        @Nullable
        Term take(Term argument) {
            if (operandCount == operands.length) {
                operands = Arrays.copyOf(operands, 2 * operandCount);
            }
            operands[operandCount++] = argument;
            if (!lexer.accept(Token.CLOSE)) {
                return null;
            }
            // Arrays.copyOfRange is reflective, and slow until the last compiler has seen it.
            Term[] arguments = new Term[operandCount - first];
            System.arraycopy(operands, first, arguments, 0, arguments.length);
            operandCount = first;
            return head.apply(arguments, null);
        }
    }

    private final class CallWithParameter extends Form {
        private final int outside = locals.size();
        private final Call call;

        CallWithParameter(Meaning head, Term parameter) {
            call = new Call(head);
            locals.add(environment.names.find(parameter.operator().symbolName()), parameter);
            locals.activate(outside);
        }

        @Override
        @Nullable
        Term take(Term argument) {
            Term whole = call.take(argument);
            if (whole != null) {
                locals.dropTo(outside);
            }
            return whole;
        }
    }

    private final class Let extends Form {
        private final int outside = locals.size();

        /** The name whose value is being read; null in the body. */
        private @Nullable Name pending;

        Let() {
            lexer.open();
            nextBinding();
        }

        @Override
        boolean standsForItsPart() {
            return pending == null;
        }

        private void nextBinding() {
            if (lexer.accept(Token.CLOSE)) {
                pending = null;
                locals.activate(outside);
            } else {
                lexer.open();
                pending = lexer.symbol("a name to bind");
            }
        }

        @Override
        @Nullable
        Term take(Term subterm) {
            lexer.close();
            if (pending == null) {
                locals.dropTo(outside);
                return subterm;
            }
            locals.add(pending, subterm);
            nextBinding();
            return null;
        }
    }

    /** Gives a term a {@code :named} label. */
    void name(Name name, Term term, boolean isWhole) {
        if (term.looseVariables() > 0) {
            throw lexer.error("'" + name + "' cannot name a term that holds a bound variable");
        }
        environment.label(name, term);
        if (isWhole && label == null) {
            label = name.text();
        }
    }

    /** If a function that needs arguments comes next, opens its application, whose bracket has been read. */
    boolean beginsBareApplication() {
        Name head = lexer.peek() == Token.SYMBOL && lexer.name().local == null ? lexer.name() : null;
        Meaning meaning = head == null ? null : environment.function(head);
        boolean needsArguments = meaning instanceof BuiltInFunction builtIn
                ? builtIn.needsArguments()
                : meaning instanceof Meaning.Plain plain
                        && plain.operator instanceof Symbol symbol
                        && symbol.arity() > 0;
        if (meaning != null && needsArguments) {
            lexer.advance();
            open(new Call(meaning));
        }
        return needsArguments;
    }
}

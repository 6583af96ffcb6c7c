package org.whittle.rewriter.internal.patterns;

import io.vavr.collection.IndexedSeq;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.smtlib.SExpression;
import org.whittle.terms.smtlib.SmtLibException;

/**
 * A {@code define-fun} of a rule file. One with parameters or computed indices has no one body, so its text is read
 * again at each use. A parameter gets its value from the sorts of the arguments, or from a sort given with {@code as},
 * or else from the caller's parameter of the same name.
 */
final class Helper {
    /** Each level takes some frames of the stack. */
    private static final int DEEPEST_NEST = 100;

    private final String name;
    private final List<SExpression> arguments;
    private final SExpression resultSort;
    private final SExpression body;
    private final Preamble preamble;
    private final Wording wording;
    private final boolean isReadAtEachUse;
    private final int depth;

    /** The command {@link #isWellShaped}. */
    Helper(SExpression command, Preamble preamble, boolean isReadAtEachUse) {
        this.name = command.items().get(1).text();
        this.arguments = command.items().get(2).items().asJava();
        this.resultSort = command.items().get(3);
        this.body = command.items().get(4);
        this.preamble = preamble;
        this.wording = new Wording(arguments, List.of(resultSort, body));
        this.isReadAtEachUse = isReadAtEachUse;
        int deepest = 0;
        for (Helper used : preamble.helpersIn(wording)) {
            deepest = Math.max(deepest, used.depth);
        }
        this.depth = isReadAtEachUse ? deepest + 1 : 0;
        if (depth > DEEPEST_NEST) {
            throw command.error("helpers with parameters use each other at most " + DEEPEST_NEST + " deep");
        }
    }

    static boolean isWellShaped(SExpression command) {
        IndexedSeq<SExpression> parts = command.items();
        return parts.size() == 5
                && Wording.headOf(command).equals("define-fun")
                && parts.get(1).isSymbol()
                && parts.get(2).isList()
                && parts.get(2).items().forAll(Helper::isArgument);
    }

    private static boolean isArgument(SExpression argument) {
        return argument.items().size() == 2 && argument.items().get(0).isSymbol();
    }

    String name() {
        return name;
    }

    Wording wording() {
        return wording;
    }

    boolean isReadAtEachUse() {
        return isReadAtEachUse;
    }

    /** Whether the text holds something that SMT-LIB does not have. */
    boolean isBeyondSmtLib() {
        return depth > 1
                || !wording.sortParameters().isEmpty()
                || !wording.numberParameters().isEmpty()
                || wording.hasComputedIndex();
    }

    /** Throws {@link SmtLibException} unless the definition is well-sorted at some values and literals. */
    void check() {
        if (arguments.stream().map(Wording::headOf).distinct().count() < arguments.size()) {
            throw arguments.get(0).error("two arguments of '" + name + "' have one name");
        }
        Samples.search(preamble.wordingsUnder(wording), (values, literals) -> {
            Source source = new Expansions(new ComputedIndices(literals)).open(preamble, wording, values);
            for (SExpression argument : arguments) {
                String argumentName = Wording.headOf(argument);
                Term constant = Terms.constant(
                        argumentName, source.sort(argument.items().get(1)));
                source.environment().nameTerm(argumentName, constant);
            }
            return source.term(body, source.sort(resultSort), "body");
        });
    }

    ParameterValues valuesFor(Term[] actual, @Nullable Sort ascribed, ParameterValues ofCaller) {
        if (actual.length != arguments.size()) {
            String noun = arguments.size() == 1 ? " argument" : " arguments";
            throw new SortException("'" + name + "' takes " + arguments.size() + noun + ", not " + actual.length);
        }
        ParameterValues values = new ParameterValues();
        for (int i = 0; i < actual.length; i++) {
            wording.infer(arguments.get(i).items().get(1), actual[i].sort(), values);
        }
        if (ascribed != null) {
            wording.infer(resultSort, ascribed, values);
        }
        values.offerAll(ofCaller);
        return values;
    }

    /** Throws {@link SortException}, so that the reader reports the place of the use. */
    Term expand(Term[] actual, ParameterValues values, Expansions expansions) {
        try {
            Source source = expansions.open(preamble, wording, values);
            for (int i = 0; i < actual.length; i++) {
                Sort declared = source.sort(arguments.get(i).items().get(1));
                if (!Source.fits(actual[i], declared)) {
                    throw new SortException("argument " + (i + 1) + " of '" + name + "' must be " + declared + ", not "
                            + actual[i].sort());
                }
                source.environment().nameTerm(Wording.headOf(arguments.get(i)), Terms.convert(actual[i], declared));
            }
            return source.term(body, source.sort(resultSort), "body");
        } catch (SmtLibException misfit) {
            throw new SortException("in '" + name + "', " + misfit.getMessage());
        }
    }
}

package org.whittle.terms.internal.smtlib;

import io.vavr.collection.Array;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Operator;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.printing.Naming;
import org.whittle.terms.internal.printing.SortPrinter;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.smtlib.SmtLibException;

/**
 * Reads another solver's terms of one sort with the ordinary reader, so that a theory needs no code for it. The names
 * that a {@code SessionWriter} gave to sorts and constructors stand for the originals.
 */
public final class ReplyReader {
    private final Environment environment = new Environment();
    private final Sort expected;
    private final Naming names;
    private final SortPrinter printer;
    private final Set<Sort> known = new HashSet<>();
    private final List<Sort> uninterpreted = new ArrayList<>();

    public ReplyReader(Sort expected, Naming names, SortPrinter printer) {
        this.expected = expected;
        this.names = names;
        this.printer = printer;
        List<Sort> waiting = new ArrayList<>(List.of(expected));
        for (int i = 0; i < waiting.size(); i++) {
            Sort sort = waiting.get(i);
            if (known.add(sort)) {
                learn(sort);
                waiting.addAll(SortKind.of(sort).parts(sort));
                waiting.addAll(sort.arguments().asJava());
            }
        }
    }

    private void learn(Sort sort) {
        if (!SortKind.of(sort).isDeclared()) {
            return;
        }
        if (sort.isUninterpreted()) {
            uninterpreted.add(sort);
        }
        environment.shadowSort(
                nameOf(printer.name(sort)), new SortMeaning(sort.arguments().size()) {
                    @Override
                    Sort instance(Sort[] arguments) {
                        return sort.withArguments(Array.of(arguments));
                    }
                });
        for (Operator maker : SortKind.of(sort).declaredMakers(sort)) {
            define(nameOf(names.of(maker)), maker);
        }
    }

    private Name nameOf(String printed) {
        return environment.names.find(printed.replace("|", ""));
    }

    /** One name can serve several instances of a sort, which the arguments or an {@code as} tell apart. */
    private void define(Name name, Operator operator) {
        environment.define(name, new Meaning() {
            @Override
            Term apply(Term[] arguments, @Nullable Sort ascribed) {
                return operator.apply(arguments);
            }

            @Override
            boolean mayShareNameWith(Meaning earlier) {
                return true;
            }
        });
    }

    /** The sorts whose elements can occur. Each solver makes up its own names for them. */
    public List<Sort> uninterpretedSorts() {
        return uninterpreted;
    }

    /** The sort as the other solver knows it, without bars. */
    public String text(Sort sort) {
        return printer.text(sort).replace("|", "");
    }

    /**
     * The term, in which these further names stand for these constants.
     *
     * @throws IllegalArgumentException if the text is no term of the sort
     */
    public Term read(String text, Map<String, Set<Operator>> constants) {
        int mark = environment.mark();
        try {
            constants.forEach((name, meanings) -> meanings.forEach(meaning -> define(nameOf(name), meaning)));
            return Terms.convert(TermReader.readAll(text, environment), expected);
        } catch (SmtLibException unreadable) {
            throw new IllegalArgumentException(unreadable);
        } finally {
            environment.undoTo(mark);
        }
    }
}

package org.whittle.testkit.internal.mining;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.whittle.rewriter.internal.patterns.ParameterValues;
import org.whittle.rewriter.internal.patterns.Schema;
import org.whittle.rewriter.internal.patterns.TextSchema;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Suggestions;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.smtlib.SExpression;
import org.whittle.terms.smtlib.SmtLibException;
import org.whittle.testkit.internal.generation.Production;
import org.whittle.testkit.internal.generation.TheoryGenerator;
import org.whittle.testkit.internal.generation.TheoryGenerator.MiningDomain;
import org.whittle.testkit.internal.generation.TheoryGenerators;

/** The leaves and operators that terms are enumerated over. An associative operator takes two arguments. */
public final class Grammar {
    private static final String NAMES = "abcdef";

    /** Terms are enumerated at this width and element sort; each rule is then proved at all the usual ones. */
    private static final int WIDTH = 8;

    private static final Sort ELEMENT = Sort.INT;

    private final MiningDomain domain;
    private final List<Term> variables = new ArrayList<>();
    private final Set<Term> literals = new LinkedHashSet<>();
    private final Set<Production> productions = new LinkedHashSet<>();

    /** The operators and literals are SMT-LIB text, with spaces between them. */
    public Grammar(MiningDomain domain, String operators, int variableCount) {
        if (variableCount < 1 || variableCount > NAMES.length()) {
            throw new IllegalArgumentException("the number of variables must be from 1 to " + NAMES.length());
        }
        this.domain = domain;
        for (int i = 0; i < variableCount; i++) {
            variables.add(Terms.constant(NAMES.substring(i, i + 1), read("x").sort()));
        }
        SExpression.parse("(" + operators + ")").items().forEach(this::add);
    }

    /** The domains of all theories. */
    public static List<MiningDomain> domains() {
        return TheoryGenerators.collect(TheoryGenerator::miningDomains);
    }

    public static MiningDomain domainNamed(String name) {
        List<String> names = domains().stream().map(MiningDomain::name).toList();
        if (names.contains(name)) {
            return domains().get(names.indexOf(name));
        }
        String hint = Suggestions.didYouMean(name, names);
        throw new IllegalArgumentException(
                "unknown theory '" + name + "'" + (hint.isEmpty() ? "; there are " + String.join(", ", names) : hint));
    }

    /** Whether the sort is of the variables' kind but is not theirs, as that of a slice is. */
    boolean isVariantSort(Sort sort) {
        Sort own = variables.get(0).sort();
        return sort != own
                && SortKind.of(sort) == SortKind.of(own)
                && SortKind.of(own).indexCount() > 0;
    }

    private Term read(String text) {
        SExpression declared = SExpression.parse("((x " + domain.sort() + ") (p Bool) (i Int))");
        Schema schema = new TextSchema("", declared, SExpression.parse(text), null, null);
        ParameterValues values = new ParameterValues();
        schema.sortParameters().forEach(name -> values.offer(name, ELEMENT));
        schema.numberParameters().forEach(name -> values.offer(name, WIDTH));
        return schema.at(values).pattern();
    }

    /** Integers are arguments only of an operator that needs them, as {@code str.at} does. */
    private void add(SExpression word) {
        if (!addOver(word, Vector.of("x", "p")) && !addOver(word, Vector.of("x", "p", "i"))) {
            throw new IllegalArgumentException("'" + word + "' is not an operator or literal over " + domain.name());
        }
    }

    private boolean addOver(SExpression word, Seq<String> leaves) {
        boolean isUsable = false;
        Seq<Seq<String>> lists = Vector.of(Vector.<String>empty());
        for (int arity = 0; arity <= 2 || (arity == 3 && !isUsable); arity++) {
            for (Seq<String> arguments : lists) {
                isUsable |=
                        tryToAdd(arity == 0 ? word.toString() : arguments.mkString("(" + word + " ", " ", ")"), arity);
            }
            lists = lists.flatMap(list -> leaves.map(list::append));
        }
        return isUsable;
    }

    private boolean tryToAdd(String text, int arity) {
        Term term;
        try {
            term = read(text);
        } catch (SmtLibException illSorted) {
            return false;
        }
        if (arity == 0) {
            if (term.freeSymbols().isEmpty()) {
                literals.add(term);
            }
            return literals.contains(term);
        }
        boolean isAsWritten = term.arity() == arity && term.height() == 1;
        if (isAsWritten) {
            productions.add(new Production(
                    term.operator(), term.arguments().map(Term::sort).toJavaList(), term.sort()));
        }
        return isAsWritten;
    }

    MiningDomain domain() {
        return domain;
    }

    List<Term> variables() {
        return variables;
    }

    Set<Term> literals() {
        return literals;
    }

    Set<Production> productions() {
        return productions;
    }
}

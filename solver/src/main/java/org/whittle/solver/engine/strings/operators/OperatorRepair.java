package org.whittle.solver.engine.strings.operators;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.whittle.rewriter.Rewriter;
import org.whittle.solver.engine.strings.cells.CellPaths;
import org.whittle.solver.engine.strings.equations.NormalForms;
import org.whittle.solver.engine.strings.membership.OpenExpressions;
import org.whittle.solver.engine.strings.words.Offset;
import org.whittle.solver.engine.strings.words.Premises;
import org.whittle.solver.engine.strings.words.StringInferences;
import org.whittle.solver.engine.strings.words.WordClass;
import org.whittle.solver.engine.strings.words.WordClasses;
import org.whittle.solver.engine.strings.words.WordLemmas;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Strings;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.internal.strings.WordSearch;
import org.whittle.terms.internal.strings.WordTerms;
import org.whittle.terms.internal.strings.WordValues;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.model.StringValue;
import org.whittle.terms.model.Value;

/** Adds the lemmas for an application that the model breaks. */
public final class OperatorRepair {
    /** Left to itself, arithmetic puts all the parts of a word in one place, and each pair needs lemmas to part them. */
    private static final int MANY_PARTS = 5;

    private final TheoryContext context;
    private final WordClasses classes;
    private final CellPaths paths;
    private final WordLemmas lemmas;
    private final OpenExpressions open;
    private final NumberConversions conversions;
    private final Reductions reductions;
    private final StrayOccurrences occurrences;

    /** By word, the true containments that have just been reduced. */
    private final Map<WordClass, List<Term>> containments = new LinkedHashMap<>();

    public OperatorRepair(
            TheoryContext context,
            WordClasses classes,
            CellPaths paths,
            WordLemmas lemmas,
            OpenExpressions open,
            NumberConversions conversions) {
        this.context = context;
        this.classes = classes;
        this.paths = paths;
        this.lemmas = lemmas;
        this.open = open;
        this.conversions = conversions;
        this.reductions = new Reductions(lemmas);
        this.occurrences = new StrayOccurrences(classes, paths, lemmas);
    }

    public void repair(List<OperatorCheck.Breach> breaches) {
        if (new WordOrder(classes).refuteCycle(lemmas)) {
            return;
        }
        for (int i = 0; i < breaches.size() && !context.budget().isExhausted(); i++) {
            repair(breaches.get(i));
        }
        for (List<Term> atoms : containments.values()) {
            if (atoms.size() >= MANY_PARTS) {
                lemmas.suggest(reductions.oneAfterAnother(atoms));
            }
        }
        containments.clear();
    }

    private void repair(OperatorCheck.Breach breach) {
        int node = breach.node();
        Term term = classes.term(node);
        Value actual = breach.actual();
        if (actual == null || simplify(node)) {
            return;
        }
        if (CharacterMaps.isMap(term)) {
            new CharacterMaps(classes, paths, lemmas)
                    .refine(node, (StringValue) breach.claimed(), (StringValue) actual);
            return;
        }
        List<Value> arguments = breach.arguments();
        switch ((StringOp) term.family()) {
            case PREFIX, SUFFIX, CONTAINS -> containment(node, arguments);
            case INDEX_OF, LAST_INDEX_OF, INDEX_OF_REGEX ->
                search(node, integer(actual).intValue());
            case REPLACE, REPLACE_ALL, REPLACE_REGEX, REPLACE_REGEX_ALL -> replacement(term);
            case LESS, LESS_EQUAL -> lemmas.state(StringInferences.REDUCTION, reductions.order(term));
            case TO_INT ->
                conversions.toNumber(term, classes.integer(term), integer(actual), WordValues.length(arguments.get(0)));
            case FROM_INT -> conversions.fromNumber(term, integer(arguments.get(0)), classes.of(node).length);
            case IN_REGEX -> open.unfold(node);
            default -> {} // The cells make the others right, unless an element's own theory is still at work.
        }
    }

    private static BigInteger integer(Value number) {
        return ((NumberValue) number).integer();
    }

    /** Rewrites the application over the normal forms of its words. Returns whether that gave a value, and a lemma. */
    private boolean simplify(int node) {
        Term term = classes.term(node);
        Premises premises = new Premises();
        Term[] arguments = term.argumentArray();
        for (int i = 0; i < arguments.length; i++) {
            if (WordTerms.isWord(arguments[i].sort())) {
                arguments[i] = new NormalForms(classes).termOf(classes.argument(node, i), premises);
            }
        }
        Term simpler = Rewriter.standard().run(context.budget()).rewrite(term.withArguments(arguments));
        return simpler.isValue()
                && (simpler.sort().isBool()
                        ? lemmas.clause(
                                StringInferences.IN_CONTEXT, premises, simpler == Terms.TRUE ? term : Terms.not(term))
                        : lemmas.equate(StringInferences.IN_CONTEXT, premises, term, simpler));
    }

    private void containment(int atom, List<Value> arguments) {
        Term term = classes.term(atom);
        if (classes.holds(atom)) {
            lemmas.implies(StringInferences.REDUCTION, classes.asAssigned(atom), reductions.occurrence(term));
            if (term.is(StringOp.CONTAINS)) {
                containments
                        .computeIfAbsent(classes.of(classes.argument(atom, 0)), word -> new ArrayList<>())
                        .add(term);
            }
        } else if (term.is(StringOp.CONTAINS)) {
            int[][] letters = WordValues.letters(arguments.get(0), arguments.get(1));
            occurrences.forbid(atom, new WordSearch(letters[1]).firstIn(letters[0], 0));
        } else {
            int slack = WordValues.length(arguments.get(1)) - WordValues.length(arguments.get(0));
            occurrences.forbid(atom, term.is(StringOp.PREFIX) ? 0 : slack);
        }
    }

    private void search(int node, int actual) {
        Term term = classes.term(node);
        long claimed = classes.number(term);
        if (claimed >= 0) {
            Premises succeeds = new Premises().atMost(Offset.ZERO, Offset.of(term));
            lemmas.implies(StringInferences.REDUCTION, succeeds, reductions.found(term));
        }
        boolean isMissed = actual >= 0 && (claimed < 0 || term.is(StringOp.LAST_INDEX_OF) == (actual > claimed));
        if (isMissed && !term.is(StringOp.INDEX_OF_REGEX)) {
            occurrences.forbid(node, actual);
        } else if (isMissed && claimed < 0) {
            Premises fails = new Premises().below(Offset.of(term), Offset.ZERO);
            lemmas.implies(StringInferences.REDUCTION, fails, Reductions.noMatch(term));
        } else if (isMissed) {
            Term position = paths.name(classes.argument(node, 0), actual, classes.argument(node, 0))
                    .term();
            Term isEarlier = Terms.and(Terms.le(term.argument(2), position), Terms.lt(position, term));
            lemmas.state(
                    StringInferences.INSTANCE,
                    Terms.not(
                            Terms.and(isEarlier, Reductions.matchesAt(term.argument(0), position, term.argument(1)))));
        }
    }

    private void replacement(Term result) {
        lemmas.state(StringInferences.REDUCTION, reductions.replacement(result));
        Term pattern = result.argument(1);
        if (result.is(StringOp.REPLACE_ALL) && CharacterMaps.character(pattern) >= 0) {
            // No number of unfoldings shows this.
            Term comesBack = Strings.contains(result.argument(2), pattern);
            lemmas.state(StringInferences.REDUCTION, Terms.implies(Strings.contains(result, pattern), comesBack));
        }
    }
}

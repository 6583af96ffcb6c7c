package org.whittle.solver.engine.strings;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.strings.cells.CellGraph;
import org.whittle.solver.engine.strings.cells.CellPaths;
import org.whittle.solver.engine.strings.cells.WordContents;
import org.whittle.solver.engine.strings.membership.OpenExpressions;
import org.whittle.solver.engine.strings.operators.NumberConversions;
import org.whittle.solver.engine.strings.operators.OperatorCheck;
import org.whittle.solver.engine.strings.operators.OperatorRepair;
import org.whittle.solver.engine.strings.words.Differences;
import org.whittle.solver.engine.strings.words.Expressions;
import org.whittle.solver.engine.strings.words.WordClass;
import org.whittle.solver.engine.strings.words.WordClasses;
import org.whittle.solver.engine.strings.words.WordLemmas;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.regex.CharSet;
import org.whittle.terms.model.RegexValue;
import org.whittle.terms.model.Value;

/** The words of a candidate whose cells and languages agree, and the last check of them. */
final class WordModel {
    private final TheoryContext context;
    private final WordClasses classes;
    private final CellGraph cells;
    private final WordLemmas lemmas;
    private final Expressions expressions;
    private final WordContents contents;
    private final OpenExpressions open;

    WordModel(
            TheoryContext context,
            WordClasses classes,
            CellGraph cells,
            @Nullable CharSet[] allowed,
            WordLemmas lemmas,
            Expressions expressions) {
        this.context = context;
        this.classes = classes;
        this.cells = cells;
        this.lemmas = lemmas;
        this.expressions = expressions;
        this.contents = new WordContents(cells, allowed, needsVariety(classes));
        this.open = new OpenExpressions(classes, contents, lemmas, expressions);
    }

    /** Whether anything could be broken by two free cells with one character. If not, the model is easier to read. */
    private static boolean needsVariety(WordClasses classes) {
        for (int i = 0; i < classes.applications.size(); i++) {
            Term term = classes.term(classes.applications.get(i));
            if (term.arity() > 1
                    && term.argument(1).sort().isString()
                    && !term.argument(1).isValue()) {
                return true;
            }
        }
        Set<Long> lengths = new HashSet<>();
        for (WordClass word : classes.all) {
            if (word.literal() == null && !lengths.add(word.length) && word.length > 0) {
                return true;
            }
        }
        return false;
    }

    void parts(int root, IntList into) {
        WordClass word = classes.find(root);
        if (word != null) {
            contents.elements(word, into);
        }
    }

    /** Null for a class that is not relevant. */
    @Nullable
    Value valueOf(int root, IntFunction<Value> valueOfElement) {
        WordClass word = classes.find(root);
        if (word != null) {
            return contents.value(word, valueOfElement);
        }
        for (int i = 0; i < classes.expressions.size(); i++) {
            if (classes.root(classes.expressions.get(i)) == root) {
                return RegexValue.of(open.valueOf(classes.term(classes.expressions.get(i))));
            }
        }
        return null;
    }

    boolean separate(Term left, Term right) {
        return left.sort().isRegex()
                ? OpenExpressions.separate(left, right, lemmas)
                : Differences.separate(left, right, lemmas);
    }

    /** Whether everything evaluates as the assignment says. If not, adds what lemmas there are against that. */
    boolean check(NumberConversions conversions, InputCheck inputs, boolean repairAll) {
        OperatorCheck check = new OperatorCheck(context, classes, contents, open, expressions);
        List<OperatorCheck.Breach> breaches = check.breaches();
        List<Term> differences = check.brokenDifferences();
        if (breaches.isEmpty() && differences.isEmpty()) {
            return open.checkClasses();
        }
        TermSet failing = inputs.failingParts();
        if (failing != null && failing.isEmpty()) {
            return true;
        }
        OperatorRepair repair = new OperatorRepair(context, classes, new CellPaths(cells), lemmas, open, conversions);
        long before = lemmas.count();
        List<OperatorCheck.Breach> urgent = new ArrayList<>();
        for (OperatorCheck.Breach breach : breaches) {
            if (repairAll || failing == null || failing.contains(classes.term(breach.node()))) {
                urgent.add(breach);
            }
        }
        repair.repair(urgent);
        for (Term equation : differences) {
            separate(equation.argument(0), equation.argument(1));
        }
        if (lemmas.count() == before && urgent.size() < breaches.size()) {
            repair.repair(breaches);
        }
        open.checkClasses();
        return false;
    }
}

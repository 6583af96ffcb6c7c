package org.whittle.solver.engine.strings.membership;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.whittle.solver.engine.strings.cells.CellGraph;
import org.whittle.solver.engine.strings.cells.WordContents;
import org.whittle.solver.engine.strings.equations.NormalForms;
import org.whittle.solver.engine.strings.equations.WordEquations;
import org.whittle.solver.engine.strings.words.Expressions;
import org.whittle.solver.engine.strings.words.Offset;
import org.whittle.solver.engine.strings.words.Premises;
import org.whittle.solver.engine.strings.words.StringInferences;
import org.whittle.solver.engine.strings.words.WordClass;
import org.whittle.solver.engine.strings.words.WordClasses;
import org.whittle.solver.engine.strings.words.WordFormulas;
import org.whittle.solver.engine.strings.words.WordLemmas;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.regex.Languages;
import org.whittle.terms.internal.regex.Regex;
import org.whittle.terms.internal.strings.StringOp;

/**
 * Takes a class that could not be filled a step towards constraints on words that share no cells. Substrings and reads
 * become concatenations, the equations get one normal form, and then a membership is handed to the pieces.
 *
 * <p>For {@code x·y ∈ R}, let {@code Q} be the derivative of {@code R} by the present value of {@code x}. The lemma is: if
 * {@code x} is any word that leads to {@code Q}, then {@code y ∈ Q}. There are finitely many derivatives.
 */
final class MembershipSplits {
    private final WordClasses classes;
    private final CellGraph cells;
    private final WordLemmas lemmas;
    private final Expressions expressions;

    MembershipSplits(WordClasses classes, CellGraph cells, WordLemmas lemmas, Expressions expressions) {
        this.classes = classes;
        this.cells = cells;
        this.lemmas = lemmas;
        this.expressions = expressions;
    }

    /** Returns whether a lemma was added. */
    boolean advance(WordClass word, List<RegularFact> facts, CellFilling filling) {
        long before = lemmas.count();
        List<WordClass> connected = cells.connectedTo(List.of(word));
        new WordEquations(classes, lemmas).align(connected, true);
        if (lemmas.count() == before) {
            split(word, facts, new WordContents(cells, filling.allowed, false));
        }
        if (lemmas.count() == before) {
            concatenateWindows(new HashSet<>(connected));
        }
        return lemmas.count() > before;
    }

    private void split(WordClass word, List<RegularFact> facts, WordContents contents) {
        Languages languages = expressions.languages();
        Premises ofForm = new Premises();
        List<WordClass> pieces = new NormalForms(classes).pieces(new int[] {word.node}, ofForm);
        if (pieces.size() < 2) {
            return;
        }
        WordClass head = pieces.get(0);
        Term rest = NormalForms.join(Sort.string(), pieces.subList(1, pieces.size()));
        for (RegularFact fact : facts) {
            Regex state =
                    languages.derivative(fact.language(), contents.string(head).codePoints());
            Term conclusion = state == languages.none() ? Terms.FALSE : expressions.membership(rest, state);
            if (head.literal() == null) {
                Term leadsThere = expressions.membership(head.term, languages.path(fact.language(), state));
                conclusion = Terms.ite(leadsThere, conclusion, Terms.TRUE);
            }
            lemmas.implies(StringInferences.LANGUAGE_SPLIT, ofForm.copy().and(fact.premises()), conclusion);
        }
    }

    private void concatenateWindows(Set<WordClass> connected) {
        for (int i = 0; i < classes.applications.size(); i++) {
            int node = classes.applications.get(i);
            Term term = classes.term(node);
            boolean isPart = term.is(StringOp.SUBSTRING) || term.is(StringOp.AT);
            if ((isPart || term.is(StringOp.NTH)) && connected.contains(classes.of(classes.argument(node, 0)))) {
                Term whole = term.argument(0);
                Offset start = Offset.of(term.argument(1));
                Premises premises = isPart
                        ? new Premises().below(Offset.ZERO, Offset.lengthOf(term))
                        : new Premises().atMost(Offset.ZERO, start).below(start, Offset.lengthOf(whole));
                Term part = isPart ? term : StringOp.FROM_CODE.apply(term);
                lemmas.implies(StringInferences.REDUCTION, premises, lemmas.occursAt(whole, start, part));
            }
        }
    }

    /** The last resort: each free cell becomes a read, so that the search chooses its character. */
    void spellOut(WordClass word, List<RegularFact> facts) {
        List<Term> reads = new ArrayList<>();
        for (int i = 0; i < word.length; i++) {
            if (cells.pinOf(cells.group(word, i)) == null) {
                reads.add(Terms.ge(WordFormulas.read(word.term, Terms.integer(i)), WordFormulas.ZERO));
            }
        }
        Premises premises = RegularFact.premises(facts).atMost(Offset.of(word.length), Offset.lengthOf(word.term));
        lemmas.implies(StringInferences.LANGUAGE_SPLIT, premises, Terms.and(reads));
    }
}

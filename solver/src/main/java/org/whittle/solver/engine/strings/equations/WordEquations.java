package org.whittle.solver.engine.strings.equations;

import java.util.List;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.solver.engine.strings.words.Expressions;
import org.whittle.solver.engine.strings.words.Offset;
import org.whittle.solver.engine.strings.words.Premises;
import org.whittle.solver.engine.strings.words.StringInferences;
import org.whittle.solver.engine.strings.words.WordClass;
import org.whittle.solver.engine.strings.words.WordClasses;
import org.whittle.solver.engine.strings.words.WordLemmas;
import org.whittle.terms.Term;

/** Brings the concatenations of each class to one normal form, a step in each final check. */
public final class WordEquations {
    private final WordClasses classes;
    private final NormalForms forms;
    private final WordLemmas lemmas;

    public WordEquations(WordClasses classes, WordLemmas lemmas) {
        this.classes = classes;
        this.forms = new NormalForms(classes);
        this.lemmas = lemmas;
    }

    /** Draws the conclusions that hold at all lengths. */
    public void examine(Expressions expressions) {
        for (WordClass word : classes.all) {
            int reference = word.literal() != null
                    ? word.node
                    : word.concatenations.isEmpty() ? Nodes.NONE : word.concatenations.get(0);
            for (int i = 0; i < word.concatenations.size(); i++) {
                int other = word.concatenations.get(i);
                if (other != reference) {
                    Premises premises = new Premises().equal(reference, other);
                    new EquationShape(classes, lemmas, expressions, premises)
                            .examine(side(reference, premises), side(other, premises));
                }
            }
        }
    }

    private List<WordClass> side(int node, Premises premises) {
        return forms.pieces(classes.term(node).isValue() ? new int[] {node} : classes.nodes.arguments(node), premises);
    }

    /** Adds a lemma for each equation of these classes whose sides have different normal forms. */
    public void align(List<WordClass> words, boolean maySplit) {
        for (WordClass word : words) {
            int reference = word.literal() != null ? word.node : forms.definition(word);
            for (int i = 0; i < word.concatenations.size() && word.length > 0; i++) {
                int other = word.concatenations.get(i);
                if (forms.wholePart(other) != Nodes.NONE) {
                    collapse(other, forms.wholePart(other));
                } else if (other != reference) {
                    align(reference, other, maySplit);
                }
            }
        }
    }

    /** A concatenation whose other parts are empty is that one. */
    private void collapse(int concatenation, int part) {
        if (classes.of(concatenation) != classes.of(part)) {
            Term whole = classes.term(concatenation);
            Premises premises = new Premises().atMost(Offset.lengthOf(whole), Offset.lengthOf(classes.term(part)));
            lemmas.equate(StringInferences.NORMAL_FORM, premises, whole, classes.term(part));
        }
    }

    private void align(int reference, int other, boolean maySplit) {
        Alignment forwards = new Alignment(classes, forms, reference, other, false);
        if (forwards.finding() != Alignment.Finding.AGREEMENT) {
            Alignment backwards = new Alignment(classes, forms, reference, other, true);
            boolean isBetter = backwards.finding() != Alignment.Finding.AGREEMENT
                    && backwards.finding().compareTo(forwards.finding()) < 0;
            Alignment chosen = isBetter ? backwards : forwards;
            if (maySplit || chosen.finding() != Alignment.Finding.SPLIT) {
                chosen.conclude(lemmas);
            }
        }
    }
}

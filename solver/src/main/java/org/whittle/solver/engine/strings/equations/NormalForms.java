package org.whittle.solver.engine.strings.equations;

import java.util.ArrayList;
import java.util.List;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.solver.engine.strings.words.Premises;
import org.whittle.solver.engine.strings.words.WordClass;
import org.whittle.solver.engine.strings.words.WordClasses;
import org.whittle.solver.engine.strings.words.WordFormulas;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.strings.WordTerms;

/**
 * Reads each class as a concatenation of literals and of classes that are not divided further. A class is its literal, or
 * else its oldest concatenation whose parts are all shorter. Lengths fall, so no class is defined through itself.
 */
public final class NormalForms {
    /** A longer form is not written out: shared concatenations can make it exponential. */
    private static final int MOST_PIECES = 500;

    private final WordClasses classes;

    public NormalForms(WordClasses classes) {
        this.classes = classes;
    }

    /** The concatenation that defines the class, or {@link Nodes#NONE}. */
    public int definition(WordClass word) {
        for (int i = 0; i < word.concatenations.size() && word.literal() == null; i++) {
            if (wholePart(word.concatenations.get(i)) == Nodes.NONE) {
                return word.concatenations.get(i);
            }
        }
        return Nodes.NONE;
    }

    /** The part that is as long as the concatenation, or {@link Nodes#NONE}. */
    int wholePart(int concatenation) {
        for (int part : classes.nodes.arguments(concatenation)) {
            if (classes.of(part).length == classes.of(concatenation).length) {
                return part;
            }
        }
        return Nodes.NONE;
    }

    /**
     * The classes that make up these words in turn. Only literals that are written as such are dropped for being empty, so
     * the form holds whatever the other lengths are.
     */
    public List<WordClass> pieces(int[] words, Premises premises) {
        List<WordClass> pieces = new ArrayList<>();
        IntList pending = new IntList();
        pushAll(words, pending);
        while (!pending.isEmpty()) {
            classes.charge(1);
            int node = pending.pop();
            WordClass word = classes.of(node);
            int definition = definition(word);
            if (definition != Nodes.NONE && pieces.size() + pending.size() < MOST_PIECES) {
                premises.equal(node, definition);
                pushAll(classes.nodes.arguments(definition), pending);
            } else {
                premises.equal(node, word.node);
                if (!WordTerms.isEmpty(word.term)) {
                    pieces.add(word);
                }
            }
        }
        return pieces;
    }

    /** The normal form of a word, as a term that the premises make equal to it. */
    public Term termOf(int word, Premises premises) {
        return join(classes.term(word).sort(), pieces(new int[] {word}, premises));
    }

    public static Term join(Sort sort, List<WordClass> pieces) {
        List<Term> terms = new ArrayList<>();
        for (WordClass piece : pieces) {
            terms.add(piece.term);
        }
        return WordFormulas.join(sort, terms);
    }

    private static void pushAll(int[] words, IntList pending) {
        for (int i = words.length - 1; i >= 0; i--) {
            pending.add(words[i]);
        }
    }
}

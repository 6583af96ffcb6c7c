package org.whittle.solver.engine.strings.equations;

import org.whittle.solver.engine.equality.Nodes;
import org.whittle.solver.engine.strings.words.Offset;
import org.whittle.solver.engine.strings.words.Premises;
import org.whittle.solver.engine.strings.words.StringInferences;
import org.whittle.solver.engine.strings.words.WordClass;
import org.whittle.solver.engine.strings.words.WordClasses;
import org.whittle.solver.engine.strings.words.WordFormulas;
import org.whittle.solver.engine.strings.words.WordLemmas;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.model.StringValue;

/**
 * Compares the two sides of an equation from one end, opening a class only where it must, up to the first place where
 * they are not the same. There the lengths of the candidate say which piece is a part of the other: in
 * {@code x·u = y·v} with {@code x} longer, the lemma is {@code |x| > |y| → x = y·k}.
 */
final class Alignment {
    private static final int MOST_STEPS = 100_000;

    /** What the comparison ended at. */
    enum Finding {
        AGREEMENT,
        CONFLICT,
        /** Two pieces have the same length. */
        EQUALITY,
        SPLIT
    }

    private final WordClasses classes;
    private final NormalForms forms;
    private final boolean backwards;
    private final Premises premises = new Premises();
    private final Side left;
    private final Side right;
    private final Finding finding;

    /** The words still to come, the next one last, and how much of that one is used if it is a literal. */
    private final class Side {
        final IntList words = new IntList();
        int used;

        WordClass next() {
            return classes.of(words.last());
        }

        void open(int concatenation) {
            int[] parts = classes.nodes.arguments(concatenation);
            for (int i = 0; i < parts.length; i++) {
                words.add(parts[backwards ? i : parts.length - 1 - i]);
            }
        }

        long remaining() {
            return next().length - used;
        }

        int codeAt(StringValue literal, int ahead) {
            return literal.codeAt(backwards ? literal.length() - 1 - used - ahead : used + ahead);
        }

        /** So much of what is left of the next literal. */
        Term take(StringValue literal, long count) {
            int start = backwards ? literal.length() - used - (int) count : used;
            return literal.slice(start, start + (int) count).term();
        }

        void advance(long count) {
            used = count == remaining() ? 0 : used + (int) count;
            if (used == 0) {
                words.pop();
            }
        }

        void skipEmpty() {
            while (!words.isEmpty() && next().length == 0) {
                premises.atMost(Offset.lengthOf(classes.term(words.pop())), Offset.ZERO);
            }
        }

        /** Makes the next word the one that stands for its class. */
        void settle() {
            premises.equal(words.last(), next().node);
            words.set(words.size() - 1, next().node);
        }
    }

    /** Compares a concatenation with the literal or the definition of its class. */
    Alignment(WordClasses classes, NormalForms forms, int reference, int concatenation, boolean backwards) {
        this.classes = classes;
        this.forms = forms;
        this.backwards = backwards;
        this.left = new Side();
        this.right = new Side();
        premises.equal(reference, concatenation);
        if (classes.term(reference).is(StringOp.CONCAT)) {
            left.open(reference);
        } else {
            left.words.add(reference);
        }
        right.open(concatenation);
        finding = compare();
    }

    Finding finding() {
        return finding;
    }

    private Finding compare() {
        for (int step = 0; step < MOST_STEPS; step++) {
            classes.charge(1);
            left.skipEmpty();
            right.skipEmpty();
            if (left.words.isEmpty() || right.words.isEmpty()) {
                break;
            }
            Side longer = left.remaining() >= right.remaining() ? left : right;
            if (left.next() == right.next() && left.used == right.used) {
                premises.equal(left.words.pop(), right.words.pop());
                left.used = 0;
                right.used = 0;
            } else if (!open(longer) && !open(longer == left ? right : left)) {
                left.settle();
                right.settle();
                StringValue one = left.next().literal();
                StringValue another = right.next().literal();
                if (one == null || another == null) {
                    return left.remaining() == right.remaining() ? Finding.EQUALITY : Finding.SPLIT;
                }
                if (!match(one, another)) {
                    return Finding.CONFLICT;
                }
            }
        }
        return Finding.AGREEMENT;
    }

    private boolean open(Side side) {
        int definition = forms.definition(side.next());
        if (definition != Nodes.NONE) {
            premises.equal(side.words.pop(), definition);
            side.open(definition);
        }
        return definition != Nodes.NONE;
    }

    private boolean match(StringValue one, StringValue another) {
        long count = Math.min(left.remaining(), right.remaining());
        classes.charge(count);
        for (int i = 0; i < count; i++) {
            if (left.codeAt(one, i) != right.codeAt(another, i)) {
                return false;
            }
        }
        left.advance(count);
        right.advance(count);
        return true;
    }

    /** Adds the lemma for what was found. */
    void conclude(WordLemmas lemmas) {
        if (finding == Finding.CONFLICT) {
            lemmas.clause(StringInferences.NORMAL_FORM, premises);
            return;
        }
        boolean leftIsDivided = right.next().literal() != null
                || (left.next().literal() == null && left.remaining() >= right.remaining());
        Side divided = leftIsDivided ? left : right;
        Side other = leftIsDivided ? right : left;
        Term word = divided.next().term;
        StringValue literal = other.next().literal();
        Term piece = literal == null
                ? other.next().term
                : other.take(literal, Math.min(other.remaining(), divided.remaining()));
        Offset length = Offset.lengthOf(piece);
        if (divided.remaining() <= other.remaining()) {
            premises.same(Offset.lengthOf(word), length);
            lemmas.equate(StringInferences.NORMAL_FORM, premises, word, piece);
        } else if (backwards) {
            Term before = lemmas.before(word, Offset.lengthOf(word).minus(length));
            premises.atMost(length, Offset.lengthOf(word));
            lemmas.implies(StringInferences.SPLIT, premises, Terms.eq(word, WordFormulas.join(before, piece)));
        } else {
            Term after = lemmas.from(word, length);
            premises.atMost(length, Offset.lengthOf(word));
            lemmas.implies(StringInferences.SPLIT, premises, Terms.eq(word, WordFormulas.join(piece, after)));
        }
    }
}

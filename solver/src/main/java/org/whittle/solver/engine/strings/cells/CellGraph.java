package org.whittle.solver.engine.strings.cells;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.strings.words.WordClass;
import org.whittle.solver.engine.strings.words.WordClasses;
import org.whittle.terms.Term;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.model.StringValue;

/**
 * Gives each class as many cells as its length, and joins the cells that the operators make the same into
 * <em>groups</em>. If no group has two {@link Pin}s with different contents, then any contents for the other groups
 * satisfy every concatenation, substring, reversal, update and read.
 *
 * <p>With {@code x·"b" = "a"·y} and {@code |x| = 2}, the groups are {@code {x₀, "a"}}, {@code {x₁, y₀}} and
 * {@code {y₁, "b"}}.
 */
public final class CellGraph {
    static final int CELLS_PER_UNIT = 4;

    final WordClasses classes;

    /** By class. */
    final List<List<CellLink>> links = new ArrayList<>();

    private final int[] firstCell;
    private final int[] parents;

    /** By the first cell of a group. */
    private final @Nullable Pin[] pins;

    private final Map<Integer, List<Pin>> namedPins = new HashMap<>();
    private final List<Pin> clashing = new ArrayList<>();

    /** The lengths must add up to an {@code int}. */
    public CellGraph(WordClasses classes) {
        this.classes = classes;
        firstCell = new int[classes.all.size() + 1];
        for (WordClass word : classes.all) {
            firstCell[word.number + 1] = firstCell[word.number] + (int) word.length;
            links.add(new ArrayList<>());
        }
        parents = new int[firstCell[classes.all.size()]];
        pins = new Pin[parents.length];
        for (int cell = 0; cell < parents.length; cell++) {
            parents[cell] = cell;
        }
        classes.charge(parents.length / CELLS_PER_UNIT);
        for (WordClass word : classes.all) {
            for (int i = 0; i < word.members.size(); i++) {
                linkOperator(word.members.get(i), (int) word.length);
            }
        }
        pinLiterals();
        for (int i = 0; i < classes.applications.size(); i++) {
            pinNamed(classes.applications.get(i));
        }
    }

    private void linkOperator(int node, int length) {
        Term term = classes.term(node);
        if (term.is(StringOp.CONCAT)) {
            int start = 0;
            for (int i = 0; i < term.arity(); i++) {
                int part = classes.argument(node, i);
                int count = (int) classes.of(part).length;
                link(new CellLink(node, i, part, node, 0, count, start, 1));
                start += count;
            }
        } else if (term.is(StringOp.SUBSTRING) || term.is(StringOp.AT)) {
            int start = (int) classes.number(term.argument(1));
            link(new CellLink(node, 0, node, classes.argument(node, 0), 0, length, start, 1));
        } else if (term.is(StringOp.REVERSE)) {
            link(new CellLink(node, 0, node, classes.argument(node, 0), 0, length, length - 1, -1));
        } else if (term.is(StringOp.UPDATE)) {
            linkUpdate(node, length, classes.number(term.argument(1)));
        }
    }

    private void linkUpdate(int node, int length, long position) {
        int old = classes.argument(node, 0);
        int written = classes.argument(node, 2);
        if (position < 0) {
            link(new CellLink(node, CellLink.KEPT, node, old, 0, length, 0, 1));
            return;
        }
        int start = (int) Math.min(position, length);
        int end = (int) Math.min(position + classes.of(written).length, length);
        link(new CellLink(node, CellLink.KEPT, node, old, 0, start, 0, 1));
        link(new CellLink(node, CellLink.WRITTEN, node, written, start, end - start, 0, 1));
        link(new CellLink(node, CellLink.KEPT, node, old, end, length - end, end, 1));
    }

    private void link(CellLink link) {
        if (link.count() == 0) {
            return;
        }
        WordClass inner = classes.of(link.inner());
        WordClass outer = classes.of(link.outer());
        links.get(inner.number).add(link);
        if (outer != inner) {
            links.get(outer.number).add(link);
        }
        classes.charge(1 + link.count() / CELLS_PER_UNIT);
        for (int i = 0; i < link.count(); i++) {
            int left = group(inner, link.start() + i);
            int right = group(outer, link.outerStart() + i * link.step());
            parents[Math.max(left, right)] = Math.min(left, right);
        }
    }

    private void pinLiterals() {
        for (WordClass word : classes.all) {
            StringValue literal = word.literal();
            for (int i = 0; literal != null && i < literal.length(); i++) {
                pin(new Pin(word.node, word.node, i, literal.codeAt(i)));
            }
        }
    }

    private void pinNamed(int node) {
        Term term = classes.term(node);
        boolean makesWord = term.is(StringOp.UNIT) || term.is(StringOp.FROM_CODE);
        if (!makesWord && !term.is(StringOp.NTH) && !term.is(StringOp.TO_CODE)) {
            return;
        }
        int word = makesWord ? node : classes.argument(node, 0);
        int element = makesWord ? classes.argument(node, 0) : node;
        WordClass owner = classes.of(word);
        long position = term.is(StringOp.NTH) ? classes.number(term.argument(1)) : 0;
        if (term.is(StringOp.NTH) ? position >= 0 && position < owner.length : owner.length == 1) {
            int content =
                    owner.isString() ? (int) classes.number(classes.term(element)) : classes.candidate.key(element);
            Pin pin = new Pin(node, word, (int) position, content);
            namedPins.putIfAbsent(cell(owner, pin.position()), new ArrayList<>(1));
            namedPinsAt(owner, pin.position()).add(pin);
            pin(pin);
        }
    }

    private void pin(Pin pin) {
        int group = group(classes.of(pin.word()), pin.position());
        Pin first = pins[group];
        if (first == null) {
            pins[group] = pin;
        } else if (first.content() != pin.content()) {
            clashing.add(pin);
        }
    }

    /** Groups are numbered below this. */
    public int size() {
        return parents.length;
    }

    int cell(WordClass word, int position) {
        return firstCell[word.number] + position;
    }

    public int group(WordClass word, int position) {
        int cell = cell(word, position);
        while (parents[cell] != cell) {
            parents[cell] = parents[parents[cell]];
            cell = parents[cell];
        }
        return cell;
    }

    /** One pin of the group; a literal's if there is one. */
    public @Nullable Pin pinOf(int group) {
        return pins[group];
    }

    /** The pins on this very cell, other than a literal's. */
    List<Pin> namedPinsAt(WordClass word, int position) {
        return namedPins.getOrDefault(cell(word, position), List.of());
    }

    /** The pins that differ from the first of their group. */
    List<Pin> clashing() {
        return clashing;
    }

    public List<WordClass> clashingClasses() {
        List<WordClass> words = new ArrayList<>();
        for (Pin pin : clashing) {
            words.add(classes.of(pin.word()));
        }
        return words;
    }

    public boolean hasClash() {
        return !clashing.isEmpty();
    }

    /** The classes that share cells with these, directly or not, and these too. */
    public List<WordClass> connectedTo(List<WordClass> words) {
        Set<WordClass> seen = new LinkedHashSet<>(words);
        List<WordClass> found = new ArrayList<>(seen);
        for (int next = 0; next < found.size(); next++) {
            for (CellLink link : links.get(found.get(next).number)) {
                for (WordClass side : List.of(classes.of(link.inner()), classes.of(link.outer()))) {
                    if (seen.add(side)) {
                        found.add(side);
                    }
                }
            }
        }
        return found;
    }
}

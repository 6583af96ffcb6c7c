package org.whittle.solver.engine.strings.cells;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.strings.words.Offset;
import org.whittle.solver.engine.strings.words.Premises;
import org.whittle.solver.engine.strings.words.StringInferences;
import org.whittle.solver.engine.strings.words.WordClass;
import org.whittle.solver.engine.strings.words.WordClasses;
import org.whittle.solver.engine.strings.words.WordLemmas;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.internal.strings.WordSearch;
import org.whittle.terms.internal.strings.WordValues;
import org.whittle.terms.model.StringValue;

/**
 * Says why two cells are the same, in a way that holds at other lengths too. It follows the links between them with the
 * position as a sum of lengths and indices, and notes the bounds that keep it on each link.
 *
 * <p>In {@code x·"b"·y = "aaa"} the {@code b} is at {@code |x|}, and wherever that is, it meets an {@code a}. So one lemma
 * refutes all lengths. For reads and updates these are the read-over-write lemmas of arrays, along a whole path.
 */
public final class CellPaths {
    /** Each search may cover a whole group, and later clashes are often gone once the first ones are. */
    private static final int MOST_SEARCHES = 40;

    private static final int LONG_LITERAL = 16;

    private final CellGraph cells;
    private final WordClasses classes;

    /** A cell that a search has reached, and the link that led to it. */
    private record Step(
            WordClass word, int position, @Nullable Arrival arrival) {}

    private record Arrival(Step from, CellLink link, boolean outwards) {}

    /** A cell's pin, and the cell's position by terms. */
    public record Origin(Pin pin, Offset position) {}

    private interface Goal {
        boolean isAt(WordClass word, int position);
    }

    public CellPaths(CellGraph cells) {
        this.cells = cells;
        this.classes = cells.classes;
    }

    /** Adds lemmas against groups with two contents, one for each way in which they come about. */
    public void refuteClashes(WordLemmas lemmas) {
        Set<List<Object>> routes = new HashSet<>();
        Set<Integer> groups = new HashSet<>();
        for (Pin pin : cells.clashing()) {
            WordClass word = classes.of(pin.word());
            if (groups.size() < MOST_SEARCHES && groups.add(cells.group(word, pin.position()))) {
                List<Step> path = search(word, pin.position(), (at, position) -> pinAt(at, position, pin) != null);
                Step end = path.get(path.size() - 1);
                Pin other = Objects.requireNonNull(pinAt(end.word, end.position, pin));
                List<Object> route = new ArrayList<>(List.of(pin.source(), other.source()));
                for (Step step : path) {
                    route.add(step.arrival == null ? "" : step.arrival.link);
                }
                if (routes.add(route)) {
                    refute(pin, other, path, lemmas);
                }
            }
        }
    }

    /** A pin on this very cell that differs from the given one, if one is given. */
    private @Nullable Pin pinAt(WordClass word, int position, @Nullable Pin unlike) {
        StringValue literal = word.literal();
        if (literal != null && (unlike == null || literal.codeAt(position) != unlike.content())) {
            return new Pin(word.node, word.node, position, literal.codeAt(position));
        }
        for (Pin pin : cells.namedPinsAt(word, position)) {
            if (unlike == null || pin.content() != unlike.content()) {
                return pin;
            }
        }
        return null;
    }

    /** The walk ends in the longer literal, where a whole run of characters may do. */
    private void refute(Pin first, Pin last, List<Step> path, WordLemmas lemmas) {
        boolean backwards = literalLength(first) > literalLength(last);
        Pin start = backwards ? last : first;
        Pin end = backwards ? first : last;
        if (start.isLiteral(classes) && end.isLiteral(classes) && refuteWhole(start, end, path, backwards, lemmas)) {
            return;
        }
        Premises premises = new Premises();
        Offset arrival = follow(path, backwards, start.word(), start.locate(classes, premises), end.word(), premises);
        if (classes.term(end.source()).operator() instanceof StringValue literal) {
            requireRun(literal, end.position(), start.isLiteral(classes) ? start.content() : -1, arrival, premises);
        } else {
            Premises ofEnd = new Premises();
            Offset position = end.locate(classes, ofEnd);
            if (classes.term(end.source()).is(StringOp.NTH)) {
                premises.same(arrival, position);
            } else {
                premises.and(ofEnd);
            }
        }
        lemmas.equate(StringInferences.SAME_CELL, premises, start.element(classes), end.element(classes));
    }

    /**
     * If the path takes all of a literal into a much longer one, refutes every place up to its nearest occurrences there.
     * By single characters, the search would step through the longer one a few places at a time.
     */
    private boolean refuteWhole(Pin start, Pin end, List<Step> path, boolean backwards, WordLemmas lemmas) {
        StringValue part = (StringValue) classes.term(start.source()).operator();
        StringValue whole = (StringValue) classes.term(end.source()).operator();
        int place = end.position() - start.position();
        int last = part.length() - 1;
        if (last == 0
                || whole.length() < LONG_LITERAL + 2 * part.length()
                || place < 0
                || carry(path, backwards, 0) != place
                || carry(path, backwards, last) != place + last) {
            return false;
        }
        Premises premises = new Premises();
        Offset arrival = follow(path, backwards, start.word(), Offset.ZERO, end.word(), premises);
        follow(path, backwards, start.word(), Offset.of(last), end.word(), premises);
        classes.charge(whole.length() / CellGraph.CELLS_PER_UNIT);
        int next = new WordSearch(part.codePoints()).firstIn(whole.codePoints(), place);
        int[] before = ((StringValue) WordValues.reverse(whole.slice(0, place + last))).codePoints();
        int back = new WordSearch(((StringValue) WordValues.reverse(part)).codePoints()).firstIn(before, 0);
        if (next >= 0) {
            premises.below(arrival, Offset.of(next));
        }
        if (back >= 0) {
            premises.below(Offset.of(place - 1L - back), arrival);
        }
        lemmas.clause(StringInferences.SAME_CELL, premises);
        return true;
    }

    /** Where the path's links take another position of its first word; -1 if they do not cover it. */
    private int carry(List<Step> path, boolean backwards, int start) {
        int position = start;
        for (int i = 1; i < path.size() && position >= 0; i++) {
            Arrival arrival = Objects.requireNonNull(path.get(backwards ? path.size() - i : i).arrival);
            // What an update keeps has a gap, which may lie between the two ends.
            boolean hasGap = classes.term(arrival.link.application()).is(StringOp.UPDATE);
            position = hasGap ? -1 : arrival.link.across(position, arrival.outwards != backwards);
        }
        return position;
    }

    private int literalLength(Pin pin) {
        return classes.term(pin.source()).operator() instanceof StringValue literal ? literal.length() : -1;
    }

    /** Keeps the arrival among the neighbours that are not the avoided character, or else equal the one there. */
    private void requireRun(StringValue literal, int position, int avoided, Offset arrival, Premises premises) {
        int own = literal.codeAt(position);
        int first = position;
        int last = position;
        while (first > 0 && (avoided < 0 ? literal.codeAt(first - 1) == own : literal.codeAt(first - 1) != avoided)) {
            first--;
        }
        while (last + 1 < literal.length()
                && (avoided < 0 ? literal.codeAt(last + 1) == own : literal.codeAt(last + 1) != avoided)) {
            last++;
        }
        classes.charge(last - first);
        if (first > 0) {
            premises.atMost(Offset.of(first), arrival);
        }
        if (last + 1 < literal.length()) {
            premises.atMost(arrival, Offset.of(last));
        }
    }

    /** The nearest pin of a cell of the word; null if its group has none. The premises put the pin's content there. */
    public @Nullable Origin origin(int word, int position, Premises premises) {
        if (cells.pinOf(cells.group(classes.of(word), position)) == null) {
            return null;
        }
        List<Step> path = search(classes.of(word), position, (at, cell) -> pinAt(at, cell, null) != null);
        Step end = path.get(path.size() - 1);
        Pin pin = Objects.requireNonNull(pinAt(end.word, end.position, null));
        return new Origin(pin, follow(path, true, pin.word(), pin.locate(classes, premises), word, premises));
    }

    /** A good way to name a position of the word: where the part begins if that shares the cell, or else by its pin. */
    public Offset name(int word, int position, int part) {
        WordClass whole = classes.of(word);
        WordClass inside = classes.of(part);
        if (position >= whole.length) {
            return Offset.lengthOf(classes.term(word));
        }
        if (inside != whole && inside.length > 0 && cells.group(inside, 0) == cells.group(whole, position)) {
            List<Step> path = search(inside, 0, (at, cell) -> at == whole && cell == position);
            return follow(path, false, part, Offset.ZERO, word, new Premises());
        }
        Origin origin = origin(word, position, new Premises());
        return origin != null ? origin.position : Offset.of(position);
    }

    /** A shortest path from the cell to one that the goal accepts, which must be in its group. */
    private List<Step> search(WordClass word, int position, Goal goal) {
        Set<Integer> seen = new HashSet<>(List.of(cells.cell(word, position)));
        Deque<Step> open = new ArrayDeque<>();
        Step step = new Step(word, position, null);
        while (!goal.isAt(step.word, step.position)) {
            List<CellLink> links = cells.links.get(step.word.number);
            classes.charge(links.size());
            for (CellLink link : links) {
                cross(new Arrival(step, link, true), seen, open);
                cross(new Arrival(step, link, false), seen, open);
            }
            step = open.remove();
        }
        List<Step> path = new ArrayList<>(List.of(step));
        for (Arrival arrival = step.arrival; arrival != null; arrival = arrival.from.arrival) {
            path.add(arrival.from);
        }
        Collections.reverse(path);
        return path;
    }

    private void cross(Arrival way, Set<Integer> seen, Deque<Step> open) {
        CellLink link = way.link;
        int position = link.across(way.from.position, way.outwards);
        if (position >= 0 && classes.of(way.outwards ? link.inner() : link.outer()) == way.from.word) {
            WordClass target = classes.of(way.outwards ? link.outer() : link.inner());
            if (seen.add(cells.cell(target, position))) {
                open.add(new Step(target, position, way));
            }
        }
    }

    private Offset follow(List<Step> path, boolean backwards, int from, Offset start, int to, Premises premises) {
        int word = from;
        Offset position = start;
        for (int i = 1; i < path.size(); i++) {
            Arrival arrival = Objects.requireNonNull(path.get(backwards ? path.size() - i : i).arrival);
            boolean outwards = arrival.outwards != backwards;
            CellLink link = arrival.link;
            premises.equal(word, outwards ? link.inner() : link.outer());
            position = link.across(position, outwards, classes, premises);
            word = outwards ? link.outer() : link.inner();
        }
        premises.equal(word, to);
        return position;
    }
}

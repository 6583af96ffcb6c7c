package org.whittle.solver.engine.strings.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.strings.words.WordClass;
import org.whittle.solver.engine.strings.words.WordClasses;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.regex.CharSet;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.model.SequenceValue;
import org.whittle.terms.model.StringValue;
import org.whittle.terms.model.Value;

/**
 * The contents of a graph without clashes. The free groups of strings get characters that nothing else has, as far as
 * their languages allow, so that words are equal or occur in each other only where they must. Those of sequences all get
 * one element: sequences differ where a lemma has pinned them, which asks nothing of the size of their element sort.
 */
public final class WordContents {
    private static final int UNSET = -1;

    private final CellGraph cells;
    private final WordClasses classes;
    private final int[] characters;
    private final @Nullable StringValue[] strings;
    private final Map<Sort, Value> fillers = new HashMap<>();

    /**
     * @param allowed by group, the characters to choose from; null for any
     * @param varied false to use one character wherever that is allowed, which is easier to read
     */
    public WordContents(CellGraph cells, @Nullable CharSet[] allowed, boolean varied) {
        this.cells = cells;
        this.classes = cells.classes;
        this.characters = new int[cells.size()];
        this.strings = new StringValue[classes.all.size()];
        Arrays.fill(characters, UNSET);
        BitSet used = new BitSet();
        IntList free = new IntList();
        for (WordClass word : classes.all) {
            for (int i = 0; word.isString() && i < word.length; i++) {
                int group = cells.group(word, i);
                Pin pin = cells.pinOf(group);
                if (pin != null) {
                    characters[group] = pin.content();
                    used.set(pin.content());
                } else if (characters[group] == UNSET) {
                    characters[group] = 0;
                    free.add(group);
                }
            }
        }
        Map<CharSet, Integer> latest = new HashMap<>();
        for (int i = 0; i < free.size(); i++) {
            CharSet choices = Objects.requireNonNullElse(allowed[free.get(i)], CharSet.ALL);
            Integer earlier = latest.get(choices);
            int character = earlier == null ? choices.sample() : earlier;
            if (varied || earlier == null) {
                character = unusedFrom(character, choices, used);
                latest.put(choices, character);
            }
            characters[free.get(i)] = character;
            used.set(character, varied || used.get(character));
        }
        if (varied) {
            tellApart(allowed);
        }
    }

    /** Where languages have left too few characters, counts through those of a string's own cells until it is new. */
    private void tellApart(@Nullable CharSet[] allowed) {
        Set<StringValue> taken = new HashSet<>();
        for (WordClass word : classes.all) {
            if (word.literal() != null) {
                taken.add(word.literal());
            }
        }
        BitSet settled = new BitSet();
        for (WordClass word : classes.all) {
            IntList own = new IntList();
            for (int i = 0; word.isString() && i < word.length; i++) {
                int group = cells.group(word, i);
                if (cells.pinOf(group) == null && !settled.get(group)) {
                    settled.set(group);
                    own.add(group);
                }
            }
            int tries = taken.size();
            while (word.isString() && !taken.add(string(word)) && !own.isEmpty() && tries-- > 0) {
                classes.charge(1 + word.length / CellGraph.CELLS_PER_UNIT);
                strings[word.number] = null;
                countOn(own, allowed);
            }
        }
    }

    private void countOn(IntList groups, @Nullable CharSet[] allowed) {
        for (int i = groups.size() - 1; i >= 0; i--) {
            CharSet choices = Objects.requireNonNullElse(allowed[groups.get(i)], CharSet.ALL);
            int next = choices.ceiling(characters[groups.get(i)] + 1);
            characters[groups.get(i)] = next >= 0 ? next : choices.first(0);
            if (next >= 0) {
                return;
            }
        }
    }

    /** The first unused choice from this one on, among the next few; failing that, the choice after it. */
    private static int unusedFrom(int start, CharSet choices, BitSet used) {
        int character = start;
        for (int tries = 0; tries < 8 && character >= 0; tries++) {
            if (!used.get(character)) {
                return character;
            }
            character = choices.ceiling(used.nextClearBit(character));
        }
        return choices.ceiling(start + 1) >= 0 ? choices.ceiling(start + 1) : choices.first(0);
    }

    public StringValue string(WordClass word) {
        StringValue value = word.literal() != null ? word.literal() : strings[word.number];
        if (value == null) {
            int[] codes = new int[(int) word.length];
            for (int i = 0; i < codes.length; i++) {
                codes[i] = characters[cells.group(word, i)];
            }
            value = StringValue.of(codes);
            strings[word.number] = value;
        }
        return value;
    }

    /** Appends the nodes of the pinned elements of a sequence. */
    public void elements(WordClass word, IntList into) {
        for (int i = 0; !word.isString() && i < word.length; i++) {
            Pin pin = cells.pinOf(cells.group(word, i));
            if (pin != null) {
                into.add(classes.nodes.of(pin.element(classes)));
            }
        }
    }

    public Value value(WordClass word, IntFunction<Value> valueOfElement) {
        if (word.isString()) {
            return string(word);
        }
        List<Value> elements = new ArrayList<>();
        for (int i = 0; i < word.length; i++) {
            Pin pin = cells.pinOf(cells.group(word, i));
            elements.add(
                    pin == null
                            ? filler(word.term.sort().element())
                            : valueOfElement.apply(classes.nodes.of(pin.element(classes))));
        }
        classes.charge(elements.size());
        return SequenceValue.of(word.term.sort(), elements);
    }

    /** An element that no pin has, where that is known and the sort has one. */
    private Value filler(Sort sort) {
        Value filler = fillers.get(sort);
        if (filler == null) {
            Set<Value> taken = new HashSet<>();
            for (int group = 0; group < cells.size(); group++) {
                Pin pin = cells.pinOf(group);
                if (pin != null
                        && !classes.of(pin.word()).isString()
                        && classes.candidate.hasTheoryValue(pin.content())) {
                    taken.add(classes.candidate.theoryValue(pin.content()));
                }
            }
            Domains domains = Domains.largest();
            long ordinal = 0;
            while (taken.contains(domains.valueAt(sort, ordinal)) && ordinal + 1 < domains.size(sort)) {
                ordinal++;
            }
            filler = domains.valueAt(sort, ordinal);
            fillers.put(sort, filler);
        }
        return filler;
    }
}

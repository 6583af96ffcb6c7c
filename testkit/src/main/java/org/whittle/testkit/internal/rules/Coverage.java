package org.whittle.testkit.internal.rules;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.patterns.ParameterValues;
import org.whittle.rewriter.internal.patterns.Schema;
import org.whittle.terms.internal.theory.Domains;

/** The choices of parameters at which a rule was proved, and words for them that claim no more than that. */
final class Coverage {
    private final Schema schema;
    private final List<ParameterValues> proved = new ArrayList<>();
    private final List<ParameterValues> open = new ArrayList<>();
    private boolean hasRequiredChoice;
    private boolean hasRequiredOpen;
    private @Nullable String everywhere;

    Coverage(Schema schema) {
        this.schema = schema;
    }

    /** A choice at which the rule can apply. One that is not required is tried within the limit, and may stay open. */
    void add(ParameterValues choice, boolean isProved, boolean isRequired) {
        (isProved ? proved : open).add(choice);
        hasRequiredChoice |= isRequired;
        hasRequiredOpen |= isRequired && !isProved;
    }

    /** The rule is proved at all values of its parameters, in these words. */
    void addAll(String where) {
        everywhere = where;
    }

    boolean hasOpenChoice() {
        return !open.isEmpty();
    }

    boolean isComplete() {
        return everywhere != null || (!isEmpty() && (hasRequiredChoice ? !hasRequiredOpen : open.isEmpty()));
    }

    /** Whether the ranges alone tell where the rule is proved. */
    private boolean provesEveryCombination() {
        Stream<Long> sorts = schema.sortParameters().stream().map(name -> proved.stream()
                .map(choice -> choice.sort(name))
                .distinct()
                .count());
        Stream<Long> numbers = schema.numberParameters().stream().map(name -> proved.stream()
                .map(choice -> choice.number(name))
                .distinct()
                .count());
        return Stream.concat(sorts, numbers).reduce(1L, Domains::times) == proved.size();
    }

    boolean isEmpty() {
        return everywhere == null && proved.isEmpty();
    }

    @Override
    public String toString() {
        if (everywhere != null) {
            return "proved " + everywhere;
        }
        int parameters =
                schema.sortParameters().size() + schema.numberParameters().size();
        if (proved.isEmpty() || parameters == 0) {
            return proved.isEmpty() ? "sampled" : "proved";
        }
        if (parameters == 1 || (open.isEmpty() && provesEveryCombination())) {
            return "proved at " + ranges(proved) + (open.isEmpty() ? "" : "; only sampled at " + ranges(open));
        }
        return "proved at " + proved.size() + " choices among " + ranges(proved)
                + (open.isEmpty() ? "" : "; only sampled at " + open.size() + ", such as " + open.get(0));
    }

    private String ranges(List<ParameterValues> choices) {
        List<String> parts = new ArrayList<>();
        for (String name : schema.sortParameters()) {
            Set<String> sorts = new LinkedHashSet<>();
            choices.forEach(choice -> sorts.add(choice.sort(name).toString()));
            parts.add(name + " = " + String.join(", ", sorts));
        }
        for (String name : schema.numberParameters()) {
            TreeSet<Integer> numbers = new TreeSet<>();
            choices.forEach(choice -> numbers.add(choice.number(name)));
            parts.add(name + " = " + runs(numbers));
        }
        return String.join(" and ", parts);
    }

    /** Such as {@code 1..8, 32}. */
    private static String runs(SortedSet<Integer> numbers) {
        StringBuilder text = new StringBuilder();
        for (int number : numbers) {
            if (!numbers.contains(number - 1)) {
                text.append(text.isEmpty() ? "" : ", ").append(number);
            } else if (!numbers.contains(number + 1)) {
                text.append("..").append(number);
            }
        }
        return text.toString();
    }
}

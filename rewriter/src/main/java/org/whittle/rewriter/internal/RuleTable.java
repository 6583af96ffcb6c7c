package org.whittle.rewriter.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.whittle.rewriter.internal.rules.RuleRegistry;
import org.whittle.rewriter.internal.rules.TheoryRules;
import org.whittle.rewriter.internal.rules.core.UninterpretedRules;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.OpTable;
import org.whittle.terms.internal.theory.Theory;

/**
 * Finds the rules to try on a term. They are filed in slots by head operator, and for the operators that every theory
 * shares, by the theory of the operands too. A slot is filled when first asked for, so an unused theory is not loaded.
 */
public final class RuleTable {

    private static final Theory[] THEORIES = Theory.values();
    private static final List<Op> SHARED_HEADS = List.of(CoreOp.EQ, CoreOp.DISTINCT, CoreOp.ITE);

    /** A shared head has a slot for each theory, and a last one for the uninterpreted sorts. */
    private static final int COLUMNS = THEORIES.length + 1;

    /** The other heads follow, by their ids. */
    private static final int SHARED_SLOTS = SHARED_HEADS.size() * COLUMNS;

    /** Then they follow once more, for the terms in which their theory's {@link Theory#refinement} occurs. */
    private static final int PLAIN_SLOTS = SHARED_SLOTS + Op.LIMIT;

    public static final RuleTable STANDARD = new RuleTable(List.of(), true, Set.of());

    private final List<Declaration> added;
    private final boolean builtIn;
    private final Set<String> switchedOff;
    private final AtomicReferenceArray<Slot> slots = new AtomicReferenceArray<>(PLAIN_SLOTS + Op.LIMIT);

    /** The rules for one kind of term, those that were added to the table first. */
    static final class Slot {
        final Declaration[] rules;
        final int added;

        Slot(List<Declaration> rules, int added) {
            this.rules = rules.toArray(new Declaration[0]);
            this.added = added;
        }
    }

    private RuleTable(List<Declaration> added, boolean builtIn, Set<String> switchedOff) {
        this.added = added;
        this.builtIn = builtIn;
        this.switchedOff = switchedOff;
    }

    public static RuleTable empty() {
        return new RuleTable(List.of(), false, Set.of());
    }

    public RuleTable with(List<Declaration> rules) {
        List<Declaration> all = new ArrayList<>(added);
        all.addAll(rules);
        return new RuleTable(all, builtIn, switchedOff);
    }

    public RuleTable without(String name) {
        List<Declaration> kept = new ArrayList<>(added);
        kept.removeIf(rule -> rule.name().equals(name) || rule.family().equals(name));
        Set<String> names = new HashSet<>(switchedOff);
        names.add(name);
        return new RuleTable(kept, builtIn, names);
    }

    boolean hasBuiltInRules() {
        return builtIn;
    }

    boolean hasAddedRules() {
        return !added.isEmpty();
    }

    /** Every rule, once. */
    public List<Declaration> all() {
        Map<String, Declaration> byName = new LinkedHashMap<>();
        for (Theory theory : THEORIES) {
            Set<Op> heads = new LinkedHashSet<>(theory == Theory.CORE ? List.of() : SHARED_HEADS);
            heads.addAll(theory.operators());
            for (Op head : heads) {
                builtInRules(head, RuleRegistry.of(theory), !TheoryRules.isShared(head))
                        .forEach(rule -> byName.putIfAbsent(rule.name(), rule));
            }
        }
        List<Declaration> all = new ArrayList<>(added);
        all.addAll(byName.values());
        return all;
    }

    static int slotOf(Term application) {
        Op head = Op.of(application);
        if (!TheoryRules.isShared(head)) {
            Theory refinement = head.theory().refinement();
            return (refinement != null && refinement.occursIn(application) ? PLAIN_SLOTS : SHARED_SLOTS) + head.id();
        }
        int row = head == CoreOp.EQ ? 0 : head == CoreOp.DISTINCT ? 1 : 2;
        Sort sort = application.argument(1).sort();
        return row * COLUMNS
                + (sort.isUninterpreted() ? THEORIES.length : Theory.of(sort).ordinal());
    }

    Slot slot(int number) {
        Slot slot = slots.get(number);
        if (slot == null) {
            if (number < SHARED_SLOTS) {
                int column = number % COLUMNS;
                slot = fill(
                        SHARED_HEADS.get(number / COLUMNS),
                        column < THEORIES.length ? RuleRegistry.of(THEORIES[column]) : UninterpretedRules.INSTANCE,
                        false);
            } else {
                Op head = OpTable.get((number - SHARED_SLOTS) % Op.LIMIT);
                slot = fill(head, RuleRegistry.of(head), number >= PLAIN_SLOTS);
            }
            slots.set(number, slot);
        }
        return slot;
    }

    private Slot fill(Op head, TheoryRules theory, boolean isRefined) {
        List<Declaration> rules = new ArrayList<>();
        Theory refinement = isRefined ? head.theory().refinement() : null;
        for (Declaration rule : added) {
            if (rule.belongsTo(head, theory)
                    || (refinement != null && rule.belongsTo(head, RuleRegistry.of(refinement)))) {
                rules.add(rule);
            }
        }
        int addedCount = rules.size();
        rules.addAll(builtInRules(head, theory, isRefined));
        return new Slot(rules, addedCount);
    }

    private List<Declaration> builtInRules(Op head, TheoryRules theory, boolean isRefined) {
        List<Declaration> rules = new ArrayList<>();
        if (builtIn) {
            List<Declaration> declared = theory.rules(head);
            Theory refinement = head.theory().refinement();
            if (isRefined && refinement != null) {
                declared.addAll(RuleRegistry.of(refinement).rules(head));
            }
            for (Declaration rule : declared) {
                if (!switchedOff.contains(rule.name()) && !switchedOff.contains(rule.family())) {
                    rules.add(rule);
                }
            }
        }
        return rules;
    }
}

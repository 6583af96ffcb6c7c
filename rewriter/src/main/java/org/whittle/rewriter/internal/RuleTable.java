package org.whittle.rewriter.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.whittle.rewriter.internal.rules.Theory;
import org.whittle.terms.Term;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.OpTable;

/**
 * Finds the rules to try on a term. They are filed in slots by head operator, and for the operators that every theory
 * shares, by the theory of the operands too. A slot is filled when first asked for, so an unused theory is not loaded.
 */
public final class RuleTable {

    private static final Theory[] THEORIES = Theory.values();
    private static final Op[] SHARED_HEADS = {CoreOp.EQ, CoreOp.DISTINCT, CoreOp.ITE};
    static final int SLOTS = Op.LIMIT + SHARED_HEADS.length * THEORIES.length;

    public static final RuleTable STANDARD = new RuleTable(List.of(), true, Set.of());

    private final List<Declaration> added;
    private final boolean builtIn;
    private final Set<String> switchedOff;
    private final AtomicReferenceArray<Slot> slots = new AtomicReferenceArray<>(SLOTS);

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
        kept.removeIf(rule -> rule.name().equals(name));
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
            for (Op head : allHeads()) {
                if (isShared(head) || Theory.of(head) == theory) {
                    builtInRules(head, theory).forEach(rule -> byName.putIfAbsent(rule.name(), rule));
                }
            }
        }
        List<Declaration> all = new ArrayList<>(added);
        all.addAll(byName.values());
        return all;
    }

    private static List<Op> allHeads() {
        List<Op> heads = new ArrayList<>();
        for (org.whittle.terms.internal.theory.Theory theory : org.whittle.terms.internal.theory.Theory.values()) {
            heads.addAll(theory.operators());
        }
        return heads;
    }

    static int slotOf(Term application) {
        Op head = Op.of(application);
        if (!isShared(head)) {
            return head.id();
        }
        int row = head == CoreOp.EQ ? 0 : head == CoreOp.DISTINCT ? 1 : 2;
        return Op.LIMIT
                + row * THEORIES.length
                + Theory.of(application.argument(1).sort()).ordinal();
    }

    private static boolean isShared(Op head) {
        return head == CoreOp.EQ || head == CoreOp.DISTINCT || head == CoreOp.ITE;
    }

    Slot slot(int number) {
        Slot slot = slots.get(number);
        if (slot == null) {
            int shared = number - Op.LIMIT;
            Op head = shared < 0 ? OpTable.get(number) : SHARED_HEADS[shared / THEORIES.length];
            slot = fill(head, shared < 0 ? Theory.of(head) : THEORIES[shared % THEORIES.length]);
            slots.set(number, slot);
        }
        return slot;
    }

    private Slot fill(Op head, Theory theory) {
        List<Declaration> rules = new ArrayList<>();
        for (Declaration rule : added) {
            if (rule.belongsTo(head, theory)) {
                rules.add(rule);
            }
        }
        int addedCount = rules.size();
        rules.addAll(builtInRules(head, theory));
        return new Slot(rules, addedCount);
    }

    private List<Declaration> builtInRules(Op head, Theory theory) {
        List<Declaration> rules = new ArrayList<>();
        if (builtIn) {
            for (Declaration rule : theory.rules(head)) {
                if (!switchedOff.contains(rule.name())) {
                    rules.add(rule);
                }
            }
        }
        return rules;
    }
}

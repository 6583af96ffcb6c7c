package org.whittle.solver.script;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.internal.smtlib.CommandReader;

/** Finds commands by name. Each handler is a class, so a topic is loaded only when those before it lack the name. */
final class CommandTable {
    private final Map<String, Command> byName = new HashMap<>();
    private int loadedTopics;

    private static Command @Nullable [] topic(int position) {
        return switch (position) {
            case 0 -> StackCommand.values();
            case 1 -> SetupCommand.values();
            case 2 -> CheckCommand.values();
            case 3 -> ModelCommand.values();
            case 4 -> InfoCommand.values();
            case 5 -> TacticCommand.values();
            case 6 -> ObjectiveCommand.values();
            default -> null;
        };
    }

    /** Null for a declaration, or an unknown name. */
    @Nullable
    Command named(String name) {
        Command command = byName.get(name);
        while (command == null && !CommandReader.isDeclaration(name) && loadTopic()) {
            command = byName.get(name);
        }
        return command;
    }

    /** All the names, once {@link #named} has met an unknown one. */
    Set<String> names() {
        return byName.keySet();
    }

    private boolean loadTopic() {
        Command[] topic = topic(loadedTopics);
        if (topic == null) {
            return false;
        }
        for (Command command : topic) {
            byName.put(command.name().toLowerCase(Locale.ROOT).replace('_', '-'), command);
        }
        loadedTopics++;
        return true;
    }
}

package org.whittle.solver.script;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The commands that declare nothing, named as in scripts but in capitals. {@link Session} gives each its handler. */
enum Command {
    APPLY,
    ASSERT,
    CHECK_SAT,
    CHECK_SAT_ASSUMING,
    CHECK_SAT_USING,
    ECHO,
    EVAL,
    EXIT,
    GET_ASSERTIONS,
    GET_ASSIGNMENT,
    GET_INFO,
    GET_MODEL,
    GET_OPTION,
    GET_PROOF,
    GET_UNSAT_ASSUMPTIONS,
    GET_UNSAT_CORE,
    GET_VALUE,
    POP,
    PUSH,
    RESET,
    RESET_ASSERTIONS,
    SET_INFO,
    SET_LOGIC,
    SET_OPTION,
    SIMPLIFY;

    private static final Map<String, Command> BY_NAME = new HashMap<>();

    static {
        for (Command command : values()) {
            BY_NAME.put(command.name().toLowerCase(Locale.ROOT).replace('_', '-'), command);
        }
    }

    static @Nullable Command named(String name) {
        return BY_NAME.get(name);
    }

    boolean isCheck() {
        return this == CHECK_SAT || this == CHECK_SAT_ASSUMING || this == CHECK_SAT_USING;
    }

    boolean changesScopes() {
        return this == PUSH || this == POP || this == RESET || this == RESET_ASSERTIONS;
    }

    static Set<String> names() {
        return BY_NAME.keySet();
    }
}

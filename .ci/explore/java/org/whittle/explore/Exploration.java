package org.whittle.explore;

import java.util.concurrent.ThreadLocalRandom;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Under {@code -Dexplore=N}, gives each property that pins its seed a new one, and N times its tries. */
public final class Exploration implements AroundPropertyHook {
    @Override
    public PropagationMode propagateTo() {
        return PropagationMode.ALL_DESCENDANTS;
    }

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
        int factor = Integer.getInteger("explore", 0);
        PropertyAttributes attributes = context.attributes();
        if (factor > 0 && attributes.seed().isPresent()) {
            attributes.setSeed(Long.toString(ThreadLocalRandom.current().nextLong()));
            attributes.tries().ifPresent(tries -> attributes.setTries(Math.multiplyExact(tries, factor)));
        }
        return property.execute();
    }
}

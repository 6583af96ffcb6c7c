package org.whittle.ksmt;

import io.ksmt.KContext;
import io.ksmt.solver.KSolverUnsupportedFeatureException;
import io.ksmt.solver.KSolverUnsupportedParameterException;
import io.ksmt.sort.KBvSort;
import io.ksmt.sort.KFpSort;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * What Java cannot say to Kotlin directly. A method that takes or gives an unsigned number or a duration has a hyphen in
 * its name, and KSMT's exceptions are checked ones that its interfaces do not declare.
 */
final class KotlinCalls {
    private static final Method WIDTH = find(KBvSort.class, "getSizeBits");
    private static final Method EXPONENT_WIDTH = find(KFpSort.class, "getExponentBits");
    private static final Method SIGNIFICAND_WIDTH = find(KFpSort.class, "getSignificandBits");
    private static final Method VECTOR_SORT = find(KContext.class, "mkBvSort");
    private static final Method FLOAT_SORT = find(KContext.class, "mkFpSort");
    private static final Method NANOSECONDS = find(kotlin.time.Duration.class, "getInWholeNanoseconds");

    private KotlinCalls() {}

    static int width(KBvSort sort) {
        return (int) call(WIDTH, sort);
    }

    static int exponentWidth(KFpSort sort) {
        return (int) call(EXPONENT_WIDTH, sort);
    }

    static int significandWidth(KFpSort sort) {
        return (int) call(SIGNIFICAND_WIDTH, sort);
    }

    static KBvSort vectorSort(KContext context, int width) {
        return (KBvSort) call(VECTOR_SORT, context, width);
    }

    static KFpSort floatSort(KContext context, int exponentWidth, int significandWidth) {
        return (KFpSort) call(FLOAT_SORT, context, exponentWidth, significandWidth);
    }

    /** {@link Long#MAX_VALUE} for an infinite duration. */
    static long nanoseconds(long duration) {
        return (long) call(NANOSECONDS, null, duration);
    }

    static RuntimeException unsupported(String message) {
        return raise(new KSolverUnsupportedFeatureException(message));
    }

    static RuntimeException unsupportedParameter(String message) {
        return raise(new KSolverUnsupportedParameterException(message));
    }

    @SuppressWarnings("unchecked")
    private static <E extends Throwable> RuntimeException raise(Throwable checked) throws E {
        throw (E) checked;
    }

    private static Method find(Class<?> owner, String name) {
        for (Method method : owner.getMethods()) {
            if (method.getName().startsWith(name + "-")) {
                return method;
            }
        }
        throw new LinkageError(owner.getName() + " has no method " + name);
    }

    private static Object call(Method method, @Nullable Object receiver, Object... arguments) {
        try {
            return method.invoke(receiver, arguments);
        } catch (InvocationTargetException failed) {
            throw raise(failed.getCause() == null ? failed : failed.getCause());
        } catch (IllegalAccessException hidden) {
            throw new LinkageError(method + " is not accessible", hidden);
        }
    }
}

package org.whittle.cli;

/** How a run is ended from outside: with its process, or alone if the JVM is resident. */
public interface RunControl {
    /** The hook is started on Ctrl-C, and the run ends when it returns. */
    void addStopHook(Thread hook);

    void removeStopHook(Thread hook);

    /** Ends the run wherever it is. Nothing that it writes afterwards is seen. */
    void halt(int status);

    /** For a run that has the process to itself. */
    final class OfProcess implements RunControl {
        @Override
        public void addStopHook(Thread hook) {
            Runtime.getRuntime().addShutdownHook(hook);
        }

        @Override
        public void removeStopHook(Thread hook) {
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException alreadyShuttingDown) {
                // The hook is running, and has just been let go.
            }
        }

        @Override
        public void halt(int status) {
            // Halting skips the hook that ends a backend's processes.
            ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
            Runtime.getRuntime().halt(status);
        }
    }
}

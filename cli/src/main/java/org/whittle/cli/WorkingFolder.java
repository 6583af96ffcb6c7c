package org.whittle.cli;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Where relative names start. Java cannot change a process's working folder, so a resident JVM changes this one, and
 * every file that a user names must be found through it. Like the real one it is global: a JVM has one run at a time.
 */
public final class WorkingFolder {
    private static volatile @Nullable File current;

    private WorkingFolder() {}

    /** Null is the process's own. */
    public static void change(@Nullable File folder) {
        current = folder;
    }

    static File resolve(String name) {
        File file = new File(name);
        return file.isAbsolute() || name.isEmpty() ? file : new File(current, name);
    }

    static OutputStream write(String name, boolean append) throws FileNotFoundException {
        try {
            return new FileOutputStream(resolve(name), append);
        } catch (FileNotFoundException failure) {
            throw new FileNotFoundException(asNamed(String.valueOf(failure.getMessage()), name));
        }
    }

    /** The message, with these files named as the user did. */
    static String asNamed(String message, String... names) {
        String text = message;
        for (String name : names) {
            text = text.replace(resolve(name).getPath(), new File(name).getPath());
        }
        return text;
    }
}

package org.whittle.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.whittle.rewriter.RuleFile;
import org.whittle.solver.script.Interpreter;
import org.whittle.tactics.Tactic;
import org.whittle.testkit.TacticKit;

/** Compiles and runs each code block of the README and the manual. A Java block is a class or a method's body. */
class DocSamplesTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern BLOCK = Pattern.compile("^```(\\w+)\\n(.*?)^```", Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern CLASS = Pattern.compile("\\A(?:public )?(?:final )?class (\\w+)");
    private static final String IMPORTS = """
            import static org.whittle.tactics.Probes.*;
            import static org.whittle.tactics.Tactics.*;
            import static org.whittle.terms.BitVectors.*;
            import static org.whittle.terms.Sets.*;
            import static org.whittle.terms.Terms.*;
            import io.vavr.collection.List;
            import io.vavr.collection.Seq;
            import io.vavr.control.Option;
            import org.whittle.conversion.*;
            import org.whittle.rewriter.*;
            import org.whittle.solver.*;
            import org.whittle.solver.script.*;
            import org.whittle.tactics.*;
            import org.whittle.terms.*;
            import org.whittle.terms.model.*;
            import org.whittle.terms.smtlib.*;
            import org.whittle.testkit.*;
            """;

    private record Sample(String place, String language, String text) {}

    private static List<Sample> samples(String language) throws IOException {
        List<Path> pages = new ArrayList<>(List.of(ROOT.resolve("README.md")));
        try (Stream<Path> manual = Files.list(ROOT.resolve("docs"))) {
            manual.filter(page -> page.toString().endsWith(".md")).sorted().forEach(pages::add);
        }
        List<Sample> samples = new ArrayList<>();
        for (Path page : pages) {
            String text = Files.readString(page);
            for (Matcher block = BLOCK.matcher(text); block.find(); ) {
                long line = text.substring(0, block.start()).lines().count() + 1;
                samples.add(new Sample(page.getFileName() + ":" + line, block.group(1), block.group(2)));
            }
        }
        samples.removeIf(sample -> !sample.language.equals(language));
        assertFalse(samples.isEmpty());
        return samples;
    }

    @TestFactory
    Stream<DynamicTest> scriptsAndRuleFilesGiveNoError() throws IOException {
        return samples("smt2").stream()
                .map(sample -> dynamicTest(sample.place, () -> {
                    if (sample.text.contains("(define-rule")) {
                        assertFalse(RuleFile.parse(sample.text).isEmpty());
                    } else {
                        String replies = Interpreter.create().run(sample.text);
                        assertFalse(replies.contains("(error"), replies);
                    }
                }));
    }

    @TestFactory
    Stream<DynamicTest> javaCompilesAndRuns(@TempDir Path folder) throws IOException {
        List<Sample> samples = samples("java");
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-d", folder.toString(), "-cp", System.getProperty("java.class.path")));
        List<DynamicTest> tests = new ArrayList<>();
        for (Sample sample : samples) {
            Matcher declared = CLASS.matcher(sample.text);
            boolean isClass = declared.find();
            String name = isClass ? declared.group(1) : "Sample" + tests.size();
            String source = isClass
                    ? sample.text
                    : "class " + name + " { " + name + "() throws Exception {\n" + sample.text + "}}";
            arguments.add(Files.writeString(folder.resolve(name + ".java"), IMPORTS + source)
                    .toString());
            tests.add(dynamicTest(sample.place, () -> run(folder, name)));
        }
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
        assertEquals(0, status, messages.toString(StandardCharsets.UTF_8));
        return tests.stream();
    }

    private static void run(Path folder, String name) throws Throwable {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, DocSamplesTest.class.getClassLoader())) {
            Constructor<?> constructor = loader.loadClass(name).getDeclaredConstructor();
            constructor.setAccessible(true);
            exercise(constructor.newInstance());
        }
    }

    private static void exercise(Object sample) throws Throwable {
        if (sample instanceof Tactic tactic) {
            TacticKit.of(tactic).check();
        }
        for (Method method : sample.getClass().getDeclaredMethods()) {
            method.setAccessible(true);
            if (method.isAnnotationPresent(TestFactory.class)) {
                for (Object test : ((Stream<?>) method.invoke(sample)).toList()) {
                    ((DynamicTest) test).getExecutable().execute();
                }
            }
        }
    }
}

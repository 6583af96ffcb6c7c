package org.whittle.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RulesCommandTest {
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    /** Runs a command line, and checks its status and a part of what it prints on either stream. */
    private String expect(int status, String part, String... arguments) {
        output.reset();
        int actual = Main.run(
                arguments,
                new Console(InputStream.nullInputStream(), output, new PrintStream(output, true, UTF_8), false));
        String text = output.toString(UTF_8);
        assertTrue(text.contains(part), text);
        assertEquals(status, actual, text);
        return text;
    }

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    @Test
    void checkEndsWithOneIfARuleFails() throws IOException {
        String sound = "(define-rule good ((x (_ BitVec ?n))) (bvurem x x) (_ bv0 ?n))";
        String unsound = "(define-rule bad ((x Int)) (div x x) 1)";
        expect(
                0,
                "good: proved at ?n = 1..8, 16, 24, 32, 64\n",
                "rules",
                "check",
                "--widths",
                "24",
                file("a.rules", sound));
        expect(1, "bad: counterexample", "rules", "check", file("b.rules", sound + unsound));
    }

    @Test
    void badRuleFileIsNamedWithThePlace() throws IOException {
        String bad = file("bad.rules", "\n(define-rule r ((x Int)) (- x) y)");
        expect(1, "bad.rules: line 2 column 32: unknown symbol 'y'", "rules", "check", bad);
        expect(2, "bad.rules: line 2 column 32", "--rules", bad, file("empty.smt2", ""));
        expect(1, "absent.rules: no such file", "rules", "check", "absent.rules");
    }

    @Test
    void rulesFromAFileAreUsedAndCounted() throws IOException {
        String rules = file("square.rules", "(define-rule square-sign ((x Int)) (< (* x x) 0) false)");
        String script = file("s.smt2", "(declare-const n Int)(assert (< (* n n) 0))(check-sat)");
        assertTrue(expect(0, "rule.square-sign", "--rules", rules, "--stats", script)
                .startsWith("unsat"));
    }

    @Test
    void listShowsBothKindsOfRule() {
        assertTrue(expect(0, "; sum-normal: computed", "rules", "list").contains("(define-rule bvnand-definition"));
    }

    @Test
    void minedFilePassesTheCheckAndIsAdequateByItself() throws IOException {
        String mined = expect(0, "(define-rule", "rules", "mine", "booleans", "--from-scratch", "--size", "3");
        String rules = file("mined.rules", mined);
        expect(0, "booleans-1: proved", "rules", "check", rules);
        expect(
                0,
                "starting rules: 100%",
                "rules",
                "mine",
                "booleans",
                "--from-scratch",
                "--size",
                "3",
                "--measure",
                "--rules",
                rules);
    }

    @Test
    void equalityAmongTheOperatorsIsNoParameterOfZ3() {
        expect(
                0,
                "Terms over str.++ = true",
                "rules",
                "mine",
                "strings",
                "--operators",
                "str.++ = true",
                "--size",
                "3");
    }

    @Test
    void wrongUsageEndsWithTwo() {
        expect(2, "did you mean 'booleans'?", "rules", "mine", "boolean");
        expect(2, "'bvadd' is not an operator", "rules", "mine", "integers", "--operators", "+ bvadd");
        expect(2, "a bit-vector has 1 to", "rules", "check", "--widths", "0");
        expect(2, "subcommand", "rules");
    }
}

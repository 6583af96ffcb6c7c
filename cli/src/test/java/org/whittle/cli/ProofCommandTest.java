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

class ProofCommandTest {
    private static final String SCRIPT =
            "(declare-const x Int) (declare-const t!1 Int) (assert (< x t!1)) (assert (> (* 2 x) (* 2 t!1)))";

    @TempDir
    Path folder;

    private String printed = "";

    private int run(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int status = Main.run(
                arguments, new Console(InputStream.nullInputStream(), out, new PrintStream(out, true, UTF_8), false));
        printed = out.toString(UTF_8);
        return status;
    }

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    @Test
    void exitStatusTellsCheckedFromTrustedAndRejected() throws IOException {
        String script = file("a.smt2", "(set-option :produce-proofs true)" + SCRIPT + "(check-sat) (get-proof)");
        assertEquals(0, run(script));
        String proof = printed.substring("unsat\n".length());
        assertEquals(0, run("proof", "check", script, file("a.proof", proof)));
        assertEquals(
                3,
                run(
                        "proof",
                        "check",
                        script,
                        file("a.proof", proof.replace(":rule resolution", ":rule trust :kind guess"))));
        assertTrue(printed.contains("trusted: guess"), printed);
        assertEquals(1, run("proof", "check", file("b.smt2", SCRIPT.replace("(< x", "(> x")), file("a.proof", proof)));
        assertTrue(printed.contains("the formula is not input 0"), printed);
        assertEquals(1, run("proof", "check", script, file("a.proof", "((step s")));
        assertTrue(printed.contains("line 1 column"), printed);
    }

    @Test
    void proofMustBeAskedForBeforeTheCheck() throws IOException {
        assertEquals(1, run(file("a.smt2", SCRIPT + "(check-sat) (get-proof)")));
        assertTrue(printed.contains("set :produce-proofs to true"), printed);
    }

    @Test
    void explanationNamesTheInputsAndTheoriesOfAProof() throws IOException {
        assertEquals(0, run("explain", "--check-proofs", file("a.smt2", "(assert true)" + SCRIPT + "(check-sat)")));
        assertTrue(printed.contains("theories: core, arith\n  input 1: (< x t!1)\n  input 2: "), printed);
    }

    @Test
    void dimacsFileGetsItsProofInLrat() throws IOException {
        assertEquals(20, run("--proof", folder.resolve("a.lrat").toString(), file("a.cnf", "p cnf 7 2\n7 0\n-7 0\n")));
        assertTrue(Files.readString(folder.resolve("a.lrat")).matches("3 0 (1 2|2 1) 0\n"));
    }
}

package org.whittle.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.whittle.rewriter.RuleFile;

class RulesManualTest {
    private static List<String> blocks(String language) throws IOException {
        return Pattern.compile("```" + language + "\n(.*?)\n```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("../docs/rule-kit.md")).replace("\r\n", "\n"))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    @Test
    void eachRuleFileInTheManualGetsTheReportShownUnderIt() throws IOException {
        assertFalse(blocks("rules").isEmpty());
        assertEquals(
                blocks("report"),
                blocks("rules").stream()
                        .map(text ->
                                RuleKit.standard().check(RuleFile.parse(text)).mkString("\n"))
                        .toList());
    }
}

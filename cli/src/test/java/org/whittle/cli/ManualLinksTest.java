package org.whittle.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualLinksTest {
    private static final Path README = Path.of("..", "README.md");
    private static final Pattern CODE = Pattern.compile("(?s)```.*?```|`[^`]*`");
    private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");

    @Test
    void theReadmeLinksToEveryPage() throws IOException {
        List<Path> unlinked = pages();
        for (MatchResult link : linksIn(README)) {
            unlinked.remove(README.resolveSibling(link.group(1)));
        }
        assertEquals(List.of(), unlinked);
    }

    @Test
    void everyLinkLeadsToAFileAndItsHeading() throws IOException {
        List<Path> pages = pages();
        pages.add(README);
        List<String> broken = new ArrayList<>();
        for (Path page : pages) {
            for (MatchResult link : linksIn(page)) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                String anchor = link.group(2);
                if (!Files.exists(target)
                        || (anchor != null && !anchorsIn(target).contains(anchor))) {
                    broken.add(page.getFileName() + ": " + link.group());
                }
            }
        }
        assertEquals(List.of(), broken);
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> manual = Files.list(README.resolveSibling("docs"))) {
            return new ArrayList<>(
                    manual.filter(page -> page.toString().endsWith(".md")).toList());
        }
    }

    private static List<MatchResult> linksIn(Path page) throws IOException {
        return LOCAL_LINK
                .matcher(CODE.matcher(Files.readString(page)).replaceAll(""))
                .results()
                .toList();
    }

    private static List<String> anchorsIn(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
    }
}

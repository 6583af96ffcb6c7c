package org.whittle.bench.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.List;
import java.util.OptionalLong;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.whittle.bench.race.Answers;
import org.whittle.bench.race.Run;
import org.whittle.bench.race.Verdict;
import org.xml.sax.InputSource;

class CactusPlotTest {
    private static Run run(String solver, Verdict verdict, double seconds) {
        return new Run("folder", "file", solver, verdict, seconds, 10, OptionalLong.empty(), new Answers(""));
    }

    private static Element plot(Run... runs) throws Exception {
        InputSource text = new InputSource(new StringReader(CactusPlot.draw(List.of(runs))));
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(text)
                .getDocumentElement();
    }

    @Test
    void aCurveRisesThroughTheSolvedTimesOnALogarithmicScale() throws Exception {
        Element plot = plot(
                run("one", Verdict.SOLVED, 10),
                run("one", Verdict.ERROR, 0.5),
                run("one", Verdict.SOLVED, 0.1),
                run("one", Verdict.SOLVED, 1));
        Element curve = (Element) plot.getElementsByTagName("polyline").item(0);
        assertEquals("237.0,380.0 402.0,200.0 567.0,20.0", curve.getAttribute("points"));
    }

    @Test
    void aSolverThatSolvesNothingIsStillInTheLegendWhateverItsName() throws Exception {
        assertTrue(plot(run("<a & b>", Verdict.TIMEOUT, 10)).getTextContent().contains("<a & b>: 0 solved"));
    }
}

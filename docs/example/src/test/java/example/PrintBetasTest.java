package example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class PrintBetasTest {
    @Test
    void theReferenceWallHasTheBetasOfNumericalIntegration() {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream console = System.out;
        System.setOut(new PrintStream(printed, true, UTF_8));
        try {
            PrintBetas.main(new String[] {"../../configs/reference.toml"});
        } finally {
            System.setOut(console);
        }
        double[] betas = printed.toString(UTF_8)
                .lines()
                .map(line -> line.substring(line.lastIndexOf(' ')).replace(',', '.'))
                .mapToDouble(Double::parseDouble)
                .toArray();
        // Four standard errors at 20 million samples, and the rounding of both figures.
        assertArrayEquals(new double[] {2.139, 2.007, 1.998, 1.865}, betas, 0.004);
    }
}

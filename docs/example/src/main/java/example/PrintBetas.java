package example;

import java.nio.file.Path;
import org.betawall.io.StudyFile;
import org.betawall.study.Cell;
import org.betawall.study.Factors;
import org.betawall.study.Simulation;
import org.betawall.study.Study;

/** Prints the reliability index of each pair of factors that a study proposes. */
public final class PrintBetas {
    public static void main(String[] arguments) {
        Study study = StudyFile.read(Path.of(arguments[0]));
        Simulation simulation = Simulation.of(study);
        simulation.kernels().ifPresent(System.err::println);
        for (Cell cell : simulation.run().cells()) {
            Factors factors = cell.factors();
            if (factors.basis() == Factors.Basis.PROPOSED) {
                double beta = cell.estimate().beta();
                System.out.printf("gamma_g %.2f  phi %.2f  beta %.3f%n", factors.gammaG(), factors.phi(), beta);
            }
        }
    }
}

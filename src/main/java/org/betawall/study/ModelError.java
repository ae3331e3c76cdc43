package org.betawall.study;

import java.util.Optional;
import org.betawall.masonry.ErrorFit;
import org.betawall.masonry.Grouting;
import org.betawall.random.Variable;

/** Test/predicted for one model and grouting as a run used it, with the fit behind it unless the study gave it. */
public record ModelError(String model, Grouting grouting, Variable variable, Optional<ErrorFit> fit) {}

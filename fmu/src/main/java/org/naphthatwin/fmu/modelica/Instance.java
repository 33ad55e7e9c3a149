package org.naphthatwin.fmu.modelica;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Variable;
import org.naphthatwin.modeldescription.FmiVersion;
import org.naphthatwin.modeldescription.internal.ModelDescription;

/**
 * A model as the external object holds it, with the variables that it exchanges in their order.
 *
 * @param folder the name of its folder in Resources/Models
 */
record Instance(
    String folder,
    Model model,
    List<Variable> parameters,
    List<Variable> inputs,
    List<Variable> outputs) {
  private static final Pattern TOKEN = Pattern.compile(" guid=\"([^\"]*)\"");

  Instance {
    // The external object takes the flows last.
    Comparator<Variable> flowsLast =
        Comparator.comparing(input -> model.variables().meaning(input).kind() == Kind.SPECIES_FLOW);
    inputs = inputs.stream().sorted(flowsLast).toList();
  }

  private boolean isFlow(Variable input) {
    return model.variables().meaning(input).kind() == Kind.SPECIES_FLOW;
  }

  /** The constructor's arguments after the instance's name and the resources. */
  String arguments(Function<Variable, ?> parameterValue) {
    String xml = new ModelDescription(model, FmiVersion.FMI2).xml();
    String token = requireNonNull(TOKEN.matcher(xml).results().findFirst().orElseThrow().group(1));
    Stream<Variable> exchanged = Stream.of(parameters, inputs, outputs).flatMap(List::stream);
    return String.join(
        ",\n      ",
        Syntax.quote(folder),
        Syntax.quote(token),
        Syntax.array(exchanged.map(Variable::reference)),
        Integer.toString(inputs.size()),
        Long.toString(inputs.stream().filter(this::isFlow).count()),
        parameters.isEmpty() ? "zeros(0)" : Syntax.array(parameters.stream().map(parameterValue)));
  }
}

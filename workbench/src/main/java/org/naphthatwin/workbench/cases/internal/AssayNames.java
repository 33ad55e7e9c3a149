package org.naphthatwin.workbench.cases.internal;

import java.util.List;
import java.util.Optional;
import org.naphthatwin.flowsheet.internal.assay.AssayLine;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;

/**
 * The names under which the lines of the charge's assay are set, such as {@code feed.D86.50},
 * {@code feed.SG} and {@code feed.volumeFraction.naphthenes}.
 */
public final class AssayNames {
  private static final List<Kind> KINDS =
      List.of(Kind.MOLE_FRACTION, Kind.MASS_FRACTION, Kind.VOLUME_FRACTION, Kind.SETTING);

  private AssayNames() {}

  /** Takes the kind that a share has on its basis. */
  public static Meaning meaning(AssayLine line, Kind share) {
    return Meaning.of(Owner.FEED, line.isShare() ? share : Kind.SETTING, line.name());
  }

  /** What a name means, if it is that of a line. Its subject is the line's name. */
  public static Optional<Meaning> meaning(String name) {
    for (Kind kind : KINDS) {
      String prefix = Meaning.of(Owner.FEED, kind, "*").name().replace("*", "");
      Optional<Meaning> meaning =
          name.startsWith(prefix)
              ? AssayLine.named(name.substring(prefix.length()))
                  .filter(line -> line.isShare() == (kind != Kind.SETTING))
                  .map(line -> meaning(line, kind))
              : Optional.empty();
      if (meaning.isPresent()) {
        return meaning;
      }
    }
    return Optional.empty();
  }

  public static Optional<AssayLine> line(String name) {
    return meaning(name).flatMap(meaning -> AssayLine.named(meaning.subject()));
  }
}

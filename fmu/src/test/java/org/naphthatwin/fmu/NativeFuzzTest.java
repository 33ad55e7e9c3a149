package org.naphthatwin.fmu;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.naphthatwin.fmu.internal.Platform.LINUX64;
import static org.naphthatwin.modeldescription.FmiVersion.FMI2;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.naphthatwin.fmu.support.Export;
import org.naphthatwin.fmu.support.Host;
import org.naphthatwin.fmu.support.Importer;
import org.naphthatwin.fmu.support.Script;
import org.naphthatwin.fmu.support.Tools;
import org.naphthatwin.input.internal.Envelope;
import org.naphthatwin.modeldescription.internal.Fingerprint;

/**
 * Feeds the native library mutated models and states, with their checksums made right again so that
 * they reach the readers. The property {@code ntwin.fuzz} multiplies the number of trials.
 */
class NativeFuzzTest {
  private static final int TRIALS = 150 * Integer.getInteger("ntwin.fuzz", 1);
  private static final int STATE_HEADER = 72;
  private static final double[] ODD_NUMBERS = {
    Double.NaN, Double.POSITIVE_INFINITY, 0, -1, 1e-300, 1e-9, 1e9, 1e29, -1e29, 1e300
  };

  private final Random random = new Random(9);

  static Stream<Export> exports() {
    return Stream.of(
        Export.steady("flash", FMI2), Export.steady("penex", FMI2), Export.dynamic("penex", FMI2));
  }

  @ParameterizedTest
  @MethodSource("exports")
  void aMutatedModelRunsOrIsRefused(Export export) throws IOException {
    Script script = new Script(export, export.library(LINUX64));
    for (int trial = 0; trial < TRIALS; trial++) {
      byte[] model = sealed(mutated(export.model().encode()), ByteOrder.BIG_ENDIAN);
      Path folder = Files.createTempDirectory(Tools.WORK, "model");
      Files.write(folder.resolve("model.bin"), model);
      script.add("new 2 " + Fingerprint.token(model) + " " + folder).add("init");
      run(script, export).add("free");
    }
    assertSurvives(script.start().get());
  }

  @ParameterizedTest
  @MethodSource("exports")
  void aMutatedStateRunsOrIsRefused(Export export) {
    restoreMutants(export, TRIALS);
  }

  /** A write past the end of an array took this many to show. */
  @Test
  void theHeapSurvivesThousandsOfRestores() {
    restoreMutants(Export.steady("flash", FMI2), 15_000);
  }

  private void restoreMutants(Export export, int trials) {
    byte[] good;
    try (Importer fmu = Importer.cosimulation(export).initialize()) {
      good = fmu.save();
    }
    Script script = new Script(export, export.library(LINUX64)).start();
    for (int trial = 0; trial < trials; trial++) {
      byte[] state =
          sealed(
              trial % 5 == 0 ? mutated(good) : withMutatedContent(good), ByteOrder.LITTLE_ENDIAN);
      script.reset().add("init").add("deserialize " + HexFormat.of().formatHex(state));
      run(script.add("restore"), export);
    }
    assertSurvives(script.reset().init().get());
  }

  private static Script run(Script script, Export export) {
    String outputs = export.outputs().stream().map(v -> " " + v.reference()).collect(joining());
    return script.add("step " + Host.hex(1)).add("get" + outputs);
  }

  private static void assertSurvives(Script script) {
    List<String> printed = Host.play(LINUX64, script.text());
    assertThat(
            printed.stream()
                .filter(line -> line.matches("log 4.*|.*(internal error|out of memory).*"))
                .distinct())
        .isEmpty();
    List<String> results = printed.stream().filter(line -> line.startsWith("values")).toList();
    assertThat(results.stream().filter(line -> line.matches(".* [7f]ff\\w{13}.*")).count())
        .as("results with NaN or infinity")
        .isZero();
    assertThat(results)
        .as("some mutants run")
        .hasSizeGreaterThan(2)
        .endsWith(script.expected().get(0));
    assertThat(printed).as("some are refused").anyMatch(line -> line.startsWith("status 3"));
  }

  private byte[] withMutatedContent(byte[] state) {
    byte[] content =
        sealed(
            mutated(Arrays.copyOfRange(state, STATE_HEADER, state.length - 8)),
            ByteOrder.BIG_ENDIAN);
    return ByteBuffer.allocate(STATE_HEADER + content.length + 8)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(state, 0, STATE_HEADER - 8)
        .putLong(content.length)
        .put(content)
        .array();
  }

  private byte[] mutated(byte[] original) {
    byte[] bytes = original.clone();
    int at = random.nextInt(bytes.length - 8);
    switch (random.nextInt(6)) {
      case 0 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
      case 1 -> bytes[at] = (byte) random.nextInt();
      case 2 -> ByteBuffer.wrap(bytes).putInt(at, random.nextBoolean() ? -1 : Integer.MAX_VALUE);
      case 3 -> System.arraycopy(original, random.nextInt(bytes.length - 8), bytes, at, 8);
      case 4 -> bytes = Arrays.copyOf(bytes, 8 + at);
      default -> {
        // Moves on to what looks like a double of ordinary size.
        while (at < bytes.length - 8 && bytes[at] != 0x3F && bytes[at] != 0x40) {
          at++;
        }
        ByteBuffer.wrap(bytes).putDouble(at, ODD_NUMBERS[random.nextInt(ODD_NUMBERS.length)]);
      }
    }
    return bytes;
  }

  /** Both formats end in the FNV-1a of all before it. */
  private static byte[] sealed(byte[] bytes, ByteOrder order) {
    int end = bytes.length - 8;
    return ByteBuffer.wrap(bytes).order(order).putLong(end, Envelope.checksum(bytes, end)).array();
  }
}

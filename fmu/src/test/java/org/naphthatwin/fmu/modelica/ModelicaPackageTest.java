package org.naphthatwin.fmu.modelica;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.fmu.internal.Libraries;
import org.naphthatwin.fmu.support.Tools;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.workbench.cases.Case;

class ModelicaPackageTest {
  @TempDir Path folder;
  private final Case flash = Case.load("flash");

  @BeforeEach
  void requireLibrary() {
    Tools.require(!Libraries.built().isEmpty(), "the native libraries");
  }

  @Test
  void theArchiveHoldsTheBytesOfTheFolderAndNoPathOfThisMachine() throws IOException {
    Path text = ModelicaPackage.of("Plant", List.of(flash), false).writeInto(folder);
    assertThat(text).content().doesNotContain(folder.toString(), "${");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ModelicaPackage.of("Plant", List.of(flash), false).writeZip(bytes);
    List<String> names = new ArrayList<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        assertThat(folder.resolve(entry.getName())).hasBinaryContent(zip.readAllBytes());
        names.add(entry.getName());
      }
    }
    assertThat(names).contains("Plant/package.mo", "Plant/Resources/Models/Flash/model.bin");
  }

  @Test
  void itReplacesItsOwnFilesAndNoOthers() throws IOException {
    Path text = ModelicaPackage.of("Plant", List.of(flash, flash), false).writeInto(folder);
    Path second = text.resolveSibling("Resources/Models/Flash_2");
    assertThat(second).exists();
    Path own = Files.writeString(text.resolveSibling("Mine.mo"), "mine");
    ModelicaPackage one = ModelicaPackage.of("Plant", List.of(flash), false);
    one.writeInto(folder);
    assertThat(second).doesNotExist();
    assertThat(own).hasContent("mine");

    Files.writeString(text, "package Plant end Plant;");
    assertThatThrownBy(() -> one.writeInto(folder)).hasMessageContaining("is not replaced");
    assertThat(text).hasContent("package Plant end Plant;");
    assertThatThrownBy(() -> one.writeInto(own)).hasMessageContaining("expected a folder");
  }

  @Test
  void aCasesTextStaysText() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("odd.yaml"),
            "extends: flash\nname: mixer\ndescription: 'a \"b\" \\ ${blocks} $1'");
    ModelicaPackage written = ModelicaPackage.of("Plant", List.of(Case.load(file)), false);
    assertThat(written.blocks()).containsExactly("Mixer_2");
    assertThat(written.writeInto(folder))
        .content()
        .contains("block Mixer_2 \"a \\\"b\\\" \\\\ ${blocks} $1 (steady)\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "my-plant", "../up", "2nd", "model", "Internal"})
  void aNameThatModelicaWouldNotTakeIsRefused(String name) {
    assertThatThrownBy(() -> ModelicaPackage.of(name, List.of(flash), false))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("expected a package name");
  }

  @Test
  void aDynamicPackageNeedsACaseOfThatForm() {
    assertThatThrownBy(() -> ModelicaPackage.of("Plant", List.of(flash), true))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("dynamic");
  }
}

package org.naphthatwin.twin.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.twin.internal.state.StateFolder;

class StateFolderTest {
  @Test
  void aFileInItsPlaceIsNamedInPlainWords(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("state"), "");
    assertThatThrownBy(() -> StateFolder.open(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(file + " is in the way", "--state")
        .hasMessageNotContaining("Exception");
  }
}

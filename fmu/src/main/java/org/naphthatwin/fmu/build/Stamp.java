package org.naphthatwin.fmu.build;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A digest of a step's inputs, kept beside its result so that an unchanged step is skipped. */
final class Stamp {
  private final MessageDigest digest;
  private String value = "";

  Stamp() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  Stamp add(String text) {
    digest.update(text.getBytes(StandardCharsets.UTF_8));
    value = HexFormat.of().formatHex(digest.digest(value.getBytes(StandardCharsets.UTF_8)));
    return this;
  }

  Stamp addFiles(Path folder, Predicate<String> byName) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        String name = folder.relativize(file).toString().replace('\\', '/');
        if (byName.test(name)) {
          digest.update(Files.readAllBytes(file));
          add(name);
        }
      }
    }
    return this;
  }

  /** Adds the classes under a package, alike from the folder or the jar that holds the member. */
  Stamp addClasses(Class<?> member, String packageName) throws IOException {
    Predicate<String> isClass = name -> name.endsWith(".class");
    String folder = packageName.replace('.', '/');
    Path source = location(member);
    if (Files.isDirectory(source)) {
      return addFiles(source.resolve(folder), isClass);
    }
    try (FileSystem jar = FileSystems.newFileSystem(source)) {
      return addFiles(jar.getPath("/" + folder), isClass);
    }
  }

  static Path location(Class<?> type) throws IOException {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  String value() {
    return value;
  }

  /** Whether the result exists and was made from these inputs. */
  boolean isOn(Path result) throws IOException {
    Path file = fileFor(result);
    return Files.exists(result) && Files.exists(file) && Files.readString(file).equals(value);
  }

  /** A step of the build. */
  interface Step {
    void run() throws IOException, InterruptedException;
  }

  /** Makes the result, unless it is current. A step that is cut short leaves no stamp. */
  void ensure(Path result, Step step) throws IOException, InterruptedException {
    if (!isOn(result)) {
      Files.deleteIfExists(fileFor(result));
      step.run();
      Files.writeString(fileFor(result), value);
    }
  }

  private static Path fileFor(Path result) {
    return result.resolveSibling(result.getFileName() + ".stamp");
  }
}

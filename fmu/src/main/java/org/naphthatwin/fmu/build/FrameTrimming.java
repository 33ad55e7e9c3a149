package org.naphthatwin.fmu.build;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Takes TeaVM's bookkeeping out of numerical loops.
 *
 * <p>Before each call, and each check of a bound or a null, TeaVM stores the site's number and the
 * live references in a frame, for the collector and for exceptions. Here a failed check abandons
 * the FMI call instead of throwing, so that it needs neither. A function that then cannot allocate
 * loses its frame, and one with loops fills its frame only where it makes a call. The flash's
 * kernels lose the checks too, as they do on a JVM that has compiled them.
 */
final class FrameTrimming {
  private static final String SITE = "TEAVM_WITH_CALL_SITE_ID";
  private static final String NUMBERED_SITE = SITE + "\\(\\d+, ";
  private static final Pattern NUMERICAL_FILE =
      Pattern.compile(".*/(org/naphthatwin/.*|org/hipparchus/.*|java/lang/(Math|Double))\\.c");
  private static final Pattern FUNCTION =
      Pattern.compile(
          "^\\w[^\\n(]* (meth_\\w+)\\([^\\n]*\\{\\n.*?^}$", Pattern.MULTILINE | Pattern.DOTALL);
  private static final Pattern CHECK =
      Pattern.compile(NUMBERED_SITE + "(?=teavm_(nullCheck|check\\w*Bounds?)\\()");
  // The flash's kernels. They index only their own arrays, by the size and the hubs of the fluid.
  private static final Pattern FIXED_INDICES =
      Pattern.compile(
          ".*/org/naphthatwin/thermo/(Basis|CubicPhase|NewtonStep|(OneHub)?Response|RachfordRice|Split)\\.c");
  private static final Pattern CHECKER = Pattern.compile("teavm_(nullCheck|check\\w*Bounds?)\\(");
  // start_runtime initializes these classes.
  private static final Pattern TABLE_INITIALIZATION =
      Pattern.compile(
          NUMBERED_SITE
              + "teavm_initializeClass\\(\\(TeaVM_Class\\*\\) &"
              + "(onni_Elementary|ohu_FastMath(_Exp(Int|Frac)Table|_lnMant)?)_Cls, &\\w+\\)\\)");
  private static final Pattern DIRECT_CALL = Pattern.compile(NUMBERED_SITE + "(meth_\\w+)\\(");
  private static final Pattern METHOD = Pattern.compile("meth_\\w+");
  private static final Pattern FRAME =
      Pattern.compile("TEAVM_ALLOC_STACK\\(INT32_C\\((\\d+)\\)\\);");
  private static final Pattern ROOT = Pattern.compile("TEAVM_GC_ROOT\\(INT32_C\\((\\d+)\\), ");
  private static final Pattern RELEASE =
      Pattern.compile("TEAVM_GC_ROOT_RELEASE\\(INT32_C\\((\\d+)\\)\\)");
  // Filling the frame at each call pays in a loop, but swells a long constructor.
  private static final int MOST_STORES = 300;

  private final Map<Path, String> files = new HashMap<>();
  private final Map<String, String> bodies = new HashMap<>();
  private final Set<String> quiet = new HashSet<>();

  private FrameTrimming() {}

  static void apply(Path folder) throws IOException {
    FrameTrimming trimming = new FrameTrimming();
    try (Stream<Path> paths = Files.walk(folder.resolve("classes"))) {
      for (Path path : paths.toList()) {
        if (NUMERICAL_FILE.matcher(path.toString().replace('\\', '/')).matches()) {
          trimming.read(path);
        }
      }
    }
    trimming.findQuietFunctions();
    for (Map.Entry<Path, String> file : trimming.files.entrySet()) {
      Files.writeString(
          file.getKey(),
          FUNCTION
              .matcher(file.getValue())
              .replaceAll(f -> Matcher.quoteReplacement(trimming.trim(f))));
    }
  }

  private void read(Path file) throws IOException {
    String text = CHECK.matcher(Files.readString(file).replace("\r\n", "\n")).replaceAll("(");
    text = TABLE_INITIALIZATION.matcher(text).replaceAll("");
    if (FIXED_INDICES.matcher(file.toString().replace('\\', '/')).matches()) {
      text = CHECKER.matcher(text).replaceAll("BRIDGE_UNCHECKED(");
    }
    files.put(file, text);
    FUNCTION
        .matcher(text)
        .results()
        .forEach(function -> bodies.put(function.group(1), function.group()));
  }

  /** Quiet functions neither allocate nor throw, and call only each other. */
  private void findQuietFunctions() {
    Map<String, List<String>> callees = new HashMap<>();
    bodies.forEach(
        (name, body) -> {
          if (!DIRECT_CALL.matcher(body).replaceAll("").contains(SITE) && !catches(body)) {
            quiet.add(name);
            callees.put(name, METHOD.matcher(body).results().map(MatchResult::group).toList());
          }
        });
    for (boolean changed = true; changed; ) {
      changed = quiet.removeIf(name -> !quiet.containsAll(callees.getOrDefault(name, List.of())));
    }
    if (!quiet.contains("meth_onni_Elementary_exp")) {
      throw new IllegalStateException("TeaVM's code is no longer of the form that is trimmed");
    }
  }

  private static boolean catches(String body) {
    return body.contains("TEAVM_TRY");
  }

  private String trim(MatchResult function) {
    String body =
        DIRECT_CALL
            .matcher(function.group())
            .replaceAll(call -> quiet.contains(call.group(1)) ? "($1(" : "$0");
    Matcher frame = FRAME.matcher(body);
    if (catches(body) || !frame.find()) {
      return body;
    }
    int roots = Integer.parseInt(frame.group(1));
    String locals = eachRoot(roots, "void* root_# = NULL; ");
    int sites = body.split(SITE, -1).length - 1;
    if (quiet.contains(function.group(1))) {
      return withLocalRoots(frame.replaceFirst(locals)).replace("TEAVM_RELEASE_STACK", "");
    }
    if (!body.contains("while (1)") || sites * roots > MOST_STORES) {
      return body;
    }
    String fill = eachRoot(roots, "teavm_shadowStack.data[#] = root_#, ");
    return withLocalRoots(frame.replaceFirst(locals + "$0"))
        .replaceAll(SITE + "\\((\\d+), ", "(" + fill + "TEAVM_CALL_SITE($1), ");
  }

  private static String withLocalRoots(String body) {
    return RELEASE
        .matcher(ROOT.matcher(body).replaceAll("(root_$1 = "))
        .replaceAll("root_$1 = NULL");
  }

  private static String eachRoot(int count, String template) {
    return IntStream.range(0, count)
        .mapToObj(i -> template.replace("#", "" + i))
        .collect(joining());
  }
}

package org.naphthatwin.workbench.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.naphthatwin.flowsheet.internal.Flowsheets;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.workbench.cases.internal.BundledCases;
import org.naphthatwin.workbench.cases.internal.CaseTree;

/** A key that takes nonsense without an error is one that the model never reads. */
class NoIgnoredKeyTest {
  private static final String LISTING = "expected one of ";

  private final Set<String> ignored = new LinkedHashSet<>();
  private int tried;

  static List<String> cases() {
    return BundledCases.names();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void everyKeyThatIsAllowedIsRead(String name) {
    Node root = CaseTree.read(name).root();
    for (String key : Flowsheets.KEYS) {
      root.find(key).ifPresent(part -> visit(key, part, changed -> root.with(key, changed)));
    }
    assertThat(tried).isGreaterThan(5);
    assertThat(ignored).isEmpty();
  }

  private void visit(String path, Node node, UnaryOperator<Node> rootWith) {
    if (node.isList() && !node.items().isEmpty()) {
      visit(path + "[0]", node.items().get(0), first -> rootWith.apply(withFirst(node, first)));
    }
    if (!node.isMap()) {
      return;
    }
    Node nonsense = Node.list(node.location(), List.of(Node.list(node.location(), List.of())));
    for (String key : allowedKeys(rootWith.apply(node.with("?????????", nonsense)))) {
      tried++;
      if (refusal(rootWith.apply(node.with(key, nonsense))).isEmpty()) {
        ignored.add(path + "." + key);
      }
    }
    node.entries()
        .forEach(
            (key, child) ->
                visit(path + "." + key, child, changed -> rootWith.apply(node.with(key, changed))));
  }

  private static Node withFirst(Node list, Node first) {
    List<Node> items = new ArrayList<>(list.items());
    items.set(0, first);
    return Node.list(list.location(), items);
  }

  /** Those that the refusal of an unknown key lists. */
  private static List<String> allowedKeys(Node root) {
    return refusal(root)
        .filter(message -> message.contains(LISTING))
        .map(message -> message.substring(message.indexOf(LISTING) + LISTING.length()))
        .map(listed -> List.of(listed.split(", ", -1)))
        .orElse(List.of());
  }

  private static Optional<String> refusal(Node root) {
    try {
      Flowsheets.read(root);
      return Optional.empty();
    } catch (BadInputException e) {
      return Optional.of(e.getMessage());
    }
  }
}

package org.naphthatwin.input.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;

class NodeCodecTest {
  private static final Location PLACE = new Location("/home/someone/case.yaml", 7, "feed");
  private static final Node TREE =
      Node.map(
          PLACE,
          Map.of(
              "T",
              Node.list(
                  PLACE, List.of(Node.scalar(PLACE, "0.1 degC"), Node.scalar(PLACE, "İzmit")))));

  @Test
  void keepsValuesAndDropsPlaces() {
    List<Node> items = NodeCodec.decode(NodeCodec.encode(TREE)).get("T").items();
    assertThat(items.get(0).value(Quantity.TEMPERATURE)).isEqualTo(0.1 + 273.15);
    assertThat(items.get(1).text()).isEqualTo("İzmit");
    assertThat(items.get(1).location().toString()).isEqualTo("encoded model: T");
  }

  @Test
  void refusesEveryFlippedBitAndEveryTruncation() {
    byte[] bytes = NodeCodec.encode(TREE);
    for (int at = 0; at < bytes.length; at++) {
      byte[] flipped = bytes.clone();
      flipped[at] ^= (byte) (1 << at % 8);
      byte[] cut = Arrays.copyOf(bytes, at);
      assertThatThrownBy(() -> NodeCodec.decode(flipped)).isInstanceOf(BadInputException.class);
      assertThatThrownBy(() -> NodeCodec.decode(cut)).isInstanceOf(BadInputException.class);
    }
  }

  @Test
  void refusesANewerFormatByItsNumber() {
    byte[] newer = new Envelope(0x4e544d44, 2, "model").seal(out -> out.writeByte(0));
    assertThatThrownBy(() -> NodeCodec.decode(newer))
        .hasMessage("the model has format 2, and this release reads format 1");
  }
}

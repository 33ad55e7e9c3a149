package org.naphthatwin.tests.opcua;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.FilterOperator;
import org.eclipse.milo.opcua.stack.core.types.structured.ContentFilterElement;
import org.eclipse.milo.opcua.stack.core.types.structured.ElementOperand;
import org.eclipse.milo.opcua.stack.core.types.structured.FilterOperand;
import org.eclipse.milo.opcua.stack.core.types.structured.LiteralOperand;
import org.eclipse.milo.opcua.stack.core.types.structured.SimpleAttributeOperand;

/** Where clauses of event filters. */
final class Filters {
  private Filters() {}

  /** Events of either type. */
  static ContentFilterElement[] ofType(UaClient client, NodeId one, NodeId other) {
    return new ContentFilterElement[] {
      element(client, FilterOperator.Or, new ElementOperand(uint(1)), new ElementOperand(uint(2))),
      element(client, FilterOperator.OfType, new LiteralOperand(new Variant(one))),
      element(client, FilterOperator.OfType, new LiteralOperand(new Variant(other)))
    };
  }

  static ContentFilterElement fieldIs(UaClient client, SimpleAttributeOperand field, Object value) {
    return element(client, FilterOperator.Equals, field, new LiteralOperand(new Variant(value)));
  }

  private static ContentFilterElement element(
      UaClient client, FilterOperator operator, FilterOperand... operands) {
    return new ContentFilterElement(
        operator,
        Stream.of(operands)
            .map(
                operand ->
                    ExtensionObject.encode(client.milo().getStaticEncodingContext(), operand))
            .toArray(ExtensionObject[]::new));
  }
}

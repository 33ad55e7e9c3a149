package org.naphthatwin.server.internal.opcua.space;

import static java.util.Objects.requireNonNullElse;

import java.io.StringWriter;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.server.nodes.UaMethodNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaObjectNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.stack.core.NamespaceTable;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.eclipse.milo.opcua.stack.core.types.structured.Argument;
import org.eclipse.milo.opcua.stack.core.types.structured.EUInformation;
import org.eclipse.milo.opcua.stack.core.types.structured.Range;
import org.eclipse.milo.opcua.stack.core.util.Lists;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.workbench.internal.Version;

/**
 * Writes our namespace as a NodeSet2 file (OPC UA part 6, annex F). It holds the constant values,
 * such as units, ranges and arguments, and no live ones.
 */
final class NodeSetWriter {
  private static final String NODE_SET = "http://opcfoundation.org/UA/2011/03/UANodeSet.xsd";
  private static final String TYPES = "http://opcfoundation.org/UA/2008/02/Types.xsd";
  private static final String STANDARD = "http://opcfoundation.org/UA/";

  private final XMLStreamWriter xml;
  private final NamespaceTable namespaces;

  private NodeSetWriter(XMLStreamWriter xml, NamespaceTable namespaces) {
    this.xml = xml;
    this.namespaces = namespaces;
  }

  static String write(List<UaNode> nodes, NamespaceTable namespaces) {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      new NodeSetWriter(xml, namespaces).document(nodes);
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return text + "\n";
  }

  private void document(List<UaNode> nodes) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    line("UANodeSet");
    xml.writeDefaultNamespace(NODE_SET);
    xml.writeNamespace("uax", TYPES);
    line("NamespaceUris");
    element("Uri", TwinNamespace.URI);
    xml.writeEndElement();
    line("Models");
    xml.writeStartElement("Model");
    xml.writeAttribute("ModelUri", TwinNamespace.URI);
    xml.writeAttribute("Version", Version.NUMBER);
    xml.writeEmptyElement("RequiredModel");
    xml.writeAttribute("ModelUri", STANDARD);
    xml.writeAttribute("Version", "1.04");
    xml.writeAttribute("PublicationDate", "2019-05-01T00:00:00Z");
    xml.writeEndElement();
    xml.writeEndElement();
    // Types come first, for tools that read in one pass.
    Comparator<UaNode> order =
        Comparator.comparing((UaNode node) -> node.getNodeClass() != NodeClass.ObjectType)
            .thenComparing(node -> id(node.getNodeId()));
    for (UaNode node : nodes.stream().sorted(order).toList()) {
      node(node);
    }
    xml.writeCharacters("\n");
    xml.writeEndDocument();
  }

  private void node(UaNode node) throws XMLStreamException {
    line("UA" + node.getNodeClass().name());
    xml.writeAttribute("NodeId", id(node.getNodeId()));
    QualifiedName name = node.getBrowseName();
    xml.writeAttribute(
        "BrowseName", (name.namespaceIndex().intValue() == 0 ? "" : "1:") + plain(name.name()));
    attributes(node);
    element("DisplayName", node.getDisplayName().text());
    if (node.getDescription() != null && node.getDescription().text() != null) {
      element("Description", node.getDescription().text());
    }
    references(node);
    if (node instanceof UaVariableNode variable) {
      value(variable.getValue().value().value());
    }
    xml.writeEndElement();
  }

  private void attributes(UaNode node) throws XMLStreamException {
    if (node instanceof UaVariableNode variable) {
      xml.writeAttribute("DataType", id(variable.getDataType()));
      xml.writeAttribute("ValueRank", variable.getValueRank().toString());
      UInteger[] dimensions = variable.getArrayDimensions();
      if (dimensions != null && dimensions.length > 0) {
        xml.writeAttribute("ArrayDimensions", dimensions[0].toString());
      }
      xml.writeAttribute("AccessLevel", variable.getAccessLevel().toString());
      xml.writeAttribute("UserAccessLevel", variable.getAccessLevel().toString());
      xml.writeAttribute("Historizing", variable.getHistorizing().toString());
    } else if (node instanceof UaObjectNode object) {
      xml.writeAttribute("EventNotifier", object.getEventNotifier().toString());
    } else if (node instanceof UaMethodNode method) {
      xml.writeAttribute("Executable", method.isExecutable().toString());
    }
  }

  private void references(UaNode node) throws XMLStreamException {
    xml.writeStartElement("References");
    for (Reference reference :
        new LinkedHashSet<>(node.getNodeManager().getReferences(node.getNodeId()))) {
      xml.writeStartElement("Reference");
      xml.writeAttribute("ReferenceType", id(reference.getReferenceTypeId()));
      if (!reference.isForward()) {
        xml.writeAttribute("IsForward", "false");
      }
      xml.writeCharacters(id(reference.getTargetNodeId().toNodeId(namespaces).orElseThrow()));
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private void value(@Nullable Object value) throws XMLStreamException {
    if (value instanceof Argument[] arguments) {
      open("Value", "uax:ListOfExtensionObject");
      for (Argument argument : arguments) {
        argument(argument);
      }
      close(2);
    } else if (value instanceof Range range) {
      open("Value");
      structure("Range", NodeIds.Range_Encoding_DefaultXml);
      element("uax:Low", range.getLow().toString());
      element("uax:High", range.getHigh().toString());
      close(4);
    } else if (value instanceof EUInformation unit) {
      open("Value");
      structure("EUInformation", NodeIds.EUInformation_Encoding_DefaultXml);
      element("uax:NamespaceUri", unit.getNamespaceUri());
      element("uax:UnitId", unit.getUnitId().toString());
      wrapped("uax:DisplayName", "uax:Text", unit.getDisplayName().text());
      wrapped("uax:Description", "uax:Text", unit.getDescription().text());
      close(4);
    }
  }

  private void argument(Argument argument) throws XMLStreamException {
    structure("Argument", NodeIds.Argument_Encoding_DefaultXml);
    element("uax:Name", argument.getName());
    wrapped("uax:DataType", "uax:Identifier", id(argument.getDataType()));
    element("uax:ValueRank", argument.getValueRank().toString());
    open("uax:ArrayDimensions");
    for (UInteger length : Lists.ofNullable(argument.getArrayDimensions())) {
      element("uax:UInt32", length.toString());
    }
    close(1);
    wrapped("uax:Description", "uax:Text", argument.getDescription().text());
    close(3);
  }

  /** Leaves three elements open. */
  private void structure(String type, NodeId encoding) throws XMLStreamException {
    open("uax:ExtensionObject");
    wrapped("uax:TypeId", "uax:Identifier", id(encoding));
    open("uax:Body", "uax:" + type);
  }

  /** The file numbers its own namespaces from 1. */
  private static String id(NodeId id) {
    return id.getNamespaceIndex().intValue() == 0
        ? "i=" + id.getIdentifier()
        : "ns=1;s=" + plain(id.getIdentifier().toString());
  }

  /** XML has no way to write most control characters. */
  private static String plain(@Nullable String text) {
    return requireNonNullElse(text, "").replaceAll("[\\p{Cntrl}\\x{FFFE}\\x{FFFF}]", " ");
  }

  private void line(String name) throws XMLStreamException {
    xml.writeCharacters("\n");
    open(name);
  }

  private void open(String... names) throws XMLStreamException {
    for (String name : names) {
      xml.writeStartElement(name);
    }
  }

  private void close(int count) throws XMLStreamException {
    for (int i = 0; i < count; i++) {
      xml.writeEndElement();
    }
  }

  private void element(String name, @Nullable String text) throws XMLStreamException {
    open(name);
    xml.writeCharacters(plain(text));
    close(1);
  }

  private void wrapped(String outer, String name, @Nullable String text) throws XMLStreamException {
    open(outer);
    element(name, text);
    close(1);
  }
}

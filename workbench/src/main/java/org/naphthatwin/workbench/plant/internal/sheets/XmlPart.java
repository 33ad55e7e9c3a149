package org.naphthatwin.workbench.plant.internal.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks the elements of a part of a workbook by their local names. An absent part has none. */
final class XmlPart implements AutoCloseable {
  private final InputStream in;
  private final XMLStreamReader xml;

  XmlPart(ZipFile zip, String part) throws IOException, XMLStreamException {
    ZipEntry entry = zip.getEntry(part);
    in =
        entry == null
            ? new ByteArrayInputStream("<none/>".getBytes(UTF_8))
            : zip.getInputStream(entry);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty("jdk.xml.maxElementDepth", 100);
    xml = factory.createXMLStreamReader(in);
  }

  /** Moves to the next start or end of an element. */
  boolean next() throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  boolean opens(String element) {
    return xml.isStartElement() && xml.getLocalName().equals(element);
  }

  boolean closes(String element) {
    return xml.isEndElement() && xml.getLocalName().equals(element);
  }

  /** Empty if absent. */
  String attribute(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  int number(String attribute, int otherwise) {
    String text = attribute(attribute);
    return text.isEmpty() ? otherwise : Integer.parseInt(text);
  }

  /** Of the element just opened. */
  String text() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    while (xml.next() != XMLStreamConstants.END_ELEMENT) {
      if (xml.isCharacters()) {
        text.append(xml.getText());
        checkLength(text);
      }
    }
    return text.toString();
  }

  /** The runs of the element just opened, without their phonetic readings. */
  String richText(String element) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    boolean phonetic = false;
    while (next() && !closes(element)) {
      phonetic = opens("rPh") || (phonetic && !closes("rPh"));
      if (opens("t") && !phonetic) {
        text.append(text());
        checkLength(text);
      }
    }
    return text.toString().replace("_x000D_", "");
  }

  private static void checkLength(StringBuilder text) throws XMLStreamException {
    if (text.length() > TextLines.LONGEST_LINE) {
      throw new XMLStreamException("a cell is too long");
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
